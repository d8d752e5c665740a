#include <algorithm>

#include "models/settlement/scoring.hpp"
#include "models/settlement/steps.hpp"

namespace ersim {
namespace {

struct LoadInterval {
  Instant start;
  double fraction = 0;
  double value_mwh = 0;
  double owed_mwh = 0;
  double site_share = 1;  ///< This is the sites that took part over those projected.
  std::size_t period = 0;
};

void add_intervals(const CaseResource& resource, const ScoredDeployment& deployment,
                   const WeatherSensitiveRules& rules, std::vector<LoadInterval>& parts) {
  const bool totals = rules.method == PortfolioMethod::interval_totals;
  const double weather = rules.pays_weather_adjusted ? deployment.weather_factor : 1;
  const double site_share = ratio_or(deployment.sites_dispatched, resource.projected_sites, 1);
  for (const ScoredInterval& interval : deployment.intervals) {
    const double mwh = (totals ? reduction_mwh : cut_mwh)(interval, deployment.baseline_scale);
    parts.push_back(
        {interval.start, interval.fraction, mwh * weather, interval.owed_mwh, site_share, interval.period});
  }
}

/// Pilot 9.D.iii to vii: IntFrac and the weight go by what was delivered, or else by what is owed.
PortfolioInterval sum_interval(std::span<const LoadInterval> parts, bool by_delivery) {
  PortfolioInterval sum{parts.front().start};
  double owed_mwh = 0;
  WeightedMean fraction;
  for (const LoadInterval& part : parts) {
    sum.delivered_mwh += part.value_mwh;
    owed_mwh += part.owed_mwh;
    fraction.add(part.fraction, by_delivery ? part.value_mwh : part.owed_mwh);
  }
  sum.owed_mwh = fraction.value_or(parts.front().fraction) * owed_mwh;
  sum.eipf = std::clamp(ratio_or(sum.delivered_mwh, sum.owed_mwh, 0), 0.0, 1.0);
  sum.weight = fraction.value_or(0) * fraction.weight();
  return sum;
}

/// Protocols 8.1.3.3.4(1): the whole award is owed, and the share of sites enters the weight alone.
PortfolioInterval total_interval(std::span<const LoadInterval> parts) {
  PortfolioInterval sum{parts.front().start};
  for (const LoadInterval& part : parts) {
    sum.delivered_mwh += part.value_mwh;
    sum.owed_mwh += part.fraction * part.owed_mwh;
    sum.weight += part.fraction * part.owed_mwh * part.site_share;
  }
  sum.eipf = std::clamp(ratio_or(sum.delivered_mwh, sum.owed_mwh, 0), 0.0, 1.0);
  return sum;
}

void score_intervals(const SettlementContext& context, Portfolio& portfolio) {
  const WeatherSensitiveRules& rules = context.type_of(portfolio).scoring;
  std::vector<LoadInterval> parts;
  for (const std::size_t index : portfolio.resources) {
    for (const ScoredDeployment& deployment : context.result.resources[index].deployments) {
      add_intervals(context.facts.resources[index], deployment, rules, parts);
    }
  }
  std::ranges::stable_sort(parts, {}, &LoadInterval::start);
  const bool totals = rules.method == PortfolioMethod::interval_totals;
  portfolio.intervals.clear();
  for (auto first = parts.begin(); first != parts.end();) {
    const auto last = std::ranges::upper_bound(first, parts.end(), first->start, {}, &LoadInterval::start);
    portfolio.intervals.push_back(totals ? total_interval({first, last})
                                         : sum_interval({first, last}, rules.weights_by_delivery));
    portfolio.intervals.back().period = first->period;
    first = last;
  }
  portfolio.event_factor = portfolio_factor(portfolio.intervals);
}

/// NPRR505 8.1.3.1.5.5(3): ERSEPF is the weighted mean of the loads' factors.
void average_load_factors(const SettlementContext& context, Portfolio& portfolio) {
  const bool by_delivery = context.type_of(portfolio).scoring.weights_by_delivery;
  WeightedMean mean;
  for (const std::size_t index : portfolio.resources) {
    const ResourceSettlement& load = context.result.resources[index];
    mean.add(load.event_factor, load.sites.offered_mw * (by_delivery ? load.event_factor : 1));
  }
  portfolio.event_factor = mean.value_or(0);
}

void score_portfolio(const SettlementContext& context, Portfolio& portfolio) {
  const bool by_loads = context.type_of(portfolio).scoring.method == PortfolioMethod::load_factors;
  (by_loads ? average_load_factors : score_intervals)(context, portfolio);
}

/// Returns the MW at normal peak weather over the MW offered, for the loads scored in a time period, if any.
std::optional<double> normalised_share(const SettlementContext& context, const Portfolio& portfolio,
                                       std::size_t period) {
  double normalised_mw = 0;
  double offered_mw = 0;
  for (const std::size_t index : portfolio.resources) {
    const ResourceReview load = context.resource(index);
    const std::optional<double> site_mw = mw_per_site(load.settled, period);
    if (!site_mw) continue;
    normalised_mw += *site_mw * load.settled.sites.most_sites;
    offered_mw += load.facts.awards[period].mw;
  }
  return offered_mw > 0 ? std::optional(normalised_mw / offered_mw) : std::nullopt;
}

bool lost_a_deployment_to_wires(const SettlementContext& context, const Portfolio& portfolio) {
  return std::ranges::any_of(portfolio.resources, [&](std::size_t index) {
    return std::ranges::any_of(context.result.resources[index].excused, &ExcusedDeployment::wires_fault);
  });
}

/// Protocols 8.1.3.3.2(1): a portfolio that performs well enough before any penalty bears none.
bool waives_penalties(const SettlementContext& context, Portfolio& portfolio, double enough) {
  constexpr std::string_view rule = "scoring.portfolio_waived_from";
  const auto holds = [&](const Finding& finding) {
    return context.record(portfolio.penalty_findings, finding);
  };
  score_portfolio(context, portfolio);
  const double factor = rounded_factor(portfolio.event_factor, context.type_of(portfolio).scoring.decimals);
  if (holds(ask_at_least("every penalty waived", factor, enough, rule,
                         "ERSEPF before penalties is {value}, against {limit}")))
    return true;
  if (lost_a_deployment_to_wires(context, portfolio)) {
    return holds(ask("every penalty waived", true, rule, "a load had a fault of the wires company"));
  }
  bool in_every_period = true;
  for (const std::size_t period : portfolio.periods) {
    const std::optional<double> share = normalised_share(context, portfolio, period);
    if (!share) continue;
    in_every_period &= holds(ask_at_least("offer met", *share, enough, rule,
                                          "normalised MW over offered MW is {value}, against {limit}")
                                 .in_period(period));
  }
  return holds(ask("every penalty waived", in_every_period, rule,
                   "that takes the offer met in every time period that was scored"));
}

}  // namespace

void score_weather_sensitive(const SettlementContext& context, Portfolio& portfolio) {
  for (const std::size_t index : portfolio.resources) measure_sites(context.resource(index));
  const WeatherSensitiveRules& rules = context.type_of(portfolio).scoring;
  const std::optional<double> enough = rules.portfolio_waived_from;
  const bool waived = enough && waives_penalties(context, portfolio, *enough);
  for (const std::size_t index : portfolio.resources) {
    context.result.resources[index].penalties_waived = waived;
    penalise_load(context.resource(index));
    for (ContractService& service : context.result.resources[index].services) {
      service.availability_weight = 0;
      portfolio.availability_weights[service.contract_period] = 0;
    }
  }
  score_portfolio(context, portfolio);
  portfolio.event_factor = rounded_and_recorded(context, portfolio.event_findings, portfolio.event_factor,
                                                rules.decimals, "scoring.decimals");
  if (rules.by_time_period)
    set_event_factors_by_period(context, portfolio, rules.decimals, "scoring.by_time_period");
}

}  // namespace ersim
