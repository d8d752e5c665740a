#include <fmt/core.h>

#include "analysis/report/finish.hpp"
#include "cli/command.hpp"

namespace ersim {
namespace {

void rebuild(const Arguments& arguments) { fmt::print("{}\n", rebuild_report(arguments.text("DIR"))); }

}  // namespace

Command report_command() {
  return {"report",
          "Write report.html again from the results of a run or a sweep",
          "ersim report results",
          {{"DIR", "", "The folder of a run or a sweep", Parameter::Takes::one, true}},
          rebuild};
}

}  // namespace ersim
