#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/loads/stock_load.hpp"

namespace ersim {

/// The pool holds standard normal noise, drawn once for a path. Each group of sites reads each day from a
/// place of its own, so any interval of any meter costs a look-up, and is the same whoever reads it first.
class NoisePool {
 public:
  struct Noise {
    /// This noise is correlated over time, as base load is.
    double wander = 0;
    /// This noise is the change in an independent number, so the next interval gives back what one gains.
    double cycling = 0;
  };

  explicit NoisePool(PathKey key);

  /// Returns the noise of successive intervals, from this `interval_number` to the end of its day.
  std::span<const Noise> from(Tag entity, Tag group, std::int64_t interval) const;

 private:
  PathKey key_;
  std::vector<Noise> noise_;
};

/// Reads the sum of some sites' meters, had nobody controlled them. That is the mean load times their number,
/// plus noise that grows as the root of their number.
class GroupMeter final : public Meter {
 public:
  struct Group {
    Tag entity;
    Tag name;
    double sites = 0;
    double relative_size = 1;  ///< By chance, its mean site is this multiple of the stock's.
  };

  GroupMeter(const StockLoad& load, const NoisePool& noise, const Group& group);

  void read(Instant start, std::span<double> kwh) const override;

  /// Returns the part of one reading that comes from units turning on and off.
  double cycling_noise_kwh(Instant interval) const;

  const Group& group() const { return group_; }

 private:
  const StockLoad& load_;
  const NoisePool& noise_;
  Group group_;
  double root_sites_;
  double wander_kwh_per_kw_;
};

}  // namespace ersim
