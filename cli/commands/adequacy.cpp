#include <cstdint>
#include <fmt/core.h>

#include "analysis/report/terminal/calibration_text.hpp"
#include "cli/data_flags.hpp"
#include "io/formats/world/adequacy_files.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

void run_adequacy(const Arguments& arguments) {
  std::int64_t paths = 0;
  std::int64_t seed = 1;
  yaml::whole(paths, yaml::between(2, 1e10)).read(arguments.node("--paths"));
  if (arguments.has("--seed")) yaml::whole(seed, yaml::up_to(9e15)).read(arguments.node("--seed"));
  DataWarnings warnings;
  const std::vector<UnitGroup> fleet =
      read_units(arguments.text("--units"), data_options(arguments, "--units"), warnings);
  const std::vector<double> load_mw =
      read_hourly_load(arguments.text("--load"), data_options(arguments, "--load"), warnings);
  print_warnings(warnings);
  const AdequacyEstimate adequacy = estimate_adequacy(fleet, load_mw, seed, paths);
  fmt::print("{}", arguments.has("--csv") ? adequacy_csv(adequacy) : adequacy_text(adequacy));
}

}  // namespace

Command adequacy_command() {
  using enum Parameter::Takes;
  return {"adequacy", "Estimate loss of load for a fleet of units against an hourly load",
          "ersim adequacy --units units.csv --load load.csv --paths 100000",
          with_series_flags(
              {{"--units", "FILE", "Columns count, capacity_mw, mttf_hours and mttr_hours.", one, true},
               {"--load", "FILE", "Columns hour and load_mw, or any time-stamped load file.", one, true},
               {"--paths", "N", "How many times to live through the load.", one, true},
               {"--seed", "S", "Of the random numbers; 1 by default."},
               {"--csv", "", "Print metric,mean,stderr.", nothing}}),
          run_adequacy};
}

}  // namespace ersim
