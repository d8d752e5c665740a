#include "sim/path/metrics.hpp"

#include <algorithm>
#include <cstdint>

#include "models/auction/stack.hpp"
#include "models/core/cents.hpp"

namespace ersim {
namespace {

/// Each metric is a function of one term's tally, and the short name keeps most of them to a line.
using T = const Tally&;

struct MetricList {
  std::vector<Metric> metrics;

  void add(std::string name, std::string units, std::string description, Metric::Figure value,
           Metric::Figure weight = {}) {
    metrics.push_back(
        {{std::move(name), std::move(units), std::move(description)}, std::move(value), std::move(weight)});
  }
  void add_ratio(std::string name, std::string units, std::string description, const Metric::Figure& part,
                 const Metric::Figure& whole) {
    const auto ratio = [=](T t) { return ratio_or(part(t), whole(t), 0); };
    add(std::move(name), std::move(units), std::move(description), ratio, whole);
  }
  /// Puts the last one added in the terminal's table.
  void headline(std::string heading) { metrics.back().column.headline = std::move(heading); }
};

double cost_usd(T t) { return t.record.settlement.cost_usd; }
double deployed_hours(T t) { return t.record.grid.reversal.deployed_hours; }
double deployments(T t) { return static_cast<double>(t.record.grid.event_reversals.size()); }
double weather_sensitive_loads(T t) { return t.weather_sensitive.awarded; }

double relief_mwh(T t) {
  double mwh = 0;
  for (const EmergencyInterval& interval : t.record.emergency_log) {
    if (interval.ers_deployed) mwh += interval.ers_mw / intervals_per_hour;
  }
  return mwh;
}

double weather_sensitive_mw(T t) {
  const RuleSet& rules = t.simulated.market.rules;
  PeriodSet periods;
  double mwh = 0;
  for (std::size_t type = 0; type < rules.types.size(); ++type) {
    if (!rules.types[type].weather_sensitive) continue;
    for (const std::size_t period : periods_served(rules, rules.types[type], t.simulated.plan.term())) {
      if (t.period_tallies[type][period].awarded_mw > 0) periods.add(period);
      mwh += t.period_tallies[type][period].awarded_mw * t.simulated.plan.calendar.hours(period);
    }
  }
  double served_hours = 0;
  for (const std::size_t period : periods) served_hours += t.simulated.plan.calendar.hours(period);
  return ratio_or(mwh, served_hours, 0);
}

double peak_awarded_mw(T t) {
  double mw = 0;
  for (const std::size_t period : t.simulated.plan.calendar.periods_at(t.world.peak_hour)) {
    for (const ByPeriod<PeriodTally>& type : t.period_tallies) mw += type[period].awarded_mw;
  }
  return mw;
}

double mean_price(T t, const std::string& period) {
  WeightedMean price;
  if (const auto index = find_period(t.simulated.market.rules, period)) {
    for (const ByPeriod<PeriodTally>& type : t.period_tallies)
      price.add(type[*index].price.value_or(0), type[*index].price.weight());
  }
  return price.value_or(0);
}

double count_qses(T t, auto test) {
  return static_cast<double>(std::ranges::count_if(t.record.settlement.qses, test));
}

void add_purchase(MetricList& list) {
  list.add_ratio("cost_usd_per_delivered_mw_h", "USD/MW/h", "Cost for each delivered MW and hour", cost_usd,
                 [](T t) { return t.all.delivered_mwh; });
  list.headline("Cost per delivered MW");
  list.add("cost_usd", "USD", "All payments to QSEs, self-provision and renewals included", cost_usd);
  list.headline("Cost");
  list.add("awarded_mw", "MW", "Awarded capacity, as a mean over all the term's hours",
           [](T t) { return t.all.awarded_mwh / t.hours; });
  list.add("delivered_mw", "MW",
           "The awarded capacity that settlement credits, as a mean over all the term's hours",
           [](T t) { return t.all.delivered_mwh / t.hours; });
  list.headline("Delivered, all hours");
  list.add("peak_awarded_mw", "MW", "Awarded capacity in the hour of highest system load", peak_awarded_mw);
  list.headline("Awarded, peak hour");
  list.add("weather_sensitive_mw", "MW", "Weather-sensitive awards, as a mean over the hours that they serve",
           weather_sensitive_mw);
  list.headline("Weather-sensitive");
  list.add("weather_sensitive_cost_usd", "USD", "Payments for weather-sensitive service",
           [](T t) { return t.weather_sensitive.payment_usd; });
  list.add_ratio(
      "weather_sensitive_paid_share", "share", "Delivered over awarded, of weather-sensitive service",
      [](T t) { return t.weather_sensitive.delivered_mwh; },
      [](T t) { return t.weather_sensitive.awarded_mwh; });
  list.add("aggregation_mw", "MW", "Awards to aggregations on any terms, as a mean over all the term's hours",
           [](T t) { return t.aggregations.awarded_mwh / t.hours; });
  list.add("provider_cost_usd", "USD", "What standing ready and shedding cost the resources' owners",
           [](T t) { return t.all.cost_usd; });
  list.add("provider_profit_usd", "USD", "Payments less the owners' costs",
           [](T t) { return t.all.profit_usd(); });
  list.add("aggregation_profit_usd", "USD", "Payments less costs, for aggregations",
           [](T t) { return t.aggregations.profit_usd(); });
  list.add_ratio(
      "best_response_gap", "share", "The part of their best expected profit that bidders' prices give up",
      [](T t) { return t.record.response_gap.forgone_usd(); },
      [](T t) { return t.record.response_gap.best_usd; });
}

void add_penalties(MetricList& list) {
  list.add("withheld_usd", "USD", "The value of awarded capacity that settlement did not credit",
           [](T t) { return t.all.withheld_usd; });
  list.headline("Payments withheld");
  list.add_ratio(
      "squared_share", "share", "Weather-sensitive loads whose factor was squared",
      [](T t) { return t.weather_sensitive.squared; }, weather_sensitive_loads);
  list.add_ratio(
      "cubed_share", "share", "Weather-sensitive loads whose factor was cubed",
      [](T t) { return t.weather_sensitive.cubed; }, weather_sensitive_loads);
  list.add_ratio(
      "slow_start_share", "share", "Weather-sensitive loads with a slow start in any event or test",
      [](T t) { return t.weather_sensitive.slow_starts; }, weather_sensitive_loads);
  list.add("qse_violations", "count", "QSEs with a violation",
           [](T t) { return count_qses(t, [](const QseSettlement& qse) { return qse.violations.any(); }); });
  list.add("suspended_qses", "count", "QSEs that the term suspends",
           [](T t) { return count_qses(t, &QseSettlement::suspended); });
  list.add("suspended_resources", "count", "Resources that the term suspends",
           [](T t) { return t.all.suspended; });
}

void add_deployments(MetricList& list) {
  list.add("deployments", "count", "Emergencies in which any ERS was deployed", deployments);
  list.headline("Deployments");
  list.add("deployed_term_share", "share", "Terms with at least one deployment",
           [](T t) { return std::min(1.0, deployments(t)); });
  list.add("deployed_hours", "h", "Length of the intervals with any ERS deployed", deployed_hours);
  list.add("relief_mwh", "MWh", "Load that ERS truly shed while deployed in emergencies", relief_mwh);
  list.add("tests", "count", "Tests held", [](T t) { return t.tests.count; });
  list.add_ratio(
      "late_instruction_share", "share", "Instructions that reached a resource after its ramp had ended",
      [](T t) { return t.events.late + t.tests.late; }, [](T t) { return t.events.count + t.tests.count; });
  list.add("exhausted_resources", "count", "Resources that used up their obligation",
           [](T t) { return t.all.exhausted; });
  list.add("renewed_resources", "count", "Exhausted resources that were renewed",
           [](T t) { return t.all.renewed; });
}

void add_aggregations(MetricList& list) {
  const auto true_mwh = [](T t) { return std::max(0.0, t.aggregation_responses.true_mwh); };
  list.add("aggregation_true_mwh", "MWh", "What aggregations truly shed in events and tests",
           [](T t) { return t.aggregation_responses.true_mwh; });
  list.add("aggregation_measured_mwh", "MWh", "What baselines and meters say that aggregations shed",
           [](T t) { return t.aggregation_responses.measured_mwh; });
  list.add_ratio(
      "baseline_error_share", "share",
      "The absolute errors in aggregations' measured reductions, over the true ones",
      [](T t) { return t.aggregation_responses.absolute_error_mwh; }, true_mwh);
  list.add("discomfort_site_degree_hours", "F h",
           "Degrees of indoor drift times hours, summed over customers",
           [](T t) { return t.aggregation_responses.site_degree_hours; });
  list.add(
      "opted_out_share", "share", "Dispatched customers who overrode an event or test",
      [](T t) { return t.aggregation_responses.opted_out_share.value_or(0); },
      [](T t) { return t.aggregation_responses.opted_out_share.weight(); });
  list.add("sites_lost", "count", "Customers who left their aggregations",
           [](T t) { return t.record.sites_lost; });
}

void add_reliability(MetricList& list) {
  list.add("unserved_mwh", "MWh", "Firm load shed", [](T t) { return t.record.grid.unserved_mwh; });
  list.headline("Unserved energy");
  list.add("unserved_value_usd", "USD", "Firm load shed, at the value of lost load",
           [](T t) { return t.record.grid.unserved_value_usd; });
  list.add("loss_of_load_hours", "h", "Time with firm load shed",
           [](T t) { return t.record.grid.loss_of_load_hours; });
  list.add("avoided_unserved_mwh", "MWh", "How much more firm load would have been shed with no ERS",
           [](T t) { return t.without_ers.unserved_mwh - t.record.grid.unserved_mwh; });
  list.add("avoided_unserved_value_usd", "USD", "The firm load that ERS saves, at the value of lost load",
           [](T t) { return t.without_ers.unserved_value_usd - t.record.grid.unserved_value_usd; });
  list.add("avoided_loss_of_load_hours", "h", "How much longer firm load would have been shed with no ERS",
           [](T t) { return t.without_ers.loss_of_load_hours - t.record.grid.loss_of_load_hours; });
  list.add("alert_days", "count", "Days that reach EEA1", [](T t) { return t.record.grid.alert_days; });
  list.add("eea2_days", "count", "Days that reach EEA2", [](T t) { return t.record.grid.eea2_days; });
  list.add("alert_hours", "h", "Time at EEA1 or worse", [](T t) { return t.record.grid.alert_hours; });
}

double reversed_events(T t) {
  return static_cast<double>(std::ranges::count_if(t.record.grid.event_reversals, &PriceReversal::reversed));
}

void add_energy_prices(MetricList& list) {
  list.add(
      "reversal_usd_per_mwh", "USD/MWh",
      "How far the price lies under the price without ERS, as a mean over intervals with ERS deployed; 0 "
      "with none",
      [](T t) { return t.record.grid.reversal.mean_usd_per_mwh; }, deployed_hours);
  list.headline("Price reversal");
  list.add("deepest_reversal_usd_per_mwh", "USD/MWh", "The most that ERS lowers the price in any interval",
           [](T t) { return t.record.grid.reversal.deepest_usd_per_mwh; });
  list.add("reversed_hours", "h", "Time for which ERS lowers the price",
           [](T t) { return t.record.grid.reversal.reversed_hours; });
  list.add("reversed_deployments", "count", "Deployments in which ERS lowers the price", reversed_events);
  list.add("revenue_moved_usd", "USD", "Revenue that ERS's lower price moves from generators to load",
           [](T t) { return t.record.grid.reversal.revenue_moved_usd; });
  list.headline("Revenue moved");
  list.add(
      "load_resource_reversal_usd_per_mwh", "USD/MWh", "The further fall in price that Load Resources cause",
      [](T t) { return t.record.grid.load_resource_reversal.mean_usd_per_mwh; },
      [](T t) { return t.record.grid.load_resource_reversal.deployed_hours; });
  list.add("load_resource_revenue_moved_usd", "USD",
           "Revenue that Load Resources move from generators to load",
           [](T t) { return t.record.grid.load_resource_reversal.revenue_moved_usd; });
  list.add("peaker_net_margin_usd_per_mw", "USD/MW", "What a peaking unit would have earned above its fuel",
           [](T t) { return t.record.grid.peaker_net_margin_usd_per_mw; });
  list.add("peaker_margin_lost_to_ers_usd_per_mw", "USD/MW",
           "How much more a peaking unit would have earned without ERS",
           [](T t) { return t.record.grid.peaker_margin_lost_to_ers_usd_per_mw; });
  list.add("peaker_margin_lost_to_load_resources_usd_per_mw", "USD/MW",
           "A peaking unit's further gain without Load Resources too",
           [](T t) { return t.record.grid.peaker_margin_lost_to_load_resources_usd_per_mw; });
  list.add("hours_at_or_above_1000_usd", "h", "Time with the energy price at $1,000/MWh or more",
           [](T t) { return t.record.grid.hours_at_or_above_1000_usd; });
}

void add_world(MetricList& list) {
  list.add("median_price_usd_per_mwh", "USD/MWh", "The median energy price",
           [](T t) { return t.world.grid.median_price_usd_per_mwh; });
  list.add("peak_load_mw", "MW", "The highest hourly load", [](T t) { return t.world.grid.peak_load_mw; });
  list.add("lowest_margin_mw", "MW", "The lowest reserves, before any emergency action",
           [](T t) { return t.record.grid.lowest_margin_mw; });
  list.add("mean_daily_high_f", "F", "The mean of the daily highs",
           [](T t) { return t.world.weather.mean_daily_high_f; });
  list.add("daily_high_deviation_f", "F", "The standard deviation of the daily highs",
           [](T t) { return t.world.weather.daily_high_deviation_f; });
  list.add("daily_high_lag_correlation", "correlation", "Between one day's high and the next's",
           [](T t) { return t.world.weather.daily_high_lag_correlation; });
  list.add("days_at_or_above_100_f", "count", "Days that reach 100 F",
           [](T t) { return t.world.weather.days_at_or_above_100_f; });
  list.add("hottest_f", "F", "The hottest hour", [](T t) { return t.world.weather.hottest_f; });
  list.add("coldest_f", "F", "The coldest hour", [](T t) { return t.world.weather.coldest_f; });
}

double profit_usd(T t, const std::string& name) {
  const std::vector<Qse>& qses = t.simulated.market.population.qses;
  const auto found = std::ranges::find(qses, name, &Qse::name);
  return found == qses.end() ? 0 : t.qses[static_cast<std::size_t>(found - qses.begin())].profit_usd();
}

void add_named(MetricList& list, const Names& names) {
  for (const std::string& period : names.periods.all()) {
    list.add("price_" + period + "_usd_per_mw_h", "USD/MW/h",
             "The mean price of competitive awards in time period " + period + "; 0 with none",
             [period](T t) { return mean_price(t, period); });
  }
  for (const std::string& qse : names.qses.all()) {
    list.add("qse_" + qse + "_profit_usd", "USD", "Payments less costs, for the resources of QSE " + qse,
             [qse](T t) { return profit_usd(t, qse); });
  }
}

double sum_of_pay_usd(T t, std::int64_t PayCents::*part) {
  std::int64_t cents = 0;
  for (const Pool& pool : t.record.settlement.pools) {
    for (const PoolShare& qse : pool.qses) cents += qse.pay.*part;
  }
  return from_cents(cents);
}

void add_pay_adjustments(MetricList& list) {
  list.add("energy_payment_usd", "USD", "Payments for energy shed, which the cost includes",
           [](T t) { return sum_of_pay_usd(t, &PayCents::energy); });
  list.add("claw_back_usd", "USD", "Charges for falling short, by which the cost is already lower",
           [](T t) { return sum_of_pay_usd(t, &PayCents::claw_back); });
  list.add("qses_paying_back", "count", "QSEs whose claw-backs exceed their payments",
           [](T t) {  // Settlement rounds each pool, which could leave a QSE at its stop-loss a cent under 0.
             const auto pays_back = [](const ResourceTally& qse) {
               return rounded_cents(qse.payment_usd) < 0;
             };
             return static_cast<double>(std::ranges::count_if(t.qses, pays_back));
           });
}

}  // namespace

std::vector<Metric> define_metrics(const Scenario& scenario, const Names& names) {
  MetricList list;
  add_purchase(list);
  add_penalties(list);
  add_deployments(list);
  add_aggregations(list);
  add_reliability(list);
  add_energy_prices(list);
  add_world(list);
  add_named(list, names);
  add_pay_adjustments(list);
  if (scenario.headlines.empty()) return std::move(list.metrics);
  for (Metric& metric : list.metrics) {
    const auto chosen = scenario.headlines.find(metric.column.name);
    metric.column.headline = chosen == scenario.headlines.end() ? "" : chosen->second;
  }
  return std::move(list.metrics);
}

}  // namespace ersim
