#include "sim/path/penalty_estimator.hpp"

#include "models/core/numbers.hpp"
#include "sim/agents/term.hpp"

namespace ersim {
namespace {

TermPlan buying_everything(TermPlan plan) {
  constexpr double more_than_any_market_mw = 1e9;
  plan.budget.demand.fixed_mw.emplace().fill(more_than_any_market_mw);
  return plan;
}

}  // namespace

PenaltyEstimator::PenaltyEstimator(const WorldSpec& world, Term term)
    : weather_(world.weather, term), grid_(world.grid, weather_.shared_timeline()) {}

std::vector<ExpectedPerformance> PenaltyEstimator::performance(const Market& market,
                                                               const TermPlan& plan) const {
  const TermPlan open_plan = buying_everything(plan);
  const std::uint64_t seed = Tag("rehearsals").hash ^ static_cast<std::uint64_t>(market.spec.population_seed);
  std::vector<Account> totals(market.population.resources.size());
  for (int rehearsal = 0; rehearsal < market.spec.rehearsals; ++rehearsal) {
    const PathKey key{seed, static_cast<std::uint64_t>(rehearsal)};
    const std::vector<double> temperatures_f = weather_.draw_temperatures_f(key);
    const SiteWorld sites(key, weather_.timeline(), temperatures_f);
    const TermWorld world{key, grid_, temperatures_f, grid_.draw(key, plan.term(), temperatures_f)};
    PathState state(market, sites, plan.term());
    const TermRecord record = run_term(market, open_plan, world, state);
    for (std::size_t resource = 0; resource < totals.size(); ++resource) {
      totals[resource].awarded_mwh += record.accounts[resource].awarded_mwh;
      totals[resource].delivered_mwh += record.accounts[resource].delivered_mwh;
      totals[resource].curtailed_mwh += std::max(0.0, record.accounts[resource].curtailed_mwh);
    }
  }
  std::vector<ExpectedPerformance> performance = plan.expectations->performance;
  for (std::size_t resource = 0; resource < totals.size(); ++resource) {
    performance[resource].paid_share =
        ratio_or(totals[resource].delivered_mwh, totals[resource].awarded_mwh, 1);
    performance[resource].curtailed_share =
        ratio_or(totals[resource].curtailed_mwh, totals[resource].awarded_mwh, 0);
  }
  return performance;
}

}  // namespace ersim
