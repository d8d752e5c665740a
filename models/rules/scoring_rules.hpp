#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/calendar/time.hpp"

namespace ersim {

/// With h = hours counted / hours awarded below `below_share`, an availability of at least
/// `coefficient * (h - h^2)` becomes 1.
struct ShortPeriodRelief {
  double below_share = 0;
  double coefficient = 3.8;
};

struct AvailabilityRules {
  bool hourly = false;       ///< Availability is judged hour by hour, not interval by interval.
  double load_share = 0.95;  ///< A load on a default baseline must draw this share of its award.
  bool must_exceed = false;  ///< Exactly `load_share` is not enough.
  double pass_mark = 0.95;
  double notified_share = 0.02;  ///< Notified outages may excuse this share of awarded hours.
  bool excludes_alerts = false;
  bool excludes_unverifiable = false;
  std::optional<double> excludes_prices_from;  ///< The price is in $/MWh.
  bool missing_is_base_load = false;  ///< On the alternate baseline, a missing reading is otherwise no load.
  /// A generator is unavailable while it exports above its declared capacity, and from a failed deployment
  /// until it next injects in full.
  bool judges_generators_by_export = false;
  bool caps_each_resource = false;  ///< A resource's own ERSAFs stop at 1, though its portfolio's do not.
  bool by_time_period = false;  ///< Each time period has its own portfolio factor, for pay and the pass mark.
  bool unscored_events_lower_weight = false;
  double weight_after_event = 0.25;  ///< A resource with a scored event has this ERSAFWT.

  bool passing_counts_as_full = false;  ///< An availability that reaches the pass mark becomes 1.
  bool averages_failed_tests = false;   ///< Two failed tests in a row are averaged in.
  bool full_when_exhausted = false;
  double squared_below = 0;  ///< In a failing portfolio, an availability below this is squared.
  ShortPeriodRelief short_period;
};

/// These set ERSTESTPF after failed tests in a row.
struct TestFactorRule {
  bool applies = false;
  int window_days = 365;
  double two_failures_at_most = 0.75;
  double three_failures = 0.5;
  double three_failures_from_mean = 0.9;
};

struct PerformanceRules {
  /// Each load is paid on its own availability times its own event factor, not on its QSE's blend of them.
  bool each_load_alone = false;
  double pass_mark = 0.95;            ///< Resources and portfolios need this in an event or a test.
  bool judges_first_interval = true;  ///< A portfolio's first full interval must pass too.
  bool tests_judge_first_interval = false;
  /// Resources offset each other in the portfolio's first full interval. Otherwise their EIPFs are averaged.
  bool nets_first_interval = false;
  /// On the alternate baseline, a partial first interval is scored on a default one.
  bool partial_first_interval_on_default = false;
  /// A load that sheds on high prices with a greater chance than this may not use the alternate baseline.
  std::optional<double> alternate_up_to_price_response;
  bool by_time_period = false;  ///< Each time period has its own portfolio factor, for pay and the pass mark.
  /// A failure in events alone is forgiven if resources with this share of the obligation passed each one.
  std::optional<double> forgiven_from;
  /// Passing all of a term's events spares a resource tests, and poor availability ends any exemption.
  bool decides_test_exemption = false;
  std::optional<int> decimals;  ///< A portfolio's factors are rounded to this many.
  /// Where a portfolio fails an event, failing resources' factors are squared through their baselines.
  bool cuts_failing_resources = false;
  double late_start_multiplier = 0.75;  ///< Such a cut is deeper if the first full interval failed.
  TestFactorRule test_factor;
};

enum class PortfolioMethod {
  load_factors,     ///< NPRR505: penalties act on each load's factor, and the factors are averaged.
  interval_values,  ///< The pilot: penalties lower baselines, and reductions are summed by interval.
  interval_totals,  ///< 2026: lowered baselines and loads are summed, so one load offsets another.
};

struct SlowStartRule {
  int min_full_intervals = 2;
  double threshold = 0.75;
  double multiplier = 0.75;
  /// A deployment's penalties cut a baseline that site penalties have already cut. If not, the lower of the
  /// two baselines stands.
  bool compounds = false;
};

/// It is a violation to have more than `share` of awarded MW cubed, in `terms` terms within `years` years.
struct CubingRule {
  std::optional<double> share;
  int terms = 2;
  int years = 2;
};

struct WeatherSensitiveRules {
  PortfolioMethod method = PortfolioMethod::load_factors;
  bool weights_by_delivery = true;  ///< What delivers nothing has no weight.
  bool pays_weather_adjusted = false;
  bool caps_intervals = true;
  bool tests_owe_whole_award = false;  ///< Otherwise a test owes the share of the sites that it called.
  bool by_time_period = false;         ///< Each time period that was scored is paid on its own intervals.
  std::optional<int> decimals;         ///< A portfolio's ERSEPF is rounded to this many.
  double wires_fault_from = 0.1;       ///< A wires fault counts if it hit this share of a load's sites.
  /// ERCOT has bought these time periods in some term, so a case may have an award in one in any term.
  std::vector<std::string> periods_of_other_terms;
  double least_weather_factor = 0.5;
  double most_weather_factor = 2;

  double few_sites_below = 0.9;
  double weak_sites_below = 0.9;
  /// If set, weak sites are judged in each time period, and touch only deployments that scored below this.
  std::optional<double> weak_deployments_below;
  double waived_from = 0.9;
  bool waived_when_exhausted = true;
  std::optional<double> portfolio_waived_from;  ///< A portfolio that reaches this bears no penalty.
  SlowStartRule slow_start;
  CubingRule cubing;
};

enum class SuspendResources {
  never,
  with_portfolio,  ///< A failing resource is suspended if its QSE's portfolio failed too.
  with_qse,        ///< A resource whose factor was reduced is suspended if its QSE is.
  alone,           ///< Any failing resource is suspended.
};

struct SuspensionRules {
  SuspendResources resources = SuspendResources::never;
  bool qse = false;           ///< A violation suspends the QSE.
  std::optional<int> months;  ///< These run from the term's end. Empty means the next term.
};

}  // namespace ersim
