#include "models/bidding/strategy.hpp"

namespace ersim {

const OwnOffer* own_offer_for(const Strategy& strategy, Tag resource, std::string_view period) {
  if (strategy.kind != StrategyKind::from_file) return nullptr;
  const auto precision = [](const OwnOffer& row) {
    return (row.resource.empty() ? 0 : 2) + (row.period.empty() ? 0 : 1);
  };
  const OwnOffer* found = nullptr;
  for (const OwnOffer& row : strategy.offers) {
    if (!row.resource.empty() && row.resource_tag.hash != resource.hash) continue;
    if (!row.period.empty() && row.period != period) continue;
    if (found == nullptr || precision(row) > precision(*found)) found = &row;
  }
  return found;
}

}  // namespace ersim
