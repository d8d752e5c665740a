#include "models/bidding/rival_stack.hpp"

#include <algorithm>

namespace ersim {
namespace {

constexpr double no_room = -1;
constexpr double half_cent = 0.005;
/// Half of the auction's unit of one kW.
constexpr double sliver_mw = 0.0005;

}  // namespace

RivalStack::RivalStack(const std::vector<RivalOffer>& rivals, const ProcurementLimits& appetite)
    : appetite_(appetite) {
  prices_.reserve(rivals.size());
  before_.reserve(rivals.size() + 1);
  before_.emplace_back();
  for (const RivalOffer& rival : rivals) {
    prices_.push_back(rival.price);
    before_.push_back({before_.back().mw + rival.mw, before_.back().usd_per_hour + rival.price * rival.mw});
  }
}

/// The highest price that the buyer can afford for `own_mw` after the cheapest rivals, the cap aside.
double RivalStack::room(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const {
  const double offered_mw = ahead.mw + before_[rivals_taken].mw + own_mw;
  if (offered_mw > appetite_.mw) return no_room;
  const double paid_mw = std::min(offered_mw, appetite_.shrink_to_mw) + appetite_.self_provided_mw;
  const double affordable = appetite_.usd_per_hour / paid_mw;
  if (appetite_.clearing_price) return affordable;
  // As bid, it is the mean price that must be affordable.
  return (affordable * offered_mw - ahead.usd_per_hour - before_[rivals_taken].usd_per_hour) / own_mw;
}

double RivalStack::cutoff(double own_mw, OffersAhead ahead) const {
  // Finds the first rival that the offer cannot afford to follow.
  std::size_t low = 0;
  std::size_t high = prices_.size();
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    if (room(middle, own_mw, ahead) < prices_[middle]) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return std::clamp(room(low, own_mw, ahead), low == 0 ? no_room : prices_[low - 1], appetite_.price_cap);
}

double RivalStack::next_cutoff(double taken_mw) const { return cutoff(sliver_mw, {.mw = taken_mw}); }

double RivalStack::highest_up_to(double price) const {
  const auto above = std::upper_bound(prices_.begin(), prices_.end(), price);
  return above == prices_.begin() ? 0 : *(above - 1);
}

MarginalPrices RivalStack::marginal_prices(double own_mw, double own_mw_ahead, double tie_draw) const {
  MarginalPrices prices{.cutoff = cutoff(own_mw_ahead + own_mw / 2)};
  const auto [first, end] = std::equal_range(prices_.begin(), prices_.end(), prices.cutoff);
  const auto place = static_cast<std::size_t>(tie_draw * static_cast<double>(end - first + 1));
  const auto rivals_taken = static_cast<std::size_t>(first - prices_.begin()) + place;
  if (room(rivals_taken, own_mw_ahead + own_mw / 2, {}) < prices.cutoff) prices.cutoff -= half_cent;
  if (appetite_.clearing_price) {
    prices.floor = highest_up_to(next_cutoff(own_mw_ahead + own_mw));
    prices.without = highest_up_to(next_cutoff(own_mw_ahead));
  }
  return prices;
}

}  // namespace ersim
