#pragma once

#include <cstddef>
#include <span>

#include "models/auction/stack.hpp"
#include "models/core/random.hpp"

/// These apply an auction's rules by kind of resource.
namespace ersim {

/// Returns the kind's position in `auction.kinds`, or `unnamed_kind`.
std::size_t find_kind(const AuctionRules& auction, Tag kind);

bool is_eligible(const AuctionRules& auction, Tag kind);
double price_cap_for(const AuctionRules& auction, Tag kind);

/// Leaves out the shares, which `turn_shares_into_mw` adds.
KindDemand demand_for_kind(const KindRules& kind);

/// A share is of a total that depends on the shares. This finds a total that can be bought while each kind
/// keeps to its share of it, as large as it can, and bounds each kind's MW to match. It overwrites awards.
void turn_shares_into_mw(StackDemand& demand, std::span<const KindRules> kinds, std::span<StackOffer> sorted);

}  // namespace ersim
