#include "sim/runner/scenario_run.hpp"

#include <fmt/format.h>

#include "models/core/random.hpp"
#include "sim/input/text_file.hpp"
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

RunInfo run_info(const ScenarioRequest& request, const Scenario& scenario) {
  RunInfo run{.scenario_name = scenario.name,
              .scenario_yaml = scenario.resolved_yaml,
              .seed = scenario.seed,
              .paths = static_cast<std::uint64_t>(scenario.paths),
              .command = command_of(request),
              .program_version = std::string(program_version()),
              .model_version = std::string(model_version())};
  for (const std::string& file : scenario.input_files) {
    run.input_files.push_back(from_anywhere(file));
    run.input_digests.push_back(digest_of(file));
  }
  return run;
}

Job simulation_job(const Scenario& scenario, int cores) {
  const Simulation simulation(scenario, cores);
  return {simulation.layout(), [simulation](std::uint64_t path) { return simulation.run(path); }};
}

}  // namespace ersim
