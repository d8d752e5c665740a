#include <cstdio>
#include <fmt/core.h>

#include "cli/command.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/embedded.hpp"

namespace ersim {
namespace {

void init(const Arguments& arguments) {
  const std::string_view starter = scenario_files().at("scenarios/templates/starter.yaml");
  if (!arguments.has("FILE")) return fmt::print("{}", starter);
  const std::string& file = arguments.text("FILE");
  write_new_file(file, starter, arguments.has("--force"));
  fmt::print(stderr, "Wrote {0}. Edit it, and then: ersim run {0} --out results\n", file);
}

}  // namespace

Command init_command() {
  return {"init",
          "Write a commented starter scenario",
          "ersim init study.yaml",
          {{"FILE", "", "Where to write it. With none, it is printed"},
           {"--force", "", "Overwrite the file", Parameter::Takes::nothing}},
          init};
}

}  // namespace ersim
