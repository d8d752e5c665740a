#include "models/bidding/rival_stack.hpp"

#include <algorithm>
#include <utility>

namespace ersim {
namespace {

constexpr double never_accepted = -1;
constexpr double half_cent = 0.005;
/// This is the smallest amount that counts as something: half of the auction's unit of one kW.
constexpr double half_kw_in_mw = 0.0005;

}  // namespace

void RivalStack::OtherKinds::add(const OtherKindOffer& offer) {
  OffersAhead& totals = offer.apart_usd_per_hour ? apart : sharing;
  totals.mw += offer.mw;
  totals.usd_per_hour += offer.apart_usd_per_hour.value_or(offer.price * offer.mw);
  if (!offer.apart_usd_per_hour) highest_sharing = std::max(highest_sharing, offer.price);
}

RivalStack::RivalStack(const std::vector<RivalOffer>& rivals, ProcurementLimits limits,
                       const std::vector<OtherKindOffer>& other_kinds)
    : limits_(std::move(limits)), before_(1), others_before_(1) {
  prices_.reserve(rivals.size() + other_kinds.size());
  before_.reserve(rivals.size() + other_kinds.size() + 1);
  for (const OtherKindOffer& offer : other_kinds) {
    if (offer.reserved) others_before_.front().add(offer);
  }
  auto other = other_kinds.begin();
  const auto add_others_under = [&](double price) {
    for (; other != other_kinds.end() && other->price < price; ++other) {
      if (other->reserved) continue;
      prices_.push_back(other->price);
      before_.push_back(before_.back());
      others_before_.emplace_back(OtherKinds(others_before_.back())).add(*other);
    }
  };
  for (const RivalOffer& rival : rivals) {
    add_others_under(rival.price);
    prices_.push_back(rival.price);
    before_.push_back({before_.back().mw + rival.mw, before_.back().usd_per_hour + rival.price * rival.mw});
    if (!other_kinds.empty())
      others_before_.emplace_back(OtherKinds(others_before_.back())).highest_of_own_kind = rival.price;
  }
  add_others_under(ProcurementLimits::unlimited);
}

std::size_t RivalStack::rivals_up_to(double price) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(prices_, price) - prices_.begin());
}

double RivalStack::price_within_funds(double own_mw, OffersAhead ahead, OffersAhead rivals,
                                      const OtherKinds& others) const {
  const double offered_mw = ahead.mw + rivals.mw + own_mw + others.sharing.mw;
  if (offered_mw + others.apart.mw > limits_.mw) return never_accepted;
  const double paid_mw = std::min(offered_mw, limits_.shrink_to_mw) + limits_.self_provided_mw;
  const double affordable = (limits_.usd_per_hour - others.apart.usd_per_hour) / paid_mw;
  if (limits_.clearing_price)
    return affordable < others_before_.front().highest_sharing ? never_accepted : affordable;
  // As bid, it is the mean price that must be affordable.
  return (affordable * offered_mw - ahead.usd_per_hour - rivals.usd_per_hour - others.sharing.usd_per_hour) /
         own_mw;
}

/// Returns the highest price that the funds and the demand curve allow after the cheapest rivals.
double RivalStack::price_in_turn(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const {
  const OtherKinds& others = others_before(rivals_taken);
  const double price = price_within_funds(own_mw, ahead, before_[rivals_taken], others);
  if (limits_.curve.empty()) return price;
  const double mw = ahead.mw + before_[rivals_taken].mw + own_mw + others.sharing.mw + others.apart.mw;
  return std::min(price, limits_.curve.price_at(std::min(mw, limits_.shrink_to_mw)).value_or(never_accepted));
}

/// Returns the highest price that ERCOT would pay for `own_mw` after the cheapest rivals, ignoring the cap.
double RivalStack::affordable_price(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const {
  const double kind_mw = ahead.mw + before_[rivals_taken].mw + own_mw;
  if (kind_mw > limits_.kind_most_mw) return never_accepted;
  if (kind_mw > limits_.kind_least_mw) return price_in_turn(rivals_taken, own_mw, ahead);
  return price_within_funds(own_mw, ahead, before_[rivals_taken], others_before_.front());
}

double RivalStack::cutoff(double own_mw, OffersAhead ahead) const {
  const auto can_follow = [&](const double& rival_price) {
    const auto rival = static_cast<std::size_t>(&rival_price - prices_.data());
    return !(affordable_price(rival, own_mw, ahead) < rival_price);
  };
  const auto taken =
      static_cast<std::size_t>(std::ranges::partition_point(prices_, can_follow) - prices_.begin());
  const double last_taken = taken == 0 ? never_accepted : prices_[taken - 1];
  return std::min(std::max(affordable_price(taken, own_mw, ahead), last_taken), limits_.price_cap);
}

double RivalStack::next_cutoff(double taken_mw) const { return cutoff(half_kw_in_mw, {.mw = taken_mw}); }

double RivalStack::clearing_price(double taken_mw, double next_cutoff) const {
  const std::size_t own_kind_taken = rivals_up_to(next_cutoff);
  if (others_before_.size() == 1)
    return std::max(others_before_.front().highest_sharing,
                    own_kind_taken == 0 ? 0 : prices_[own_kind_taken - 1]);
  // Other kinds are still bought once the bidder's own has reached its cap.
  const auto is_taken = [&](const double& rival_price) {
    const auto rival = static_cast<std::size_t>(&rival_price - prices_.data());
    const double own_kind_mw = std::min(taken_mw + before_[own_kind_taken].mw, limits_.kind_most_mw);
    return price_in_turn(rival, half_kw_in_mw, {.mw = own_kind_mw - before_[rival].mw}) >= rival_price;
  };
  const auto taken =
      static_cast<std::size_t>(std::ranges::partition_point(prices_, is_taken) - prices_.begin());
  return std::max(others_before_[own_kind_taken].highest_of_own_kind, others_before_[taken].highest_sharing);
}

MarginalPrices RivalStack::marginal_prices(double own_mw, double own_mw_ahead, double tie_draw) const {
  MarginalPrices prices{.cutoff = cutoff(own_mw_ahead + own_mw / 2)};
  const auto [first, end] = std::equal_range(prices_.begin(), prices_.end(), prices.cutoff);
  const auto place = static_cast<std::size_t>(tie_draw * static_cast<double>(end - first + 1));
  const auto rivals_taken = static_cast<std::size_t>(first - prices_.begin()) + place;
  if (affordable_price(rivals_taken, own_mw_ahead + own_mw / 2, {}) < prices.cutoff)
    prices.cutoff -= half_cent;
  if (limits_.clearing_price) {
    prices.floor = clearing_price(own_mw_ahead + own_mw, next_cutoff(own_mw_ahead + own_mw));
    prices.price_without = clearing_price(own_mw_ahead, next_cutoff(own_mw_ahead));
  }
  return prices;
}

}  // namespace ersim
