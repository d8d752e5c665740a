#include "sim/path/path.hpp"

namespace ersim {

void simulate_path(const Setup& setup, std::uint64_t path,
                   const std::function<void(const SimulatedTerm&)>& visit) {
  const PathKey key{static_cast<std::uint64_t>(setup.scenario->seed), path};
  const std::vector<double> temperatures_f = setup.weather.draw_temperatures_f(key);
  const SiteWorld sites(key, setup.weather.timeline(), temperatures_f);
  std::vector<PathState> states;
  states.reserve(setup.plans.size());
  for (std::size_t variant = 0; variant < setup.plans.size(); ++variant) {
    states.emplace_back(setup.market(variant), sites, setup.terms.front());
  }
  for (std::size_t term = 0; term < setup.terms.size(); ++term) {
    const TermWorld world{key, setup.grid, temperatures_f,
                          setup.grid.draw(key, setup.terms[term], temperatures_f)};
    for (std::size_t variant = 0; variant < setup.plans.size(); ++variant) {
      const Market& market = setup.market(variant);
      const TermPlan& plan = setup.plans[variant][term];
      visit({variant, term, market, plan, world, run_term(market, plan, world, states[variant])});
    }
  }
}

}  // namespace ersim
