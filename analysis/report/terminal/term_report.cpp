#include "analysis/report/terminal/term_report.hpp"

#include <fmt/core.h>

#include "analysis/replay/term_events.hpp"
#include "io/text/format.hpp"
#include "models/rules/alerts.hpp"

namespace ersim {
namespace {

std::string weather_and_load_text(const Tally& tally) {
  return fmt::format(
      "Daily highs average {:.1f} F. Load peaks at {} MW on {}, and reserves fall to {} MW before any "
      "action.\n",
      tally.world.weather.mean_daily_high_f, grouped(tally.world.grid.peak_load_mw),
      iso(day_of(tally.world.peak_hour)), grouped(tally.record.grid.lowest_margin_mw));
}

std::string term_auction_table(const Tally& tally) {
  const RuleSet& rules = tally.simulated.market.rules;
  std::vector<TextRow> rows{{"Type", "Period", "Offered MW", "Awarded MW", "Mean $/MW/h", "Highest $/MW/h"}};
  for (std::size_t type = 0; type < rules.types.size(); ++type) {
    for (const std::size_t period : periods_served(rules, rules.types[type], tally.simulated.plan.term())) {
      const PeriodTally& sums = tally.period_tallies[type][period];
      if (sums.offered_mw == 0) continue;
      rows.push_back({rules.types[type].name, rules.periods[period].name, grouped(sums.offered_mw, 1),
                      grouped(sums.awarded_mw, 1), grouped(sums.price.value_or(0), 2),
                      grouped(sums.highest_price, 2)});
    }
  }
  return aligned(rows, 2);
}

std::string event_text(const events::MonthStart& month) {
  const std::string enrolled = fmt::format("{} enrolled in {}. ", counted(month.sites, "site"),
                                           counted(month.aggregations, "aggregation"));
  return fmt::format("{}This month has {}.", month.aggregations > 0 ? enrolled : "",
                     counted(month.tests, "test"));
}

std::string event_text(const EmergencyInterval& interval) {
  std::string text = fmt::format("Alert level {}: reserves {} MW",
                                 alert_level_names.at(static_cast<std::size_t>(interval.level)),
                                 grouped(interval.reserves_mw));
  if (grouped(interval.margin_mw) != grouped(interval.reserves_mw))
    text += fmt::format(" ({} before any action)", grouped(interval.margin_mw));
  text += ", price $" + grouped(interval.price_usd_per_mwh);
  if (interval.ers_deployed)
    text += fmt::format(" (${} without ERS)", grouped(interval.price_without_ers_usd_per_mwh));
  if (interval.shed_mw > 0) text += fmt::format(", {} MW of firm load shed", grouped(interval.shed_mw));
  return text + ".";
}

std::string event_text(const events::EarlyCurtailment& early) {
  return fmt::format("{} of early curtailment: {} MW.", early.called ? "Dispatch" : "Recall",
                     grouped(early.mw));
}

std::string event_text(const events::Notice& notice) {
  return fmt::format("Notice to {} of a dispatch in {:g} h.", notice.type, in_hours(notice.ahead));
}

std::string event_text(const events::Dispatch& dispatch) {
  const double late = dispatch.responses.late;
  return fmt::format("Dispatch of {}: {}, {} MW.{}", dispatch.type,
                     counted(dispatch.responses.count, "resource"), grouped(dispatch.awarded_mw, 1),
                     late > 0 ? fmt::format(" The call is late for {}.", grouped(late)) : "");
}

std::string event_text(const events::Recall& recall) {
  const ResponseTally& sums = recall.responses;
  return fmt::format("Recall of {}: {} shed {} MWh, measured as {}.", recall.type,
                     counted(sums.count, "resource"), grouped(sums.true_mwh, 1),
                     grouped(sums.measured_mwh, 1));
}

std::string event_text(const events::Exhaustion& exhaustion) {
  return "That exhausts " + counted(exhaustion.resources, "resource") + ".";
}

std::string event_text(const events::Renewal& renewal) {
  return "ERCOT renews " + counted(renewal.resources, "resource") + ".";
}

std::string event_text(const events::Test& test) {
  return fmt::format("Test of {} at {:.0f} F: it sheds {} MWh, measured as {}.", test.resource, test.temp_f,
                     grouped(test.response.true_mwh, 3), grouped(test.response.measured_mwh, 3));
}

std::string event_log(const events::Timeline& timeline) {
  std::string text;
  for (const auto& [time, event] : timeline) {
    text += fmt::format("{} {}  {}\n", iso(time).substr(0, 10), iso(time).substr(11, 5),
                        std::visit([](const auto& one) { return event_text(one); }, event));
  }
  return text;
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

std::string term_settlement_table(const Tally& tally) {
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
  return fmt::format("{}\nAuction\n{}\nWhat happened, in Central time\n{}\nSettlement\n{}",
                     weather_and_load_text(tally), term_auction_table(tally),
                     event_log(events::timeline_of(simulated, with_tests)), term_settlement_table(tally));
}

}  // namespace ersim
