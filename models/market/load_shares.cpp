#include "models/market/load_shares.hpp"

#include <algorithm>
#include <numeric>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

double mean_of(std::span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double load_mw(const Qse& qse, double system_mw, double mean_mw) {
  constexpr double least_share_of_mean = 0.01;
  return qse.load_ratio_share *
         std::max(least_share_of_mean * mean_mw, mean_mw + qse.load_swing * (system_mw - mean_mw));
}

}  // namespace

void set_load_shares(SettlementCase& facts, std::span<const Qse> qses, const PeriodCalendar& calendar,
                     std::span<const double> system_load_mw) {
  ByPeriod<WeightedMean> system_mw{};
  for (std::size_t hour = 0; hour < system_load_mw.size(); ++hour) {
    for (const std::size_t period : calendar.periods_at(calendar.span().start + Hours(hour))) {
      system_mw[period].add(system_load_mw[hour]);
    }
  }
  const double mean_mw = mean_of(system_load_mw);
  for (std::size_t period = 0; period < calendar.period_count(); ++period) {
    const double period_mw = system_mw[period].value_or(mean_mw);
    double total_mw = 0;
    for (const Qse& qse : qses) total_mw += load_mw(qse, period_mw, mean_mw);
    for (std::size_t q = 0; q < qses.size(); ++q) {
      facts.qses[q].load_ratio_share[period] =
          ratio_or(load_mw(qses[q], period_mw, mean_mw), total_mw, qses[q].load_ratio_share);
    }
  }
}

void set_hourly_loads(SettlementCase& facts, std::span<const Qse> qses, const PeriodCalendar& calendar,
                      std::span<const double> system_load_mw) {
  const double mean_mw = mean_of(system_load_mw);
  for (std::size_t q = 0; q < qses.size(); ++q) {
    for (std::size_t hour = 0; hour < system_load_mw.size(); ++hour) {
      facts.qses[q].load.push_back(
          {calendar.span().start + Hours(hour), load_mw(qses[q], system_load_mw[hour], mean_mw)});
    }
  }
}

}  // namespace ersim
