#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <numeric>

#include "io/series/stages.hpp"
#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

/// Fewer rows than this may be evenly spaced by chance.
constexpr std::size_t rows_to_trust = 8;

/// Returns the spacings that at least a fifth of the rows have, so that no gap or stray row sets the step.
std::vector<int> usual_spacings(const std::vector<Reading>& readings) {
  std::vector<std::int32_t> minutes(readings.size());
  std::ranges::transform(readings, minutes.begin(), &Reading::minute);
  if (!std::ranges::is_sorted(minutes)) std::ranges::stable_sort(minutes);
  minutes.erase(std::unique(minutes.begin(), minutes.end()), minutes.end());
  std::map<int, std::size_t> counts;
  for (std::size_t i = 1; i < minutes.size(); ++i) ++counts[minutes[i] - minutes[i - 1]];
  const auto is_rare = [&](const auto& entry) { return entry.second * 5 < minutes.size() - 1; };
  if (!std::ranges::all_of(counts, is_rare)) std::erase_if(counts, is_rare);
  std::vector<int> spacings;
  for (const auto& entry : counts) spacings.push_back(entry.first);
  return spacings;
}

Minutes step_of(const SheetReadings& sheet, const RawSeries& raw) {
  const std::vector<int> spacings = usual_spacings(raw.readings);
  const bool sparse_weather = sheet.layout.values.is_weather && !spacings.empty() && spacings[0] < 24 * 60;
  const bool too_coarse =
      sheet.length ? *sheet.length > Hours(1) + Minutes(15) && (spacings.empty() || spacings[0] > 60)
                   : !spacings.empty() && spacings[0] > 60 && !sparse_weather &&
                         (raw.readings.size() > 2 || spacings[0] % (24 * 60) == 0);
  if (too_coarse) {
    throw InputError(sheet.where(raw.readings[0]),
                     "the rows are more than an hour apart, and a series needs hourly or finer data; check "
                     "that the times of day are there");
  }
  // An interval may be written as 00:00 to 00:14.
  if (sheet.length && *sheet.length > Minutes(1) && 60 % sheet.length->count() == 0 &&
      (spacings.empty() || spacings[0] % sheet.length->count() == 0)) {
    return *sheet.length;
  }
  int step = spacings.empty() && raw.readings[0].minute % 60 != 0 ? 15 : 60;
  for (const int spacing : spacings) {
    // Rows 59 and 61 minutes apart have a time that is off, and do not make a series of minutes.
    if (spacing % 5 == 0 || 60 % spacing == 0) step = std::gcd(step, spacing);
  }
  return Minutes(step);
}

std::string described(const SheetReadings& sheet, const RawSeries& raw) {
  return raw.name.empty() ? sheet.label() : fmt::format("{} in {}", quoted_cell(raw.name), sheet.label());
}

}  // namespace

Minutes find_step(const std::vector<SheetReadings>& sheets) {
  std::optional<Minutes> trusted;
  std::string trusted_source;
  Minutes finest = Hours(1);
  for (const SheetReadings& sheet : sheets) {
    for (const RawSeries& raw : sheet.series) {
      if (trusted && raw.readings.size() < rows_to_trust) continue;
      const Minutes step = step_of(sheet, raw);
      finest = Minutes(std::gcd(finest.count(), step.count()));
      if (raw.readings.size() < rows_to_trust || sheet.layout.values.is_weather) continue;
      if (trusted && step != *trusted) {
        throw InputError(fmt::format("{} has {}-minute intervals, but {} has {}-minute ones; read them apart",
                                     described(sheet, raw), step.count(), trusted_source, trusted->count()));
      }
      trusted = step;
      trusted_source = described(sheet, raw);
    }
  }
  return trusted.value_or(finest);
}

}  // namespace ersim::datafile
