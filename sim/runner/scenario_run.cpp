#include "sim/runner/scenario_run.hpp"

#include <fmt/format.h>

#include "io/text/text_file.hpp"
#include "models/core/random.hpp"
#include "sim/path/simulation.hpp"
#include "sim/runner/shell.hpp"
#include "sim/version.hpp"

namespace ersim {
namespace {

std::string command_of(const ScenarioRequest& request) {
  std::vector<std::string> words{"ersim", "run", request.file};
  for (const std::string& setting : request.settings) words.insert(words.end(), {"--set", setting});
  if (!request.variants.empty())
    words.insert(words.end(), {"--variants", fmt::format("{}", fmt::join(request.variants, ","))});
  return shell_line(words);
}

std::string digest_of(const std::string& file) {
  constexpr std::size_t limit_bytes = std::size_t{2} << 30;
  return fmt::format("{:016x}", Tag(read_bytes(file, limit_bytes)).hash);
}

}  // namespace

RunInfo run_info(const ScenarioRequest& request, const LoadedScenario& scenario) {
  RunInfo run{.scenario_name = scenario.name,
              .scenario_yaml = scenario.resolved_yaml,
              .seed = static_cast<std::uint64_t>(scenario.seed),
              .paths = static_cast<std::uint64_t>(scenario.paths),
              .command = command_of(request),
              .program_version = std::string(program_version()),
              .model_version = std::string(model_version()),
              .warnings = scenario.warnings};
  for (const std::string& file : scenario.input_files) {
    run.input_files.push_back(absolute_name(file));
    run.input_digests.push_back(digest_of(file));
  }
  return run;
}

std::vector<Column> checked_metrics(const LoadedScenario& scenario) {
  std::vector<Column> metrics = metrics_of(scenario);
  std::vector<std::string> names;
  for (const Column& metric : metrics) names.push_back(metric.name);
  check_headlines(scenario, names);
  return metrics;
}

Job simulation_job(const LoadedScenario& scenario, int cores) {
  const Simulation simulation(scenario, cores);
  return {simulation.layout(), [simulation](std::uint64_t path) { return simulation.run(path); }};
}

}  // namespace ersim
