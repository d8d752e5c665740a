#include "io/formats/scenario/market_format.hpp"

#include <cmath>

#include "io/formats/bidding/strategy_format.hpp"
#include "io/formats/loads/bindings.hpp"

namespace ersim {
namespace {

using yaml::between;
using yaml::Binding;
using yaml::Field;
using yaml::number;
using yaml::record;
using yaml::share;
using yaml::up_to;

constexpr int max_qses = 200;
constexpr int max_resources = 20'000;
constexpr int max_aggregations = 1000;
constexpr int max_kinds = 100;
constexpr double max_sites = 20'000'000;

/// Binds a table whose keys become names in the results, and so must be valid names.
template <class T, class Describe>
Binding named(std::map<std::string, T>& values, Describe describe, std::size_t most) {
  return yaml::checked(yaml::table(values, describe), [&values, most](const Node& node) {
    if (values.size() > most) node.fail("has {} entries; the limit is {}", values.size(), most);
    for (const Node& child : node.children) {
      std::string name;
      yaml::name(name).read(
          {.kind = Node::Kind::scalar, .text = child.key, .path = node.path, .where = child.where});
    }
  });
}

std::vector<Field> with_economics(std::vector<Field> fields, Economics& economics) {
  fields.insert(
      fields.end(),
      {{"cost_spread", number(economics.cost_spread, up_to(2)),
        "Log deviation of that cost between resources."},
       {"term_cost_spread", number(economics.term_cost_spread, up_to(2)),
        "Log deviation of one resource's cost from term to term. Rivals do not see it."},
       {"deployment_cost_usd_per_mwh", number(economics.deployment_cost_usd_per_mwh, up_to(100'000)),
        "What it costs an owner to shed load, in events and tests."},
       {"preferred_ramp_minutes", yaml::duration(economics.preferred_ramp, Minutes(1), up_to(240)),
        "Chooses between service types, where the rules have several."},
       {"prorating_share", number(economics.prorating_share, share),
        "Share of owners who accept part of an award."},
       {"renewing_share", number(economics.renewing_share, share),
        "Share of owners who opt in to renewal."}});
  return fields;
}

Binding describe_resource_kind(ResourceKind& kind) {
  std::vector<Field> fields = standard_fields(kind.behaviour);
  fields.push_back(
      {"size_spread", number(kind.size_spread, up_to(2)), "Log deviation of MW between resources."});
  fields.push_back({"cost_usd_per_mw_h", number(kind.economics.standby_cost, up_to(10'000)),
                    "Median cost of standing ready."});
  return record(with_economics(std::move(fields), kind.economics));
}

Binding describe_aggregation_kind(AggregationKind& kind) {
  std::vector<Field> fields = aggregation_fields(kind.behaviour);
  fields.push_back({"cost_usd_per_site_h", number(kind.economics.standby_cost, up_to(100)),
                    "Median cost of an enrolled site in an awarded hour: the part that ERS must earn back."});
  return yaml::checked(record(with_economics(std::move(fields), kind.economics)),
                       [&kind](const Node& node) { check_aggregation(kind.behaviour, node); });
}

Binding describe_group(ResourceGroup& group) {
  return record({
      {"kind", yaml::text(group.kind), "One of `resource_kinds`. By default, the group's own name."},
      {"count", yaml::whole(group.count, between(1, max_resources)), "How many resources."},
      {"total_mw", number(group.total_mw, between(0.001, 20'000)), "Their capacity in all.", yaml::required},
      {"self_provided", yaml::flag(group.self_provided),
       "They offset the QSE's own share, and are not priced."},
  });
}

Binding describe_entry(AggregationEntry& entry) {
  return record({
      {"kind", yaml::text(entry.kind), "One of `aggregation_kinds`. By default, the aggregation's own name."},
      {"sites", yaml::whole(entry.sites, between(2, max_sites)), "Sites enrolled at the start.",
       yaml::required},
      {"recruits_per_month", yaml::maybe(entry.recruits_per_month, yaml::numbers(up_to(1'000'000))),
       "Expected recruits, in place of its kind's."},
      {"projected_sites", yaml::maybe(entry.projected_sites, yaml::numbers(between(1, 2 * max_sites))),
       "The projection in its weather-sensitive offer, in place of what `sizing` gives."},
      {"offer_mw", yaml::maybe(entry.offer_mw, yaml::numbers(up_to(20'000))),
       "The MW of that offer in each time period, in place of what `sizing` gives."},
      {"asks_for_one_group", yaml::flag(entry.asks_for_one_group), "It is tested whole, not in halves."},
      {"in_other_program", yaml::flag(entry.in_other_program), "Another demand response program has it too."},
  });
}

Binding describe_sizing(Sizing& sizing) {
  const yaml::Choices<Sizing> stances{
      {"cautious", {0.85, 0.9}}, {"honest", {1, 1}}, {"overstated", {1.25, 1.25}}};
  return yaml::either(
      yaml::choice(sizing, stances),
      record({{"kw_per_site_factor", number(sizing.kw_per_site_factor, between(0.05, 10)),
               "The kW per site that it offers, over what it expects at normal peak weather."},
              {"sites_factor", number(sizing.sites_factor, between(0.05, 10)),
               "The sites that it projects, over the most that it expects."}}));
}

Binding describe_qse(QseSpec& qse) {
  return record({
      {"load_ratio_share", number(qse.load_ratio_share, share),
       "Its share of all load. The shares sum to 1."},
      {"load_swing", number(qse.load_swing, up_to(2)),
       "How far its load moves with the system's: 0 is flat, and 1 is in step."},
      {"as_stated", yaml::flag(qse.as_stated),
       "For your own QSE: its resources take part in every term, and their costs have no `cost_spread`."},
      {"strategy", yaml::maybe(qse.strategy, [](Strategy& strategy) { return describe(strategy); }),
       "In place of the market's."},
      {"sizing", yaml::maybe(qse.sizing, describe_sizing), "In place of the market's."},
      {"resources", named(qse.resources, describe_group, max_resources),
       "Groups of standard resources, by name."},
      {"aggregations", named(qse.aggregations, describe_entry, max_aggregations), "Aggregations, by name."},
  });
}

/// Fills in each kind that is left out, and refuses one that is not known.
template <class Entry, class Kind>
void resolve_kinds(std::map<std::string, Entry>& entries, const std::map<std::string, Kind>& kinds,
                   const Node& entries_node, std::string_view kinds_key) {
  for (auto& [name, entry] : entries) {
    if (entry.kind.empty()) entry.kind = name;
    if (kinds.contains(entry.kind)) continue;
    std::vector<std::string> known;
    for (const auto& kind : kinds) known.push_back(kind.first);
    entries_node.find(name)->nearest("kind").fail("market.{} has no kind \"{:.60}\"{}", kinds_key, entry.kind,
                                                  known.empty() ? "" : "; " + suggest(entry.kind, known));
  }
}

void check_market(MarketSpec& spec, const Node& node) {
  const Node& qses = node.nearest("qses");
  double shares = 0;
  std::int64_t resources = 0;
  std::size_t aggregations = 0;
  for (auto& [name, qse] : spec.qses) {
    resolve_kinds(qse.resources, spec.resource_kinds, qses.find(name)->nearest("resources"),
                  "resource_kinds");
    resolve_kinds(qse.aggregations, spec.aggregation_kinds, qses.find(name)->nearest("aggregations"),
                  "aggregation_kinds");
    shares += qse.load_ratio_share;
    aggregations += qse.aggregations.size();
    for (const auto& group : qse.resources) resources += group.second.count;
  }
  if (std::abs(shares - 1) > 1e-6) {
    qses.fail("the QSEs' load_ratio_share values sum to {:.6g}, and must sum to 1", shares);
  }
  if (resources > max_resources)
    qses.fail("{} standard resources; the limit is {}", resources, max_resources);
  if (aggregations > max_aggregations) {
    qses.fail("{} aggregations; the limit is {}", aggregations, max_aggregations);
  }
}

}  // namespace

Binding describe(MarketSpec& spec) {
  const Binding keys = record({
      {"population_seed", yaml::whole(spec.population_seed, up_to(1e15)),
       "Draws each resource's size and typical cost, and the bidders' beliefs. `seed` draws only the paths."},
      {"participation", number(spec.participation, share),
       "Chance that a standard resource takes part in a term."},
      {"participation_deviation", number(spec.participation_deviation, up_to(0.5)),
       "Deviation of that chance from term to term, for all resources together."},
      {"standard_terms_firmness", number(spec.standard_terms_firmness, share),
       "On standard terms, an aggregation offers what it could shed in this share of a period's hours."},
      {"self_provision_up_to_usd_per_mw_h", number(spec.self_provision_up_to_usd_per_mw_h, up_to(1e6)),
       "A resource that would be self-provided sits out a term in which it costs more than this."},
      {"price_response_usd_per_mwh", number(spec.price_response_usd_per_mwh, between(200, 1e6)),
       "The energy price from which price-responsive loads shed by themselves."},
      {"rehearsals", yaml::whole(spec.rehearsals, up_to(1000)),
       "Simulated terms from which bidders learn what penalties to expect. With 0 they expect none."},
      {"belief_samples", yaml::whole(spec.belief_samples, between(20, 5000)),
       "Simulated auctions from which bidders form their beliefs about the marginal price."},
      {"strategy", describe(spec.strategy), "How QSEs price their offers."},
      {"sizing", describe_sizing(spec.sizing), "What QSEs claim for weather-sensitive loads."},
      {"resource_kinds", named(spec.resource_kinds, describe_resource_kind, max_kinds),
       "Kinds of standard resource, by name."},
      {"aggregation_kinds", named(spec.aggregation_kinds, describe_aggregation_kind, max_kinds),
       "Kinds of aggregation, by name."},
      {"qses", named(spec.qses, describe_qse, max_qses),
       "The QSEs, by name. A scenario that lists none has the market of summer-2013."},
  });
  return yaml::checked(keys, [&spec](const Node& node) { check_market(spec, node); });
}

}  // namespace ersim
