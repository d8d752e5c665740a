#include "models/auction/stack.hpp"

#include <algorithm>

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

/// Self-provided MW count at the highest price, or as bid at the mean price.
double spending_usd(const AcceptedOffers& accepted, const StackDemand& demand) {
  const double price_cents = demand.pricing == Pricing::clearing_price
                                 ? static_cast<double>(accepted.highest_price_cents)
                                 : accepted.mean_price_cents();
  return price_cents * static_cast<double>(accepted.kw + demand.self_provided_kw) * demand.hours /
         cent_kw_per_dollar_mw;
}

/// Returns the most of an offer that fits, or 0 if that is less than it takes.
std::int64_t fitting_kw(const StackOffer& offer, const AcceptedOffers& accepted, const StackDemand& demand) {
  const auto fits = [&](std::int64_t kw) {
    return spending_usd(accepted.with(kw, offer.price_cents), demand) <= demand.limit_usd * (1 + 1e-14);
  };
  std::int64_t low = std::max<std::int64_t>(1, std::min(offer.least_kw, offer.kw));
  std::int64_t high = std::min(offer.kw, demand.most_kw - demand.self_provided_kw - accepted.kw);
  if (high < low) return 0;
  if (fits(high)) return high;
  if (!fits(low)) return 0;
  while (high - low > 1) {
    const std::int64_t middle = low + (high - low) / 2;
    (fits(middle) ? low : high) = middle;
  }
  return low;
}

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

void sort_stack(std::span<StackOffer> offers) {
  std::ranges::sort(offers, [](const StackOffer& a, const StackOffer& b) { return clears_before(a, b); });
}

StackResult clear_stack(std::span<StackOffer> sorted, const StackDemand& demand) {
  AcceptedOffers accepted;
  for (StackOffer& offer : sorted) {
    offer.awarded_kw = fitting_kw(offer, accepted, demand);
    if (offer.awarded_kw > 0) accepted = accepted.with(offer.awarded_kw, offer.price_cents);
  }
  return {accepted.kw, accepted.highest_price_cents, accepted.mean_price_cents() / 100,
          spending_usd(accepted, demand)};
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
