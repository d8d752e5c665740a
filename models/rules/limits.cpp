#include "models/rules/limits.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "models/core/numbers.hpp"

namespace ersim {

double most_added_sites(const GrowthRule& rule, double initial_sites, double projected_sites,
                        double offered_mw) {
  const double added =
      std::max(rule.share_of_initial * initial_sites, ratio_or(rule.mw * projected_sites, offered_mw, 0));
  return rule.most_sites ? std::min(added, std::max(0.0, *rule.most_sites - initial_sites)) : added;
}

std::vector<int> dispatch_groups(const DispatchRules& rules, std::span<const DispatchCandidate> resources,
                                 PathKey key, std::int64_t draw) {
  std::vector<int> groups(resources.size(), 0);
  double total_mw = 0;
  for (const DispatchCandidate& resource : resources) total_mw += resource.mw;
  if (!rules.two_groups_from_mw || below(total_mw, *rules.two_groups_from_mw)) return groups;

  std::vector<std::pair<std::uint64_t, std::size_t>> shuffled;
  for (std::size_t i = 0; i < resources.size(); ++i) {
    shuffled.emplace_back(Stream(key, resources[i].name, "dispatch group", draw)(), i);
  }
  std::ranges::sort(shuffled);
  std::array<double, 2> group_mw{};
  for (const auto& [rank, index] : shuffled) {
    const bool second = group_mw[1] < group_mw[0];
    groups[index] = second ? 1 : 0;
    group_mw[second ? 1 : 0] += resources[index].mw;
  }
  return groups;
}

}  // namespace ersim
