#include "models/auction/stack.hpp"

#include <algorithm>
#include <utility>

namespace ersim {
namespace {

constexpr double cent_kw_per_dollar_mw = 1e5;

struct AcceptedOffers {
  std::int64_t kw = 0;
  std::int64_t highest_price_cents = 0;
  double cent_kw = 0;

  AcceptedOffers with(std::int64_t more_kw, std::int64_t price_cents) const {
    return {kw + more_kw, price_cents,
            cent_kw + static_cast<double>(more_kw) * static_cast<double>(price_cents)};
  }
  double mean_price_cents() const { return kw == 0 ? 0 : cent_kw / static_cast<double>(kw); }
};

/// These say how the awards that are priced together are paid for.
struct PriceTerms {
  Pricing pricing = Pricing::clearing_price;
  double hours = 0;
  std::int64_t self_provided_kw = 0;
};

/// Self-provided MW count at the highest price, or as bid at the mean price.
double spending_usd(const AcceptedOffers& accepted, const PriceTerms& terms) {
  const double price_cents = terms.pricing == Pricing::clearing_price
                                 ? static_cast<double>(accepted.highest_price_cents)
                                 : accepted.mean_price_cents();
  return price_cents * static_cast<double>(accepted.kw + terms.self_provided_kw) * terms.hours /
         cent_kw_per_dollar_mw;
}

class StackClearing {
 public:
  explicit StackClearing(const StackDemand& demand)
      : demand_(demand),
        common_terms_{demand.pricing, demand.hours, demand.self_provided_kw_priced_with(unnamed_kind)},
        kinds_(demand.kinds.size()) {}

  void take_for_least_mw(StackOffer& offer) {
    if (offer.kind == unnamed_kind) return;
    const std::int64_t short_kw = demand_.kinds[offer.kind].least_kw - held_kw(offer.kind);
    if (short_kw <= 0) return;
    take(offer, std::min(offer.kw, std::max(short_kw, offer.least_kw)), 0);
    reserved_price_cents_ = common_.highest_price_cents;
  }

  void take_in_turn(StackOffer& offer) { take(offer, offer.kw - offer.awarded_kw, offer.price_cents); }

  StackResult result() const {
    StackResult result{taken_kw_, common_.highest_price_cents, common_.mean_price_cents() / 100,
                       spending_usd(common_, common_terms_) + own_price_usd_};
    for (const AcceptedOffers& kind : kinds_) result.kinds.push_back({kind.kw, kind.highest_price_cents});
    return result;
  }

 private:
  std::int64_t held_kw(std::size_t kind) const {
    return kinds_[kind].kw + demand_.kinds[kind].self_provided_kw;
  }

  AcceptedOffers common_with(const StackOffer& offer, std::int64_t kw) const {
    AcceptedOffers more = common_.with(kw, offer.price_cents);
    more.highest_price_cents = std::max(offer.price_cents, reserved_price_cents_);
    return more;
  }

  AcceptedOffers kind_with(const StackOffer& offer, std::int64_t kw) const {
    AcceptedOffers more = kinds_[offer.kind].with(kw, offer.price_cents);
    more.highest_price_cents = std::max(offer.price_cents, kinds_[offer.kind].highest_price_cents);
    return more;
  }

  double own_price_usd_with(const StackOffer& offer, std::int64_t kw) const {
    double usd = 0;
    for (std::size_t kind = 0; kind < kinds_.size(); ++kind) {
      if (!demand_.has_own_price(kind)) continue;
      usd += spending_usd(kind == offer.kind ? kind_with(offer, kw) : kinds_[kind],
                          {Pricing::clearing_price, demand_.hours, demand_.kinds[kind].self_provided_kw});
    }
    return usd;
  }

  bool is_affordable(const StackOffer& offer, std::int64_t kw) const {
    const double usd = demand_.has_own_price(offer.kind)
                           ? spending_usd(common_, common_terms_) + own_price_usd_with(offer, kw)
                           : spending_usd(common_with(offer, kw), common_terms_) + own_price_usd_;
    return usd <= demand_.limit_usd * (1 + 1e-14);
  }

  /// Returns the kW that the tightest limit on MW leaves, and that limit.
  std::pair<std::int64_t, StackLimit> room_for(const StackOffer& offer,
                                               std::int64_t curve_price_cents) const {
    const std::int64_t held = demand_.self_provided_kw + taken_kw_;
    auto room = std::min(std::pair(demand_.most_kw - held, StackLimit::mw),
                         std::pair(demand_.most_kw_for_shares - held, StackLimit::shares));
    if (!demand_.curve.empty()) {
      const double wanted_kw = std::floor(1000 * demand_.curve.mw_at(from_cents(curve_price_cents)) + 1e-6);
      room = std::min(room, {static_cast<std::int64_t>(wanted_kw) - held, StackLimit::curve});
    }
    if (offer.kind != unnamed_kind)
      room = std::min(room, {demand_.kinds[offer.kind].most_kw - held_kw(offer.kind), StackLimit::kind});
    return room;
  }

