#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/loads/stock_load.hpp"

namespace ersim {

/// Standard normal noise, drawn once for a path. Each group of sites reads each day from a place of its own
/// in it, so any interval of any meter costs a look-up, and is the same whoever reads it first.
class NoisePool {
 public:
  struct Noise {
    /// Remembers its past as base load does.
    double wander = 0;
    /// The change in an independent number: what one interval gains, the next gives back.
    double cycling = 0;
  };

  explicit NoisePool(PathKey key);

  /// Successive intervals, from one (by `interval_number`) to the end of its day of noise.
  std::span<const Noise> from(Tag entity, Tag group, std::int64_t interval) const;

 private:
  PathKey key_;
  std::vector<Noise> noise_;
};

/// The sum of some sites' meters, had nobody controlled them: the mean load times their number, and noise
/// that grows as the root of their number.
class GroupMeter final : public Meter {
 public:
  struct Group {
    Tag entity;
    Tag name;
    double sites = 0;
    double relative_size = 1;  ///< By luck, its mean site is this multiple of the stock's.
  };

  GroupMeter(const StockLoad& load, const NoisePool& noise, const Group& group);

  void read(Instant start, std::span<double> kwh) const override;

  /// The part of one reading on the timeline that comes from units turning on and off.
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
