#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/file_review.hpp"

namespace ersim {
namespace {

void check(const Arguments& arguments) {
  const FileReview review = review_file({.file = arguments.text("FILE"), .settings = arguments.all("--set")});
  print_warnings(review.warnings);
  if (arguments.has("--resolved") && arguments.has("--metrics"))
    throw InputError("--resolved and --metrics each fill the whole output; give one of them");
  for (const auto& [flag, text] :
       {std::pair{"--resolved", review.resolved_yaml}, {"--metrics", review.metrics}}) {
    if (!arguments.has(flag)) continue;
    if (text.empty()) throw InputError({flag}, "applies to scenarios alone");
    return fmt::print("{}", text);
  }
  fmt::print("{}", review.summary);
}

}  // namespace

Command check_command() {
  return {"check",
          "Check a scenario, a rule file, a settlement case or a calibration, and say what it holds",
          "ersim check summer-2013 --set market.strategy=at-cost",
          {{.name = "FILE", .help = "A file, or a built-in name", .required = true},
           {"--set", "KEY=VALUE", "Change a key of the scenario first", Parameter::Takes::many},
           {"--resolved", "", "Print the scenario with every default and rule written out",
            Parameter::Takes::nothing},
           {"--metrics", "", "List the scenario's metrics, with their units and meanings",
            Parameter::Takes::nothing}},
          check};
}

}  // namespace ersim
