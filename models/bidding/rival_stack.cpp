#include "models/bidding/rival_stack.hpp"

#include <algorithm>

namespace ersim {
namespace {

constexpr double never_accepted = -1;
constexpr double half_cent = 0.005;
/// This is the smallest amount that counts as something: half of the auction's unit of one kW.
constexpr double half_kw_in_mw = 0.0005;

}  // namespace

RivalStack::RivalStack(const std::vector<RivalOffer>& rivals, const ProcurementLimits& limits)
    : limits_(limits) {
  prices_.reserve(rivals.size());
  before_.reserve(rivals.size() + 1);
  before_.emplace_back();
  for (const RivalOffer& rival : rivals) {
    prices_.push_back(rival.price);
    before_.push_back({before_.back().mw + rival.mw, before_.back().usd_per_hour + rival.price * rival.mw});
  }
}

/// Returns the highest price that ERCOT can afford for `own_mw` after the cheapest rivals, ignoring the cap.
double RivalStack::affordable_price(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const {
  const double offered_mw = ahead.mw + before_[rivals_taken].mw + own_mw;
  if (offered_mw > limits_.mw) return never_accepted;
  const double paid_mw = std::min(offered_mw, limits_.shrink_to_mw) + limits_.self_provided_mw;
  const double affordable = limits_.usd_per_hour / paid_mw;
  if (limits_.clearing_price) return affordable;
  // As bid, it is the mean price that must be affordable.
  return (affordable * offered_mw - ahead.usd_per_hour - before_[rivals_taken].usd_per_hour) / own_mw;
}

double RivalStack::cutoff(double own_mw, OffersAhead ahead) const {
  const auto can_follow = [&](const double& rival_price) {
    const auto rival = static_cast<std::size_t>(&rival_price - prices_.data());
    return !(affordable_price(rival, own_mw, ahead) < rival_price);
  };
  const auto taken =
      static_cast<std::size_t>(std::ranges::partition_point(prices_, can_follow) - prices_.begin());
  return std::clamp(affordable_price(taken, own_mw, ahead), taken == 0 ? never_accepted : prices_[taken - 1],
                    limits_.price_cap);
}

double RivalStack::next_cutoff(double taken_mw) const { return cutoff(half_kw_in_mw, {.mw = taken_mw}); }

double RivalStack::highest_up_to(double price) const {
  const auto above = std::ranges::upper_bound(prices_, price);
  return above == prices_.begin() ? 0 : *(above - 1);
}

MarginalPrices RivalStack::marginal_prices(double own_mw, double own_mw_ahead, double tie_draw) const {
  MarginalPrices prices{.cutoff = cutoff(own_mw_ahead + own_mw / 2)};
  const auto [first, end] = std::equal_range(prices_.begin(), prices_.end(), prices.cutoff);
  const auto place = static_cast<std::size_t>(tie_draw * static_cast<double>(end - first + 1));
  const auto rivals_taken = static_cast<std::size_t>(first - prices_.begin()) + place;
  if (affordable_price(rivals_taken, own_mw_ahead + own_mw / 2, {}) < prices.cutoff)
    prices.cutoff -= half_cent;
  if (limits_.clearing_price) {
    prices.floor = highest_up_to(next_cutoff(own_mw_ahead + own_mw));
    prices.price_without = highest_up_to(next_cutoff(own_mw_ahead));
  }
  return prices;
}

}  // namespace ersim
