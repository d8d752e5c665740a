#include <algorithm>
#include <string>
#include <vector>

#include "io/formats/warnings/idle_tables.hpp"

namespace ersim {
namespace {

std::vector<IdleRow> rows_by_class(const ServiceType& type) {
  return {
      {type.weather_sensitive,
       "availability performance tests.most_per_term tests.exempt_days tests.hours_per_term",
       "on a weather-sensitive type"},
      {!type.weather_sensitive,
       "scoring offers.growth_share offers.growth_mw offers.growth_by_largest_mw offers.most_sites "
       "tests.least_per_month tests.most_per_month "
       "tests.long_tests "
       "tests.long_minutes tests.events_replace_tests tests.groups tests.one_group_below_mw "
       "tests.all_but_control_group",
       "on a standard type"},
  };
}

std::vector<IdleRow> deployment_rows(const ServiceType& type) {
  const ObligationRules& obligation = type.obligation;
  const TestRules& tests = type.tests;
  return {
      {type.dispatch.trigger.replaces_alert_level(), "dispatch.called_at",
       "while dispatch.trigger gives reserves or a price in its place"},
      {type.dispatch.ramp_starts_with == RampStart::xml_message, "dispatch.xml_periods",
       "while ramp_starts_with is xml, which sends the message in every period"},
      {!can_be_exhausted(type),
       "obligation.ends_contract_period obligation.renewable obligation.excuses.exhaustion "
       "availability.full_when_exhausted "
       "scoring.waived_when_exhausted",
       "while the obligation has no limit of hours or events"},
      {!obligation.ends_contract_period || !can_be_exhausted(type), "obligation.waits_for_recalls",
       "while no exhaustion ends a contract period"},
      {!obligation.excuses.wires_fault, "scoring.wires_fault_from",
       "while obligation.excuses.wires_fault is false"},
      {!obligation.time && obligation.time_in_term.empty(), "obligation.overrun_hours",
       "while the obligation has no limit of hours"},
      {type.weather_sensitive && tests.most_per_month == 0,
       "tests.minutes tests.longest_minutes tests.counts_full_intervals "
       "tests.long_tests tests.long_minutes tests.events_replace_tests tests.groups tests.one_group_below_mw",
       "while tests.most_per_month is 0"},
      {!type.weather_sensitive && tests.most_per_term == 0,
       "tests.minutes tests.longest_minutes tests.counts_full_intervals tests.exempt_days "
       "tests.hours_per_term",
       "while tests.most_per_term is 0"},
      {tests.long_tests == 0, "tests.long_minutes", "while tests.long_tests is 0"},
      {tests.groups == 1, "tests.one_group_below_mw", "while tests.groups is 1"},
      {true, "tests.all_but_control_group",
       "since a control-group load's test always calls all but one group"},
  };
}

std::vector<IdleRow> standard_scoring_rows(const ServiceType& type) {
  const PerformanceRules& performance = type.performance;
  return {
      {!type.obligation.ends_contract_period || !can_be_exhausted(type),
       "availability.short_period_below availability.short_period_coefficient",
       "while no exhaustion ends a contract period"},
      {type.availability.short_period.below_share == 0, "availability.short_period_coefficient",
       "while short_period_below is 0"},
      {performance.each_load_alone,
       "availability.weight_after_event availability.unscored_events_lower_weight",
       "while performance.each_load_alone is true"},
      {!performance.judges_first_interval, "performance.nets_first_interval",
       "while judges_first_interval is false"},
      {!performance.cuts_failing_resources, "performance.late_start_multiplier",
       "while cuts_failing_resources is false"},
      {!performance.test_factor.applies,
       "performance.test_factor.window_days performance.test_factor.two_failures_at_most "
       "performance.test_factor.three_failures performance.test_factor.three_failures_from_mean",
       "while test_factor.applies is false"},
  };
}

std::vector<IdleRow> weather_sensitive_scoring_rows(const WeatherSensitiveRules& scoring) {
  return {
      {scoring.method == PortfolioMethod::load_factors, "slow_start.compounds",
       "under the method load-factors, which lowers no baseline"},
      {scoring.method == PortfolioMethod::load_factors, "by_time_period",
       "under the method load-factors, which gives each load one factor for the term"},
      {scoring.weak_sites_below == 0, "weak_deployments_below", "while weak_sites_below is 0"},
      {scoring.few_sites_below == 0 && scoring.weak_sites_below == 0,
       "waived_from waived_when_exhausted slow_start.compounds",
       "while few_sites_below and weak_sites_below are 0"},
      {scoring.few_sites_below == 0 || scoring.weak_sites_below == 0, "cubing_violation",
       "while few_sites_below or weak_sites_below is 0, so that nothing is cubed"},
      {scoring.slow_start.threshold == 0,
       "slow_start.min_full_intervals slow_start.multiplier slow_start.compounds",
       "while slow_start.threshold is 0"},
      {!scoring.cubing.share, "cubing_violation.terms cubing_violation.years",
       "while cubing_violation has no share"},
  };
}

std::vector<IdleRow> payment_rows(const ServiceType& type) {
  const ClawBackRule& claw_back = type.payment.claw_back;
  return {
      {!type.payment.energy.rate.applies(), "payment.energy.in_tests payment.energy.most_share_of_owed",
       "while payment.energy has no usd_per_mwh or price_share"},
      {!claw_back.applies(),
       "payment.claw_back.below payment.claw_back.factor payment.claw_back.stop_loss_multiple",
       "while payment.claw_back has no rate or multiple to charge"},
      {!claw_back.shortfall.applies(), "payment.claw_back.in_tests",
       "while payment.claw_back has no usd_per_mwh or price_share"},
      {!claw_back.below, "payment.claw_back.factor", "while payment.claw_back has no threshold, `below`"},
  };
}

std::vector<IdleRow> consequence_rows(const ServiceType& type) {
  const SuspensionRules& suspension = type.suspension;
  const bool suspends_anyone = suspension.qse || suspension.resources == SuspendResources::alone ||
                               suspension.resources == SuspendResources::with_portfolio;
  return {
      {!suspends_anyone, "suspension.months", "while neither resources nor QSEs are suspended"},
      {type.weather_sensitive && !type.scoring.cubing.share, "suspension.qse",
       "while scoring.cubing_violation has no share, so that nothing is a violation"},
  };
}

std::vector<IdleRow> auction_rows(const AuctionRules& auction, const RuleSet& rules) {
  return {
      {rules.auctions.size() == 1, "round", "while there is only one auction"},

      {!auction.most_mw, "shrinks_all", "while the auction has no most_mw"},
  };
}

bool has_fixed_date(Holiday holiday) {
  return holiday == Holiday::new_year || holiday == Holiday::independence_day ||
         holiday == Holiday::christmas_eve || holiday == Holiday::christmas;
}

std::vector<IdleRow> rule_set_rows(const RuleSet& rules) {
  return {
      {std::ranges::none_of(rules.holidays.yearly, has_fixed_date), "holidays.observed",
       "while no yearly holiday can fall on a weekend"},
      {std::ranges::none_of(rules.types, can_be_renewed), "funds.renewals_usd", "while no type is renewable"},
      {!rules.price_adder.applies,
       "price_adder.adds_back price_adder.fade_hours price_adder.load_resources_fade_hours "
       "price_adder.load_bids",
       "while price_adder.applies is false"},
      {rules.early_curtailment.mw == 0,
       "early_curtailment.reserves_below_mw early_curtailment.lasting_minutes early_curtailment.ramp_minutes "
       "early_curtailment.adder_fade_hours",
       "while early_curtailment.mw is 0"},
  };
}

}  // namespace

std::vector<IdleRow> demand_rows(const RuleSet& rules) {
  const Demand& demand = rules.demand;
  const auto has_its_own = [&](const TimePeriod& period) {
    return period.within || demand.fixed_mw_by_period.contains(period.name) ||
           demand.curve_by_period.contains(period.name);
  };
  return {
      {!demand.fixed_mw && demand.curve.empty() && demand.curve_by_period.empty(), "within_funds",
       "without a fixed_mw or a demand curve"},
      {std::ranges::all_of(rules.periods, has_its_own), "fixed_mw demand_curve",
       "since every time period has its own MW or curve"},
  };
}

bool has_spending_limits(const RuleSet& rules) {
  const Demand& demand = rules.demand;
  const auto has_no_curve = [&](const TimePeriod& period) {
    return !period.within && !demand.curve_by_period.contains(period.name);
  };
  return demand.within_funds.value_or(false) ||
         (!demand.fixed_mw && demand.curve.empty() && std::ranges::any_of(rules.periods, has_no_curve));
}

void add_idle_rules(IdleKeys& idle, const RuleSet& rules) {
  idle.add("rules", rule_set_rows(rules));
  for (const TimePeriod& period : rules.periods) {
    idle.add("rules.time_periods." + period.name, {{period.days == PeriodDays::rest, "hours",
                                                    "while days is rest, which takes every hour left over"}});
  }
  for (const AuctionRules& auction : rules.auctions) {
    const std::string key = "rules.auctions." + auction.name;
    idle.add(key, auction_rows(auction, rules));
    for (const KindRules& kind : auction.kinds)
      idle.add(key + ".kinds." + kind.name,
               {{!kind.eligible, "* !eligible", "while the kind is not eligible"}});
  }
  idle.add("rules.funds", {{!has_spending_limits(rules), "*", limits_are_replaced}});
  idle.add("rules.demand", demand_rows(rules));
  for (const ServiceType& type : rules.types) {
    const std::string key = "rules.types." + type.name;
    for (const auto rows :
         {rows_by_class, deployment_rows, standard_scoring_rows, payment_rows, consequence_rows})
      idle.add(key, rows(type));
    idle.add(key, {{rules.types.size() == 1, "dispatch.trigger.order offers.one_type_a_term",
                    "while there is only one type"}});
    idle.add(key + ".scoring", weather_sensitive_scoring_rows(type.scoring));
    for (const TermOfYear& term : rules.terms) {
      const auto periods = type.periods_in_term.find(term.name);
      const bool is_left_out = !type.terms.empty() && std::ranges::count(type.terms, term.name) == 0;
      idle.add(key + ".time_periods_in_term." + term.name,
               {{is_left_out && periods != type.periods_in_term.end() && !periods->second.empty(), "*",
                 "while the type's terms leave " + term.name + " out; add it there"}});
    }
  }
}

}  // namespace ersim
