#include <cstdio>
#include <fmt/format.h>
#include <optional>

#include "analysis/offer_search/advice_files.hpp"
#include "analysis/report/pages/search_page.hpp"
#include "analysis/report/terminal/advice_text.hpp"
#include "cli/data_flags.hpp"
#include "cli/progress_bar.hpp"
#include "cli/run_flags.hpp"
#include "io/text/atomic_file.hpp"
#include "io/yaml/binding.hpp"
#include "sim/runner/scenario_run.hpp"

namespace ersim {
namespace {

constexpr double most_search_paths = 100'000;
/// With fewer, the worst 5% is less than one path.
constexpr std::uint64_t least_paths_for_a_tail = 20;

AdviceRequest advice_request(const Arguments& arguments) {
  AdviceRequest request{.qse = arguments.text("--qse"), .workers = run_flags(arguments).workers};
  if (arguments.has("--search-paths")) {
    std::int64_t paths = 0;
    yaml::whole(paths, yaml::up_to(most_search_paths)).read(arguments.node("--search-paths"));
    request.search_paths = static_cast<std::uint64_t>(paths);
  }
  if (!arguments.has("--max-tail-loss")) return request;
  yaml::number(request.goal.most_tail_loss_usd.emplace(), yaml::between(-1e12, 1e12))
      .read(arguments.node("--max-tail-loss"));
  if (request.search_paths < least_paths_for_a_tail) {
    throw InputError({"--max-tail-loss"},
                     fmt::format("needs --search-paths of at least {}", least_paths_for_a_tail));
  }
  return request;
}

std::vector<OfferAdvice> advise_with_progress(const LoadedScenario& scenario, const AdviceRequest& request) {
  std::optional<ProgressBar> bar;
  return advise(scenario, request, [&](const std::string& stage, std::uint64_t done, std::uint64_t most) {
    if (done == 1) bar.emplace(stage, most);
    bar->update(done);
  });
}

void optimize(const Arguments& arguments) {
  const AdviceRequest request = advice_request(arguments);
  const LoadedScenario scenario = load_scenario(scenario_request(arguments));
  check_advice_request(scenario, request);
  const RunInfo run = run_info(scenario_request(arguments), scenario);
  print_warnings(scenario.warnings);
  print_warnings(advice_warnings(scenario, request));
  const OutputFolder folder(out_folder(arguments, "-optimize"));
  for (const std::string& file : advice_files_in(folder.path()))
    require_free_name(file, arguments.has("--force"));
  require_free_name(in_folder(folder.path(), search_report_name), arguments.has("--force"));

  const std::vector<OfferAdvice> advice = advise_with_progress(scenario, request);
  fmt::print("{}", advice_text(scenario, request, advice));
  std::fflush(stdout);
  const std::vector<std::string> files = write_advice(folder.path(), advice);
  write_atomically(in_folder(folder.path(), search_report_name), search_report(run, request, advice));
  fmt::print(stderr, "\nResults are in {}: {}, {}\n", folder.path(), search_report_name,
             fmt::join(files, ", "));
}

}  // namespace

Command optimize_command() {
  std::vector<Parameter> parameters = with_scenario_flags(
      {{"--qse", "NAME", "The QSE whose offer to search", Parameter::Takes::one, true},
       {"--search-paths", "N",
        fmt::format("Paths on which each offer is tried (default {}); 0 only tests the present offer",
                    AdviceRequest{}.search_paths)},
       {"--max-tail-loss", "USD",
        "Limit the mean loss in the worst 5% of terms; a negative limit asks for a profit"},
       {"--workers", "W", "Worker processes (default: one for each core)"}});
  std::erase_if(parameters, [](const Parameter& parameter) { return parameter.name == "--resume"; });
  return {"optimize", "Search one QSE's price, MW and projected sites, and test the offer on fresh paths",
          "ersim optimize summer-2013 --qse concho --variants nprr505 --out offer", parameters, optimize};
}

}  // namespace ersim
