#include "analysis/report/digits.hpp"

#include <algorithm>
#include <cmath>

#include "io/text/format.hpp"

namespace ersim {
namespace {

constexpr int max_digits = 5;
constexpr int max_decimals = 9;

/// Returns 2 for 345, and -2 for 0.0345.
int leading_place(double positive) { return static_cast<int>(std::floor(std::log10(positive))); }

/// A negative count of decimals rounds to tens, hundreds and so on.
int supported_decimals(double margin, double magnitude) {
  const int finest =
      std::min(max_decimals, magnitude > 0 ? max_digits - 1 - leading_place(magnitude) : max_decimals);
  if (margin == 0) return std::max(finest, 0);
  const int place = leading_place(margin);
  return std::min(std::max(finest, 0), margin < 2.95 * std::pow(10, place) ? 1 - place : -place);
}

std::string to_decimals(double value, int decimals) {
  if (decimals >= 0) return grouped(value, decimals);
  const double step = std::pow(10, -decimals);
  return grouped(std::round(value / step) * step);
}

bool shows_zero(const std::string& number) { return number.find_first_of("123456789") == std::string::npos; }

/// For example, 8.3 ± 7.6 seems to touch zero when it is shown as 8 ± 8.
bool seems_to_touch_zero(double size, double margin, int decimals) {
  const std::string shown = to_decimals(size, decimals);
  return size > margin && shown == to_decimals(margin, decimals) && !shows_zero(shown);
}

std::string without_trailing_zeros(std::string number) {
  if (number.find('.') == std::string::npos) return number;
  number.erase(number.find_last_not_of('0') + 1);
  if (number.back() == '.') number.pop_back();
  return number;
}

}  // namespace

DisplayUnit display_unit(const MetricSummary& summary) {
  return display_unit(summary.metric.units, summary.largest_mean());
}

DisplayUnit display_unit(const std::string& units, double largest) {
  const auto unit = [largest](std::string name, double factor) {
    return DisplayUnit{std::move(name), factor, largest * factor};
  };
  if (units == "share") return unit("%", 100);
  if (units == "count") return unit("", 1);
  if (units == "USD" && largest >= 1e6) return unit("$ million", 1e-6);
  if (units == "USD" && largest >= 1e4) return unit("$ thousand", 1e-3);
  return unit(units.starts_with("USD") ? "$" + units.substr(3) : units, 1);
}

RoundedEstimate rounded(const Estimate& estimate, const DisplayUnit& unit) {
  const double mean = estimate.mean * unit.factor;
  const double margin = estimate.margin() * unit.factor;
  int decimals = supported_decimals(margin, std::max({unit.magnitude, std::abs(mean), margin}));
  while (decimals < max_decimals && seems_to_touch_zero(std::abs(mean), margin, decimals)) ++decimals;
  const RoundedEstimate text{to_decimals(mean, decimals), to_decimals(margin, decimals)};
  return shows_zero(text.margin) ? RoundedEstimate{without_trailing_zeros(text.mean), ""} : text;
}

DisplayUnit with_room_for_difference(DisplayUnit unit, const VariantSummary& variant) {
  if (variant.clearly_differs)
    unit.magnitude = std::min(unit.magnitude, 1000 * std::abs(variant.difference.mean) * unit.factor);
  return unit;
}

RoundedEstimate rounded_difference(const VariantSummary& variant, const DisplayUnit& unit) {
  const Estimate& estimate = variant.difference;
  RoundedEstimate text = rounded(estimate, with_room_for_difference(unit, variant));
  if (estimate.mean > 0 && !shows_zero(text.mean)) text.mean.insert(0, "+");
  return text;
}

std::string unseen_bound(std::size_t paths) {
  const double percent = 100 * chance_bound_if_unseen(paths);
  const int decimals = std::max(0, -leading_place(percent));
  const double scale = std::pow(10, decimals);
  return without_trailing_zeros(grouped(std::ceil(percent * scale - 1e-9) / scale, decimals)) + "%";
}

}  // namespace ersim
