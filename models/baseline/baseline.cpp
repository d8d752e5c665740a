#include "models/baseline/baseline.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <numeric>

#include "models/baseline/like_days.hpp"
#include "models/baseline/regression.hpp"

namespace ersim {
namespace {

std::size_t date_holding(const Timeline& timeline, Instant time) {
  if (!timeline.span().contains(time)) {
    throw NoBaseline(fmt::format("the baseline needs {}, but the data runs from {} to {}", iso(time),
                                 iso(timeline.dates().front().day), iso(timeline.dates().back().day)));
  }
  return timeline.hours()[timeline.hour_index(time)].date;
}

std::vector<double> read_without_gaps(const Meter& meter, TimeSpan span, std::string_view reader) {
  std::vector<double> kwh = read_meter(meter, span);
  const auto gap = std::ranges::find_if(kwh, [](double value) { return std::isnan(value); });
  if (gap == kwh.end()) return kwh;
  throw NoBaseline(fmt::format("{} needs the reading of {}, which is missing", reader,
                               iso(interval_start(span.start) + (gap - kwh.begin()) * interval_length)));
}

/// Gives the unadjusted estimate of the three methods that learn from the load's own past.
class HistoricalEstimate {
 public:
  HistoricalEstimate(const BaselineInputs& inputs, const BaselineRequest& request)
      : inputs_(inputs),
        method_(request.method),
        dispatch_date_(date_holding(inputs.timeline, request.dispatched)) {
    if (method_ == BaselineMethod::regression) {
      if (inputs.regression == nullptr) throw NoBaseline("the regression baseline needs the weather");
    } else if (method_ == BaselineMethod::middle_8_of_10) {
      chosen_ = middle_like_days(inputs, dispatch_date_, dispatch_date_);
    } else {
      const Instant last = std::max(request.dispatched, request.span.end - Seconds(1));
      chosen_ =
          matching_days(inputs, request.dispatched, date_holding(inputs.timeline, last) - dispatch_date_);
    }
  }

  std::vector<double> over(TimeSpan intervals) {
    std::vector<double> kwh;
    kwh.reserve(touched_interval_count(intervals));
    for (Instant start = intervals.start; start < intervals.end; start += interval_length) {
      const std::size_t date = date_holding(inputs_.timeline, start);
      const std::size_t slot = slot_of(inputs_.timeline, start);
      kwh.push_back(method_ == BaselineMethod::regression
                        ? inputs_.regression_scale * inputs_.regression->kwh(date, slot)
                        : mean_day(date)[slot]);
    }
    return kwh;
  }

  std::vector<Day> chosen_days() const {
    std::vector<Day> days;
    for (const std::size_t date : chosen_) days.push_back(inputs_.timeline.dates()[date].day);
    return days;
  }

 private:
  /// Across midnight, each day has its own like days, while matched pairs run on into their neighbours.
  std::vector<std::size_t> days_standing_for(std::size_t date) const {
    if (date != dispatch_date_ && method_ == BaselineMethod::middle_8_of_10) {
      return middle_like_days(inputs_, date, std::min(date, dispatch_date_));
    }
    std::vector<std::size_t> dates = chosen_;
    for (std::size_t& chosen : dates) chosen = chosen + date - dispatch_date_;
    return dates;
  }

  const DayProfile& mean_day(std::size_t date) {
    const auto [entry, is_new] = mean_days_.try_emplace(date);
    DayProfile& mean = entry->second;
    if (!is_new) return mean;
    const std::vector<std::size_t> dates = days_standing_for(date);
    for (const std::size_t source : dates) {
      const DayProfile kwh = read_day(inputs_.meter, inputs_.timeline, source).kwh;
      for (std::size_t slot = 0; slot < slots_per_day; ++slot) mean[slot] += kwh[slot];
    }
    for (double& kwh : mean) kwh /= static_cast<double>(dates.size());
    return mean;
  }

  const BaselineInputs& inputs_;
  BaselineMethod method_;
  std::size_t dispatch_date_;
  std::vector<std::size_t> chosen_;
  std::map<std::size_t, DayProfile> mean_days_;
};

/// Returns actual over estimated energy in a window before dispatch, or 1 if the estimate is 0.
double event_day_adjustment(const BaselineInputs& inputs, HistoricalEstimate& estimate, Instant dispatched) {
  const Instant start = interval_start(dispatched - inputs.rules.adjustment_starts_before);
  const TimeSpan window{start, start + inputs.rules.adjustment_intervals * interval_length};
  const std::vector<double> actual = read_without_gaps(inputs.meter, window, "the event-day adjustment");
  const std::vector<double> estimated = estimate.over(window);
  const double estimated_kwh = std::accumulate(estimated.begin(), estimated.end(), 0.0);
  const double actual_kwh = std::accumulate(actual.begin(), actual.end(), 0.0);
  return estimated_kwh > 0 ? std::max(0.0, actual_kwh) / estimated_kwh : 1;
}

BaselineEstimate from_history(const BaselineInputs& inputs, const BaselineRequest& request,
                              TimeSpan intervals) {
  HistoricalEstimate history(inputs, request);
  BaselineEstimate estimate{
      .start = intervals.start, .kwh = history.over(intervals), .days = history.chosen_days()};
  if (request.adjust) estimate.adjustment = event_day_adjustment(inputs, history, request.dispatched);
  for (double& kwh : estimate.kwh) kwh *= estimate.adjustment;
  return estimate;
}

std::vector<double> from_control_group(const BaselineInputs& inputs, TimeSpan intervals) {
  if (inputs.control == nullptr || inputs.control_sites <= 0) {
    throw NoBaseline("the control-group baseline needs the meters of a control group");
  }
  std::vector<double> kwh = read_without_gaps(*inputs.control, intervals, "the control group");
  for (double& value : kwh) value *= inputs.sites / inputs.control_sites;
  return kwh;
}

}  // namespace

BaselineEstimate estimate_baseline(const BaselineInputs& inputs, const BaselineRequest& request) {
  const TimeSpan intervals = touched_intervals(request.span);
  if (uses_history(request.method)) return from_history(inputs, request, intervals);
  if (request.method == BaselineMethod::control_group)
    return {intervals.start, from_control_group(inputs, intervals)};
  return {intervals.start,
          std::vector(touched_interval_count(intervals), inputs.alternate_kw / intervals_per_hour)};
}

}  // namespace ersim
