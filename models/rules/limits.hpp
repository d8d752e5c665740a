#pragma once

#include <span>
#include <vector>

#include "models/core/random.hpp"
#include "models/rules/service_type.hpp"

namespace ersim {

/// NPRR505 3.14.3.5(7)(a) limits the sites that an aggregation may add over the whole term.
double most_added_sites(const GrowthRule& rule, double initial_sites, double projected_sites,
                        double offered_mw);

struct DispatchCandidate {
  Tag name;
  double mw = 0;
};

/// Protocols 6.5.9.4.2(3): each resource falls in group 0 or 1, which are random halves of about equal MW.
/// All are 0 where the rules or the MW call for one block. `draw` tells one term from another.
std::vector<int> dispatch_groups(const DispatchRules& rules, std::span<const DispatchCandidate> resources,
                                 PathKey key, std::int64_t draw);

}  // namespace ersim
