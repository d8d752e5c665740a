#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

using yaml::between;
using yaml::share;
using yaml::up_to;

yaml::Binding describe_availability(AvailabilityRules& rules) {
  return yaml::record({
      rule("hourly", rules.hourly, "Judged hour by hour, not interval by interval."),
      rule("load_share", rules.load_share, share,
           "Of its award, that a load on a default baseline must draw."),
      rule("must_exceed", rules.must_exceed, "Whether exactly load_share is too little."),
      rule("pass_mark", rules.pass_mark, share, "Below this, a resource or a portfolio fails."),
      rule("notified_share", rules.notified_share, share,
           "Of awarded hours, that notified outages may excuse."),
      rule("excludes_alerts", rules.excludes_alerts, "Whether hours of emergency are left out."),
      rule("excludes_unverifiable", rules.excludes_unverifiable,
           "Whether failures of supply or metering are left out."),
      rule("excludes_prices_from_usd_per_mwh", rules.excludes_prices_from, up_to(1e6),
           "Intervals at this price or more are left out."),
      rule("missing_is_base_load", rules.missing_is_base_load,
           "On the alternate baseline, whether a missing reading is the maximum base load, not none."),
      rule("judges_generators_by_export", rules.judges_generators_by_export,
           "Whether a generator is unavailable while it exports above its declared capacity, and from a "
           "failed deployment until it injects in full."),
      rule("caps_each_resource", rules.caps_each_resource,
           "Whether a resource's own ERSAFs stop at 1. Its portfolio's never do."),
      rule("by_time_period", rules.by_time_period,
           "Whether each time period has its own portfolio factor, for pay, the pass mark and squaring."),
      rule("unscored_events_lower_weight", rules.unscored_events_lower_weight,
           "Whether an event that is not scored gives weight_after_event too."),
      rule("weight_after_event", rules.weight_after_event, share,
           "ERSAFWT of a resource with a scored event."),
      rule("passing_counts_as_full", rules.passing_counts_as_full,
           "Whether a passing availability becomes 1."),
      rule("averages_failed_tests", rules.averages_failed_tests,
           "Whether two failed tests in a row are averaged with it."),
      rule("full_when_exhausted", rules.full_when_exhausted, "Whether an exhausted resource's becomes 1."),
      rule("squared_below", rules.squared_below, share,
           "In a failing portfolio, a resource's below this is squared."),
      rule("short_period_below", rules.short_period.below_share, share,
           "A contract period is short if h, its hours counted over hours awarded, is below this."),
      rule("short_period_coefficient", rules.short_period.coefficient, up_to(100),
           "In a short period, an availability of at least this times h - h^2 becomes 1."),
  });
}

yaml::Binding describe_test_factor(TestFactorRule& rules) {
  return yaml::record({
      rule("applies", rules.applies, "Whether ERSTESTPF multiplies delivered MW."),
      rule("window_days", rules.window_days, up_to(3660), "Failures count if this close to the latest."),
      rule("two_failures_at_most", rules.two_failures_at_most, share,
           "Two failures in a row give their mean, or this if it is less."),
      rule("three_failures", rules.three_failures, share,
           "The factor after three failures in a row. Four give 0."),
      rule("three_failures_from_mean", rules.three_failures_from_mean, share,
           "Three failures whose mean is below this give 0."),
  });
}

yaml::Binding describe_performance(PerformanceRules& rules) {
  return yaml::record({
      rule("each_load_alone", rules.each_load_alone,
           "Pays each load on its own availability times its own event factor."),
      rule("pass_mark", rules.pass_mark, share, "Below this, an event or a test is failed."),
      rule("judges_first_interval", rules.judges_first_interval,
           "Whether an event's first full interval must pass too."),
      rule("tests_judge_first_interval", rules.tests_judge_first_interval,
           "Whether a test's first full interval must pass too."),
      rule("nets_first_interval", rules.nets_first_interval,
           "Whether resources offset each other in a portfolio's first full interval."),
      rule("partial_first_interval_on_default", rules.partial_first_interval_on_default,
           "On the alternate baseline, whether a partial first interval is scored on a default one."),
      rule("alternate_up_to_price_response", rules.alternate_up_to_price_response, share,
           "A simulated load with a higher price_response_chance goes on a default baseline, not the "
           "alternate."),
      rule("by_time_period", rules.by_time_period,
           "Whether each time period has its own ERSEPF, for pay and the pass mark."),
      rule(
          "forgiven_from", rules.forgiven_from, share,
          "Failing events alone is no violation if resources with this share of the obligation passed each."),
      rule("decimals", rules.decimals, up_to(9),
           "A portfolio's availability and event factors are rounded to this many."),
      rule("decides_test_exemption", rules.decides_test_exemption,
           "Whether passing all of a term's events spares a resource tests, and poor availability ends the "
           "exemption."),
      rule("cuts_failing_resources", rules.cuts_failing_resources,
           "Where a portfolio fails an event, squares its failing resources' factors."),
      rule("late_start_multiplier", rules.late_start_multiplier, share,
           "In such a cut, multiplies the factor of a resource whose first full interval failed."),
      {"test_factor", describe_test_factor(rules.test_factor), "ERSTESTPF."},
  });
}

