#include "analysis/calibration/backtest.hpp"

#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <functional>
#include <map>
#include <numeric>

#include "io/text/error.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

constexpr Days warm_up(10);
constexpr std::size_t top_count = 10;

/// Keeps only the highest peaks, in falling order, and returns their mean.
double keep_highest(std::vector<LoadComparison>& peaks, double LoadComparison::*mw) {
  std::ranges::stable_sort(peaks, std::greater(), mw);
  peaks.resize(std::min(top_count, peaks.size()));
  WeightedMean mean;
  for (const LoadComparison& peak : peaks) mean.add(peak.*mw);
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
  errors.top_peaks = peaks;
  errors.mean_top_peak.actual_mw = keep_highest(errors.top_peaks, &LoadComparison::actual_mw);
  errors.mean_top_peak.expected_mw = keep_highest(peaks, &LoadComparison::expected_mw);
  return errors;
}

bool is_out_of_sample(const SystemLoadModel& model, Term days) {
  return std::ranges::none_of(model.years, [&](const LoadYear& fitted) {
    return year_of(days.first_day) <= fitted.year && fitted.year <= year_of(days.last_day);
  });
}

std::vector<MonthlyLoad> monthly_loads(const Series& load_mw) {
  const Timeline timeline(load_mw.days());
  std::vector<MonthlyLoad> months;
  for (int index = 0; index < load_mw.days().months(); ++index) {
    const Term month = load_mw.days().month(index);
    const auto [first, count] = timeline.hours_in(month);
    const auto mw = std::span(load_mw.values).subspan(first, count);
    const double mean_mw = std::accumulate(mw.begin(), mw.end(), 0.0) / static_cast<double>(count);
    months.push_back({month.first_day, mean_mw, std::ranges::max(mw)});
  }
  return months;
}

}  // namespace ersim
