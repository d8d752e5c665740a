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
};

void add_intervals(const CaseResource& resource, const ScoredDeployment& deployment,
                   const WeatherSensitiveRules& rules, std::vector<LoadInterval>& parts) {
  const bool totals = rules.method == PortfolioMethod::interval_totals;
  const double weather = rules.pays_weather_adjusted ? deployment.weather_factor : 1;
  const double enrolled_share = totals ? ratio_or(deployment.sites_enrolled, resource.projected_sites, 1) : 1;
  for (const ScoredInterval& interval : deployment.intervals) {
    const double mwh = (totals ? reduction_mwh : cut_mwh)(interval, deployment.baseline_scale);
    parts.push_back({interval.start, interval.fraction, mwh * weather, interval.owed_mwh * enrolled_share});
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

void score_intervals(const SettlementContext& context, Portfolio& portfolio) {
  const WeatherSensitiveRules& rules = context.type_of(portfolio).scoring;
  std::vector<LoadInterval> parts;
  for (const std::size_t index : portfolio.resources) {
    for (const ScoredDeployment& deployment : context.result.resources[index].deployments) {
      add_intervals(context.facts.resources[index], deployment, rules, parts);
    }
  }
  std::ranges::stable_sort(parts, {}, &LoadInterval::start);
  const bool by_delivery = rules.weights_by_delivery && rules.method == PortfolioMethod::interval_values;
  portfolio.intervals.clear();
  for (auto first = parts.begin(); first != parts.end();) {
    const auto last = std::ranges::upper_bound(first, parts.end(), first->start, {}, &LoadInterval::start);
    portfolio.intervals.push_back(sum_interval({first, last}, by_delivery));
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

/// Returns the MW at normal peak weather over the MW offered, for the loads that were scored.
double normalised_share(const SettlementContext& context, const Portfolio& portfolio) {
  double normalised_mw = 0;
  double offered_mw = 0;
  for (const std::size_t index : portfolio.resources) {
    const ResourceSettlement& load = context.result.resources[index];
    if (load.deployments.empty()) continue;
    normalised_mw += load.sites.mw_per_site * load.sites.most_sites;
    offered_mw += load.sites.offered_mw;
  }
  return ratio_or(normalised_mw, offered_mw, 1);
}

/// Protocols 8.1.3.3: a portfolio that performs well enough before any penalty bears none.
bool waives_penalties(const SettlementContext& context, Portfolio& portfolio, double enough) {
  const auto reaches = [&](double value, std::string_view evidence) {
    return context.record(
        portfolio.penalty_findings,
        ask_at_least("every penalty waived", value, enough, "scoring.portfolio_waived_from", evidence));
  };
  score_portfolio(context, portfolio);
  return reaches(portfolio.event_factor, "ERSEPF before penalties is {value}, against {limit}") ||
         reaches(normalised_share(context, portfolio),
                 "its normalised MW over its offered MW is {value}, against {limit}");
}

}  // namespace

void score_weather_sensitive(const SettlementContext& context, Portfolio& portfolio) {
  for (const std::size_t index : portfolio.resources) measure_sites(context.resource(index));
  const std::optional<double> enough = context.type_of(portfolio).scoring.portfolio_waived_from;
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
}

}  // namespace ersim
