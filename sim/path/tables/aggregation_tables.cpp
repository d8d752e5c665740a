#include <algorithm>
#include <cmath>
#include <map>

#include "sim/path/tables/table.hpp"

namespace ersim {
namespace {

void fill_aggregations(const Tally& tally, const Names& names, Rows& rows) {
  const TermRecord& record = tally.record;
  const Population& population = tally.simulated.market.population;
  std::map<std::size_t, ResponseTally> responses;
  for (const TrueResponse& response : record.responses) {
    if (population.resources[response.resource].aggregation) responses[response.resource].add(response, {});
  }
  for (std::size_t index = 0; index < population.resources.size(); ++index) {
    const Resource& resource = population.resources[index];
    const Account& account = record.accounts[index];
    if (!resource.aggregation || account.awarded_mwh == 0) continue;
    const CaseResource& facts = record.facts.resources[index];
    const ResourceSettlement& settled = record.settlement.resources[index];
    const ResponseTally& sums = responses[index];
    rows.add(names.resources.number_of(resource.name),
             names.qses.number_of(population.qses[resource.qse].name), largest_mw(facts.awards),
             facts.monthly_sites.front(), std::ranges::max(facts.monthly_sites), facts.projected_sites,
             sums.count, sums.true_mwh, sums.measured_mwh, sums.site_degree_hours, settled.event_factor,
             settled.penalties.squared, settled.penalties.cubed, settled.penalties.slow_start,
             account.payment_usd, account.payment_usd - account.total_cost_usd);
  }
}

/// These sums cover the aggregations of one kind that hold awards in one time period.
struct KindAwards {
  double sites = 0;
  double awarded_mw = 0;
};

/// The result is indexed by month, kind and time period.
std::vector<std::vector<ByPeriod<KindAwards>>> awards_by_kind(const SimulatedTerm& simulated) {
  std::vector awards(static_cast<std::size_t>(simulated.plan.term().months()),
                     std::vector<ByPeriod<KindAwards>>(simulated.plan.expectations->ratings.size()));
  for (std::size_t resource = 0; resource < simulated.record.facts.resources.size(); ++resource) {
    const CaseResource& facts = simulated.record.facts.resources[resource];
    if (!simulated.market.rules.types[facts.type].weather_sensitive) continue;
    for (const std::size_t period : awarded_periods(facts.awards)) {
      const AggregatedResource& aggregation = *simulated.market.population.resources[resource].aggregation;
      for (std::size_t month = 0; month < awards.size(); ++month) {
        KindAwards& kind = awards[month][aggregation.kind][period];
        kind.sites += static_cast<double>(
            dispatchable_sites(aggregation.spec, std::llround(facts.monthly_sites[month])));
        kind.awarded_mw += facts.awards[period].mw;
      }
    }
  }
  return awards;
}

void fill_temperatures(const Tally& tally, const Names&, Rows& rows) {
  if (tally.weather_sensitive.awarded == 0) return;
  const SimulatedTerm& simulated = tally.simulated;
  const Timeline& timeline = simulated.world.model.timeline();
  const auto awards = awards_by_kind(simulated);
  struct Band {
    WeightedMean available_mw;
    WeightedMean awarded_mw;
  };
  std::map<double, Band> bands;
  for (Instant time = simulated.world.grid.span.start; time < simulated.world.grid.span.end;
       time += Hours(1)) {
    const auto& kinds =
        awards[static_cast<std::size_t>(simulated.plan.term().month_index(timeline.date_at(time).day))];
    const double temp_f = simulated.world.temp_f(time);
    const int clock_hour = timeline.hours()[timeline.hour_index(time)].clock_hour;
    double available_mw = 0;
    double awarded_mw = 0;
    for (const std::size_t period : simulated.plan.calendar.periods_at(time)) {
      for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
        if (kinds[kind][period].sites == 0) continue;
        const double kw = simulated.plan.expectations->ratings[kind].table.reduction_kw(temp_f, clock_hour);
        available_mw += kinds[kind][period].sites * kw / 1000;
        awarded_mw += kinds[kind][period].awarded_mw;
      }
    }
    if (awarded_mw == 0) continue;
    Band& band = bands[temperature_band_f * std::floor(temp_f / temperature_band_f)];
    band.available_mw.add(available_mw);
    band.awarded_mw.add(awarded_mw);
  }
  for (const auto& [from_f, band] : bands) {
    rows.add(from_f, band.awarded_mw.weight(), band.available_mw.value_or(0), band.awarded_mw.value_or(0));
  }
}

}  // namespace

Table aggregation_table(const Names& names, const Detail& detail) {
  return {by_term("aggregations", "Each aggregation with an award",
                  {name_column("resource", names.resources),
                   name_column("qse", names.qses),
                   {"awarded_mw", "MW", "Its largest award"},
                   {"initial_sites", "count", "Enrolled in the first month"},
                   {"most_sites", "count", "Enrolled in any month"},
                   {"projected_sites", "count", "In its offer; 0 on standard terms"},
                   {"deployments", "count", "Events and tests"},
                   {"true_mwh", "MWh", "What it truly shed in them"},
                   {"measured_mwh", "MWh", "What its baseline and meters say that it shed"},
                   {"discomfort_site_degree_hours", "F h",
                    "Degrees of indoor drift times hours, summed over customers"},
                   {"event_factor", "share", "Its own, after penalties"},
                   flag_column("squared", "its factor was squared"),
                   flag_column("cubed", "it was cubed"),
                   flag_column("slow_start", "any event or test had a slow start"),
                   {"payment_usd", "USD", "What it is paid"},
                   {"profit_usd", "USD", "That, less its costs"}},
                  detail.paths),
          fill_aggregations};
}

Table temperature_table(const Detail& detail) {
  return {
      by_term("homes_by_temperature", "The hours with weather-sensitive awards, in bands of 5 F",
              {{"from_f", "F", "The band's lowest temperature"},
               {"hours", "h", "Awarded hours in the band"},
               {"available_mw", "MW", "What the enrolled sites would shed in a one-hour event, as a mean"},
               {"awarded_mw", "MW", "The mean award"}},
              detail.paths),
      fill_temperatures};
}

}  // namespace ersim
