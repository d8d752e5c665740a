#include "io/series/series_file.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <numeric>

#include "io/series/stages.hpp"

namespace ersim {
namespace {

using namespace datafile;

std::string label_of(const std::vector<std::string>& files) {
  return files.size() == 1 ? files[0] : fmt::format("{} and {} more", files.at(0), files.size() - 1);
}

std::vector<SheetReadings> read_sheets(const std::vector<std::string>& files, Quantity wanted,
                                       const DataOptions& options, DataWarnings& warnings) {
  std::vector<SheetReadings> sheets;
  std::uint32_t lines = 0;
  std::size_t readings = 0;
  for (const std::string& file : files) {
    for (Layout& layout : find_layouts(file, wanted, options, warnings)) {
      wanted = layout.values.quantity;
      sheets.push_back(collect_readings(std::move(layout), lines, readings, options, warnings));
      lines += sheets.back().lines;
      sheets.back().layout.sheet.text = nullptr;  // This closes the file.
    }
  }
  return sheets;
}

Series sum_of_sites(const std::vector<SiteSeries>& sites) {
  TimeSpan span = sites.at(0).series.span();
  for (const SiteSeries& site : sites) span = overlap(span, site.series.span());
  Series sum{.start = span.start, .step = sites[0].series.step};
  sum.values.assign(static_cast<std::size_t>(span.length() / sum.step), 0);
  for (const SiteSeries& site : sites) {
    const auto skipped = static_cast<std::size_t>((sum.start - site.series.start) / sum.step);
    for (std::size_t i = 0; i < sum.values.size(); ++i) sum.values[i] += site.series.values[skipped + i];
  }
  return sum;
}

}  // namespace

SitesData read_sites(const std::vector<std::string>& files, Quantity wanted, const DataOptions& options) {
  const std::string label = label_of(files);
  SitesData data;
  std::vector<SheetReadings> sheets = read_sheets(files, wanted, options, data.warnings);
  data.value_name = sheets[0].layout.values.tidy_name;
  const Minutes step = find_step(sheets);
  for (SheetReadings& sheet : sheets) {
    place_readings(sheet, step, options);
    convert_readings(sheet, step, options, data.warnings);
  }
  data.sites = assemble_sites(std::move(sheets), step, label, options, data.warnings);
  return data;
}

SeriesData read_series(const std::vector<std::string>& files, Quantity wanted, const DataOptions& options) {
  SitesData data = read_sites(files, wanted, options);
  Series sum = sum_of_sites(data.sites);
  if (std::ranges::all_of(sum.values, [](double value) { return std::isnan(value); })) {
    throw InputError({label_of(files)}, "no interval has a value at all of its {} sites; choose one with {}",
                     data.sites.size(), options.how_to_set("column", "NAME"));
  }
  if (std::ranges::any_of(data.sites,
                          [&](const SiteSeries& site) { return site.series.span() != sum.span(); })) {
    data.warnings.push_back(
        fmt::format("{}: the sites cover different times, so their sum runs only from {} to {}",
                    label_of(files), iso(sum.start), iso(sum.span().end)));
  }
  return {std::move(sum), std::move(data.warnings), data.sites.size()};
}

SeriesData read_series(const DataFiles& source, Quantity wanted, DataWarnings& warnings) {
  SeriesData data = read_series(source.files, wanted, source.options);
  warnings.insert(warnings.end(), data.warnings.begin(), data.warnings.end());
  return data;
}

Series averaged_to(const Series& series, Seconds step) {
  const Seconds part(std::gcd(series.step.count(), step.count()));
  Series result{.start = series.start - (series.start.time_since_epoch() % step + step) % step, .step = step};
  for (Instant start = result.start; start < series.span().end; start += step) {
    double sum = 0;
    for (Instant time = start; time < start + step; time += part)
      sum += series.at(time).value_or(Series::gap);
    result.values.push_back(sum / static_cast<double>(step / part));
  }
  return result;
}

}  // namespace ersim
