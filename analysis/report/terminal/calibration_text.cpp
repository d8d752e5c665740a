#include "analysis/report/terminal/calibration_text.hpp"

#include <fmt/format.h>

#include "analysis/report/digits.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

std::string iso_month(Day day) { return iso(day).substr(0, 7); }

TextRow backtest_row(const std::string& label, const LoadComparison& load) {
  return {label, grouped(load.expected_mw), grouped(load.actual_mw),
          fmt::format("{:+.1f}%", 100 * load.error())};
}

std::string fitted_years(const Calibration& model) {
  std::vector<int> years;
  for (const LoadYear& fitted : model.world.grid.load.years) years.push_back(fitted.year);
  return fmt::format("Load is fitted in {}", fmt::join(years, ", "));
}

}  // namespace

std::string calibration_text(const Calibration& model, const std::string& file) {
  return fmt::format(
      "The model takes\n  {}\n{}. Before and after, it grows {:.1f}% a year.\n"
      "Wrote {}. Check it with `ersim backtest`, and use it with the scenario key `calibration`.\n",
      fmt::join(model.fitted_to, "\n  "), fitted_years(model), 100 * model.world.grid.load.growth_per_year,
      file);
}

std::string backtest_text(const BacktestErrors& errors, const Calibration& model, bool out_of_sample) {
  std::vector<TextRow> rows{{"Monthly mean", "Model MW", "Real MW", "Error"}};
  for (const LoadComparison& month : errors.monthly_means)
    rows.push_back(backtest_row(iso_month(month.day), month));
  rows.push_back({"", "", "", ""});
  rows.push_back({"Highest real daily peaks", "Model MW", "Real MW", "Error"});
  for (const LoadComparison& peak : errors.top_peaks) rows.push_back(backtest_row(iso(peak.day), peak));
  const std::string top = fmt::format("Mean of each column's own top {}", errors.top_peaks.size());
  rows.push_back(backtest_row(top, errors.mean_top_peak));
  const std::string station = model.fitted_to.empty() ? "" : "The model takes " + model.fitted_to[0] + ".\n";
  return fmt::format("Mean absolute hourly error {:.2f}%, bias {:+.2f}%, over {} hours\n\n{}\n",
                     100 * errors.mean_absolute_error, 100 * errors.bias,
                     grouped(static_cast<double>(errors.hours)), aligned(rows)) +
         station + fitted_years(model) + ", so this test is " + (out_of_sample ? "" : "not ") +
         "out of sample.\n";
}

std::string monthly_load_text(const std::vector<MonthlyLoad>& months) {
  std::vector<TextRow> rows{{"Month", "Mean MW", "Peak MW"}};
  for (const MonthlyLoad& month : months)
    rows.push_back({iso_month(month.first_day), grouped(month.mean_mw), grouped(month.peak_mw)});
  return aligned(rows);
}

std::string hourly_load_csv(const Series& load_mw) {
  std::string csv = "interval_start,load_mw\n";
  for (std::size_t hour = 0; hour < load_mw.values.size(); ++hour)
    csv += fmt::format("{},{:.1f}\n", iso(load_mw.time_of(hour)), load_mw.values[hour]);
  return csv;
}

std::string adequacy_text(const AdequacyEstimate& adequacy) {
  const auto& [installed_mw, load_hours, peak_load_mw, hours, mwh] = adequacy;
  const std::string system =
      fmt::format("{} MW installed, against {} hours of load that peak at {} MW\n", grouped(installed_mw),
                  grouped(static_cast<double>(load_hours)), grouped(peak_load_mw));
  const std::string paths = grouped(static_cast<double>(hours.count));
  if (hours.mean == 0) {
    return fmt::format("{}No load was lost in {} paths, so a loss has a chance of under {} in each.\n",
                       system, paths, unseen_bound(hours.count));
  }
  const auto row = [](const char* label, const RoundedEstimate& estimate) {
    return TextRow{label, estimate.mean, estimate.margin.empty() ? "" : "± " + estimate.margin};
  };
  return fmt::format(
      "{}\n{}\nMeans of {} paths through the load. ± gives the 95% interval.\n", system,
      aligned({row("Loss of load (h)", rounded(hours)), row("Unserved energy (MWh)", rounded(mwh))}), paths);
}

std::string adequacy_csv(const AdequacyEstimate& adequacy) {
  const auto& [installed_mw, load_hours, peak_load_mw, hours, mwh] = adequacy;
  return fmt::format("metric,mean,stderr\nloss_of_load_hours,{:.9g},{:.9g}\nunserved_mwh,{:.9g},{:.9g}\n",
                     hours.mean, hours.standard_error, mwh.mean, mwh.standard_error);
}

}  // namespace ersim
