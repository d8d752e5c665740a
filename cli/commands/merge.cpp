#include "sim/runner/merge.hpp"

#include "analysis/report/finish.hpp"
#include "analysis/report/terminal/comparison_table.hpp"
#include "cli/running.hpp"
#include "io/results/sweep_grid.hpp"

namespace ersim {
namespace {

void merge(const Arguments& arguments) {
  const MergePlan plan = plan_merge(arguments.all("DIR"), arguments.text("--out"));
  const OutputFolder out(arguments.text("--out"));
  if (arguments.has("--force")) clear_results(out.path());
  require_vacant(out.path());
  if (!plan.grid.empty()) write_grid(out.path(), plan.grid);
  std::string table;
  for (const auto& [shards, folder] : plan.runs) {
    merge_shards(shards, folder);
    table = run_table(finish_run(folder));
  }
  print_results(plan.grid.empty() ? table : finish_sweep(out.path()), out.path());
}

}  // namespace

Command merge_command() {
  using Takes = Parameter::Takes;
  return {"merge",
          "Join the shards of a run or a sweep into the results that it would have given whole",
          "ersim merge part-0 part-1 --out results",
          {{"DIR", "", "The folder of each shard, in any order", Takes::many, true},
           {"--out", "DIR", "The folder for the results", Takes::one, true},
           {"--force", "", "Replace the results that the --out folder holds", Takes::nothing}},
          merge};
}

}  // namespace ersim
