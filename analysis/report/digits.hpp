#pragma once

#include <cstddef>
#include <string>

#include "analysis/statistics/estimate.hpp"
#include "analysis/statistics/summary.hpp"

namespace ersim {

/// How a metric is shown to people: dollars in millions, shares in percent.
struct DisplayUnit {
  std::string name;  ///< Such as "$ million". Empty for a count.
  double factor = 1;
  /// The largest of the variants' means, in this unit. No number is shown finer than five digits of it.
  double magnitude = 0;
};

DisplayUnit display_unit(const MetricSummary& summary);
DisplayUnit display_unit(const std::string& units, double largest);

/// A mean and the margin of its 95% interval, as text. The margin is empty if unknown or too small.
struct RoundedEstimate {
  std::string mean;
  std::string margin;
};

/// To the digits that the error supports: the margin's first, and its second if the first is 1 or 2.
/// An interval that leaves out zero gets the digits to show it.
RoundedEstimate rounded(const Estimate& estimate, const DisplayUnit& unit = {});

/// Allows enough digits that a clear difference never shows as 0.
DisplayUnit with_room_for_difference(DisplayUnit unit, const VariantSummary& variant);

/// With that room, and a plus sign on an increase.
RoundedEstimate rounded_difference(const VariantSummary& variant, const DisplayUnit& unit);

/// Such as "0.3%" for 1,000 paths: an event that none of them showed happens in under this share of paths.
std::string unseen_bound(std::size_t paths);

}  // namespace ersim
