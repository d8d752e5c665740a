#include "models/market/population.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace ersim {
namespace {

Resource draw_resource(const std::string& name, std::size_t qse, const Economics& economics, bool as_stated,
                       PathKey key) {
  Resource resource{
      .name = name, .tag = name, .qse = qse, .economics = economics, .always_takes_part = as_stated};
  Stream stream(key, resource.tag, "owner");
  resource.may_prorate = stream.chance(economics.prorating_share);
  resource.opts_to_renew = stream.chance(economics.renewing_share);
  if (!as_stated) resource.economics.standby_cost *= stream.lognormal(1, economics.cost_spread);
  return resource;
}

/// Draws lognormal sizes in whole kW, scaled to the group's total.
std::vector<double> draw_sizes_mw(const ResourceGroup& group, double spread, Stream stream) {
  std::vector<double> sizes(static_cast<std::size_t>(group.count));
  for (double& size : sizes) size = stream.lognormal(1, spread);
  const double scale = group.total_mw / std::accumulate(sizes.begin(), sizes.end(), 0.0);
  for (double& size : sizes) size = std::max(1.0, std::round(size * scale * 1000)) / 1000;
  return sizes;
}

void add_group(Population& population, const std::string& name, const ResourceGroup& group,
               const ResourceKind& kind, bool as_stated, PathKey key) {
  int number = 0;
  for (const double mw : draw_sizes_mw(group, kind.size_spread, Stream(key, name, "sizes"))) {
    Resource resource = draw_resource(name + "-" + std::to_string(++number), population.qses.size() - 1,
                                      kind.economics, as_stated, key);
    resource.kind = group.kind;
    resource.self_provided = group.self_provided;
    resource.standard = kind.behaviour;
    resource.standard->name = resource.name;
    resource.standard->capacity_mw = mw;
    population.resources.push_back(std::move(resource));
  }
}

void add_aggregation(Population& population, const std::string& name, const AggregationEntry& entry,
                     const MarketSpec& spec, bool as_stated, PathKey key) {
  const auto kind = spec.aggregation_kinds.find(entry.kind);
  Resource resource = draw_resource(name, population.qses.size() - 1, kind->second.economics, as_stated, key);
  resource.kind = entry.kind;
  resource.aggregation = {kind->second.behaviour, entry,
                          static_cast<std::size_t>(std::distance(spec.aggregation_kinds.begin(), kind))};
  AggregationSpec& own = resource.aggregation->spec;
  own.name = name;
  own.initial_sites = entry.sites;
  if (entry.recruits_per_month) own.recruitment.sites_per_month = *entry.recruits_per_month;
  population.resources.push_back(std::move(resource));
}

}  // namespace

Population draw_population(const MarketSpec& spec) {
  const PathKey key{static_cast<std::uint64_t>(spec.population_seed), 0};
  Population population;
  for (const auto& [name, qse] : spec.qses) {
    population.qses.push_back({name, qse.load_ratio_share, qse.load_swing,
                               qse.strategy.value_or(spec.strategy), qse.sizing.value_or(spec.sizing)});
    const std::string prefix = name + "-";
    for (const auto& [label, group] : qse.resources) {
      add_group(population, prefix + label, group, spec.resource_kinds.at(group.kind), qse.as_stated, key);
    }
    for (const auto& [label, entry] : qse.aggregations) {
      add_aggregation(population, prefix + label, entry, spec, qse.as_stated, key);
    }
  }
  for (std::size_t resource = 0; resource < population.resources.size(); ++resource) {
    population.qses[population.resources[resource].qse].resources.push_back(resource);
  }
  return population;
}

}  // namespace ersim
