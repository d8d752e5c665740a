#include "sim/path/penalty_estimator.hpp"

#include <algorithm>
#include <span>

#include "models/core/numbers.hpp"
#include "models/settlement/claw_back.hpp"
#include "models/settlement/pay_totals.hpp"
#include "sim/agents/term.hpp"

namespace ersim {
namespace {

TermPlan buying_everything(TermPlan plan) {
  plan.budget.demand = unlimited_demand();
  return plan;
}

/// This is how one resource fared in one rehearsal.
struct Rehearsed {
  double awarded_mwh = 0;
  double delivered_mwh = 0;
  double curtailed_mwh = 0;
  double cost_usd = 0;
  double energy_usd = 0;
  bool liable = false;
  double shortfall_usd = 0;
};

/// A claw-back is a sum in dollars, plus the price of some MW and hours.
struct ForeseenCharge {
  double usd = 0;
  double mwh = 0;
};

/// A rehearsal's awards have no price, so the charge is worked out again at `price`.
ForeseenCharge foreseen_charge(const ClawBackRule& rule, const Rehearsed& term, double price) {
  if (!term.liable) return {};
  const AwardValue value{price * term.awarded_mwh, price * term.delivered_mwh, term.shortfall_usd};
  const double usd = charge_before_stop_loss_usd(rule, value);
  if (const auto most_usd = stop_loss_usd(rule, value); most_usd && *most_usd < usd)
    return {0, *most_usd / price};
  return {term.shortfall_usd, (usd - term.shortfall_usd) / price};
}

void learn_from(std::span<const Rehearsed> terms, const PaymentRules& rules, ExpectedPerformance& expected) {
  Rehearsed total;
  for (const Rehearsed& term : terms) {
    total.awarded_mwh += term.awarded_mwh;
    total.delivered_mwh += term.delivered_mwh;
    total.curtailed_mwh += std::max(0.0, term.curtailed_mwh);
    total.cost_usd += term.cost_usd;
    total.energy_usd += term.energy_usd;
  }
  // The price decides only whether a stop-loss binds, and an owner judges that at its own cost.
  constexpr double lowest_price = 0.01;
  const double price = std::max(lowest_price, ratio_or(total.cost_usd, total.awarded_mwh, 0));
  double other_usd = total.energy_usd;
  double paid_mwh = total.delivered_mwh;
  for (const Rehearsed& term : terms) {
    const ForeseenCharge charge = foreseen_charge(rules.claw_back, term, price);
    other_usd -= charge.usd;
    paid_mwh -= charge.mwh;
  }
  expected.paid_share = ratio_or(std::max(0.0, paid_mwh), total.awarded_mwh, 1);
  expected.curtailed_share = ratio_or(total.curtailed_mwh, total.awarded_mwh, 0);
  expected.other_pay_usd_per_mw_h = ratio_or(other_usd, total.awarded_mwh, 0);
}

}  // namespace

PenaltyEstimator::PenaltyEstimator(const WorldSpec& world, Term term)
    : weather_(world.weather, term), grid_(world.grid, weather_.shared_timeline()) {}

std::vector<ExpectedPerformance> PenaltyEstimator::performance(const Market& market,
                                                               const TermPlan& plan) const {
  const TermPlan open_plan = buying_everything(plan);
  const std::uint64_t seed = Tag("rehearsals").hash ^ static_cast<std::uint64_t>(market.spec.population_seed);
  std::vector<std::vector<Rehearsed>> rehearsed(market.population.resources.size());
  for (int rehearsal = 0; rehearsal < market.spec.rehearsals; ++rehearsal) {
    const PathKey key{seed, static_cast<std::uint64_t>(rehearsal)};
    const std::vector<double> temperatures_f = weather_.draw_temperatures_f(key);
    const SiteWorld sites(key, weather_.timeline(), temperatures_f);
    const TermWorld world{key, grid_, temperatures_f, grid_.draw(key, plan.term(), temperatures_f)};
    PathState state(market, sites, plan.term());
    const TermRecord record = run_term(market, open_plan, world, state);
    for (std::size_t resource = 0; resource < rehearsed.size(); ++resource) {
      const Account& account = record.accounts[resource];
      const PayAdjustments& adjustments = record.settlement.resources[resource].adjustments;
      rehearsed[resource].push_back({account.awarded_mwh, account.delivered_mwh, account.curtailed_mwh,
                                     account.total_cost_usd, sum_over_periods(adjustments.energy_usd),
                                     adjustments.liable, adjustments.shortfall_usd});
    }
  }
  std::vector<ExpectedPerformance> performance = plan.expectations->performance;
  for (std::size_t resource = 0; resource < rehearsed.size(); ++resource) {
    ExpectedPerformance& expected = performance[resource];
    if (expected.type) learn_from(rehearsed[resource], market.rules.types[*expected.type].payment, expected);
  }
  return performance;
}

}  // namespace ersim
