#include "models/bidding/equilibrium.hpp"

#include <algorithm>
#include <cmath>

#include "models/bidding/bidder_beliefs.hpp"
#include "models/bidding/non_strategic_schedule.hpp"
#include "models/bidding/practice_auctions.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr int max_rounds = 30;
/// A schedule has converged once its mean distance from its response is within this share of `at_cost_price`.
constexpr double convergence_share = 0.001;
constexpr int market_power_rounds = 12;
/// A QSE with market power misjudges its rivals' prices by this share of the marginal price's deviation.
/// If it knew them exactly, all would crowd a cent under one another and never converge.
constexpr double price_error_share = 0.2;
/// That deviation is taken to be at least this share of the price.
constexpr double least_deviation_share = 0.05;
/// Learners hold their practice auctions in this many batches, and the other bidders respond after each.
constexpr int practice_batches = 4;

double mean_rise(const PriceSchedule& from, const PriceSchedule& to) {
  WeightedMean rise;
  for (std::size_t i = 0; i < from.prices.size(); ++i) rise.add(to.prices[i] - from.prices[i]);
  return rise.value_or(0);
}

void move_towards(PriceSchedule& schedule, const PriceSchedule& goal, double step) {
  for (std::size_t i = 0; i < schedule.prices.size(); ++i) {
    schedule.prices[i] = std::lerp(schedule.prices[i], goal.prices[i], step);
  }
}

class StackSolver {
 public:
  StackSolver(StackBeliefs& stack, std::span<const Strategy> strategies, std::span<StackSample> samples,
              double price_error)
      : stack_(stack), strategies_(strategies), samples_(samples), price_error_(price_error) {
    const std::vector<double> grid = break_even_grid(samples, stack.price_cap);
    common_ = {grid, grid};
    for (double& price : common_.prices) price = std::max(0.0, price);
    for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
      QsePlan& plan = stack.qses[qse] = {};
      plan.schedule = non_strategic_schedule(strategies[qse], grid, samples.front().limits.clearing_price);
      if (strategies[qse].kind == StrategyKind::roth_erev) {
        plan.initial_propensities = even_propensities(strategies[qse].learning);
      }
    }
  }

  /// Solves the plans of all who best respond, given the other QSEs' present plans.
  void solve() {
    std::vector<PortfolioBeliefBuilder> builders = portfolio_builders(samples_);
    if (builders.empty()) return solve_common_schedule(strategies_, 1);
    solve_market_power(builders);
  }

  /// Records what the plans really offer in markets that they were not solved on.
  void evaluate(std::span<StackSample> held_out) {
    reprice(held_out);
    stack_.held_out_belief = belief_of_one_offer(held_out, strategies_);
    for (PortfolioBeliefBuilder& builder : portfolio_builders(held_out)) {
      for (std::size_t i = 0; i < held_out.size(); ++i) builder.observe(i, held_out[i]);
      stack_.qses[builder.qse()].held_out_portfolio = builder.belief();
    }
  }

 private:
  std::vector<PortfolioBeliefBuilder> portfolio_builders(std::span<const StackSample> samples) const {
    std::vector<PortfolioBeliefBuilder> builders;
    for (std::size_t qse = 0; qse < strategies_.size(); ++qse) {
      if (has_market_power(strategies_[qse])) builders.emplace_back(qse, samples);
    }
    return builders;
  }

  void reprice(std::span<StackSample> samples) const {
    for (StackSample& sample : samples) {
      set_prices(sample, stack_, strategies_,
                 draw_targets(stack_, Stream(sample.key, stack_.period, "target")));
    }
  }

  /// Moves the common schedule `step` of the way to its solution.
  void solve_common_schedule(std::span<const Strategy> strategies, double step) {
    if (std::ranges::none_of(strategies, follows_common_schedule)) return;
    if (!std::ranges::all_of(strategies, follows_common_schedule)) reprice(samples_);
    const std::vector<BidderAuctionView> auctions = bidder_auction_views(samples_, strategies);
    const bool repeats = samples_.front().limits.spends_as_bid();
    move_towards(common_, repeats ? converged_schedule(auctions) : undercut(auctions, common_), step);
    for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
      if (follows_common_schedule(strategies[qse])) stack_.qses[qse].schedule = common_;
    }
  }

  /// Higher offers leave money for fewer MW, which calls for lower offers. So the response overshoots, and
  /// the step is halved whenever it changes direction. A first run on an eighth of the auctions saves time.
  PriceSchedule converged_schedule(std::span<const BidderAuctionView> auctions) const {
    PriceSchedule schedule = common_;
    double step = 0.4;
    for (const std::size_t count : {auctions.size() / 8, auctions.size()}) {
      double last_rise = 0;
      for (int round = 0; round < max_rounds && count > 0; ++round) {
        const PriceSchedule response = undercut(auctions.first(count), schedule);
        const double rise = mean_rise(schedule, response);
        if (std::abs(rise) <= convergence_share * stack_.at_cost_price) break;
        if (round > 0) step = std::min(0.7, step * (rise * last_rise < 0 ? 0.5 : 1.2));
        move_towards(schedule, response, step);
        last_rise = rise;
      }
      step = std::max(step, 0.1);
    }
    return schedule;
  }

  /// Runs fictitious play, starting from the market without market power. Each round a QSE observes fewer of
  /// the samples again, so that it responds to a lengthening memory of its rivals' offers.
  void solve_market_power(std::vector<PortfolioBeliefBuilder>& builders) {
    std::vector<Strategy> without_market_power(strategies_.begin(), strategies_.end());
    for (Strategy& strategy : without_market_power) strategy.market_power = false;
    solve_common_schedule(without_market_power, 1);
    for (int round = 0; round < market_power_rounds; ++round) {
      const double step = 2.0 / (round + 2);
      for (std::size_t i = 0; i < samples_.size(); ++i) {
        if (!Stream(samples_[i].key, stack_.period, "looked at", round).chance(step)) continue;
        reprice(samples_.subspan(i, 1));
        const double error = Stream(samples_[i].key, stack_.period, "misjudged").normal(0, price_error_);
        for (PortfolioBeliefBuilder& builder : builders) builder.observe(i, samples_[i], error);
      }
      for (const PortfolioBeliefBuilder& builder : builders)
        stack_.qses[builder.qse()].portfolio = builder.belief();
      solve_common_schedule(strategies_, step);
    }
  }

  StackBeliefs& stack_;
  std::span<const Strategy> strategies_;
  std::span<StackSample> samples_;
  double price_error_;  ///< This is the standard deviation of a QSE's error in rivals' prices, in $/MW/h.
  PriceSchedule common_;
};

