#pragma once

#include <span>

#include "models/calendar/series.hpp"

namespace ersim {

/// A meter gives the 15-minute energy of one site, or the sum over many. Baselines see nothing else.
class Meter {
 public:
  virtual ~Meter() = default;

  /// Fills in successive intervals from `start`, which must begin one. A missing reading is `Series::gap`.
  virtual void read(Instant start, std::span<double> kwh) const = 0;
};

/// Reads a series of kWh per 15 minutes, which must outlive the meter.
class SeriesMeter final : public Meter {
 public:
  explicit SeriesMeter(const Series& kwh) : kwh_(kwh) {}
  void read(Instant start, std::span<double> kwh) const override;

 private:
  const Series& kwh_;
};

/// Returns one value for each interval that the span touches.
std::vector<double> read_meter(const Meter& meter, TimeSpan span);

}  // namespace ersim
