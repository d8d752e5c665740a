#include "io/formats/world/world_input.hpp"

#include <set>

#include "io/formats/alert_format.hpp"
#include "io/formats/data_options_format.hpp"
#include "io/formats/world/bindings.hpp"
#include "io/formats/world/calibration_file.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

using namespace yaml;

constexpr Range system_mw = up_to(1e6);
constexpr Range shift_f = between(-60, 60);
constexpr Range script_hours = positive(24 * 366);

Binding describe_data_file(std::string& file) {
  return checked(text(file),
                 [&file](const Node& node) { file = from_anywhere(find_file(file, node.where)); });
}

Binding describe_replay(DataFiles& replay) {
  replay.options.spelling = spelling_as_key;
  const auto read_one = [&files = replay.files](const Node& node) {
    files.assign(1, "");
    describe_data_file(files.front()).read(node);
  };
  const Binding one{.read = read_one, .shape = [] { return Shape{.type = Shape::Type::text}; }};
  const Binding several = checked(list(replay.files, describe_data_file), [&replay](const Node& node) {
    if (replay.files.empty()) node.fail("needs at least one file");
  });
  std::vector<Field> fields = data_option_fields(replay.options);
  fields.insert(fields.begin(), {"files", either(one, several), "One data file, or a list.", required});
  return either(one, record(std::move(fields)));
}

Binding describe_spell(WeatherSpell& spell) {
  const Binding fields = record(
      {{"first_day", day(spell.first_day), "The spell builds over the day before.", required},
       {"days", whole(spell.days, between(1, 366)), "Its length at full strength."},
       {"warmer_by_f", number(spell.warmer_by_f, shift_f), "Added to each hour. Negative for a cold snap."},
       {"high_f", maybe(spell.high_f, numbers(degrees_f)), "With low_f: each day's high, in every path."},
       {"low_f", maybe(spell.low_f, numbers(degrees_f)), "With high_f: each day's low."}});
  return checked(fields, [&spell](const Node& node) {
    if (spell.high_f.has_value() != spell.low_f.has_value())
      node.fail("give both high_f and low_f, or neither");
    if (spell.high_f < spell.low_f) node.nearest("low_f").fail("cannot be above high_f");
  });
}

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
    if (units > most_units) node.fail(fmt::format("has {} units; the limit is {}", units, most_units));
  });
}

Binding describe_imports(ImportRange& imports) {
  return checked(
      record({{"least_mw", number(imports.least_mw, system_mw), "On the worst day."},
              {"most_mw", number(imports.most_mw, system_mw), "On the best."}}),
      [&imports](const Node& node) {
        if (imports.least_mw <= imports.most_mw) return;
        node.fail(fmt::format("least_mw ({}) is above most_mw ({})", imports.least_mw, imports.most_mw));
      });
}

Binding describe_scarcity(ScarcityRamp& ramp) {
  return checked(
      record({{"starts_below_mw", number(ramp.starts_below_mw, system_mw),
               "The reserves at which the price leaves the offer stack."},
              {"cap_below_mw", number(ramp.cap_below_mw, system_mw), "Those at which it reaches the cap."}}),
      [&ramp](const Node& node) {
        if (ramp.cap_below_mw <= ramp.starts_below_mw) return;
        node.fail(fmt::format("cap_below_mw ({}) is above starts_below_mw ({})", ramp.cap_below_mw,
                              ramp.starts_below_mw));
      });
}

Binding describe_outage(ScriptedOutage& outage) {
  return record({{"start", instant(outage.start), "Central time.", required},
                 {"hours", duration(outage.length, Hours(1), script_hours), "Its length.", required},
                 {"mw", number(outage.mw, system_mw), "Lost, on top of the random outages.", required}});
}

Binding describe_alert(ScriptedAlert& alert) {
  return record({{"start", instant(alert.start), "Central time.", required},
                 {"hours", duration(alert.length, Hours(1), script_hours), "Its length.", required},
                 {"level", describe(alert.level), "Reserves before any deployment are held this low."}});
}

Binding describe_demand_curve(ReserveDemandCurve& curve) {
  return record({{"value_of_lost_load_usd_per_mwh", number(curve.value_of_lost_load_usd_per_mwh, up_to(1e6)),
                  "The price at the minimum reserves."},
                 {"minimum_reserves_mw", number(curve.minimum_reserves_mw, system_mw),
                  "The minimum contingency level."},
                 {"error_mean_mw", number(curve.error_mean_mw, between(-1e5, 1e5)),
                  "Of the error in reserves an hour ahead. An assumption."},
                 {"error_deviation_mw", number(curve.error_deviation_mw, between(1, 1e5)),
                  "Of the same. An assumption."},
                 {"offline_reserves_mw", number(curve.offline_reserves_mw, system_mw),
                  "Reserves that can start within 30 minutes. An assumption."}});
}

}  // namespace

