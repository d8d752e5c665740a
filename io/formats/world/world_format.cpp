#include "io/formats/world/world_format.hpp"

#include <algorithm>

#include "io/formats/alert_format.hpp"
#include "io/formats/data_options_format.hpp"
#include "io/formats/world/calibration_file.hpp"
#include "io/formats/world/supply/asset_format.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

using namespace yaml;

constexpr Range shift_f = between(-60, 60);
constexpr Range script_hours = positive(24 * 366);

Binding describe_data_file(std::string& file) {
  const auto find = [&file](const Node& node) { file = absolute_name(find_file(file, node.where)); };
  return checked(text(file), find);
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

Binding describe_scarcity(ScarcityRamp& ramp) {
  const Binding keys =
      record({{"starts_below_mw", number(ramp.starts_below_mw, system_mw),
               "The reserves at which the price leaves the offer stack."},
              {"cap_below_mw", number(ramp.cap_below_mw, system_mw), "Those at which it reaches the cap."}});
  return in_order(keys, "cap_below_mw", ramp.cap_below_mw, "starts_below_mw", ramp.starts_below_mw);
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

Binding describe_treatment(PriceTreatment& treatment) {
  using enum PriceTreatment;
  return choice(treatment, {{"rules", rules},
                            {"none", none},
                            {"floor", floor},
                            {"adder", adder},
                            {"reserve-demand-curve", reserve_demand_curve}});
}

void check_treatments(const EnergyPriceRules& prices, const Node& node) {
  const std::vector<PriceTreatment>& listed = prices.treatments;
  if (listed.empty()) node.fail("needs at least one treatment; write none for an untreated price");
  for (std::size_t index = 0; index < listed.size(); ++index) {
    if (std::ranges::count(listed, listed[index]) > 1) node.fail("lists {} twice", node.children[index].text);
  }
  if (listed.size() > 1 && prices.has(PriceTreatment::none))
    node.fail("none cannot go with another treatment");
  if (prices.has(PriceTreatment::rules) && prices.has(PriceTreatment::adder))
    node.fail("rules and adder each choose a price adder; keep one of them");
}

/// A single treatment is written as a word, and several as a list.
Binding describe_treatments(EnergyPriceRules& prices) {
  std::vector<PriceTreatment>& listed = prices.treatments;
  const auto read_one = [&listed](const Node& node) {
    listed.resize(1);
    describe_treatment(listed.front()).read(node);
  };
  const auto shape_of_one = [] {
    PriceTreatment example{};
    return describe_treatment(example).shape();
  };
  Binding binding = either({.read = read_one, .shape = shape_of_one}, list(listed, describe_treatment));
  binding.write = [write_list = binding.write] {
    const Node node = write_list();
    return node.children.size() == 1 ? node.children.front() : node;
  };
  return checked(binding, [&prices](const Node& node) { check_treatments(prices, node); });
}

Binding describe_calibration_name(std::string& name) {
  return checked(text(name), [&name](const Node& node) {
    const std::string file = find_calibration(name, node.where);
    name = file == builtin_calibration_file ? default_calibration : absolute_name(file);
  });
}

Binding describe_weather(WeatherSpec& weather, WorldFiles& files) {
  const Binding droughts = record(
      {{"chance", number(weather.drought_summers.chance, share), "In each year."},
       {"warmer_by_f", number(weather.drought_summers.warmer_by_f, up_to(30)), "Over June to September."}});
  return record(
      {{"replay", maybe(files.replay_weather, describe_replay),
        "A file of real temperatures, in place of generated ones."},
       {"warmer_by_f", number(weather.warmer_by_f, shift_f), "Added to every hour of the terms."},
       {"spells", list(weather.spells, describe_spell), "Scripted heat waves and cold snaps."},
       {"drought_summers", droughts, "Rare summers like 2011, in generated weather. An assumption."}});
}

Binding describe_grid_replays(WorldFiles& files, const std::vector<AssetFormat>& assets) {
  std::vector<Field> keys{{"load", maybe(files.replay_load, describe_replay), "A file of real system load."}};
  for (const AssetFormat& asset : assets) {
    if (!asset.can_replay) continue;
    keys.push_back({asset.name, maybe(files.replay_supply[asset.name], describe_replay),
                    "A file of real " + asset.name + " output."});
  }
  return record(std::move(keys));
}

Binding describe_grid(GridSpec& grid, WorldFiles& files) {
  const std::vector<AssetFormat> assets = asset_formats(grid.supply);
  std::vector<Field> keys;
  const auto add = [&](const std::vector<Field>& more) { keys.insert(keys.end(), more.begin(), more.end()); };
  for (const AssetFormat& asset : assets) add(asset.capacity_keys);
  add({{"capacity_year", maybe(grid.capacity_year, [](int& year) { return whole(year, calendar_years); }),
        "The year of both capacities. In others they keep pace with load; null holds them fixed."},
       {"load_factor", number(grid.load_factor, positive(10)), "Multiplies system load."}});
  for (const AssetFormat& asset : assets) add(asset.other_keys);
  add({{"load_resources_mw", number(grid.operations.load_resources_mw, system_mw), "Deployed at EEA2."},
       {"hysteresis_mw", number(grid.operations.hysteresis_mw, up_to(1e5)),
        "An alert level ends only with reserves this far above its threshold."},
       {"recall_outlook_hours", duration(grid.operations.recall_outlook, Hours(1), up_to(168)),
        "ERS stays deployed if it would be needed again within this time."},
       {"scarcity", describe_scarcity(grid.scarcity), "How the price climbs to the cap. An assumption."},
       {"gas_usd_per_mmbtu", maybe(grid.gas_usd_per_mmbtu, numbers(between(0.1, 1000))),
        "Scales the offer stack; null for the calibration's."},
       {"value_of_lost_load_usd_per_mwh", number(grid.value_of_lost_load_usd_per_mwh, up_to(1e6)),
        "Values unserved energy."},
       {"replay", describe_grid_replays(files, assets), "Real series, in place of modelled ones."},
       {"outages", list(grid.outages, describe_outage), "Scripted losses of generation."},
       {"alerts", list(grid.alerts, describe_alert), "Scripted emergencies."}});
  return record(std::move(keys));
}

}  // namespace

std::vector<Field> world_fields(WorldSpec& world, WorldFiles& files) {
  return {{"calibration", describe_calibration_name(files.calibration),
           "The fitted models: a built-in name, or a file of `calibrate`."},
          {"weather", describe_weather(world.weather, files), "Generated, replayed or stressed."},
          {"grid", describe_grid(world.grid, files), "Load, generation and the operator."}};
}

Binding describe(EnergyPriceRules& rules) {
  const auto describe_fade = [](Seconds& fade) { return duration(fade, Hours(1), up_to(168)); };
  return record(
      {{"treatment", describe_treatments(rules),
        "What is done about price reversal: one treatment, or a list. `rules` is the rule set's "
        "price_adder."},
       {"offer_cap_usd_per_mwh", maybe(rules.offer_cap_usd_per_mwh, numbers(positive(1e6))),
        "Null for the cap in force on the term's first day."},
       {"floor_usd_per_mwh", maybe(rules.floor_usd_per_mwh, numbers(up_to(1e6))),
        "The floor while ERS or Load Resources are deployed; null for the cap."},
       {"adder_fade_hours", maybe(rules.adder_fade, describe_fade),
        "After recall; null for 10 under `adder`, and the rule set's under `rules`."},
       {"reserve_demand_curve", describe_demand_curve(rules.reserve_demand_curve), "Its parameters."}});
}

}  // namespace ersim
