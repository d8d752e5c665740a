#include <algorithm>
#include <cmath>
#include <iterator>

#include "models/settlement/steps.hpp"

namespace ersim {

double portfolio_factor(std::span<const PortfolioInterval> intervals) {
  WeightedMean mean;
  for (const PortfolioInterval& interval : intervals) mean.add(interval.eipf, interval.weight);
  return mean.value_or(intervals.empty() ? 1 : 0);
}

void set_event_factors_by_period(const SettlementContext& context, Portfolio& portfolio,
                                 std::optional<int> decimals, std::string_view rule) {
  for (const std::size_t period : portfolio.periods) {
    std::vector<PortfolioInterval> own;
    std::ranges::copy_if(portfolio.intervals, std::back_inserter(own),
                         [period](const PortfolioInterval& interval) { return interval.period == period; });
    if (own.empty()) continue;
    const double factor =
        portfolio.event_factor_in[period].emplace(rounded_factor(portfolio_factor(own), decimals));
    Finding paid = arithmetic("{0} is paid on its own ERSEPF, {1}.",
                              {context.rules.periods[period].name.c_str(), factor}, rule);
    context.record(portfolio.findings, paid.with_note(paid.evidence));
  }
}

double rounded_factor(double factor, std::optional<int> decimals) {
  if (!decimals) return factor;
  const double scale = std::pow(10, *decimals);
  // Binary arithmetic may fall just short of a half.
  return std::floor(factor * scale + 0.5 + 1e-7) / scale;
}

double rounded_and_recorded(const SettlementContext& context, Findings& findings, double factor,
                            std::optional<int> decimals, std::string_view rule) {
  const double rounded = rounded_factor(factor, decimals);
  if (below(rounded, factor) || below(factor, rounded)) {
    context.record(findings, arithmetic("the portfolio's {0} is rounded to {1}", {factor, rounded}, rule));
  }
  return rounded;
}

}  // namespace ersim
