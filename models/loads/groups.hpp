#pragma once

#include <cstdint>
#include <optional>

#include "models/core/random.hpp"
#include "models/loads/aggregation_spec.hpp"

namespace ersim {

/// A group is some of an aggregation's sites, assigned at random.
struct SiteGroup {
  Tag name;
  std::int64_t sites = 0;
  /// Its mean site is larger than the stock's by this many standard errors. The score lasts between calls.
  double size_score = 0;
};

struct GroupAssignment {
  SiteGroup dispatched;
  SiteGroup held_back;  ///< This is the control group, or the half that is not tested.
};

/// Picks the sites to call in an aggregation's `turn`th deployment, counted from 0 (NPRR505 8.1.3.1.5.1).
/// Control groups take turns. Other baselines call one `half`, or everyone.
GroupAssignment assign_groups(const AggregationSpec& spec, PathKey key, std::int64_t enrolled,
                              std::int64_t turn, std::optional<int> half);

}  // namespace ersim
