#include "analysis/report/terminal/baseline_text.hpp"

#include <cmath>
#include <fmt/core.h>

#include "io/text/format.hpp"
#include "models/baseline/eligibility.hpp"

namespace ersim {
namespace {

Instant start_of_row(const MeasuredDeployment& measured, std::size_t row) {
  return measured.baseline.start + interval_length * static_cast<std::int64_t>(row);
}

TextRow energy_row(const std::string& label, double baseline_kwh, double actual_kwh) {
  if (std::isnan(actual_kwh)) return {label, grouped(baseline_kwh, 3), "missing"};
  return {label, grouped(baseline_kwh, 3), grouped(actual_kwh, 3), grouped(baseline_kwh - actual_kwh, 3)};
}

std::string weather_sensitivity_text(const std::vector<MethodScore>& scores) {
  for (const MethodScore& score : scores) {
    const auto& fit = score.accuracy.fit;
    if (!fit) continue;
    return fmt::format(
        "\nThe last regression fits its history with R^2 {:.3f} and MAPE {:.1f}%. A non-residential load\n"
        "with this fit {} as weather-sensitive: that takes above 0.90 and under 7.5%, or 0.95 and 10%.\n",
        fit->r_squared, 100 * fit->mape,
        qualifies_as_weather_sensitive(*fit) ? "qualifies" : "does not qualify");
  }
  return "";
}

}  // namespace

std::string deployment_csv(const MeasuredDeployment& measured) {
  std::string csv = "interval_start,baseline_kwh,actual_kwh\n";
  for (std::size_t row = 0; row < measured.actual_kwh.size(); ++row) {
    const double actual_kwh = measured.actual_kwh[row];
    csv += fmt::format("{},{:.12g},{}\n", iso(start_of_row(measured, row)), measured.baseline.kwh[row],
                       std::isnan(actual_kwh) ? "" : fmt::format("{:.12g}", actual_kwh));
  }
  return csv;
}

std::string deployment_text(const MeasuredDeployment& measured, const BaselineRequest& request) {
  std::vector<TextRow> rows{{"Interval start", "Baseline kWh", "Actual kWh", "Reduction kWh"}};
  for (std::size_t row = 0; row < measured.actual_kwh.size(); ++row) {
    rows.push_back(
        energy_row(iso(start_of_row(measured, row)), measured.baseline.kwh[row], measured.actual_kwh[row]));
  }
  rows.push_back(energy_row("Total", measured.total_baseline_kwh(), measured.total_actual_kwh()));

  std::string text = fmt::format("{}\nMethod: {}\n", aligned(rows), name_of(request.method));
  if (uses_history(request.method)) {
    text += fmt::format("Event-day adjustment: {}\n",
                        request.adjust ? "times " + grouped(measured.baseline.adjustment, 4) : "none");
  }
  if (measured.baseline.days.empty()) return text;
  text += "Days averaged:";
  for (const Day day : measured.baseline.days) text += " " + iso(day);
  return text + "\n";
}

std::string scores_csv(const std::vector<MethodScore>& scores) {
  std::string csv =
      "method,adjusted,days,days_skipped,mean_kw,bias_kw,mean_absolute_error_kw,root_mean_square_error_kw,"
      "event_error_kw\n";
  for (const auto& [method, adjusted, score] : scores) {
    csv += fmt::format("{},{},{},{},{:.6g},{:.6g},{:.6g},{:.6g},{:.6g}\n", name_of(method), adjusted,
                       score.days, score.days_skipped, score.mean_kw, score.bias_kw,
                       score.mean_absolute_error_kw, score.root_mean_square_error_kw, score.event_error_kw);
  }
  return csv;
}

std::string scores_text(const std::vector<MethodScore>& scores, const BaselineTrial& trial) {
  std::vector<TextRow> rows{
      {"Method", "Adjusted", "Days", "Skipped", "Load kW", "Bias kW", "Interval error kW", "Event error kW"}};
  for (const auto& [method, adjusted, score] : scores) {
    rows.push_back({std::string(name_of(method)), adjusted ? "yes" : "no", grouped(score.days),
                    grouped(score.days_skipped), grouped(score.mean_kw, 2), grouped(score.bias_kw, 2),
                    grouped(score.mean_absolute_error_kw, 2), grouped(score.event_error_kw, 2)});
  }
  return fmt::format(
      "A pretend deployment of {:.3g} hours from {:02}:{:02}, on each {} from {}.\n\n{}\n"
      "Bias is baseline less actual: above zero, it overstates a reduction. Interval error is the mean\n"
      "absolute error. Event error is the root mean square of each deployment's mean error.\n"
      "A day is skipped for a gap, or for too little history.\n{}",
      in_hours(trial.length), trial.dispatched_at / Hours(1), trial.dispatched_at / Minutes(1) % 60,
      trial.business_days_only ? "business day" : "day", iso(trial.days), aligned(rows, 2),
      weather_sensitivity_text(scores));
}

}  // namespace ersim
