#include <set>

#include "io/formats/world/supply/asset_format.hpp"

namespace ersim {
namespace {

using namespace yaml;

Binding describe_units(UnitGroup& group) {
  return record({{"name", name(group.name), "Of the group.", required},
                 {"count", whole(group.count, between(1, 10'000)), "Units in the group."},
                 {"capacity_mw", number(group.capacity_mw, between(0.001, 1e6)), "Of each unit.", required},
                 {"mttf_hours", number(group.mean_hours_to_failure, between(1, 1e12)),
                  "Mean time to failure.", required},
                 {"mttr_hours", number(group.mean_hours_to_repair, between(1, 1e6)), "Mean time to repair.",
                  required}});
}

Binding describe_fleet(std::vector<UnitGroup>& fleet) {
  return checked(list(fleet, describe_units), [&fleet](const Node& node) {
    if (fleet.empty()) node.fail("needs at least one group of units");
    std::set<std::string> names;
    std::int64_t units = 0;
    for (std::size_t i = 0; i < fleet.size(); ++i) {
      if (!names.insert(fleet[i].name).second) node.children[i].fail("another group has the same name");
      units += fleet[i].count;
    }
    if (units > max_units) node.fail("has {} units; the limit is {}", units, max_units);
  });
}

Binding describe_cold_failures(ColdFailures& cold) {
  return record({{"below_f", number(cold.below_f, degrees_f), "Units fail more often below this."},
                 {"extra_rate_per_f", number(cold.extra_rate_per_f, up_to(100)),
                  "Each degree further down adds this many times the usual failure rate."}});
}

}  // namespace

AssetFormat asset_format(ThermalUnits& units) {
  const Field capacity{
      "capacity_mw", maybe(units.capacity_mw, numbers(between(1, 1e6))),
      "All but wind and imports; null for the fleet's own total. An assumption, and the one that sets how "
      "often emergencies happen."};
  return {.capacity_keys = {capacity},
          .other_keys = {
              {"fleet", describe_fleet(units.fleet), "Units, scaled to add up to capacity_mw. Assumptions."},
              {"maintenance_share", fixed_list(units.maintenance_share, numbers(share)),
               "Capacity on planned outage in the middle of each month. An assumption."},
              {"cold_failures", describe_cold_failures(units.cold_failures), "An assumption."}}};
}

}  // namespace ersim
