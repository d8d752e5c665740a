#include "analysis/replay/replay.hpp"

#include <fmt/core.h>

#include "analysis/report/terminal/term_report.hpp"
#include "cli/command.hpp"
#include "io/formats/cases/case_file.hpp"
#include "io/text/atomic_file.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

void replay(const Arguments& arguments) {
  ReplayRequest request{.folder = arguments.text("DIR"), .variants = arguments.all("--variant")};
  const yaml::Range numbers = yaml::up_to(max_paths);
  yaml::whole(request.path, numbers).read(arguments.node("--path"));
  if (arguments.has("--term")) yaml::whole(request.term.emplace(), numbers).read(arguments.node("--term"));
  const bool wants_case = arguments.has("--case");
  if (wants_case) require_free_name(arguments.text("--case"), arguments.has("--force"));
  // Nothing is printed until the whole path is known to match the stored one.
  std::string text;
  std::string first_case;
  std::string first_title;
  replay_path(request, [&](const LoadedScenario& scenario, const SimulatedTerm& term) {
    const std::string& variant = scenario.variants[term.variant].name;
    const std::string title =
        fmt::format("path {} under {}, {}", request.path, variant, iso(term.plan.term()));
    text += fmt::format("{}== {}: {} ==\n\n{}", text.empty() ? "" : "\n", scenario.name, title,
                        format_term(term, arguments.has("--tests")));
    if (!wants_case || !first_case.empty()) return;
    first_case = case_text(term.record.facts, term.market.rules, scenario.resolved_rules.at(variant));
    first_title = title;
  });
  if (wants_case) {
    write_new_file(arguments.text("--case"), first_case, arguments.has("--force"));
    fmt::print(stderr, "Wrote {} to {}\n", first_title, arguments.text("--case"));
  }
  fmt::print("{}", text);
}

}  // namespace

Command replay_command() {
  return {"replay",
          "Retell one path of a run, event by event",
          "ersim replay results --path 7 --variant pilot --case path-7.yaml",
          {{.name = "DIR", .help = "A run's folder", .required = true},
           {.name = "--path", .placeholder = "N", .help = "The path's number, from 0", .required = true},
           {"--variant", "NAME", "Tell this variant alone"},
           {"--term", "N", "Tell this term of the path alone, counted from 0"},
           {"--tests", "", "Tell every test too", Parameter::Takes::nothing},
           {"--case", "FILE", "Write the first term told as a case for `ersim settle`"},
           {"--force", "", "Overwrite that file", Parameter::Takes::nothing}},
          replay};
}

}  // namespace ersim
