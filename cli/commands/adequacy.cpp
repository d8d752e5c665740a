#include "models/grid/adequacy.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "analysis/report/digits.hpp"
#include "cli/data_flags.hpp"
#include "io/formats/world/adequacy_files.hpp"
#include "io/text/format.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

void print_system(const std::vector<UnitGroup>& fleet, const std::vector<double>& load_mw) {
  fmt::print("{} MW installed, against {} hours of load that peak at {} MW\n", grouped(installed_mw(fleet)),
             grouped(static_cast<double>(load_mw.size())), grouped(std::ranges::max(load_mw)));
}

TextRow estimate_row(const std::string& label, const Estimate& estimate) {
  const auto [mean, margin] = rounded(estimate);
  return {label, mean, margin.empty() ? "" : "± " + margin};
}

void print_losses(const Estimate& hours, const Estimate& mwh) {
  const std::string paths = grouped(static_cast<double>(hours.count));
  if (hours.mean == 0) {
    fmt::print("No load was lost in {} paths, so a loss has a chance of under {} in each.\n", paths,
               unseen_bound(hours.count));
    return;
  }
  fmt::print("\n{}\nMeans of {} paths through the load. ± gives the 95% interval.\n",
             aligned({estimate_row("Loss of load (h)", hours), estimate_row("Unserved energy (MWh)", mwh)}),
             paths);
}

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

  AdequacyModel model(fleet, load_mw);
  RunningMean lost_hours;
  RunningMean lost_mwh;
  for (std::int64_t path = 0; path < paths; ++path) {
    const LostLoad lost = model.draw({static_cast<std::uint64_t>(seed), static_cast<std::uint64_t>(path)});
    lost_hours.add(lost.hours);
    lost_mwh.add(lost.mwh);
  }
  const Estimate hours = lost_hours.estimate();
  const Estimate mwh = lost_mwh.estimate();
  if (!arguments.has("--csv")) {
    print_system(fleet, load_mw);
    return print_losses(hours, mwh);
  }
  fmt::print("metric,mean,stderr\nloss_of_load_hours,{:.9g},{:.9g}\nunserved_mwh,{:.9g},{:.9g}\n", hours.mean,
             hours.standard_error, mwh.mean, mwh.standard_error);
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
