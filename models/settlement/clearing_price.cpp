#include "models/settlement/clearing_price.hpp"

#include <algorithm>

namespace ersim {
namespace {

std::string_view kind_priced_apart(const AuctionRules& auction, const CaseResource& resource) {
  const auto kind = std::ranges::find(auction.kinds, resource.kind, &KindRules::name);
  return kind != auction.kinds.end() && kind->own_price ? kind->name : std::string_view();
}

}  // namespace

// Protocols 22, Attachment Q, F: the highest competitive award sets the price of all the auction's types.
std::optional<double> clearing_price(const SettlementCase& facts, const RuleSet& rules, std::size_t auction,
                                     std::size_t period, std::string_view own_kind) {
  if (own_kind.empty() && rules.auctions[auction].pricing != Pricing::clearing_price) return std::nullopt;
  double price = 0;
  for (const CaseResource& resource : facts.resources) {
    const Award& award = resource.awards[period];
    if (award.mw <= 0 || resource.self_provided || rules.types[resource.type].auction != auction) continue;
    if (kind_priced_apart(rules.auctions[auction], resource) == own_kind)
      price = std::max(price, award.price);
  }
  return price;
}

}  // namespace ersim