Binding describe_calibration_name(WorldInput& world) {
  return checked(text(world.calibration), [&name = world.calibration](const Node& node) {
    const std::string file = find_calibration(name, node.where);
    name = file == builtin_calibration_file ? default_calibration : from_anywhere(file);
  });
}

Binding describe_weather(WorldInput& world) {
  WeatherSpec& weather = world.weather;
  const Binding droughts = record(
      {{"chance", number(weather.drought_summers.chance, share), "In each year."},
       {"warmer_by_f", number(weather.drought_summers.warmer_by_f, up_to(30)), "Over June to September."}});
  return record(
      {{"replay", maybe(world.replay_temperature, describe_replay),
        "A file of real temperatures, in place of generated ones."},
       {"warmer_by_f", number(weather.warmer_by_f, shift_f), "Added to every hour of the terms."},
       {"spells", list(weather.spells, describe_spell), "Scripted heat waves and cold snaps."},
       {"drought_summers", droughts, "Rare summers like 2011, in generated weather. An assumption."}});
}

Binding describe_grid(WorldInput& world) {
  GridSpec& grid = world.grid;
  const auto year = [](int& value) { return whole(value, calendar_years); };
  const Binding cold =
      record({{"below_f", number(grid.cold_failures.below_f, degrees_f), "Units fail more often below this."},
              {"extra_rate_per_f", number(grid.cold_failures.extra_rate_per_f, up_to(100)),
               "Each degree further down adds this many times the usual failure rate."}});
  const Binding replay =
      record({{"load", maybe(world.replay_load, describe_replay), "A file of real system load."},
              {"wind", maybe(world.replay_wind, describe_replay), "A file of real wind output."}});
  return record(
      {{"capacity_mw", maybe(grid.capacity_mw, numbers(between(1, 1e6))),
        "All but wind and imports; null for the fleet's own total. An assumption, and the one that sets how "
        "often emergencies happen."},
       {"wind_capacity_mw", number(grid.wind_capacity_mw, system_mw), "Installed."},
       {"capacity_year", maybe(grid.capacity_year, year),
        "The year of both capacities. In others they keep pace with load; null holds them fixed."},
       {"load_factor", number(grid.load_factor, positive(10)), "Multiplies system load."},
       {"fleet", describe_fleet(grid.fleet), "Units, scaled to add up to capacity_mw. Assumptions."},
       {"maintenance_share", fixed_list(grid.maintenance_share, numbers(share)),
        "Capacity on planned outage in the middle of each month. An assumption."},
       {"cold_failures", cold, "An assumption."},
       {"imports", describe_imports(grid.imports), "Over the DC ties, drawn for each day. An assumption."},
       {"load_resources_mw", number(grid.operations.load_resources_mw, system_mw), "Deployed at EEA2."},
       {"hysteresis_mw", number(grid.operations.hysteresis_mw, up_to(1e5)),
        "An alert level ends only with reserves this far above its threshold."},
       {"recall_outlook_hours", duration(grid.operations.recall_outlook, Hours(1), up_to(168)),
        "ERS stays deployed if it would be needed again within this time."},
       {"scarcity", describe_scarcity(grid.scarcity), "How the price climbs to the cap. An assumption."},
       {"gas_usd_per_mmbtu", maybe(grid.gas_usd_per_mmbtu, numbers(between(0.1, 1000))),
        "Scales the offer stack; null for the calibration's."},
       {"value_of_lost_load_usd_per_mwh", number(grid.value_of_lost_load_usd_per_mwh, up_to(1e6)),
        "Values unserved energy."},
       {"replay", replay, "Real series, in place of modelled ones."},
       {"outages", list(grid.outages, describe_outage), "Scripted losses of generation."},
       {"alerts", list(grid.alerts, describe_alert), "Scripted emergencies."}});
}

Binding describe(EnergyPriceRules& rules) {
  const Choices<PriceTreatment> treatments{{"none", PriceTreatment::none},
                                           {"floor", PriceTreatment::floor},
                                           {"adder", PriceTreatment::adder},
                                           {"reserve-demand-curve", PriceTreatment::reserve_demand_curve}};
  return record(
      {{"treatment", choice(rules.treatment, treatments), "What is done about price reversal."},
       {"offer_cap_usd_per_mwh", maybe(rules.offer_cap_usd_per_mwh, numbers(positive(1e6))),
        "Null for the cap in force on the term's first day."},
       {"floor_usd_per_mwh", maybe(rules.floor_usd_per_mwh, numbers(up_to(1e6))),
        "The floor while ERS or Load Resources are deployed; null for the cap."},
       {"adder_fade_hours", duration(rules.adder_fade, Hours(1), up_to(168)), "After recall (NPRR626)."},
       {"reserve_demand_curve", describe_demand_curve(rules.reserve_demand_curve), "Its parameters."}});
}

}  // namespace ersim
