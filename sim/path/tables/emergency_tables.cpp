#include <algorithm>

#include "models/grid/spans.hpp"
#include "sim/path/tables/table.hpp"

namespace ersim {
namespace {

Column start_column() { return {"start_unix_s", "s", "Its start, in seconds of UTC since 1970"}; }
Column level_column(std::string description) {
  return {"level", "", std::move(description), {alert_level_names.begin(), alert_level_names.end()}};
}
std::int64_t unix_seconds(Instant time) { return time.time_since_epoch().count(); }

void fill_events(const Tally& tally, const Names&, Rows& rows) {
  const TermRecord& record = tally.record;
  for (const TimeSpan span : event_spans(record.emergency_log)) {
    AlertLevel level = AlertLevel::normal;
    double most_mw = 0;
    double relief_mwh = 0;
    double unserved_mwh = 0;
    for (const EmergencyInterval& interval : record.emergency_log) {
      if (!span.contains(interval.start)) continue;
      level = std::max(level, interval.level);
      most_mw = std::max(most_mw, interval.ers_mw);
      relief_mwh += interval.ers_mw / intervals_per_hour;
      unserved_mwh += interval.shed_mw / intervals_per_hour;
    }
    const auto called = std::ranges::count_if(record.responses, [span](const TrueResponse& response) {
      return response.kind == DeploymentKind::event && span.contains(response.dispatched);
    });
    const PriceReversal reversal = ers_reversal(record.emergency_log, span);
    rows.add(unix_seconds(span.start), in_hours(span.length()), static_cast<int>(level),
             tally.simulated.world.temp_f(span.start), called, most_mw, relief_mwh, unserved_mwh,
             reversal.mean_usd_per_mwh, reversal.deepest_usd_per_mwh, reversal.reversed_hours,
             reversal.revenue_moved_usd);
  }
}

template <bool WithEarlyCurtailment>
void fill_intervals(const Tally& tally, const Names&, Rows& rows) {
  if (tally.record.grid.event_reversals.empty()) return;
  for (const EmergencyInterval& interval : tally.record.emergency_log) {
    const auto add = [&](auto... more) {
      rows.add(unix_seconds(interval.start), static_cast<int>(interval.level), interval.ers_deployed,
               interval.load_mw, interval.margin_mw, interval.reserves_mw, interval.ers_mw,
               interval.load_resources_mw, interval.shed_mw, interval.price_usd_per_mwh,
               interval.price_without_ers_usd_per_mwh, interval.price_without_either_usd_per_mwh, more...);
    };
    WithEarlyCurtailment ? add(interval.early_curtailment_mw) : add();
  }
}

}  // namespace

Table event_table() {
  return {by_term("events", "Each unbroken run of intervals with ERS deployed",
                  {start_column(),
                   {"hours", "h", "Its length"},
                   level_column("The worst alert level in it"),
                   {"temp_f", "F", "At its start"},
                   {"resources_called", "count", "Dispatch instructions"},
                   {"most_relief_mw", "MW", "The true reduction in its best interval"},
                   {"relief_mwh", "MWh", "The true reduction"},
                   {"unserved_mwh", "MWh", "Firm load shed"},
                   {"reversal_usd_per_mwh", "USD/MWh", "The mean fall in price that ERS causes"},
                   {"deepest_reversal_usd_per_mwh", "USD/MWh", "The greatest such fall"},
                   {"reversed_hours", "h", "Time with any fall"},
                   {"revenue_moved_usd", "USD", "From generators to load"}}),
          fill_events};
}

Table interval_table(const Scenario& scenario) {
  Table table{
      by_term("emergency_intervals", "Intervals with low reserves or ERS at work, in terms with a deployment",
              {start_column(),
               level_column("The alert level"),
               flag_column("ers_deployed", "ERS is deployed"),
               {"load_mw", "MW", "Before any emergency action"},
               {"margin_mw", "MW", "Reserves before any emergency action"},
               {"reserves_mw", "MW", "Reserves after it"},
               {"ers_mw", "MW", "The true reduction; negative in snapback"},
               {"load_resources_mw", "MW", "Load Resources deployed"},
               {"shed_mw", "MW", "Firm load shed"},
               {"price_usd_per_mwh", "USD/MWh", "The real-time price"},
               {"price_without_ers_usd_per_mwh", "USD/MWh", "With ERS's MW back on the grid"},
               {"price_without_either_usd_per_mwh", "USD/MWh", "With Load Resources' MW back as well"}},
              scenario.detail.paths),
      fill_intervals<false>};
  const auto curtails_early = [](const Variant& variant) {
    return variant.market.rules.early_curtailment.mw > 0;
  };
  if (std::ranges::any_of(scenario.variants, curtails_early)) {
    table.layout.columns.push_back(
        {"early_curtailment_mw", "MW", "Load outside ERS that is curtailed early"});
    table.fill = fill_intervals<true>;
  }
  return table;
}

}  // namespace ersim
