#pragma once

#include <span>

#include "models/calendar/timeline.hpp"
#include "models/core/random.hpp"

namespace ersim {

/// An asset draws its supply in one path's term from these.
struct SupplyConditions {
  PathKey key;  ///< One key serves all of a path's terms, so an asset indexes its streams by date.
  Term term;
  const Timeline& timeline;
  HourRange hours;                         ///< These are the term's hours on the timeline.
  std::span<const double> temperatures_f;  ///< It has a value for each hour of the term.
  double capacity_growth = 1;              ///< Capacity that keeps pace with load is multiplied by this.
};

}  // namespace ersim
