#include "models/bidding/bidder_beliefs.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

namespace ersim {
namespace {

constexpr std::size_t max_slices = 16;
constexpr std::size_t even_steps = 40;
constexpr std::size_t quantile_steps = 200;
constexpr std::size_t enough_break_evens = 10'000;

double tie_draw(const StackSample& sample) { return Stream(sample.key, "bidders", "tie").uniform(); }

/// Stacks the offers that `is_rival` picks.
RivalStack rivals_in(const StackSample& sample, auto is_rival) {
  std::vector<RivalOffer> rivals;
  rivals.reserve(sample.offers.size());
  for (const StackOffer& offer : sample.fixed_offers) {
    if (offer.kind == sample.kind) rivals.push_back({from_cents(offer.price_cents), from_kw(offer.kw)});
  }
  for (const SampledOffer& offer : sample.offers) {
    if (is_rival(offer)) rivals.push_back({offer.price, offer.mw});
  }
  if (!std::ranges::is_sorted(rivals, {}, &RivalOffer::price))
    std::ranges::stable_sort(rivals, {}, &RivalOffer::price);
  return {rivals, sample.limits, other_kinds_in(sample)};
}

/// Draws one of the offers that `wanted` picks, in proportion to their MW. Returns null if there is none.
const SampledOffer* draw_offer_by_mw(const StackSample& sample, auto wanted) {
  double total_mw = 0;
  for (const SampledOffer& offer : sample.offers) total_mw += wanted(offer) ? offer.mw : 0;
  double rest_mw = total_mw * Stream(sample.key, "bidders", "typical entrant").uniform();
  for (const SampledOffer& offer : sample.offers) {
    if (!wanted(offer)) continue;
    rest_mw -= offer.mw;
    if (rest_mw <= 0) return &offer;
  }
  return nullptr;
}

}  // namespace

PriceBelief belief_of_one_offer(std::span<const StackSample> samples, std::span<const Strategy> strategies) {
  std::vector<MarginalPrices> outcomes;
  for (const StackSample& sample : samples) {
    const SampledOffer* const self = draw_offer_by_mw(
        sample, [&](const SampledOffer& offer) { return !has_market_power(strategies[offer.qse]); });
    if (self == nullptr) continue;
    const RivalStack rivals = rivals_in(sample, [self](const SampledOffer& offer) { return &offer != self; });
    outcomes.push_back(rivals.marginal_prices(self->mw, 0, tie_draw(sample)));
  }
  return PriceBelief(std::move(outcomes));
}

std::vector<BidderAuctionView> bidder_auction_views(std::span<const StackSample> samples,
                                                    std::span<const Strategy> strategies) {
  const auto is_peer = [&](const SampledOffer& offer) {
    return follows_common_schedule(strategies[offer.qse]);
  };
  std::vector<BidderAuctionView> auctions;
  for (const StackSample& sample : samples) {
    const SampledOffer* const self = draw_offer_by_mw(sample, is_peer);
    if (self == nullptr) continue;
    double weight = 0;
    std::vector<UnpricedOffer> peers;
    peers.reserve(sample.offers.size());
    for (const SampledOffer& offer : sample.offers) {
      if (!is_peer(offer)) continue;
      weight += offer.mw;
      if (&offer != self) peers.push_back({offer.break_even, offer.mw});
    }
    // Whole numbers add up exactly, so that weights which cancel out leave no rounding behind.
    auctions.push_back(
        {std::round(1000 * weight), self->mw, std::move(peers), rivals_in(sample, std::not_fn(is_peer))});
  }
  return auctions;
}

PortfolioBeliefBuilder::PortfolioBeliefBuilder(std::size_t qse, std::span<const StackSample> samples)
    : qse_(qse), limits_(samples.front().limits) {
  double most_mw = from_kw(1);
  std::size_t most_offers = 1;
  for (const StackSample& sample : samples) {
    double mw = 0;
    std::size_t offers = 0;
    for (const SampledOffer& offer : sample.offers) {
      if (offer.qse != qse) continue;
      mw += offer.mw;
      ++offers;
    }
    most_mw = std::max(most_mw, mw);
    most_offers = std::max(most_offers, offers);
  }
  outcomes_.resize(std::min(most_offers, max_slices), std::vector<MarginalPrices>(samples.size()));
  slice_mw_ = most_mw / static_cast<double>(outcomes_.size());
}

void PortfolioBeliefBuilder::observe(std::size_t index, const StackSample& sample, double error) {
  const RivalStack rivals =
      rivals_in(sample, [this](const SampledOffer& offer) { return offer.qse != qse_; });
  const double draw = tie_draw(sample);
  const double cap = sample.limits.price_cap;
  const auto misjudged = [=](double price) {
    return price <= 0 || price >= cap ? price : std::clamp(price + error, 0.0, cap);
  };
  for (std::size_t slice = 0; slice < outcomes_.size(); ++slice) {
    const auto [cutoff, floor, price_without] =
        rivals.marginal_prices(slice_mw_, static_cast<double>(slice) * slice_mw_, draw);
    outcomes_[slice][index] = {misjudged(cutoff), misjudged(floor), misjudged(price_without)};
  }
}

std::vector<double> break_even_grid(std::span<const StackSample> samples, double price_cap) {
  std::vector<double> seen;
  for (const StackSample& sample : samples) {
    if (seen.size() >= enough_break_evens) break;
    for (const SampledOffer& offer : sample.offers) seen.push_back(std::min(offer.break_even, price_cap));
  }
  std::vector<double> grid = quantiles_of(std::move(seen), quantile_steps);
  grid.push_back(price_cap);
  for (std::size_t step = 0; step < even_steps; ++step) {
    grid.push_back(price_cap * static_cast<double>(step) / even_steps);
  }
  std::ranges::sort(grid);
  grid.erase(std::unique(grid.begin(), grid.end()), grid.end());
  return grid;
}

}  // namespace ersim
