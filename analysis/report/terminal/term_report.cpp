#include "analysis/report/terminal/term_report.hpp"

#include <fmt/core.h>

#include "analysis/report/terminal/event_log.hpp"
#include "io/text/format.hpp"
#include "sim/path/tally.hpp"

namespace ersim {
namespace {

std::string tell_world(const Tally& tally) {
  return fmt::format(
      "Daily highs average {:.1f} F. Load peaks at {} MW on {}, and reserves fall to {} MW before any "
      "action.\n",
      tally.world.weather.mean_daily_high_f, grouped(tally.world.grid.peak_load_mw),
      iso(day_of(tally.world.peak_hour)), grouped(tally.record.grid.lowest_margin_mw));
}

std::string tell_auction(const Tally& tally) {
  const RuleSet& rules = tally.simulated.market.rules;
  std::vector<TextRow> rows{{"Type", "Period", "Offered MW", "Awarded MW", "Mean $/MW/h", "Highest $/MW/h"}};
  for (std::size_t type = 0; type < rules.types.size(); ++type) {
    for (const std::size_t period : rules.types[type].periods) {
      const PeriodTally& lot = tally.lots[type][period];
      if (lot.offered_mw == 0) continue;
      rows.push_back({rules.types[type].name, rules.periods[period].name, grouped(lot.offered_mw, 1),
                      grouped(lot.awarded_mw, 1), grouped(lot.price.value_or(0), 2),
                      grouped(lot.highest_price, 2)});
    }
  }
  return aligned(rows, 2);
}

std::string remarks_on(const ResourceTally& sums, const QseSettlement& settled) {
  std::string remarks;
  const auto add = [&](bool applies, const std::string& remark) {
    if (applies) remarks += (remarks.empty() ? "" : ", ") + remark;
  };
  add(sums.squared > 0, grouped(sums.squared) + " squared");
  add(sums.cubed > 0, grouped(sums.cubed) + " cubed");
  add(settled.violations.any(), "violation");
  add(settled.suspended, "suspended");
  return remarks;
}

std::string tell_settlement(const Tally& tally) {
  std::vector<TextRow> rows{
      {"QSE", "Penalties", "Awarded MW", "Delivered MW", "Paid $", "Charged $", "Profit $"}};
  for (std::size_t qse = 0; qse < tally.qses.size(); ++qse) {
    const ResourceTally& sums = tally.qses[qse];
    const QseSettlement& settled = tally.record.settlement.qses[qse];
    rows.push_back({tally.record.facts.qses[qse].name, remarks_on(sums, settled),
                    grouped(sums.awarded_mwh / tally.hours, 1), grouped(sums.delivered_mwh / tally.hours, 1),
                    grouped(settled.payment_usd, 2), grouped(settled.charge_usd, 2),
                    grouped(sums.profit_usd())});
  }
  const std::string cost = grouped(tally.record.settlement.cost_usd, 2);
  rows.push_back({"All", "", grouped(tally.all.awarded_mwh / tally.hours, 1),
                  grouped(tally.all.delivered_mwh / tally.hours, 1), cost, cost,
                  grouped(tally.all.profit_usd())});
  return aligned(rows, 2);
}

}  // namespace

std::string format_term(const SimulatedTerm& simulated, bool with_tests) {
  const WorldTally world = tally_world(simulated);
  const Tally tally(simulated, world);
  return fmt::format("{}\nAuction\n{}\nWhat happened, in Central time\n{}\nSettlement\n{}", tell_world(tally),
                     tell_auction(tally), event_log(simulated, with_tests), tell_settlement(tally));
}

}  // namespace ersim
