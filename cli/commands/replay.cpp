#include "analysis/replay/replay.hpp"

#include <fmt/core.h>

#include "cli/command.hpp"
#include "io/formats/scenario/scenario_file.hpp"
#include "io/text/atomic_file.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

void replay(const Arguments& arguments) {
  ReplayRequest request{.folder = arguments.text("DIR"),
                        .variants = arguments.all("--variant"),
                        .with_tests = arguments.has("--tests"),
                        .wants_case = arguments.has("--case")};
  const yaml::Range numbers = yaml::up_to(most_paths);
  yaml::whole(request.path, numbers).read(arguments.node("--path"));
  if (arguments.has("--term")) yaml::whole(request.term.emplace(), numbers).read(arguments.node("--term"));
  if (request.wants_case) require_free_name(arguments.text("--case"), arguments.has("--force"));
  const Replay told = replay_path(request);
  if (request.wants_case) {
    write_new_file(arguments.text("--case"), told.case_text, arguments.has("--force"));
    fmt::print(stderr, "Wrote {} to {}\n", told.case_title, arguments.text("--case"));
  }
  fmt::print("{}", told.story);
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
