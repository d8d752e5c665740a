#include "io/series/stamp.hpp"

#include <cmath>

#include "io/tables/cells.hpp"

namespace ersim::datafile {
namespace {

Stamp stamp_after(Day epoch, double minutes, std::optional<Minutes> utc_offset) {
  const Minutes elapsed(std::llround(minutes));
  const Days days = std::chrono::floor<Days>(elapsed);
  return {epoch + days, elapsed - days, utc_offset};
}

}  // namespace

std::optional<Stamp> parse_stamp_or_number(std::string_view cell, DateOrder order) {
  if (const auto stamp = parse_stamp(cell, order)) return stamp;
  if (cell.starts_with('0')) return std::nullopt;  // 060122 is 1 June, and no count of days.
  const bool has_comma = cell.find(',') != std::string_view::npos;
  const double number = parse_number(cell, has_comma ? DecimalMark::comma : DecimalMark::point).value_or(0);
  // Each range runs from about 1980 to about 2100, so that no two meet.
  if (number >= 29'000 && number < 73'000)
    return stamp_after(spreadsheet_epoch, number * 24 * 60, std::nullopt);
  if (number >= 3e8 && number < 4e9) return stamp_after(Day(), number / 60, Minutes(0));
  if (number >= 3e11 && number < 4e12) return stamp_after(Day(), number / 60'000, Minutes(0));
  if (number < 1e7 || number >= 1e8 || number != std::floor(number)) return std::nullopt;
  const auto digits = static_cast<int>(number);
  const auto day = checked_day(digits / 10'000, digits / 100 % 100, digits % 100);
  return day ? std::optional(Stamp{.day = day}) : std::nullopt;
}

}  // namespace ersim::datafile
