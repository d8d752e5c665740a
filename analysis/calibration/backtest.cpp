#include "analysis/calibration/backtest.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <map>

#include "analysis/calibration/observations.hpp"
#include "io/text/error.hpp"
#include "io/text/format.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr Days warm_up(10);
constexpr std::size_t top_count = 10;

std::string month_name(Day day) { return iso(day).substr(0, 7); }

TextRow comparison_row(const std::string& label, const LoadComparison& load) {
  return {label, grouped(load.expected_mw), grouped(load.actual_mw),
          fmt::format("{:+.1f}%", 100 * load.error())};
}

std::vector<LoadComparison> highest(std::vector<LoadComparison> peaks, double LoadComparison::*mw) {
  std::ranges::stable_sort(peaks, std::greater(), mw);
  peaks.resize(std::min(top_count, peaks.size()));
  return peaks;
}

double mean_of_highest(const std::vector<LoadComparison>& peaks, double LoadComparison::*mw) {
  WeightedMean mean;
  for (const LoadComparison& peak : highest(peaks, mw)) mean.add(peak.*mw);
  return mean.value_or(0);
}

}  // namespace

Series expected_load_under(const SystemLoadModel& model, const Series& temperature_f, Term days) {
  const Timeline timeline({days.first_day - warm_up, days.last_day});
  const std::vector<double> temperatures_f = with_gaps_held(on_timeline(temperature_f, timeline));
  return {days.span().start, Hours(1), expected_load_mw(model, timeline, temperatures_f, days)};
}

BacktestErrors compare_load(const Series& expected_mw, const Series& actual_mw) {
  const Term days = expected_mw.days();
  WeightedMean absolute_error;
  WeightedMean error;
  std::map<int, LineFit> months;
  std::vector<LoadComparison> peaks;
  for (std::size_t hour = 0; hour < expected_mw.values.size(); ++hour) {
    const Instant time = expected_mw.time_of(hour);
    const LoadComparison load{day_of(time), expected_mw.values[hour], actual_mw.at(time).value_or(0)};
    if (load.actual_mw <= 0) continue;
    error.add(load.error());
    absolute_error.add(std::abs(load.error()));
    months[days.month_index(load.day)].add(load.expected_mw, load.actual_mw);
    if (peaks.empty() || peaks.back().day != load.day) peaks.push_back(load);
    peaks.back().expected_mw = std::max(peaks.back().expected_mw, load.expected_mw);
    peaks.back().actual_mw = std::max(peaks.back().actual_mw, load.actual_mw);
  }
  if (peaks.empty()) {
    throw InputError(
        fmt::format("the real load has no hour from {}; it runs from {}", iso(days), iso(actual_mw.days())));
  }
  BacktestErrors errors{static_cast<std::size_t>(error.weight()), absolute_error.value_or(0),
                        error.value_or(0)};
  for (const auto& [index, month] : months) {
    errors.monthly_means.push_back({days.month(index).first_day, month.mean_x(), month.mean_y()});
  }
  errors.mean_top_peak.expected_mw = mean_of_highest(peaks, &LoadComparison::expected_mw);
  errors.mean_top_peak.actual_mw = mean_of_highest(peaks, &LoadComparison::actual_mw);
  errors.top_peaks = highest(peaks, &LoadComparison::actual_mw);
  return errors;
}

std::string fitted_years_text(const SystemLoadModel& model) {
  std::vector<int> years;
  for (const LoadYear& fitted : model.years) years.push_back(fitted.year);
  return fmt::format("{}", fmt::join(years, ", "));
}

std::string sample_text(const Calibration& model, Term days) {
  const bool seen = std::ranges::any_of(model.load.years, [&](const LoadYear& fitted) {
    return year_of(days.first_day) <= fitted.year && fitted.year <= year_of(days.last_day);
  });
  return fmt::format(
      "{}Load is fitted in {}, so this test is {}out of sample.\n",
      model.fitted_to.empty() ? "" : fmt::format("The model takes {}.\n", model.fitted_to.front()),
      fitted_years_text(model.load), seen ? "not " : "");
}

std::string errors_text(const BacktestErrors& errors) {
  std::vector<TextRow> rows{{"Monthly mean", "Model MW", "Real MW", "Error"}};
  for (const LoadComparison& month : errors.monthly_means)
    rows.push_back(comparison_row(month_name(month.day), month));
  rows.push_back({"", "", "", ""});
  rows.push_back({"Highest real daily peaks", "Model MW", "Real MW", "Error"});
  for (const LoadComparison& peak : errors.top_peaks) rows.push_back(comparison_row(iso(peak.day), peak));
  rows.push_back(comparison_row(fmt::format("Mean of each column's own top {}", errors.top_peaks.size()),
                                errors.mean_top_peak));
  return fmt::format("Mean absolute hourly error {:.2f}%, bias {:+.2f}%, over {} hours\n\n{}",
                     100 * errors.mean_absolute_error, 100 * errors.bias,
                     grouped(static_cast<double>(errors.hours)), aligned(rows));
}

std::string monthly_load_text(const Series& expected_mw) {
  const Term days = expected_mw.days();
  std::vector<TextRow> rows{{"Month", "Mean MW", "Peak MW"}};
  for (int index = 0; index < days.months(); ++index) {
    const TimeSpan month = days.month(index).span();
    WeightedMean mean;
    double peak_mw = 0;
    for (Instant time = month.start; time < month.end; time += Hours(1)) {
      mean.add(*expected_mw.at(time));
      peak_mw = std::max(peak_mw, *expected_mw.at(time));
    }
    rows.push_back({month_name(days.month(index).first_day), grouped(mean.value_or(0)), grouped(peak_mw)});
  }
  return aligned(rows);
}

}  // namespace ersim
