#include "models/bidding/undercutting.hpp"

#include <algorithm>
#include <cstddef>

namespace ersim {
namespace {

/// In one contest, a bidder wins at any price up to `cutoff`, and is paid that price if it is above `floor`.
struct WinningRange {
  double cutoff = 0;
  double floor = -1;
  double weight = 1;
};

/// A price, with the weight of the contests in which it wins and in which it is the price paid.
struct PriceCandidate {
  double price = 0;
  double wins = 0;
  double sets_price = 0;
};

PriceCandidate standing_at(double price, const std::vector<WinningRange>& openings) {
  PriceCandidate standing{.price = price};
  for (const WinningRange& opening : openings) {
    if (opening.cutoff < price) continue;
    standing.wins += opening.weight;
    if (opening.floor < price) standing.sets_price += opening.weight;
  }
  return standing;
}

/// How the standing changes as the price falls from `high` to `low`, in that order.
std::vector<PriceCandidate> changes_between(double high, double low,
                                            const std::vector<WinningRange>& openings) {
  std::vector<PriceCandidate> changes;
  for (const WinningRange& opening : openings) {
    const double can_set_price = opening.floor < opening.cutoff ? opening.weight : 0;
    if (low < opening.cutoff && opening.cutoff < high)
      changes.push_back({opening.cutoff, opening.weight, can_set_price});
    if (low < opening.floor && opening.floor < high) changes.push_back({opening.floor, 0, -can_set_price});
  }
  std::sort(changes.begin(), changes.end(),
            [](const PriceCandidate& a, const PriceCandidate& b) { return a.price > b.price; });
  changes.push_back({.price = low});
  return changes;
}

/// The lowest price, down to `lowest`, that a bidder with this break-even likes as well as `dearer`'s.
double lowest_worthwhile_price(const PriceCandidate& dearer, double break_even, double lowest,
                               const std::vector<WinningRange>& openings) {
  double best = dearer.price;
  PriceCandidate now = standing_at(dearer.price, openings);
  for (const PriceCandidate& change : changes_between(dearer.price, lowest, openings)) {
    // The extra awards earn the margin at the mean of the two prices. Those at its own price earn less.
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

/// A bidder's place among the peers of one contest, as its break-even price falls.
class Place {
 public:
  Place(const BidderAuctionView& contest, const PriceSchedule& present)
      : contest_(&contest),
        cheaper_(contest.peers.size()),
        before_(cheaper_ + 1),
        opening_{.weight = contest.weight} {
    const bool prices_matter = contest.others.appetite().spends_as_bid();
    for (std::size_t i = 0; i < cheaper_; ++i) {
      const Unpriced& peer = contest.peers[i];
      const double price = prices_matter ? present.price_at(peer.break_even) : 0;
      before_[i + 1] = {before_[i].mw + peer.mw, before_[i].usd_per_hour + price * peer.mw};
    }
    look();
  }

  /// Peers that it passes are taken to ask `their_price`.
  WinningRange move_to(double break_even, double their_price) {
    const std::size_t was = cheaper_;
    while (cheaper_ > 0 && contest_->peers[cheaper_ - 1].break_even >= break_even) --cheaper_;
    if (cheaper_ != was) {
      next_price_ = their_price;
      look();
    }
    return opening_;
  }

 private:
  void look() {
    const RivalStack& others = contest_->others;
    opening_.cutoff = others.cutoff(contest_->own_mw / 2, before_[cheaper_]);
    if (!others.appetite().clearing_price) return;
    const double next_cutoff = others.next_cutoff(before_[cheaper_].mw + contest_->own_mw);
    // If the next peer is accepted as well, the bidder never sets the price.
    opening_.floor =
        next_price_ <= next_cutoff ? ProcurementLimits::unlimited : others.highest_up_to(next_cutoff);
  }

  const BidderAuctionView* contest_;
  std::size_t cheaper_;
  std::vector<OffersAhead> before_;
  double next_price_ = ProcurementLimits::unlimited;
  WinningRange opening_;
};

}  // namespace

PriceSchedule undercut(std::span<const BidderAuctionView> contests, const PriceSchedule& present) {
  std::vector<Place> places;
  places.reserve(contests.size());
  for (const BidderAuctionView& contest : contests) places.emplace_back(contest, present);

  const std::vector<double>& break_evens = present.break_evens;
  PriceSchedule schedule{.break_evens = break_evens, .prices = break_evens};
  std::vector<WinningRange> openings(places.size());
  PriceCandidate dearer{.price = break_evens.back()};
  for (std::size_t step = break_evens.size(); step-- > 0;) {
    const double break_even = break_evens[step];
    for (std::size_t i = 0; i < places.size(); ++i) openings[i] = places[i].move_to(break_even, dearer.price);
    if (step + 1 < break_evens.size()) {
      const double between = (break_even + break_evens[step + 1]) / 2;
      schedule.prices[step] = lowest_worthwhile_price(dearer, between, break_even, openings);
    }
    dearer = standing_at(schedule.prices[step], openings);
  }
  return schedule;
}

}  // namespace ersim