yaml::Binding describe_slow_start(SlowStartRule& rules) {
  return yaml::record({
      rule("min_full_intervals", rules.min_full_intervals, between(2, 1000),
           "A shorter deployment is never slow."),
      rule("threshold", rules.threshold, share,
           "Slow: the first full EIPF is below this share of the others' mean."),
      rule("multiplier", rules.multiplier, share, "Of a slow deployment's factor."),
      rule("compounds", rules.compounds,
           "Whether it acts on a baseline already lowered, or the lower of the two stands."),
  });
}

yaml::Binding describe_cubing(CubingRule& rules) {
  return yaml::record({
      rule("share", rules.share, share, "A term counts if more than this share of a QSE's MW is cubed."),
      rule("terms", rules.terms, between(1, 100), "This many such terms are a violation."),
      rule("years", rules.years, between(1, 100), "The years within which those terms must fall."),
  });
}

yaml::Binding describe_scoring(WeatherSensitiveRules& rules) {
  const yaml::Choices<PortfolioMethod> methods{{"load-factors", PortfolioMethod::load_factors},
                                               {"interval-values", PortfolioMethod::interval_values},
                                               {"interval-totals", PortfolioMethod::interval_totals}};
  return yaml::record({
      rule("method", yaml::choice(rules.method, methods),
           "How a QSE's ERSEPF is built: as in NPRR505, the pilot, or 2026."),
      rule("weights_by_delivery", rules.weights_by_delivery, "Whether what delivers nothing has no weight."),
      rule("pays_weather_adjusted", rules.pays_weather_adjusted,
           "Whether pay goes by reductions at normal peak weather."),
      rule("caps_intervals", rules.caps_intervals, "Whether a load's EIPFs stop at 1."),
      rule("tests_owe_whole_award", rules.tests_owe_whole_award,
           "Whether a test owes the whole award, not the share of the sites that it called."),
      rule("by_time_period", rules.by_time_period,
           "Whether each time period that was scored is paid on its own ERSEPF."),
      rule("decimals", rules.decimals, up_to(9), "A portfolio's ERSEPF is rounded to this many."),
      rule("wires_fault_from", rules.wires_fault_from, share,
           "A wires fault counts if it hit this share of a load's sites."),
      rule("periods_of_other_terms", yaml::list(rules.periods_of_other_terms, yaml::name),
           "Time periods in which a case's award is settled with a warning, even in a term that does not buy "
           "them."),
      rule("least_weather_factor", rules.least_weather_factor, between(0.01, 1),
           "The lower bound of a weather factor."),
      rule("most_weather_factor", rules.most_weather_factor, between(1, 100),
           "The upper bound of a weather factor."),
      rule("few_sites_below", rules.few_sites_below, share,
           "Few sites: the most enrolled are below this share of those projected."),
      rule("weak_sites_below", rules.weak_sites_below, share,
           "Weak sites: the reduction of a site is below this share of that offered."),
      rule("weak_deployments_below", rules.weak_deployments_below, share,
           "If set, weak sites are judged by time period, and touch only deployments below this."),
      rule("waived_from", rules.waived_from, up_to(1000),
           "A load that gives this share of its offer is neither squared nor cubed."),
      rule("waived_when_exhausted", rules.waived_when_exhausted,
           "Whether an exhausted load is neither squared nor cubed."),
      rule("portfolio_waived_from", rules.portfolio_waived_from, up_to(1000),
           "A portfolio with this ERSEPF, or this share of its offer, has no penalty."),
      {"slow_start", describe_slow_start(rules.slow_start), "The penalty for a slow first interval."},
      {"cubing_violation", describe_cubing(rules.cubing), "What violates the Protocols."},
  });
}

yaml::Binding describe_suspension(SuspensionRules& rules) {
  const yaml::Choices<SuspendResources> when{{"never", SuspendResources::never},
                                             {"with-portfolio", SuspendResources::with_portfolio},
                                             {"with-qse", SuspendResources::with_qse},
                                             {"alone", SuspendResources::alone}};
  return yaml::record({
      rule("resources", yaml::choice(rules.resources, when),
           "A failing resource: never, if its portfolio failed too, if its factor was reduced and its QSE is "
           "suspended, or always."),
      rule("qse", rules.qse, "Whether a QSE is suspended after a violation."),
      rule("months", rules.months, between(1, 120), "From the term's end. null: the next term."),
  });
}

}  // namespace

std::vector<yaml::Field> scoring_fields(ServiceType& type) {
  return {
      {"availability", describe_availability(type.availability), "Of a standard type."},
      {"performance", describe_performance(type.performance), "Events and tests of a standard type."},
      {"scoring", describe_scoring(type.scoring), "Events and tests of a weather-sensitive type."},
      {"suspension", describe_suspension(type.suspension), "Who is barred from later terms."},
  };
}

}  // namespace ersim::rule_format
