#include <algorithm>
#include <array>
#include <cmath>
#include <fmt/core.h>
#include <span>
#include <unordered_map>
#include <utility>

#include "io/series/stages.hpp"
#include "io/tables/cells.hpp"
#include "models/core/numbers.hpp"

namespace ersim::datafile {
namespace {

/// Gaps may add this many intervals to those read. More comes of a mistyped year.
constexpr std::size_t max_gap_intervals = 20'000'000;

Instant instant_of(const Reading& reading) { return Instant(Minutes(reading.minute)); }
bool is_gap(const Reading& reading) { return std::isnan(reading.value); }

/// This counts a kind of flaw over all sites, and remembers the first.
struct FlawCount {
  std::size_t count = 0;
  std::string first;

  void add(Instant time, const std::string& site) {
    if (count++ == 0)
      first = site.empty() ? iso(time) : fmt::format("{} for site {}", iso(time), quoted_cell(site));
  }
};

/// Tells whether two series give different values for most of the intervals that they share.
bool disagree(const RawSeries& first, const RawSeries& second) {
  std::unordered_map<std::int32_t, double> values;
  for (const Reading& reading : first.readings) values.emplace(reading.minute, reading.value);
  int lead = 0;
  for (const Reading& reading : second.readings) {
    if (const auto other = values.find(reading.minute); other != values.end())
      lead += other->second != reading.value ? 1 : -1;
  }
  return lead >= 8;
}

/// Meter files that name no site are parts of one record, unless they plainly are not.
void name_sites_by_file(std::vector<SheetReadings>& sheets, const DataOptions& options,
                        DataWarnings& warnings) {
  const auto is_nameless = [](const SheetReadings& sheet) { return sheet.series[0].name.empty(); };
  if (sheets.size() < 2 || sheets[0].quantity() != Quantity::meter_energy || options.duplicates ||
      !std::ranges::all_of(sheets, is_nameless) || !disagree(sheets[0].series[0], sheets[1].series[0])) {
    return;
  }
  for (SheetReadings& sheet : sheets) sheet.series[0].name = sheet.label();
  warnings.push_back(fmt::format(
      "{}: differs from {} over the same times, so each of the {} files was read as a site of its own",
      sheets[1].label(), sheets[0].label(), sheets.size()));
}

/// Only meters are told apart by name: two years' price files may call one hub by two names.
std::vector<RawSeries> joined_series(std::vector<SheetReadings>& sheets) {
  const bool by_name = sheets[0].quantity() == Quantity::meter_energy;
  std::vector<RawSeries> sites;
  std::unordered_map<std::string, std::size_t> index_of;
  for (SheetReadings& sheet : sheets) {
    for (RawSeries& raw : sheet.series) {
      const auto [entry, is_new] = index_of.try_emplace(by_name ? raw.name : "", sites.size());
      if (is_new) sites.push_back({.name = entry->first, .readings = std::exchange(raw.readings, {})});
      std::vector<Reading>& readings = sites[entry->second].readings;
      readings.insert(readings.end(), raw.readings.begin(), raw.readings.end());
    }
    sheet.series.clear();
  }
  return sites;
}

/// Finds the minute past the hour at which a station makes its routine report, such as 53.
Minutes routine_minute(const std::vector<Reading>& readings) {
  std::array<std::size_t, 60> counts{};
  for (const Reading& reading : readings) ++counts[static_cast<std::size_t>((reading.minute % 60 + 60) % 60)];
  return Minutes(std::ranges::max_element(counts) - counts.begin());
}

class SeriesBuilder {
 public:
  SeriesBuilder(const std::vector<SheetReadings>& sheets, Minutes step, const DataOptions& options)
      : sheets_(sheets), options_(options), step_(step) {}

  Series series_of(RawSeries site) {
    std::vector<Reading>& readings = site.readings;
    if (!std::ranges::is_sorted(readings, {}, &Reading::minute))
      std::ranges::stable_sort(readings, {}, &Reading::minute);
    remove_duplicates(site);
    Series series = blank_series(readings);
    hourly_ ? fill_hours(series, site) : fill_intervals(series, readings);
    for (std::size_t i = 0; i < series.values.size(); ++i) {
      if (std::isnan(series.values[i])) gaps_.add(series.time_of(i), site.name);
    }
    intervals_ += series.values.size();
    return series;
  }

  void report(const std::string& label, DataWarnings& warnings) const {
    const auto warn_of = [&](const FlawCount& flaws, std::string_view what) {
      if (flaws.count > 0)
        warnings.push_back(fmt::format("{}: {}: {}, the first at {}", label, what, flaws.count, flaws.first));
    };
    warn_of(gaps_, fmt::format("gaps left empty among {} intervals", intervals_));
    warn_of(repeats_, "duplicate rows counted once");
    warn_of(conflicts_, fmt::format("differing duplicates, of which the {} was kept",
                                    options_.duplicates == KeepDuplicate::first ? "first" : "last"));
    warn_of(extra_reports_, "hours with several reports, reduced to one value");
  }

 private:
  Location where(const Reading& reading) const {
    const auto after = std::ranges::partition_point(
        sheets_, [&](const SheetReadings& sheet) { return sheet.lines_before < reading.line; });
    return std::prev(after)->where(reading);
  }

