#include "models/bidding/price_belief.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

/// Entry `i` is the sum of the values from `i` on, so the last entry is 0.
std::vector<double> sums_from_each(const std::vector<double>& values) {
  std::vector<double> sums(values.size() + 1);
  std::partial_sum(values.rbegin(), values.rend(), sums.rbegin() + 1);
  return sums;
}

std::size_t count_below(const std::vector<double>& rising, double price) {
  return static_cast<std::size_t>(std::ranges::lower_bound(rising, price) - rising.begin());
}

}  // namespace

PriceBelief::PriceBelief(std::vector<MarginalPrices> outcomes, double other_mw_ratio)
    : other_mw_ratio_(other_mw_ratio) {
  std::ranges::stable_sort(outcomes, {}, &MarginalPrices::cutoff);
  std::vector<double> prices_without;
  for (const MarginalPrices& outcome : outcomes) {
    cutoffs_.push_back(outcome.cutoff);
    floors_.push_back(std::min(outcome.floor, outcome.cutoff));
    prices_without.push_back(outcome.price_without);
  }
  std::ranges::sort(floors_);
  price_without_sums_ = sums_from_each(prices_without);
  floor_sums_ = sums_from_each(floors_);
  find_best_prices();
}

double PriceBelief::chance_of_award(double price) const {
  const auto outcomes = static_cast<double>(cutoffs_.size());
  return ratio_or(outcomes - static_cast<double>(count_below(cutoffs_, price)), outcomes, 0);
}

double PriceBelief::expected_revenue(double price) const {
  if (cutoffs_.empty()) return 0;
  const std::size_t rejected = count_below(cutoffs_, price);
  // No floor is above its cutoff, so these are the outcomes that reject the offer or pay its own price.
  const std::size_t low_floors = count_below(floors_, price);
  const double paid = price * static_cast<double>(low_floors - rejected) + floor_sums_[low_floors];
  return (paid + other_mw_ratio_ * (paid - price_without_sums_[rejected])) /
         static_cast<double>(cutoffs_.size());
}

double PriceBelief::expected_profit(double price, double break_even) const {
  return expected_revenue(price) - break_even * chance_of_award(price);
}

// Raising a price pays until it loses an auction, so the best price is one of the cutoffs. The profit of
// each is a line in the break-even price, and this keeps the lines that are somewhere the highest.
void PriceBelief::find_best_prices() {
  const auto crossing = [this](double low, double high) {
    return (expected_revenue(low) - expected_revenue(high)) / (chance_of_award(low) - chance_of_award(high));
  };
  const auto add = [&](double price) {
    while (!best_.empty()) {
      best_.back().up_to = crossing(best_.back().price, price);
      if (best_.size() == 1 || best_.back().up_to > best_[best_.size() - 2].up_to) break;
      best_.pop_back();
    }
    best_.push_back({price, std::numeric_limits<double>::max()});
  };
  for (const double cutoff : cutoffs_) {
    if (cutoff >= 0 && (best_.empty() || cutoff > best_.back().price)) add(cutoff);
  }
}

double PriceBelief::best_price(double break_even) const {
  if (best_.empty()) return std::max(0.0, break_even);
  const auto best = std::partition_point(best_.begin(), best_.end() - 1,
                                         [&](const BestPrice& entry) { return entry.up_to < break_even; });
  return std::max(break_even, best->price);
}

PriceSchedule PriceBelief::best_prices(const std::vector<double>& break_evens) const {
  PriceSchedule schedule{.break_evens = break_evens};
  for (const double break_even : break_evens) {
    const double price = best_price(break_even);
    const double at_cost = std::max(0.0, break_even);
    const bool gains = below(expected_profit(at_cost, break_even), expected_profit(price, break_even));
    schedule.prices.push_back(gains ? price : at_cost);
  }
  return schedule;
}

double PriceBelief::mean_cutoff() const {
  WeightedMean mean;
  for (const double cutoff : cutoffs_) mean.add(std::max(0.0, cutoff));
  return mean.value_or(0);
}

double PriceBelief::cutoff_deviation() const {
  const double mean = mean_cutoff();
  WeightedMean variance;
  for (const double cutoff : cutoffs_) variance.add(std::pow(std::max(0.0, cutoff) - mean, 2));
  return std::sqrt(variance.value_or(0));
}

double PriceBelief::cutoff_quantile(double share) const {
  if (cutoffs_.empty()) return 0;
  return std::max(0.0, cutoffs_[static_cast<std::size_t>(share * static_cast<double>(cutoffs_.size() - 1))]);
}

}  // namespace ersim
