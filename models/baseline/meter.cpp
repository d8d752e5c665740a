#include "models/baseline/meter.hpp"

namespace ersim {

void SeriesMeter::read(Instant start, std::span<double> kwh) const {
  for (double& value : kwh) {
    value = kwh_.at(start).value_or(Series::gap);
    start += interval_length;
  }
}

std::vector<double> read_meter(const Meter& meter, TimeSpan span) {
  std::vector<double> kwh(touched_interval_count(span));
  meter.read(interval_start(span.start), kwh);
  return kwh;
}

}  // namespace ersim