  std::string advice_for(const std::string& site) const {
    if (is_rounded_id(site))
      return fmt::format("a spreadsheet has rounded several sites' ids to {}, so export them again as text",
                         site);
    const bool may_be_sites = site.empty() && sheets_[0].quantity() == Quantity::meter_energy;
    return fmt::format("remove one, or give {}{}", options_.how_to_set("duplicates", "first", "last"),
                       may_be_sites ? "; if they are two sites, name them in a column called site" : "");
  }

  void remove_duplicates(RawSeries& site) {
    std::size_t kept = 0;
    for (const Reading& reading : site.readings) {
      if (kept == 0 || site.readings[kept - 1].minute != reading.minute) {
        site.readings[kept++] = reading;
        continue;
      }
      Reading& held = site.readings[kept - 1];
      const bool differs = below(held.value, reading.value) || below(reading.value, held.value);
      if (differs && !options_.duplicates && !from_station_) {
        throw InputError(where(reading), "a duplicate: {} has {} here, and {} at {}:{}; {}",
                         iso(instant_of(held)), reading.value, held.value, where(held).file, where(held).line,
                         advice_for(site.name));
      }
      // A station's daily summary is a row with no hourly reading, and is no duplicate.
      if (!hourly_ || (!is_gap(held) && !is_gap(reading)))
        (differs ? conflicts_ : repeats_).add(instant_of(reading), site.name);
      if (is_gap(held) || (differs && options_.duplicates != KeepDuplicate::first)) held = reading;
    }
    site.readings.resize(kept);
  }

  Series blank_series(const std::vector<Reading>& readings) {
    Series series{.start = instant_of(readings.front()), .step = hourly_ ? Hours(1) : step_};
    if (hourly_) series.start = std::chrono::floor<Hours>(series.start);
    const auto size =
        static_cast<std::size_t>((instant_of(readings.back()) - series.start) / series.step) + 1;
    gap_intervals_ += size - std::min(size, readings.size());
    if (gap_intervals_ > max_gap_intervals + intervals_ / 2) {
      throw InputError(where(readings.back()),
                       "the times run from {} to {}, which leaves more than the limit of {} intervals empty",
                       iso(series.start), iso(instant_of(readings.back())), max_gap_intervals);
    }
    series.values.assign(size, Series::gap);
    return series;
  }

  void fill_intervals(Series& series, const std::vector<Reading>& readings) const {
    for (const Reading& reading : readings) {
      if (reading.minute % step_.count() != 0) {
        throw InputError(where(reading), "{} is not the start of one of the file's {}-minute intervals",
                         iso(instant_of(reading)), step_.count());
      }
      series.values[static_cast<std::size_t>((instant_of(reading) - series.start) / series.step)] =
          reading.value;
    }
  }

  /// Evenly spaced readings are averaged. Of a station's reports, the routine one stands for the hour.
  void fill_hours(Series& series, RawSeries& site) {
    std::erase_if(site.readings, is_gap);
    const Minutes routine = routine_minute(site.readings);
    const bool even = step_ >= Minutes(5) && step_ < Hours(1) && !from_station_;
    for (auto first = site.readings.begin(); first != site.readings.end();) {
      const Instant hour = std::chrono::floor<Hours>(instant_of(*first));
      const auto end = std::find_if(first, site.readings.end(),
                                    [&](const Reading& r) { return instant_of(r) >= hour + Hours(1); });
      const auto usual =
          std::find_if(first, end - 1, [&](const Reading& r) { return instant_of(r) == hour + routine; });
      WeightedMean mean;
      for (const Reading& reading : std::span(first, end)) mean.add(reading.value);
      series.values[static_cast<std::size_t>((hour - series.start) / Hours(1))] =
          even ? mean.value_or(0) : usual->value;
      if (end - first > 1) extra_reports_.add(hour, site.name);
      first = end;
    }
  }

  const std::vector<SheetReadings>& sheets_;
  const DataOptions& options_;
  Minutes step_;
  bool hourly_ = sheets_[0].layout.values.is_weather;
  bool from_station_ = sheets_[0].layout.header.publisher->has_station_reports;
  std::size_t intervals_ = 0;
  std::size_t gap_intervals_ = 0;
  FlawCount gaps_;
  FlawCount repeats_;
  FlawCount conflicts_;
  FlawCount extra_reports_;
};

}  // namespace

std::vector<SiteSeries> assemble_sites(std::vector<SheetReadings> sheets, Minutes step,
                                       const std::string& label, const DataOptions& options,
                                       DataWarnings& warnings) {
  name_sites_by_file(sheets, options, warnings);
  SeriesBuilder builder(sheets, step, options);
  std::vector<SiteSeries> sites;
  std::vector<std::string> empty_sites;
  for (RawSeries& raw : joined_series(sheets)) {
    if (std::ranges::all_of(raw.readings, is_gap)) {
      empty_sites.push_back(raw.name);
    } else {
      sites.push_back({raw.name, builder.series_of(std::move(raw))});
    }
  }
  if (sites.empty()) throw InputError({label}, "has times, but every value is empty");
  if (!empty_sites.empty()) {
    warnings.push_back(fmt::format("{}: sites left out for having no values: {}, the first being {}", label,
                                   empty_sites.size(), quoted_cell(empty_sites[0])));
  }
  builder.report(label, warnings);
  return sites;
}

}  // namespace ersim::datafile
