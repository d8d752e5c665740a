#include "models/market/physical_resources.hpp"

#include <algorithm>
#include <utility>

#include "models/market/generator_runs.hpp"

namespace ersim {
namespace {

/// Meters read whole intervals, so both sums cover the intervals that the response touches.
void add_up(const MeteredResponse& response, TrueResponse& truth) {
  for (std::size_t i = 0; i < response.actual_mwh.size(); ++i) {
    truth.true_mwh += response.true_reduction_mwh[i];
    truth.measured_mwh += response.baseline_mwh[i] - response.actual_mwh[i];
  }
}

}  // namespace

Aggregations make_aggregations(const Market& market, const SiteWorld& sites) {
  Aggregations aggregations(market.population.resources.size());
  for (std::size_t resource = 0; resource < aggregations.size(); ++resource) {
    const std::optional<AggregatedResource>& described = market.population.resources[resource].aggregation;
    if (described) aggregations[resource].emplace(described->spec, sites, market.baselines);
  }
  return aggregations;
}

PhysicalResources::PhysicalResources(const Market& market, const TermPlan& plan, PathKey key,
                                     Aggregations& aggregations, std::vector<TimeSpan> high_prices)
    : market_(market),
      plan_(plan),
      key_(key),
      aggregations_(aggregations),
      high_prices_(std::move(high_prices)),
      states_(aggregations.size()) {}

void PhysicalResources::deploy(std::size_t resource, const DeploymentOrder& order) {
  ResourceState& state = states_[resource];
  state.kind = order.kind;
  state.call = order.call;
  state.awards = order.awards;
  state.periods = awarded_periods(order.awards);
  state.recalled.reset();
  if (std::optional<Aggregation>& aggregation = aggregations_[resource]) {
    aggregation->deploy(order.call, order.half);
  } else {
    state.standard.emplace(*market_.population.resources[resource].standard, key_, spells_of(resource),
                           largest_mw(order.awards), order.call, market_.baselines);
  }
  // The list keeps the population's order, so that the sum does not depend on which QSE acted first.
  std::erase(affecting_grid_, resource);
  if (order.kind == DeploymentKind::event)
    affecting_grid_.insert(std::ranges::lower_bound(affecting_grid_, resource), resource);
}

MeterReading PhysicalResources::recall(std::size_t resource, Instant recalled) {
  ResourceState& state = states_[resource];
  state.recalled = recalled;
  MeterReading reading{{state.kind, state.call.dispatched, recalled},
                       {resource, state.kind, state.call.dispatched, state.call.instructed, recalled}};
  MeteredResponse metered;
  if (std::optional<Aggregation>& aggregation = aggregations_[resource]) {
    AggregationResponse response = aggregation->finish(recalled);
    reading.truth.sites_dispatched = static_cast<double>(response.sites_dispatched);
    reading.truth.degree_hours_per_site = response.degree_hours_per_site;
    reading.truth.opted_out_share = response.opted_out_share;
    if (type_of(resource).weather_sensitive) {
      reading.metered.sites_dispatched = reading.truth.sites_dispatched;
      reading.metered.weather_factor = weather_factor(resource, response);
    }
    metered = std::move(response.metered);
  } else {
    metered = state.standard->finish(recalled);
  }
  add_up(metered, reading.truth);

  const std::optional<StandardSpec>& standard = market_.population.resources[resource].standard;
  const auto is = [&](StandardKind kind) { return standard && standard->kind == kind; };
  if (is(StandardKind::generator)) {
    for (double& mwh : metered.actual_mwh) mwh = -mwh;
  }
  if (is(StandardKind::alternate_baseline_load) && !metered.baseline_mwh.empty() &&
      type_of(resource).performance.partial_first_interval_on_default) {
    metered.baseline_mwh.front() = state.standard->default_baseline_mw() * interval_hours;
  }
  reading.metered.baseline_mwh = std::move(metered.baseline_mwh);
  reading.metered.actual_mwh = std::move(metered.actual_mwh);
  if (is(StandardKind::generator) && type_of(resource).availability.judges_generators_by_export)
    state.injections.push_back(reading.metered);
  return reading;
}

ErsRelief PhysicalResources::relief_in(TimeSpan interval, const PriceAdderRule& adder) {
  const bool counts_awards = adder.adds_back == AddedBack::contracted_mw;
  const Seconds longest_effect = std::max<Seconds>(Hours(24), counts_awards ? adder.fade : Seconds(0));
  std::erase_if(affecting_grid_, [&](std::size_t resource) {
    const std::optional<Instant>& recalled = states_[resource].recalled;
    return recalled && *recalled + longest_effect <= interval.start;
  });
  ErsRelief relief;
  for (const std::size_t resource : affecting_grid_) {
    const ResourceState& state = states_[resource];
    relief.mw +=
        state.standard ? state.standard->relief_mw(interval) : aggregations_[resource]->relief_mw(interval);
    relief.deployed |=
        !overlap(interval, {state.call.dispatched, state.recalled.value_or(interval.end)}).empty();
    if (counts_awards) relief.contracted_mw += contracted_mw(state, interval, adder.fade);
  }
  return relief;
}

double PhysicalResources::contracted_mw(const ResourceState& state, TimeSpan interval, Seconds fade) const {
  // A ramp may begin before the award does, and then counts the award that it is ramping to.
  const auto award_mw = [&](Instant time) {
    std::optional<std::size_t> period = plan_.calendar.period_at(time, state.periods);
    if (!period) period = plan_.calendar.period_at(state.call.sustained_from(), state.periods);
    return period ? state.awards[*period].mw : 0;
  };
  const TimeSpan deployed = overlap(interval, {state.call.dispatched, state.recalled.value_or(interval.end)});
  double mw = deployed.empty() ? 0 : award_mw(deployed.start) * in_hours(deployed.length()) / interval_hours;
  if (state.recalled)
    mw += award_mw(*state.recalled - Seconds(1)) * unrestored_share(interval, *state.recalled, fade);
  return mw;
}

LoadRecord PhysicalResources::load_record(std::size_t resource) {
  LoadRecord record{.spells = as_load_spells(spells_of(resource))};
  record.normal_mw.fill(normal_mw(*market_.population.resources[resource].standard));
  const ResourceState& state = states_[resource];
  if (state.injections.empty()) return record;
  const CaseResource generator{.type = *plan_.expectations->performance[resource].type,
                               .awards = state.awards,
                               .deployments = state.injections,
                               .metering = Metering::generator,
                               .load = record};
  record.runs =
      runs_after_failures(generator, market_.rules, plan_.calendar, market_.operations.generator_repair);
  return record;
}

const std::vector<LowSpell>& PhysicalResources::spells_of(std::size_t resource) {
  std::optional<std::vector<LowSpell>>& spells = states_[resource].spells;
  if (!spells) {
    const StandardSpec& spec = *market_.population.resources[resource].standard;
    spells =
        with_price_response(spec, key_, draw_low_spells(spec, key_, plan_.calendar.span()), high_prices_);
  }
  return *spells;
}

double PhysicalResources::weather_factor(std::size_t resource, const AggregationResponse& response) const {
  const ResourceState& state = states_[resource];
  const SiteRating& rating =
      plan_.expectations->ratings[market_.population.resources[resource].aggregation->kind];
  const std::optional<std::size_t> period =
      plan_.calendar.period_at(state.call.sustained_from(), state.periods);
  if (!period || response.metered.actual_mwh.empty()) return 1;
  return rating.table.weather_factor(response.temp_f, rating.normal_peak_f[*period], response.clock_hour);
}

std::vector<LoadSpell> as_load_spells(std::span<const LowSpell> spells) {
  std::vector<LoadSpell> converted;
  converted.reserve(spells.size());
  for (const LowSpell& spell : spells) {
    converted.push_back({{spell.from, spell.to}, spell.mw, spell.notified ? Excuse::notified : Excuse::none});
  }
  return converted;
}

double largest_mw(const ByPeriod<Award>& awards) { return std::ranges::max(awards, {}, &Award::mw).mw; }

}  // namespace ersim
