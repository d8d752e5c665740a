#include <fmt/core.h>

#include "analysis/report/terminal/rule_tables.hpp"
#include "cli/command.hpp"
#include "io/formats/rules/rule_file.hpp"

namespace ersim {
namespace {

void show_rules(const Arguments& arguments) {
  const std::vector<std::string> words = arguments.all("NAME");
  const auto rules = [&](std::size_t word) {
    Node resolved = resolve_rules(Node::scalar(words[word]));
    print_warnings(rule_warnings(resolved));
    return resolved;
  };
  if (words.empty()) {
    fmt::print("{}", builtin_rules_text());
  } else if (words.size() == 1 && words[0] != "diff") {
    fmt::print("{}", rules_text(rules(0)));
  } else if (words.size() == 3 && words[0] == "diff") {
    fmt::print("{}", rules_diff_text(rules(1), rules(2)));
  } else {
    throw InputError("write \"ersim rules\", \"ersim rules NAME\" or \"ersim rules diff A B\"");
  }
}

}  // namespace

Command rules_command() {
  return {"rules",
          "List the rule sets, show one with its sources, or compare two",
          "ersim rules diff eils eils-revised",
          {{"NAME", "", "A built-in name or a rule file; or diff and two of them.", Parameter::Takes::many}},
          show_rules};
}

}  // namespace ersim
