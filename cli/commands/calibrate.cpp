#include "analysis/calibration/calibrate.hpp"

#include <cctype>
#include <fmt/core.h>

#include "analysis/report/terminal/calibration_text.hpp"
#include "cli/data_flags.hpp"
#include "io/text/atomic_file.hpp"
#include "io/yaml/binding.hpp"

namespace ersim {
namespace {

void run_calibrate(const Arguments& arguments) {
  const auto source = [&](const std::string& flag) {
    return DataFiles{arguments.all(flag), data_options(arguments, flag)};
  };
  CalibrationRequest request{source("--load"), source("--weather"), source("--prices")};
  for (const std::string& asset : fitted_asset_names()) request.output[asset] = source("--" + asset);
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
  fmt::print("{}", calibration_text(fitted, out));
}

}  // namespace

Command calibrate_command() {
  using enum Parameter::Takes;
  std::vector<Parameter> flags{
      {"--load", "FILE", "System load. Two whole years or more are best.", many, true},
      {"--weather", "FILE", "Temperatures. The first station leads; others fill its gaps.", many, true}};
  for (const std::string& asset : fitted_asset_names()) {
    std::string help = fmt::format("{0} output. Without it, the built-in {0} model is kept.", asset);
    help[0] = static_cast<char>(std::toupper(help[0]));
    flags.push_back({"--" + asset, "FILE", help, many});
  }
  flags.push_back(
      {"--prices", "FILE", "Real-time prices. Without them, the built-in offers are kept.", many});
  flags.push_back({"--gas-price", "USD", "Per MMBtu on the days of --prices; 3.6 by default."});
  flags.push_back({"--out", "MODEL", "The file to write.", one, true});
  flags.push_back({"--force", "", "Replace MODEL if it exists.", nothing});
  return {"calibrate", "Fit the weather, load, wind and price models to real data",
          "ersim calibrate --load load_2012.csv load_2013.csv --weather dallas.csv --out model.yaml",
          with_series_flags(flags), run_calibrate};
}

}  // namespace ersim
