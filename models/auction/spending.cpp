#include "models/auction/spending.hpp"

#include <numeric>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

double risk_weight(const Funds& funds, const std::string& term, const std::string& period) {
  const auto in_term = funds.risk_weights.find(term);
  if (in_term == funds.risk_weights.end()) return 1;
  const auto weight = in_term->second.find(period);
  return weight == in_term->second.end() ? 1 : weight->second;
}

ByPeriod<double> risk_hours(const RuleSet& rules, Term days) {
  const PeriodCalendar calendar = calendar_of(rules, days);
  ByPeriod<double> weighted{};
  for (int index = 0; index < days.months(); ++index) {
    const Term month = days.month(index);
    const std::string& term = term_of_year(rules, month.first_day).name;
    for (std::size_t period = 0; period < rules.periods.size(); ++period) {
      const double weight = risk_weight(rules.funds, term, rules.periods[period].name);
      if (!rules.periods[period].within) weighted[period] += weight * calendar.hours(period, month.span());
    }
  }
  return weighted;
}

}  // namespace

ByPeriod<double> spending_limits_usd(const RuleSet& rules, Term term) {
  const ByPeriod<double> year = risk_hours(rules, funding_year(rules, term.first_day));
  const double usd_per_risk_hour =
      ratio_or(rules.funds.yearly_usd, std::accumulate(year.begin(), year.end(), 0.0), 0);
  ByPeriod<double> limits = risk_hours(rules, term);
  for (double& limit : limits) limit *= usd_per_risk_hour;
  return limits;
}

}  // namespace ersim
