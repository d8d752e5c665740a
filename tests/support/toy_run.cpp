#include "tests/support/toy_run.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <filesystem>
#include <sys/wait.h>
#include <unistd.h>

#include "io/results/path_record.hpp"
#include "io/results/result_file.hpp"
#include "sim/runner/stop_signals.hpp"

namespace ersim::test {

ResultLayout toy_layout() {
  return {{"base", "dear"},
          {{"cost_usd", "USD", "What the service cost.", {}, "Cost"},
           {"unserved_mwh", "MWh", "Load shed.", {}, "Unserved energy"}},
          {{"qses",
            "One row for each QSE.",
            {{"qse", "", "Its name.", {"North", "=Sur, Inc."}}, {"payment_usd", "USD", "Paid to it."}}}}};
}

PathResult toy_path(std::uint64_t path) {
  PathResult result{.path = path};
  for (const double extra : {0.0, path % 2 == 0 ? 4.0 : 6.0}) {
    const double cost = 100 + 10 * static_cast<double>(path % 5) + extra;
    std::vector<double> rows{0, cost, 1, cost / 2};
    rows.resize(2 * (path % 3));
    result.variants.push_back({{cost, 0}, {rows}});
  }
  return result;
}

RunInfo toy_info(std::uint64_t paths, Shard shard) {
  return {.scenario_name = "toy",
          .scenario_yaml = "version: 1\npaths: " + std::to_string(paths) + "\nbudget_usd: 50\n",
          .seed = 7,
          .paths = paths,
          .shard = shard,
          .command = "ersim run toy",
          .program_version = "1.0",
          .model_version = "abc",
          .input_files = {"weather.csv"},
          .input_digests = {"0123"}};
}

void run_toy(const std::string& folder, const RunPlan& plan, const PathFunction& simulate) {
  run_paths(OutputFolder(folder), plan, [&] { return Job{toy_layout(), simulate}; });
}

bool holds_toy_paths(const std::string& folder, PathRange paths) {
  bool same = true;
  open_results(folder).each_path([&](const PathResult& result) {
    same = same && encode_path(result) == encode_path(toy_path(paths.first++));
  });
  return same && paths.size() == 0;
}

std::string failure_in_child(const std::function<void()>& work) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("no pipe");
  std::fflush(nullptr);
  const pid_t child = fork();
  if (child == 0) {
    setpgid(0, 0);
    catch_stop_signals();
    try {
      work();
    } catch (const std::exception& error) {
      const std::string message = error.what();
      if (write(ends[1], message.data(), message.size()) < 0) _exit(2);
    }
    _exit(0);
  }
  close(ends[1]);
  // The pipe ends only when the child and all its workers have, so an orphan would hang the test.
  std::string message;
  for (char letter = 0; read(ends[0], &letter, 1) == 1;) message += letter;
  close(ends[0]);
  int status = 0;
  waitpid(child, &status, 0);
  if (WIFSIGNALED(status)) return "signal " + std::to_string(WTERMSIG(status));
  return WEXITSTATUS(status) == 0 ? message : "exit " + std::to_string(WEXITSTATUS(status));
}

std::vector<std::string> names_in(const std::string& folder) {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

}  // namespace ersim::test
