#include <cstdio>
#include <fmt/core.h>
#include <optional>

#include "analysis/report/csv_files.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/terminal/offer_search_text.hpp"
#include "cli/command.hpp"
#include "cli/progress_bar.hpp"
#include "cli/run_flags.hpp"
#include "io/text/atomic_file.hpp"
#include "io/yaml/binding.hpp"
#include "sim/runner/scenario_run.hpp"

namespace ersim {
namespace {

constexpr double max_search_paths = 100'000;
/// With fewer, the worst 5% is less than one path.
constexpr std::uint64_t least_paths_for_a_tail = 20;

OptimizeRequest optimize_request(const Arguments& arguments) {
  OptimizeRequest request{.qse = arguments.text("--qse"), .workers = run_flags(arguments).workers};
  if (arguments.has("--search-paths")) {
    std::int64_t paths = 0;
    yaml::whole(paths, yaml::up_to(max_search_paths)).read(arguments.node("--search-paths"));
    request.search_paths = static_cast<std::uint64_t>(paths);
  }
  if (!arguments.has("--max-tail-loss")) return request;
  yaml::number(request.goal.most_tail_loss_usd.emplace(), yaml::between(-1e12, 1e12))
      .read(arguments.node("--max-tail-loss"));
  if (request.search_paths < least_paths_for_a_tail) {
    throw InputError({"--max-tail-loss"}, "needs --search-paths of at least {}", least_paths_for_a_tail);
  }
  return request;
}

void optimize(const Arguments& arguments) {
  const OptimizeRequest request = optimize_request(arguments);
  ScenarioRequest asked = scenario_request(arguments);
  asked.first_term_only = true;
  const LoadedScenario scenario = load_scenario(asked);
  check_qse(scenario, request.qse);
  const RunInfo run = run_info(asked, scenario);
  print_warnings(scenario.warnings);
  if (is_drawn_at_random(scenario, request.qse)) {
    print_warnings({fmt::format(
        "{0}'s costs are drawn at random about those stated, or its standard resources sit out some terms. "
        "If it is your own QSE, set market.qses.{0}.as_stated to true.",
        request.qse)});
  }
  const OutputFolder folder(out_folder(arguments, "-optimize"));
  for (const std::string& file : search_files_in(folder.path()))
    require_free_name(file, arguments.has("--force"));
  require_free_name(in_folder(folder.path(), search_report_name), arguments.has("--force"));

  std::optional<ProgressBar> bar;
  const std::vector<VariantOffers> offers = optimize_offers(
      scenario, request, [&](const std::string& variant, std::uint64_t done, std::uint64_t most) {
        if (done == 1) bar.emplace(variant, most);
        bar->update(done);
      });
  bar.reset();
  fmt::print("{}", offer_search_text(scenario, request, offers));
  std::fflush(stdout);
  const CsvFiles files = offer_search_csv(offers);
  write_csv_files(folder.path(), files);
  write_atomically(in_folder(folder.path(), search_report_name), report::search_page(run, request, offers));
  std::string names(search_report_name);
  for (const auto& [name, text] : files) names += ", " + name;
  fmt::print(stderr, "\nResults are in {}: {}\n", folder.path(), names);
}

}  // namespace

Command optimize_command() {
  std::vector<Parameter> parameters = with_scenario_flags(
      {{"--qse", "NAME", "The QSE whose offer to search", Parameter::Takes::one, true},
       {"--search-paths", "N",
        fmt::format("Paths on which each offer is tried (default {}); 0 only tests the present offer",
                    OptimizeRequest{}.search_paths)},
       {"--max-tail-loss", "USD",
        "Limit the mean loss in the worst 5% of terms; a negative limit asks for a profit"},
       {"--workers", "W", "Worker processes (default: one for each core)"}});
  std::erase_if(parameters, [](const Parameter& parameter) { return parameter.name == "--resume"; });
  return {"optimize", "Search one QSE's price, MW and projected sites, and test the offer on fresh paths",
          "ersim optimize summer-2013 --qse concho --variants nprr505 --out offer", parameters, optimize};
}

}  // namespace ersim
