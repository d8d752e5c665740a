#include "sim/path/setup.hpp"

#include <algorithm>
#include <deque>
#include <future>
#include <malloc.h>

#include "models/market/candidate_offers.hpp"
#include "sim/path/penalty_estimator.hpp"

namespace ersim {
namespace {

/// Each core takes some 60 MB while it forms beliefs.
constexpr int max_cores = 4;

/// Tells whether the rules set anything by date in a term's funding year, which makes it unlike other years.
bool has_dated_entries(const RuleSet& rules, Term term) {
  const Term year = funding_year(rules, term.first_day);
  const auto dates_year = [&](const auto& table) {
    return table.lower_bound(iso(year.first_day)) != table.upper_bound(iso(year.last_day));
  };
  return dates_year(rules.funds.risk_weights) || dates_year(rules.funds.limits) ||
         std::ranges::any_of(rules.types, dates_year, &ServiceType::periods_in_term);
}

Beliefs beliefs_for(const Market& market, const TermPlan& plan) {
  std::vector<Strategy> strategies;
  for (const Qse& qse : market.population.qses) strategies.push_back(qse.strategy);
  return form_beliefs(market.rules, plan.calendar, std::move(strategies),
                      [&](std::size_t index) { return sample_market(market, plan, index); },
                      {market.spec.belief_samples, static_cast<std::uint64_t>(market.spec.population_seed)});
}

/// Gives the plan what bidders expect of its term. Their beliefs need no SimGrid, so spare cores may form
/// them: they are ready only when the future is.
std::future<void> form_expectations(const Climate& climate, const Market& market,
                                    const PenaltyEstimator& estimator, TermPlan& plan, int cores) {
  const auto expectations =
      std::make_shared<TermExpectations>(initial_expectations(market, climate, plan.calendar));
  plan.expectations = expectations;
  expectations->performance = estimator.performance(market, plan);
  return std::async(cores > 1 ? std::launch::async : std::launch::deferred,
                    [expectations, &market, plan] { expectations->beliefs = beliefs_for(market, plan); });
}

/// Waits for the oldest jobs, and throws what they threw.
void wait_until_at_most(int running, std::deque<std::future<void>>& jobs) {
  for (; std::ssize(jobs) > running; jobs.pop_front()) jobs.front().get();
}

}  // namespace

Setup prepare(const Scenario& scenario, int cores) {
  const WeatherModel weather(scenario.world.weather, scenario.schedule.whole());
  Setup setup{std::make_shared<const Scenario>(scenario), scenario.schedule.terms(), weather,
              GridModel(scenario.world.grid, weather.shared_timeline())};
  setup.plans.resize(scenario.variants.size());
  std::deque<std::future<void>> jobs;
  const std::size_t listed_terms = scenario.schedule.listed.size();
  for (std::size_t index = 0; index < setup.terms.size(); ++index) {
    const Term term = setup.terms[index];
    std::optional<PenaltyEstimator> estimator;
    for (std::size_t variant = 0; variant < setup.plans.size(); ++variant) {
      const Market& market = setup.market(variant);
      TermPlan plan{calendar_of(market.rules, term), budget_for(market.rules, term)};
      const std::size_t first_like = index % listed_terms;
      if (index == first_like || has_dated_entries(market.rules, term) ||
          has_dated_entries(market.rules, setup.terms[first_like])) {
        if (!estimator) estimator.emplace(scenario.world, term);
        jobs.push_back(form_expectations(scenario.world.weather.climate, market, *estimator, plan, cores));
        wait_until_at_most(std::min(cores, max_cores) - 1, jobs);
      } else {
        plan.expectations = setup.plans[variant][first_like].expectations;
      }
      setup.plans[variant].push_back(std::move(plan));
    }
  }
  wait_until_at_most(0, jobs);  // No thread outlives this, so the process may fork afterwards.
  malloc_trim(0);  // Without this, each forked worker would keep the memory that the beliefs needed.
  return setup;
}

}  // namespace ersim
