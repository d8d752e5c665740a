#include "models/bidding/portfolio_belief.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace ersim {
namespace {

constexpr std::size_t price_steps = 128;

/// Returns prices in whole cents from 0 to the cap, closest together where most cutoffs lie.
std::vector<double> candidate_prices(const std::vector<std::vector<MarginalPrices>>& outcomes,
                                     double price_cap) {
  std::vector<double> cutoffs;
  for (const auto& slice : outcomes) {
    for (const MarginalPrices& outcome : slice) cutoffs.push_back(std::max(0.0, outcome.cutoff));
  }
  std::vector<double> prices = quantiles_of(std::move(cutoffs), price_steps);
  for (double& price : prices) price = std::floor(100 * price) / 100;
  prices.insert(prices.begin(), 0);
  prices.push_back(price_cap);
  prices.erase(std::unique(prices.begin(), prices.end()), prices.end());
  return prices;
}

}  // namespace

PortfolioBelief::PortfolioBelief(const std::vector<std::vector<MarginalPrices>>& outcomes, double slice_mw,
                                 const ProcurementLimits& limits)
    : slice_mw_(slice_mw), prices_(candidate_prices(outcomes, limits.price_cap)) {
  for (const auto& of_slice : outcomes) {
    const double other_mw_ratio = limits.clearing_price ? static_cast<double>(slices_.size()) : 0;
    Slice slice{.belief = PriceBelief(of_slice, other_mw_ratio)};
    for (const double price : prices_) {
      slice.chances.push_back(slice.belief.chance_of_award(price));
      slice.revenues.push_back(slice.belief.expected_profit(price, 0));
    }
    slices_.push_back(std::move(slice));
  }
}

std::vector<const PortfolioBelief::Slice*> PortfolioBelief::slices_of(
    std::span<const UnpricedOffer> offers) const {
  std::vector<const Slice*> slices;
  double mw_ahead = 0;
  for (const UnpricedOffer& offer : offers) {
    const double index =
        std::min((mw_ahead + offer.mw / 2) / slice_mw_, static_cast<double>(slices_.size() - 1));
    slices.push_back(&slices_[static_cast<std::size_t>(index)]);
    mw_ahead += offer.mw;
  }
  return slices;
}

// As bid, the first slice alone could ask the most, since it meets the least competition from the others.
// But the auction takes the cheapest first, so the prices are chosen together, by dynamic programming.
std::vector<double> PortfolioBelief::best_prices(std::span<const UnpricedOffer> offers) const {
  const std::vector<const Slice*> slices = slices_of(offers);
  const std::size_t count = prices_.size();
  // The offers so far earn at most `most[p]` at prices up to `p`, and `choices` holds each one's pick.
  std::vector<double> most(count);
  std::vector<std::size_t> choices(offers.size() * count);
  for (std::size_t i = 0; i < offers.size(); ++i) {
    double best = -std::numeric_limits<double>::infinity();
    std::size_t choice = 0;
    for (std::size_t p = 0; p < count; ++p) {
      const double margin = slices[i]->revenues[p] - offers[i].break_even * slices[i]->chances[p];
      const double total = most[p] + offers[i].mw * margin;
      if (total > best + 1e-9) {
        best = total;
        choice = p;
      }
      most[p] = best;
      choices[i * count + p] = choice;
    }
  }
  std::vector<double> prices(offers.size());
  for (std::size_t i = offers.size(), p = count - 1; i-- > 0;) {
    p = choices[i * count + p];
    prices[i] = std::max(prices_[p], offers[i].break_even);
  }
  return prices;
}

std::vector<double> PortfolioBelief::expected_profits(std::span<const UnpricedOffer> offers,
                                                      std::span<const double> prices) const {
  const std::vector<const Slice*> slices = slices_of(offers);
  std::vector<double> profits(offers.size());
  for (std::size_t i = 0; i < offers.size(); ++i)
    profits[i] = slices[i]->belief.expected_profit(prices[i], offers[i].break_even);
  return profits;
}

}  // namespace ersim
