#include "models/bidding/undercutting.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>

namespace ersim {
namespace {

/// In one auction, a bidder wins at any price up to `cutoff`, and is paid that price if it is above `floor`.
struct WinningRange {
  double cutoff = 0;
  double floor = -1;
  double weight = 1;
};

/// `wins` weighs the auctions in which `price` wins, and `sets_price` those in which it is also paid.
struct PriceCandidate {
  double price = 0;
  double wins = 0;
  double sets_price = 0;
};

PriceCandidate candidate_at(double price, const std::vector<WinningRange>& ranges) {
  PriceCandidate candidate{.price = price};
  for (const WinningRange& range : ranges) {
    if (range.cutoff < price) continue;
    candidate.wins += range.weight;
    if (range.floor < price) candidate.sets_price += range.weight;
  }
  return candidate;
}

/// Lists the changes in `wins` and `sets_price` as the price falls from `high` to `low`.
std::vector<PriceCandidate> changes_between(double high, double low,
                                            const std::vector<WinningRange>& ranges) {
  std::vector<PriceCandidate> changes;
  for (const WinningRange& range : ranges) {
    const double can_set_price = range.floor < range.cutoff ? range.weight : 0;
    if (low < range.cutoff && range.cutoff < high)
      changes.push_back({range.cutoff, range.weight, can_set_price});
    if (low < range.floor && range.floor < high) changes.push_back({range.floor, 0, -can_set_price});
  }
  std::ranges::sort(changes, std::greater(), &PriceCandidate::price);
  changes.push_back({.price = low});
  return changes;
}

/// Returns the lowest price, down to `lowest`, that earns this bidder as much as `dearer` does.
double lowest_worthwhile_price(const PriceCandidate& dearer, double break_even, double lowest,
                               const std::vector<WinningRange>& ranges) {
  double best = dearer.price;
  PriceCandidate now = candidate_at(dearer.price, ranges);
  for (const PriceCandidate& change : changes_between(dearer.price, lowest, ranges)) {
    // Extra awards earn the margin at the mean of the two prices, and awards at its own price lose the cut.
    const auto gain = [&](double price) {
      return ((price + dearer.price) / 2 - break_even) * (now.wins - dearer.wins) -
             (now.sets_price + dearer.sets_price) / 2 * (dearer.price - price);
    };
    const double at_top = gain(now.price);
    const double at_bottom = gain(change.price);
    if (at_bottom >= 0) {
      best = change.price;
    } else if (at_top >= 0) {
      best = now.price - (now.price - change.price) * at_top / (at_top - at_bottom);
    }
    now = {change.price, now.wins + change.wins, now.sets_price + change.sets_price};
  }
  return best;
}

/// Tracks a bidder's position among the peers of one auction, as its break-even price falls.
class StackPosition {
 public:
  StackPosition(const BidderAuctionView& auction, const PriceSchedule& present)
      : auction_(&auction),
        cheaper_(auction.peers.size()),
        before_(cheaper_ + 1),
        range_{.weight = auction.weight} {
    const bool prices_matter = auction.others.limits().spends_as_bid();
    for (std::size_t i = 0; i < cheaper_; ++i) {
      const UnpricedOffer& peer = auction.peers[i];
      const double price = prices_matter ? present.price_at(peer.break_even) : 0;
      before_[i + 1] = {before_[i].mw + peer.mw, before_[i].usd_per_hour + price * peer.mw};
    }
    update_range();
  }

  /// Moves ahead of every peer whose break-even price is no lower. Those peers are taken to ask
  /// `their_price`.
  WinningRange move_to(double break_even, double their_price) {
    const std::size_t was = cheaper_;
    while (cheaper_ > 0 && auction_->peers[cheaper_ - 1].break_even >= break_even) --cheaper_;
    if (cheaper_ != was) {
      next_price_ = their_price;
      update_range();
    }
    return range_;
  }

 private:
  void update_range() {
    const RivalStack& others = auction_->others;
    range_.cutoff = others.cutoff(auction_->own_mw / 2, before_[cheaper_]);
    if (!others.limits().clearing_price) return;
    const double taken_mw = before_[cheaper_].mw + auction_->own_mw;
    const double next_cutoff = others.next_cutoff(taken_mw);
    // If the next peer is accepted as well, the bidder never sets the price.
    range_.floor = next_price_ <= next_cutoff ? ProcurementLimits::unlimited
                                              : others.clearing_price(taken_mw, next_cutoff);
  }

  const BidderAuctionView* auction_;
  std::size_t cheaper_;                               ///< This many peers are ahead of the bidder.
  std::vector<OffersAhead> before_;                   ///< Entry `i` totals the `i` cheapest peers.
  double next_price_ = ProcurementLimits::unlimited;  ///< The next dearer peer asks this.
  WinningRange range_;
};

}  // namespace

PriceSchedule undercut(std::span<const BidderAuctionView> auctions, const PriceSchedule& present) {
  std::vector<StackPosition> positions;
  positions.reserve(auctions.size());
  for (const BidderAuctionView& auction : auctions) positions.emplace_back(auction, present);

  const std::vector<double>& break_evens = present.break_evens;
  PriceSchedule schedule{.break_evens = break_evens, .prices = break_evens};
  std::vector<WinningRange> ranges(positions.size());
  PriceCandidate dearer{.price = break_evens.back()};
  for (std::size_t step = break_evens.size(); step-- > 0;) {
    const double break_even = break_evens[step];
    for (std::size_t i = 0; i < positions.size(); ++i)
      ranges[i] = positions[i].move_to(break_even, dearer.price);
    if (step + 1 < break_evens.size()) {
      const double between = (break_even + break_evens[step + 1]) / 2;
      schedule.prices[step] = lowest_worthwhile_price(dearer, between, std::max(0.0, break_even), ranges);
    }
    dearer = candidate_at(schedule.prices[step], ranges);
  }
  return schedule;
}

}  // namespace ersim
