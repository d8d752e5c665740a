#pragma once

#include <span>

#include "models/calendar/series.hpp"

namespace ersim {

/// 15-minute energy of one site, or the sum over many. It is all that a baseline may know of a load.
class Meter {
 public:
  virtual ~Meter() = default;

  /// Fills in successive intervals from `start`, an interval's start. `Series::gap` where there is none.
  virtual void read(Instant start, std::span<double> kwh) const = 0;
};

/// A meter file. The series holds kWh per 15 minutes, and must outlive the meter.
class SeriesMeter final : public Meter {
 public:
  explicit SeriesMeter(const Series& kwh) : kwh_(kwh) {}
  void read(Instant start, std::span<double> kwh) const override;

 private:
  const Series& kwh_;
};

/// One value for each interval that the span touches.
std::vector<double> read_meter(const Meter& meter, TimeSpan span);

}  // namespace ersim