/// Assumes a clearing price, whatever the stack's own pricing rule. As bid, offers at cost leave so much of a
/// spending limit unspent that their marginal price says nothing of the equilibrium.
PriceBelief belief_at_cost(std::span<const StackSample> samples, std::size_t qses) {
  std::vector<StackSample> at_cost(samples.begin(), samples.end());
  for (StackSample& sample : at_cost) {
    sample.limits.clearing_price = true;
    for (SampledOffer& offer : sample.offers) offer.price = std::max(0.0, offer.break_even);
  }
  return belief_of_one_offer(at_cost, std::vector<Strategy>(qses));
}

}  // namespace

void solve_stack(StackBeliefs& stack, std::span<const Strategy> strategies, std::span<StackSample> samples,
                 std::span<StackSample> held_out) {
  const PriceBelief at_cost = belief_at_cost(samples.first(held_out.size()), strategies.size());
  stack.at_cost_price = at_cost.mean_cutoff();
  const double deviation = std::max(at_cost.cutoff_deviation(), least_deviation_share * stack.at_cost_price);
  StackSolver solver(stack, strategies, samples, price_error_share * deviation);
  solver.solve();

  int auctions = 0;
  for (const Strategy& strategy : strategies) {
    if (strategy.kind == StrategyKind::roth_erev)
      auctions = std::max(auctions, strategy.learning.practice_auctions);
  }
  for (int batch = 0; batch < practice_batches && auctions > 0; ++batch) {
    hold_practice_auctions(stack, strategies, samples, auctions * batch / practice_batches,
                           auctions * (batch + 1) / practice_batches);
    solver.solve();
  }
  solver.evaluate(held_out);
}

}  // namespace ersim
