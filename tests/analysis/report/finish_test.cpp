#include "analysis/report/finish.hpp"

#include <algorithm>
#include <catch2/catch.hpp>
#include <sstream>

#include "analysis/report/terminal/comparison_table.hpp"
#include "io/results/export.hpp"
#include "io/results/sweep_grid.hpp"
#include "tests/support/sandbox.hpp"
#include "tests/support/toy_run.hpp"

namespace ersim::test {
namespace {

using Catch::Contains;
using Catch::StartsWith;

std::size_t widest_line(const std::string& text) {
  std::ptrdiff_t widest = 0;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);)
    widest = std::max(widest, std::ranges::count_if(line, [](char byte) { return (byte & 0xC0) != 0x80; }));
  return static_cast<std::size_t>(widest);
}

std::string exported(const std::string& folder, const std::string& table) {
  std::string csv;
  export_table(folder, table, [&](std::string_view text) { csv += text; });
  return csv;
}

}  // namespace

TEST_CASE("summary.csv gives each variant's mean, error, quantiles and paired difference") {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(2)});
  finish_run(box.path());
  CHECK(box.read("summary.csv") ==
        "variant,metric,mean,stderr,p05,p50,p95,diff,diff_stderr\n"
        "base,cost_usd,105,5,100.5,105,109.5,0,0\n"
        "base,unserved_mwh,0,0,0,0,0,0,0\n"
        "dear,cost_usd,110,6,104.6,110,115.4,5,1\n"
        "dear,unserved_mwh,0,0,0,0,0,0,0\n");
}

TEST_CASE("one path claims no error") {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(1)});
  CHECK_THAT(run_table(finish_run(box.path())), Contains("One path gives no intervals") && !Contains("±"));
  CHECK_THAT(box.read("summary.csv"), Contains("dear,cost_usd,104,,104,104,104,4,\n"));
}

TEST_CASE("the table shows intervals, marks clear differences and bounds what was never seen") {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(1000)});
  // The costs deviate by 14.1 and their difference by 1, so the margins are 1.96 / sqrt(1000) times those.
  CHECK_THAT(run_table(finish_run(box.path())), StartsWith("toy: 1,000 paths, seed 7\n") &&
                                                    Contains("120.0 ± 0.9") && Contains("+5.00 ± 0.06*") &&
                                                    Contains("none†") && Contains("under 0.3% of paths") &&
                                                    !Contains("too narrow"));
}

TEST_CASE("a difference in the last bits is not called clear, and a clear one is never shown as zero") {
  const auto table_if_dearer_by = [](double usd) {
    const Sandbox box;
    run_toy(box.path(), {.run = toy_info(10)}, [=](std::uint64_t path) {
      PathResult result = toy_path(path);
      result.variants[1].metrics[0] = result.variants[0].metrics[0] + usd;
      return result;
    });
    return run_table(finish_run(box.path()));
  };
  CHECK_THAT(table_if_dearer_by(1e-12), !Contains("*"));
  CHECK_THAT(table_if_dearer_by(0.0002), Contains("+0.0002*") && Contains("too narrow"));
}

TEST_CASE("the table fits 100 columns, however many variants and however long their names") {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(10)});
  RunSummary summary = finish_run(box.path());
  summary.variants.front() = std::string(80, 'x');
  for (int i = 0; i < 12; ++i) {
    summary.variants.push_back("señal-" + std::to_string(i));
    for (MetricSummary& metric : summary.metrics) metric.variants.push_back(metric.variants.back());
  }
  CHECK(widest_line(run_table(summary)) <= 100);
  CHECK_THAT(run_table(summary), Contains("señal-11"));
}

TEST_CASE("export gives a row for each observation, with names as text and never as formulas") {
  const Sandbox box;
  run_toy(box.path(), {.run = toy_info(3)});
  CHECK(exported_tables(box.path()) == std::vector<std::string>{"paths", "qses", "columns"});
  CHECK_THAT(exported(box.path(), "paths"),
             StartsWith("variant,path,cost_usd,unserved_mwh\nbase,0,100,0\ndear,0,104,0\nbase,1,110,0\n"));
  CHECK(exported(box.path(), "qses") ==
        "variant,path,qse,payment_usd\n"
        "base,1,North,110\ndear,1,North,116\n"
        "base,2,North,120\nbase,2,\"'=Sur, Inc.\",60\ndear,2,North,124\ndear,2,\"'=Sur, Inc.\",62\n");
  CHECK_THAT(exported(box.path(), "columns"), Contains("qses,payment_usd,USD,Paid to it.\n"));
  CHECK_THROWS_WITH(exported(box.path(), "qse"), Contains("did you mean qses?"));
}

TEST_CASE("a sweep's CSV leads with the varied keys, where a negative number stays a number") {
  const Sandbox box;
  write_grid(box.path(), parse_grid({"shift=-1.5,-a"}));
  for (const std::size_t cell : {0, 1}) run_toy(cell_folder(box.path(), cell), {.run = toy_info(2)});
  CHECK_THAT(finish_sweep(box.path()), Contains("Rows: shift"));
  CHECK_THAT(box.read("sweep.csv"), StartsWith("shift,variant,metric,mean,") &&
                                        Contains("\n-1.5,base,cost_usd,105,") &&
                                        Contains("\n'-a,base,cost_usd,105,"));
  CHECK_THAT(exported(box.path(), "paths"),
             StartsWith("shift,variant,path,cost_usd,unserved_mwh\n-1.5,base,0,100,0\n"));
}

TEST_CASE("a CSV that goes beyond ASCII starts with the mark that Excel needs") {
  const Sandbox box;
  write_grid(box.path(), parse_grid({"name=señal"}));
  run_toy(cell_folder(box.path(), 0), {.run = toy_info(2)});
  finish_sweep(box.path());
  CHECK_THAT(box.read("sweep.csv"), StartsWith("\xEF\xBB\xBFname,variant,"));
}

}  // namespace ersim::test
