#include "models/rules/limits.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "models/core/numbers.hpp"

namespace ersim {

double most_added_sites(const GrowthRule& rule, double initial_sites, double projected_sites,
                        double offered_mw) {
  return std::max(rule.share_of_initial * initial_sites, ratio_or(rule.mw * projected_sites, offered_mw, 0));
}

double self_provision_base_mw(double competitive_mw, std::span<const SelfProvider> resources) {
  if (competitive_mw <= 0) return 0;
  double base_mw = competitive_mw;
  for (const SelfProvider& provider : resources) base_mw += provider.delivered_mw;
  // Each pass solves the equations for the QSEs now held to their limit. The total only falls.
  for (std::size_t pass = 0; pass < resources.size(); ++pass) {
    double unlimited_mw = competitive_mw;
    double limited_share = 0;
    for (const SelfProvider& provider : resources) {
      if (provider.load_ratio_share * base_mw < provider.delivered_mw) {
        limited_share += provider.load_ratio_share;
      } else {
        unlimited_mw += provider.delivered_mw;
      }
    }
    if (limited_share >= 1) break;
    base_mw = std::min(base_mw, unlimited_mw / (1 - limited_share));
  }
  return base_mw;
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
