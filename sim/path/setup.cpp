#include "sim/path/setup.hpp"

#include <algorithm>
#include <malloc.h>

#include "models/market/candidate_offers.hpp"
#include "sim/path/penalty_estimator.hpp"
#include "sim/path/side_jobs.hpp"

namespace ersim {
namespace {

/// Each takes some 60 MB while it forms beliefs.
constexpr int most_cores = 4;

Beliefs beliefs_for(const Market& market, const TermPlan& plan) {
  std::vector<Strategy> strategies;
  for (const Qse& qse : market.population.qses) strategies.push_back(qse.strategy);
  return form_beliefs(market.rules, plan.calendar, std::move(strategies),
                      [&](std::size_t index) { return sample_market(market, plan, index); },
                      {market.spec.belief_samples, static_cast<std::uint64_t>(market.spec.population_seed)});
}

/// Gives the plan a season in which bidders know what to expect. Their beliefs need no SimGrid, so they are
/// formed on the side.
void form_expectations(const Scenario& scenario, const Market& market, const PenaltyEstimator& rehearsals,
                       TermPlan& plan, SideJobs& jobs) {
  const auto expectations = std::make_shared<TermExpectations>(
      unrehearsed_expectations(market, scenario.world.weather.climate, plan.calendar));
  plan.expectations = expectations;
  expectations->performance = rehearsals.performance(market, plan);
  jobs.start([expectations, &market, plan] { expectations->beliefs = beliefs_for(market, plan); });
}

}  // namespace

Setup prepare(const Scenario& scenario, int cores) {
  const WeatherModel weather(scenario.world.weather, scenario.schedule.whole());
  Setup setup{std::make_shared<const Scenario>(scenario), scenario.schedule.terms(), weather,
              GridModel(scenario.world.grid, weather.shared_timeline())};
  setup.plans.resize(scenario.variants.size());
  SideJobs jobs(std::min(cores, most_cores));
  const std::size_t seasons = scenario.schedule.listed.size();
  for (std::size_t index = 0; index < setup.terms.size(); ++index) {
    const Term term = setup.terms[index];
    std::optional<PenaltyEstimator> rehearsals;
    if (index < seasons) rehearsals.emplace(scenario.world, term);
    for (std::size_t variant = 0; variant < setup.plans.size(); ++variant) {
      const Market& market = setup.market(variant);
      TermPlan plan{calendar_of(market.rules, term), budget_for(market.rules, market.procurement, term)};
      if (rehearsals) {
        form_expectations(scenario, market, *rehearsals, plan, jobs);
      } else {
        plan.expectations = setup.plans[variant][index % seasons].expectations;
      }
      setup.plans[variant].push_back(std::move(plan));
    }
  }
  jobs.finish();
  malloc_trim(0);  // Or each forked worker would keep what the beliefs needed.
  return setup;
}

}  // namespace ersim
