#include "analysis/calibration/calibrate.hpp"

#include <fmt/core.h>

#include "analysis/calibration/backtest.hpp"
#include "cli/data_flags.hpp"
#include "io/text/atomic_file.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

void print_fit(const Calibration& fitted, const std::string& out) {
  fmt::print("The model takes\n");
  for (const std::string& line : fitted.fitted_to) fmt::print("  {}\n", line);
  fmt::print("Load is fitted in {}. Before and after, it grows {:.1f}% a year.\n",
             fitted_years_text(fitted.load), 100 * fitted.load.growth_per_year);
  fmt::print("Wrote {}. Check it with `ersim backtest`, and use it with the scenario key `calibration`.\n",
             out);
}

void run_calibrate(const Arguments& arguments) {
  const auto source = [&](const std::string& flag) {
    return DataFiles{arguments.all(flag), data_options(arguments, flag)};
  };
  CalibrationRequest request{source("--load"), source("--weather"), source("--wind"), source("--prices")};
  if (arguments.has("--gas-price")) {
    const Node gas = arguments.node("--gas-price");
    if (!arguments.has("--prices")) gas.fail("describes the days of --prices, which is not given");
    yaml::number(request.gas_usd_per_mmbtu, yaml::between(0.1, 1000)).read(gas);
  }
  const std::string& out = arguments.text("--out");
  require_free_name(out, arguments.has("--force"));
  DataWarnings warnings;
  const Calibration fitted = calibrate(request, warnings);
  print_warnings(warnings);
  write_new_file(out, calibration_yaml(fitted), arguments.has("--force"));
  print_fit(fitted, out);
}

}  // namespace

Command calibrate_command() {
  using enum Parameter::Takes;
  return {
      "calibrate", "Fit the weather, load, wind and price models to real data",
      "ersim calibrate --load load_2012.csv load_2013.csv --weather dallas.csv --out model.yaml",
      with_series_flags(
          {{"--load", "FILE", "System load. Two whole years or more are best.", many, true},
           {"--weather", "FILE", "Temperatures. The first station leads; others fill its gaps.", many, true},
           {"--wind", "FILE", "Wind output. Without it, the built-in wind model is kept.", many},
           {"--prices", "FILE", "Real-time prices. Without them, the built-in offers are kept.", many},
           {"--gas-price", "USD", "Per MMBtu on the days of --prices; 3.6 by default."},
           {"--out", "MODEL", "The file to write.", one, true},
           {"--force", "", "Replace MODEL if it exists.", nothing}}),
      run_calibrate};
}

}  // namespace ersim
