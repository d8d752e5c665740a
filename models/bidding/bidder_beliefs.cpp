#include "models/bidding/bidder_beliefs.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ersim {
namespace {

constexpr std::size_t most_slices = 16;
constexpr std::size_t even_steps = 40;
constexpr std::size_t quantile_steps = 200;
constexpr std::size_t enough_break_evens = 10'000;

constexpr auto everyone = [](const SampledOffer&) { return true; };
constexpr auto no_one = [](const SampledOffer&) { return false; };

double tie_draw(const LotSample& sample) { return Stream(sample.key, "bidders", "tie").uniform(); }

}  // namespace

PriceBelief belief_of_one_offer(std::span<const LotSample> samples, std::span<const Strategy> strategies) {
  std::vector<MarginalPrices> outcomes;
  for (const LotSample& sample : samples) {
    const SampledOffer* const self = typical_entrant(
        sample, [&](const SampledOffer& entrant) { return !has_market_power(strategies[entrant.qse]); });
    if (self == nullptr) continue;
    const auto is_self = [self](const SampledOffer& entrant) { return &entrant == self; };
    outcomes.push_back(stack_without(sample, by_price(sample, everyone), is_self)
                           .marginal_prices(self->mw, 0, tie_draw(sample)));
  }
  return PriceBelief(std::move(outcomes));
}

std::vector<BidderAuctionView> contests_of(std::span<const LotSample> samples,
                                           std::span<const Strategy> strategies) {
  const auto is_peer = [&](const SampledOffer& entrant) {
    return follows_common_schedule(strategies[entrant.qse]);
  };
  std::vector<BidderAuctionView> contests;
  for (const LotSample& sample : samples) {
    const SampledOffer* const self = typical_entrant(sample, is_peer);
    if (self == nullptr) continue;
    double weight = 0;
    std::vector<Unpriced> peers;
    peers.reserve(sample.entrants.size());
    for (const SampledOffer& entrant : sample.entrants) {
      if (!is_peer(entrant)) continue;
      weight += entrant.mw;
      if (&entrant != self) peers.push_back({entrant.break_even, entrant.mw});
    }
    const auto others = by_price(sample, [&](const SampledOffer& entrant) { return !is_peer(entrant); });
    // Whole numbers add up exactly, so that contests which cancel out leave no rounding behind.
    contests.push_back(
        {std::round(1000 * weight), self->mw, std::move(peers), stack_without(sample, others, no_one)});
  }
  return contests;
}

PortfolioBeliefBuilder::PortfolioBeliefBuilder(std::size_t qse, std::span<const LotSample> samples)
    : qse_(qse), appetite_(samples.front().appetite) {
  double most_mw = from_kw(1);
  std::size_t most_offers = 1;
  for (const LotSample& sample : samples) {
    double mw = 0;
    std::size_t offers = 0;
    for (const SampledOffer& entrant : sample.entrants) {
      if (entrant.qse != qse) continue;
      mw += entrant.mw;
      ++offers;
    }
    most_mw = std::max(most_mw, mw);
    most_offers = std::max(most_offers, offers);
  }
  outcomes_.resize(std::min(most_offers, most_slices), std::vector<MarginalPrices>(samples.size()));
  slice_mw_ = most_mw / static_cast<double>(outcomes_.size());
}

void PortfolioBeliefBuilder::look(std::size_t index, const LotSample& sample, double error) {
  const auto order = by_price(sample, [this](const SampledOffer& entrant) { return entrant.qse != qse_; });
  const RivalStack rivals = stack_without(sample, order, no_one);
  const double draw = tie_draw(sample);
  const double cap = sample.appetite.price_cap;
  const auto misjudged = [=](double price) {
    return price <= 0 || price >= cap ? price : std::clamp(price + error, 0.0, cap);
  };
  for (std::size_t slice = 0; slice < outcomes_.size(); ++slice) {
    const auto [cutoff, floor, without] =
        rivals.marginal_prices(slice_mw_, static_cast<double>(slice) * slice_mw_, draw);
    outcomes_[slice][index] = {misjudged(cutoff), misjudged(floor), misjudged(without)};
  }
}

std::vector<double> break_even_grid(std::span<const LotSample> samples, double price_cap) {
  std::vector<double> seen;
  for (const LotSample& sample : samples) {
    if (seen.size() >= enough_break_evens) break;
    for (const SampledOffer& entrant : sample.entrants)
      seen.push_back(std::min(entrant.break_even, price_cap));
  }
  std::vector<double> grid = quantiles_of(std::move(seen), quantile_steps);
  grid.push_back(price_cap);
  for (std::size_t step = 0; step < even_steps; ++step) {
    grid.push_back(price_cap * static_cast<double>(step) / even_steps);
  }
  std::sort(grid.begin(), grid.end());
  grid.erase(std::unique(grid.begin(), grid.end()), grid.end());
  return grid;
}

}  // namespace ersim
