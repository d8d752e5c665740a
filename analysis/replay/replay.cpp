#include "analysis/replay/replay.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>

#include "io/results/result_file.hpp"
#include "io/results/sweep_grid.hpp"
#include "io/text/format.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

ResultFile open_run(const ReplayRequest& request) {
  if (is_sweep(request.folder)) {
    throw InputError({request.folder},
                     "holds a sweep; replay one of its cells, such as " + cell_folder(request.folder, 0));
  }
  ResultFile results = open_results(request.folder);
  const std::vector<std::string>& known = results.layout().variants;
  for (const std::string& name : request.variants) {
    if (std::ranges::count(known, name) > 0) continue;
    throw InputError({"--variant"}, "the run has no variant {}; {}", name, suggest(name, known));
  }
  return results;
}

void check_request(const ReplayRequest& request, const PathRange paths, const Scenario& scenario) {
  const auto path = static_cast<std::uint64_t>(request.path);
  if (path < paths.first || path >= paths.end) {
    throw InputError({"--path"}, "{} holds paths {} to {}", request.folder, paths.first, paths.end - 1);
  }
  const auto terms = std::ssize(scenario.schedule.terms());
  if (request.term >= terms) throw InputError({"--term"}, "the path has terms 0 to {}", terms - 1);
}

void check_cost(const ResultFile& results, const ReplayRequest& request, const std::string& variant,
                double cost_usd) {
  const std::vector<std::string>& variants = results.layout().variants;
  const auto position = static_cast<std::size_t>(std::ranges::find(variants, variant) - variants.begin());
  const double stored_usd = results.metric(position, "cost_usd")
                                .at(static_cast<std::uint64_t>(request.path) - results.paths().first);
  if (std::abs(stored_usd - cost_usd) < 0.005) return;
  throw InputError(
      {request.folder},
      fmt::format("path {} of {} cost ${} when ersim {} stored it, and now costs ${}. The model or an input "
                  "file has changed since: run the scenario again, and replay that",
                  request.path, variant, grouped(stored_usd, 2), results.info().program_version,
                  grouped(cost_usd, 2)));
}

}  // namespace

void replay_path(const ReplayRequest& request,
                 const std::function<void(const LoadedScenario&, const SimulatedTerm&)>& visit) {
  const ResultFile results = open_run(request);
  const LoadedScenario scenario =
      load_stored_scenario(results.info().scenario_yaml, request.folder, {.variants = request.variants});
  check_request(request, results.paths(), scenario);

  std::vector<WeightedMean> costs_usd(scenario.variants.size());
  const auto on_term = [&](const SimulatedTerm& simulated) {
    const auto term = static_cast<std::int64_t>(simulated.term);
    if (term >= scenario.schedule.warm_up_terms)
      costs_usd[simulated.variant].add(simulated.record.settlement.cost_usd);
    if (!request.term || request.term == term) visit(scenario, simulated);
  };
  simulate_path(prepare(scenario), static_cast<std::uint64_t>(request.path), on_term);
  for (std::size_t variant = 0; variant < costs_usd.size(); ++variant)
    check_cost(results, request, scenario.variants[variant].name, costs_usd[variant].value_or(0));
}

}  // namespace ersim
