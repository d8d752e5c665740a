#include <algorithm>
#include <numeric>

#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

double load_mwh(const CaseQse& qse, const PeriodCalendar& calendar, std::size_t period, TimeSpan window) {
  double mwh = 0;
  for (std::size_t step = 0; step < qse.load.size(); ++step) {
    const Instant end = step + 1 < qse.load.size() ? qse.load[step + 1].from : window.end;
    mwh += qse.load[step].mw * calendar.hours(period, overlap({qse.load[step].from, end}, window));
  }
  return mwh;
}

/// Protocols 6.6.11.2: a negative share becomes 0, and the others are scaled to sum to 1.
/// Returns nothing if no QSE's weight is above 0.
std::vector<double> shares_by(const std::vector<CaseQse>& qses, auto weigh) {
  std::vector<double> shares(qses.size());
  std::ranges::transform(qses, shares.begin(), [&](const CaseQse& qse) { return std::max(0.0, weigh(qse)); });
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  if (total <= 0) return {};
  for (double& share : shares) share /= total;
  return shares;
}

}  // namespace

std::vector<double> load_ratio_shares(const SettlementContext& context, const ContractPeriod& contract,
                                      std::size_t period) {
  const std::vector<CaseQse>& qses = context.facts.qses;
  // A contract period may end before a time period has had an hour. The whole term's load then stands in.
  for (const TimeSpan window :
       {TimeSpan{contract.span.start, contract.shares_end}, context.calendar.span()}) {
    auto shares =
        shares_by(qses, [&](const CaseQse& qse) { return load_mwh(qse, context.calendar, period, window); });
    if (!shares.empty()) return shares;
  }
  auto shares = shares_by(qses, [period](const CaseQse& qse) { return qse.load_ratio_share[period]; });
  // With no load at all, equal shares still balance the books.
  return shares.empty() ? shares_by(qses, [](const CaseQse&) { return 1.0; }) : shares;
}

}  // namespace ersim
