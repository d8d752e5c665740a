#pragma once

#include <span>
#include <vector>

#include "models/bidding/price_schedule.hpp"
#include "models/bidding/rival_stack.hpp"

namespace ersim {

/// This is one possible auction, as one of the bidders who best respond sees it.
struct BidderAuctionView {
  /// The weight is the kW of all who best respond, since each is likelier to be in a larger market.
  double weight = 1;
  double own_mw = 0;
  std::vector<UnpricedOffer> peers;  ///< These others best respond too. They are in rising break-even price.
  RivalStack others;                 ///< These offers follow any other strategy.
};

/// Returns the schedule that is a best response when all peers follow it too.
///
/// Bidders who take turns to best respond go round in circles when they are paid as bid. This works down
/// from the dearest bidder instead. Each undercuts the next dearer one, and so comes before it in the stack,
/// as far as the gain in awards pays for the loss in price: any less, and a rival would undercut it in turn.
///
/// `present` gives the break-even prices to solve for. Its prices matter only as bid under a spending limit,
/// where they say how much of the limit cheaper peers use up. The caller then repeats until the schedule
/// converges. docs/bidding.md gives the equations.
PriceSchedule undercut(std::span<const BidderAuctionView> auctions, const PriceSchedule& present);

}  // namespace ersim
