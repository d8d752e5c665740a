#include <fmt/core.h>

#include "analysis/report/statement/statement.hpp"
#include "cli/command.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

void settle_case(const Arguments& arguments) {
  if (arguments.has("--csv") && arguments.has("--explain")) {
    throw InputError("--csv and --explain each fill the whole output; give one of them");
  }
  const Node document = read_document(find_file(arguments.text("CASE"), {}));
  const CaseFile file =
      arguments.has("--rules") ? read_case_under(document, arguments.node("--rules")) : read_case(document);
  print_warnings(file.warnings);
  const Settlement settlement =
      settle(file.facts, file.rules, calendar_of(file.rules, file.facts.term), {.keeps_findings = true});
  const auto text = arguments.has("--csv")       ? determinants_csv
                    : arguments.has("--explain") ? explanation_text
                                                 : statement_text;
  fmt::print("{}", text({file, settlement}));
}

}  // namespace

Command settle_command() {
  return {"settle",
          "Settle real or imagined performance, and print a statement for each QSE",
          "ersim settle docs/examples/case.yaml --explain",
          {{"CASE", "", "A settlement case: see docs/settlement.md.", Parameter::Takes::one, true},
           {"--csv", "", "Print the determinants, under the Protocols' names.", Parameter::Takes::nothing},
           {"--explain", "", "Trace each dollar amount down to the intervals.", Parameter::Takes::nothing},
           {"--rules", "NAME", "Settle under this rule set or rule file, not the case's own."}},
          settle_case};
}

}  // namespace ersim
