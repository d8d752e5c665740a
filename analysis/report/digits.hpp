#pragma once

#include <cstddef>
#include <string>

#include "analysis/statistics/estimate.hpp"
#include "analysis/statistics/summary.hpp"

namespace ersim {

/// Says how a metric is shown to people, such as dollars in millions or shares in percent.
struct DisplayUnit {
  std::string name;  ///< A name reads like "$ million". A count has none.
  double factor = 1;
  /// No number is shown finer than five digits of this, the largest of the variants' means in this unit.
  double magnitude = 0;
};

DisplayUnit display_unit(const MetricSummary& summary);
DisplayUnit display_unit(const std::string& units, double largest);

/// Holds a mean and the margin of its 95% interval as text. The margin is empty if unknown or too small.
struct RoundedEstimate {
  std::string mean;
  std::string margin;
};

/// Keeps the digits that the error supports: the margin's first, and its second if the first is 1 or 2.
/// An interval that leaves out zero gets the digits to show it.
RoundedEstimate rounded(const Estimate& estimate, const DisplayUnit& unit = {});

/// Allows enough digits that a clear difference never shows as 0.
DisplayUnit with_room_for_difference(DisplayUnit unit, const VariantSummary& variant);

/// Never rounds a clear difference to 0, and puts a plus sign on an increase.
RoundedEstimate rounded_difference(const VariantSummary& variant, const DisplayUnit& unit);

/// Bounds the share of paths with an event that none of them showed, as in "0.3%" for 1,000 paths.
std::string unseen_bound(std::size_t paths);

}  // namespace ersim
