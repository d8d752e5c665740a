#include "analysis/report/terminal/comparison_table.hpp"
#include "cli/running.hpp"
#include "sim/runner/stop_signals.hpp"

namespace ersim {
namespace {

void run(const Arguments& arguments) {
  catch_stop_signals();
  const RunFlags flags = run_flags(arguments);
  const CheckedRun checked = check_run(scenario_request(arguments), flags);
  print_warnings(checked.scenario.warnings);
  const OutputFolder folder(out_folder(arguments));
  print_results(run_table(run_into(folder, checked, flags, checked.scenario.name)), folder.path());
}

}  // namespace

Command run_command() {
  return {"run", "Simulate a scenario's variants on the same paths, and compare them",
          "ersim run summer-2013 --paths 200 --out results", with_run_flags({}), run};
}

}  // namespace ersim