  /// Returns the most from `low` to `high` that the funds afford, or 0 if they do not afford `low`.
  std::int64_t affordable_kw(const StackOffer& offer, std::int64_t low, std::int64_t high) const {
    if (is_affordable(offer, high)) return high;
    if (!is_affordable(offer, low)) return 0;
    while (high - low > 1) {
      const std::int64_t middle = low + (high - low) / 2;
      (is_affordable(offer, middle) ? low : high) = middle;
    }
    return low;
  }

  void take(StackOffer& offer, std::int64_t wanted_kw, std::int64_t curve_price_cents) {
    if (wanted_kw == 0) return;
    const auto [room_kw, limit] = room_for(offer, curve_price_cents);
    const std::int64_t low = std::max<std::int64_t>(1, std::min(offer.least_kw, offer.kw) - offer.awarded_kw);
    const std::int64_t high = std::min(wanted_kw, room_kw);
    const std::int64_t kw = high < low ? 0 : affordable_kw(offer, low, high);
    offer.stopped_by = kw == wanted_kw ? StackLimit::none : limit;
    if (low <= high && kw < high) offer.stopped_by = StackLimit::funds;
    if (kw == 0) return;
    if (demand_.has_own_price(offer.kind)) {
      own_price_usd_ = own_price_usd_with(offer, kw);
    } else {
      common_ = common_with(offer, kw);
    }
    if (offer.kind != unnamed_kind) kinds_[offer.kind] = kind_with(offer, kw);
    offer.awarded_kw += kw;
    taken_kw_ += kw;
  }

  const StackDemand& demand_;
  PriceTerms common_terms_;
  AcceptedOffers common_;  ///< These are the awards of all kinds that have no price of their own.
  std::vector<AcceptedOffers> kinds_;
  std::int64_t taken_kw_ = 0;
  double own_price_usd_ = 0;
  /// This is the dearest of the common awards that were made out of turn.
  std::int64_t reserved_price_cents_ = 0;
};

/// Returns the share of itself that an offer must keep to stay in.
double needed_share(const StackOffer& offer) {
  return static_cast<double>(std::min(offer.least_kw, offer.kw)) / static_cast<double>(offer.kw);
}

/// Returns the kW that remain.
std::int64_t drop_offers_under_minimum(std::span<StackOffer> offers, std::int64_t total_kw,
                                       std::int64_t most_kw) {
  std::ranges::sort(offers, [](const StackOffer& a, const StackOffer& b) {
    return needed_share(a) != needed_share(b) ? needed_share(a) > needed_share(b) : clears_before(b, a);
  });
  for (StackOffer& offer : offers) {
    if (needed_share(offer) <= static_cast<double>(most_kw) / static_cast<double>(total_kw)) break;
    total_kw -= offer.kw;
    offer.kw = 0;
  }
  return total_kw;
}

}  // namespace

std::int64_t StackDemand::self_provided_kw_priced_with(std::size_t kind) const {
  if (has_own_price(kind)) return kinds[kind].self_provided_kw;
  std::int64_t kw = self_provided_kw;
  for (const KindDemand& other : kinds) kw -= other.own_price ? other.self_provided_kw : 0;
  return kw;
}

void sort_stack(std::span<StackOffer> offers) {
  std::ranges::sort(offers, [](const StackOffer& a, const StackOffer& b) { return clears_before(a, b); });
}

StackResult clear_stack(std::span<StackOffer> sorted, const StackDemand& demand) {
  StackClearing clearing(demand);
  for (StackOffer& offer : sorted) {
    offer.awarded_kw = 0;
    clearing.take_for_least_mw(offer);
  }
  for (StackOffer& offer : sorted) clearing.take_in_turn(offer);
  return clearing.result();
}

double price_paid(const StackOffer& offer, const StackDemand& demand, const StackResult& result) {
  if (demand.has_own_price(offer.kind)) return from_cents(result.kinds[offer.kind].highest_price_cents);
  return from_cents(demand.pricing == Pricing::as_bid ? offer.price_cents : result.highest_price_cents);
}

double self_provision_price(std::size_t kind, const StackDemand& demand, const StackResult& result) {
  if (demand.has_own_price(kind)) return from_cents(result.kinds[kind].highest_price_cents);
  return demand.pricing == Pricing::as_bid ? result.mean_price : from_cents(result.highest_price_cents);
}

void shrink_stack(std::span<StackOffer> offers, std::int64_t most_kw) {
  std::int64_t total_kw = 0;
  for (const StackOffer& offer : offers) total_kw += offer.kw;
  if (total_kw > most_kw) total_kw = drop_offers_under_minimum(offers, total_kw, most_kw);
  if (total_kw <= most_kw) return;

  // The kW that rounding down leaves over go to the largest remainders.
  const auto remainder = [=](const StackOffer& offer) { return offer.kw * most_kw % total_kw; };
  std::ranges::sort(offers, [&](const StackOffer& a, const StackOffer& b) {
    return remainder(a) != remainder(b) ? remainder(a) > remainder(b) : clears_before(a, b);
  });
  std::int64_t spare_kw = most_kw;
  for (StackOffer& offer : offers) {
    offer.kw = offer.kw * most_kw / total_kw;
    spare_kw -= offer.kw;
  }
  for (StackOffer& offer : offers.first(static_cast<std::size_t>(spare_kw))) ++offer.kw;
}

}  // namespace ersim
