#include "tests/support/simulated_terms.hpp"

#include "io/yaml/scalars.hpp"
#include "sim/path/path.hpp"

namespace ersim::test {

LoadedScenario tiny_scenario(const std::vector<std::string>& settings) {
  const std::string text = R"(
version: 1
variants: [pay-as-bid]
grid: {capacity_mw: 120000}
procurement: {fixed_mw: 20}
operations:
  decision_minutes: 0
  voice: {mean_delay_seconds: 0, failure_chance: 0}
  xml: {mean_delay_seconds: 0, failure_chance: 0}
market:
  strategy: at-cost
  participation: 1
  participation_deviation: 0
  rehearsals: 0
  belief_samples: 20
  resource_kinds:
    cheap:
      cost_usd_per_mw_h: 5
      cost_spread: 0
      term_cost_spread: 0
      size_spread: 0
      deployment_cost_usd_per_mwh: 0
      renewing_share: 1
      reliability: &reliability {outages: {per_year: 0}, shutdowns: {per_year: 0}}
      performance: &performance
        {failure_chance: 0, mean_delivery: 1, delivery_deviation: 0, response_spread: 0, baseline_error: 0}
    dear:
      cost_usd_per_mw_h: 9
      cost_spread: 0
      term_cost_spread: 0
      size_spread: 0
      deployment_cost_usd_per_mwh: 0
      renewing_share: 0
      reliability: *reliability
      performance: *performance
  aggregation_kinds:
    homes: {cost_usd_per_site_h: 0.001}
  qses:
    a: {load_ratio_share: 0.25, resources: {cheap: {total_mw: 10}}}
    b: {load_ratio_share: 0.75, resources: {dear: {total_mw: 10}}}
)";
  return load_stored_scenario(text, "tiny.yaml", {.settings = settings});
}

LoadedScenario quick_demo(std::vector<std::string> settings) {
  settings.insert(settings.begin(), "market={rehearsals: 2, belief_samples: 20}");
  return load_scenario({.file = "summer-2013", .settings = settings});
}

std::vector<TermRecord> simulate(const LoadedScenario& scenario, std::uint64_t paths) {
  const Setup setup = prepare(scenario);
  std::vector<TermRecord> records;
  for (std::uint64_t path = 0; path < paths; ++path) {
    simulate_path(setup, path, [&](const SimulatedTerm& simulated) { records.push_back(simulated.record); });
  }
  return records;
}

std::vector<Deployment> deployments_of(const CaseResource& resource, DeploymentKind kind) {
  std::vector<Deployment> found = resource.deployments;
  std::erase_if(found, [kind](const Deployment& deployment) { return deployment.kind != kind; });
  return found;
}

Instant at(const std::string& time) { return read_instant(Node::scalar(time)); }

}  // namespace ersim::test
