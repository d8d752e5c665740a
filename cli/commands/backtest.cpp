#include "analysis/calibration/backtest.hpp"

#include <fmt/core.h>

#include "analysis/report/terminal/calibration_text.hpp"
#include "cli/data_flags.hpp"
#include "io/formats/world/calibration_file.hpp"
#include "io/formats/world/hourly_data.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

void run_backtest(const Arguments& arguments) {
  const Term days{read_day(arguments.node("--from")), read_day(arguments.node("--to"))};
  if (days.last_day < days.first_day)
    arguments.node("--to").fail(iso(days.last_day) + " is before --from, " + iso(days.first_day));
  const Calibration model = read_calibration(find_calibration(arguments.text("MODEL"), {}));
  const SystemLoadModel& load = model.world.grid.load;
  DataWarnings warnings;
  const Series measured_f =
      read_stations({arguments.all("--weather"), data_options(arguments, "--weather")}, warnings);
  const Series temperature_f = bridged_over(measured_f, days.span(), {arguments.text("--weather")}, warnings);
  const Series expected_mw = expected_load_under(load, temperature_f, days);
  std::string errors;
  if (arguments.has("--load")) {
    const Series actual_mw =
        read_hourly({arguments.all("--load"), data_options(arguments, "--load")}, Quantity::load, warnings);
    errors = backtest_text(compare_load(expected_mw, actual_mw), model, is_out_of_sample(load, days));
  }
  print_warnings(warnings);
  if (!arguments.has("--csv"))
    return fmt::print("{}", errors.empty() ? monthly_load_text(monthly_loads(expected_mw)) : errors);
  fmt::print("{}", hourly_load_csv(expected_mw));
  fmt::print(stderr, "{}", errors);
}

}  // namespace

Command backtest_command() {
  using enum Parameter::Takes;
  return {
      "backtest", "Show a model's expected load under real weather, and its errors against real load",
      "ersim backtest ercot --weather dallas.csv --from 2014-06-01 --to 2014-09-30 --load load_2014.csv",
      with_series_flags(
          {{"MODEL", "", "A file that `ersim calibrate` wrote, or ercot for the built-in one.", one, true},
           {"--weather", "FILE", "Temperatures at the station that the model was fitted to.", many, true},
           {"--from", "DAY", "The first day.", one, true},
           {"--to", "DAY", "The last day, included.", one, true},
           {"--load", "FILE", "Real load, to measure the errors against.", many},
           {"--csv", "", "Print interval_start,load_mw. Errors then go to standard error.", nothing}}),
      run_backtest};
}

}  // namespace ersim
