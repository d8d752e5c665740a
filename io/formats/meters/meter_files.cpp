#include "io/formats/meters/meter_files.hpp"

#include <fmt/core.h>
#include <utility>

namespace ersim {
namespace {

/// Returns the sum over the files' sites, in kWh for each Settlement Interval.
SeriesData read_meters(const DataFiles& source, DataWarnings& warnings) {
  if (source.files.empty()) return {};
  SeriesData data = read_series(source, Quantity::meter_energy, warnings);
  const Seconds step = data.series.step;
  if (interval_length % step != Seconds(0)) {
    warnings.push_back(
        fmt::format("{}: each {}-minute reading was spread evenly over 15-minute intervals, which "
                    "blurs the start and end of a deployment",
                    source.files[0], step / Minutes(1)));
  }
  data.series = averaged_to(data.series, interval_length);
  for (double& kwh : data.series.values) kwh *= in_hours(interval_length) / in_hours(step);
  return data;
}

}  // namespace

MeteredSites read_metered_sites(const MeterSources& sources, DataWarnings& warnings,
                                const Holidays& holidays) {
  SeriesData meter = read_meters(sources.meter, warnings);
  SeriesData control = read_meters(sources.control, warnings);
  Timeline timeline(meter.series.days(), holidays);
  Series temp_f;
  if (!sources.weather.files.empty())
    temp_f = read_series(sources.weather, Quantity::temperature, warnings).series;
  return {.meter_kwh = std::move(meter.series),
          .control_kwh = std::move(control.series),
          .sites = sources.sites.value_or(meter.sites),
          .control_sites = sources.control_sites.value_or(control.sites),
          .temp_f = on_timeline(temp_f, timeline),
          .timeline = timeline,
          .alternate_kw = sources.alternate_kw,
          .deployment_days = sources.deployment_days};
}

}  // namespace ersim
