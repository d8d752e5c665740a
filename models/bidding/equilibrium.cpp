#include "models/bidding/equilibrium.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "models/bidding/bidder_beliefs.hpp"
#include "models/bidding/non_strategic_schedule.hpp"
#include "models/bidding/practice.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr int most_rounds = 30;
constexpr int market_power_rounds = 12;
/// A QSE with market power misjudges its rivals' prices by this share of the marginal price's deviation.
/// If it knew them exactly, all would crowd a cent under one another and never settle.
constexpr double misjudged_share = 0.2;
/// The least deviation that it reckons with, as a share of the price.
constexpr double least_deviation = 0.05;
/// Learners practise in this many stints, and those who best respond catch up with them after each.
constexpr int practice_stints = 4;
/// A schedule has settled once its best response differs by less than this share of the marginal price.
constexpr double settled_share = 0.001;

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

class LotSolver {
 public:
  LotSolver(LotBeliefs& lot, std::span<const Strategy> strategies, std::span<LotSample> samples,
            double misjudgement)
      : lot_(lot), strategies_(strategies), samples_(samples), misjudgement_(misjudgement) {
    const std::vector<double> grid = break_even_grid(samples, lot.price_cap);
    common_ = {grid, grid};
    for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
      QsePlan& plan = lot.qses[qse];
      plan.schedule = non_strategic_schedule(strategies[qse], grid, samples.front().appetite.clearing_price);
      if (strategies[qse].kind == StrategyKind::roth_erev) {
        plan.practised = even_propensities(strategies[qse].learning);
      }
    }
  }

  /// Brings those who best respond into line with each other, and with the rest.
  void settle() {
    std::vector<PortfolioBeliefBuilder> views = views_of(samples_);
    if (views.empty()) return settle_common_schedule(strategies_, 1);
    settle_market_power(views);
  }

  void measure(std::span<LotSample> fresh) {
    reprice(fresh);
    lot_.measured = belief_of_one_offer(fresh, strategies_);
    for (PortfolioBeliefBuilder& view : views_of(fresh)) {
      for (std::size_t i = 0; i < fresh.size(); ++i) view.look(i, fresh[i]);
      lot_.qses[view.qse()].measured_portfolio = view.belief();
    }
  }

 private:
  std::vector<PortfolioBeliefBuilder> views_of(std::span<const LotSample> samples) const {
    std::vector<PortfolioBeliefBuilder> views;
    for (std::size_t qse = 0; qse < strategies_.size(); ++qse) {
      if (has_market_power(strategies_[qse])) views.emplace_back(qse, samples);
    }
    return views;
  }

  void reprice(std::span<LotSample> samples) const {
    for (LotSample& sample : samples) {
      price_entrants(sample, lot_, strategies_,
                     draw_targets(lot_, Stream(sample.key, lot_.period, "target")));
    }
  }

  /// Moves the common schedule `step` of the way to where it would settle.
  void settle_common_schedule(std::span<const Strategy> strategies, double step) {
    if (std::none_of(strategies.begin(), strategies.end(), follows_common_schedule)) return;
    if (!std::all_of(strategies.begin(), strategies.end(), follows_common_schedule)) reprice(samples_);
    const std::vector<BidderAuctionView> contests = contests_of(samples_, strategies);
    const bool repeats = samples_.front().appetite.spends_as_bid();
    move_towards(common_, repeats ? settled_spending(contests) : undercut(contests, common_), step);
    for (std::size_t qse = 0; qse < strategies.size(); ++qse) {
      if (follows_common_schedule(strategies[qse])) lot_.qses[qse].schedule = common_;
    }
  }

  /// Higher offers leave money for fewer MW, which calls for lower offers. So the response overshoots, and
  /// the step is halved each time that it turns round. A few of the contests do most of the work.
  PriceSchedule settled_spending(std::span<const BidderAuctionView> contests) const {
    PriceSchedule schedule = common_;
    double step = 0.4;
    for (const std::size_t count : {contests.size() / 8, contests.size()}) {
      double last_rise = 0;
      for (int round = 0; round < most_rounds && count > 0; ++round) {
        const PriceSchedule response = undercut(contests.first(count), schedule);
        const double rise = mean_rise(schedule, response);
        if (std::abs(rise) <= settled_share * lot_.at_cost_price) break;
        if (round > 0) step = std::min(0.7, step * (rise * last_rise < 0 ? 0.5 : 1.2));
        move_towards(schedule, response, step);
        last_rise = rise;
      }
      step = std::max(step, 0.1);
    }
    return schedule;
  }

  /// Fictitious play, from the market as it would be with no market power. Each round a QSE looks again at
  /// fewer of the samples, so that it responds to a lengthening memory of its rivals' offers.
  void settle_market_power(std::vector<PortfolioBeliefBuilder>& views) {
    std::vector<Strategy> powerless(strategies_.begin(), strategies_.end());
    for (Strategy& strategy : powerless) strategy.market_power = false;
    settle_common_schedule(powerless, 1);
    for (int round = 0; round < market_power_rounds; ++round) {
      const double step = 2.0 / (round + 2);
      for (std::size_t i = 0; i < samples_.size(); ++i) {
        if (!Stream(samples_[i].key, lot_.period, "looked at", round).chance(step)) continue;
        reprice(samples_.subspan(i, 1));
        const double error = Stream(samples_[i].key, lot_.period, "misjudged").normal(0, misjudgement_);
        for (PortfolioBeliefBuilder& view : views) view.look(i, samples_[i], error);
      }
      for (const PortfolioBeliefBuilder& view : views) lot_.qses[view.qse()].portfolio = view.belief();
      settle_common_schedule(strategies_, step);
    }
  }

  LotBeliefs& lot_;
  std::span<const Strategy> strategies_;
  std::span<LotSample> samples_;
  double misjudgement_;
  PriceSchedule common_;
};

/// Under a clearing price, whatever the lot's own pricing. As bid, offers at cost leave so much of a spending
/// limit over that their marginal price says nothing of where the market will settle.
PriceBelief belief_at_cost(std::span<const LotSample> samples, std::size_t qses) {
  std::vector<LotSample> at_cost(samples.begin(), samples.end());
  for (LotSample& sample : at_cost) {
    sample.appetite.clearing_price = true;
    for (SampledOffer& entrant : sample.entrants) entrant.price = entrant.break_even;
  }
  return belief_of_one_offer(at_cost, std::vector<Strategy>(qses));
}

}  // namespace

void solve_lot(LotBeliefs& lot, std::span<const Strategy> strategies, std::span<LotSample> samples,
               std::span<LotSample> fresh) {
  const PriceBelief at_cost = belief_at_cost(samples.first(fresh.size()), strategies.size());
  lot.at_cost_price = at_cost.mean_cutoff();
  const double deviation = std::max(at_cost.cutoff_deviation(), least_deviation * lot.at_cost_price);
  LotSolver solver(lot, strategies, samples, misjudged_share * deviation);
  solver.settle();

  int auctions = 0;
  for (const Strategy& strategy : strategies) {
    if (strategy.kind == StrategyKind::roth_erev)
      auctions = std::max(auctions, strategy.learning.practice_auctions);
  }
  for (int stint = 0; stint < practice_stints && auctions > 0; ++stint) {
    practise(lot, strategies, samples, auctions * stint / practice_stints,
             auctions * (stint + 1) / practice_stints);
    solver.settle();
  }
  solver.measure(fresh);
}

}  // namespace ersim
