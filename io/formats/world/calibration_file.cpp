#include "io/formats/world/calibration_file.hpp"

#include <filesystem>
#include <fmt/format.h>

#include "io/formats/world/supply/asset_format.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

using namespace yaml;
using Point = PiecewiseLinear::Point;

constexpr Range any_mw = between(-1e7, 1e7);

Field monthly(const char* key, ByMonth& values, Range range) {
  return {key, fixed_list(values, numbers(range)), "By month.", required};
}

/// Refuses the first of a list's items whose `value` is out of order with that of the item before.
void check_order(const Node& list, const auto& items, auto value, auto ordered, const std::string& cause) {
  for (std::size_t i = 1; i < items.size(); ++i) {
    if (!ordered(items[i - 1].*value, items[i].*value)) list.children[i].fail(cause);
  }
}

Binding describe_line(PiecewiseLinear& line, const char* x, Range x_range, const char* y, Range y_range) {
  const auto point = [=](Point& at) {
    return record({{x, number(at.x, x_range), "", required}, {y, number(at.y, y_range), "", required}});
  };
  return checked(list(line.points, point), [&line, x](const Node& node) {
    if (line.points.empty()) node.fail("needs at least one point");
    check_order(node, line.points, &Point::x, std::less(), fmt::format("{} must rise", x));
  });
}

Binding describe_extreme(DailyExtreme& extreme) {
  return record({monthly("median_f", extreme.median_f, degrees_f),
                 monthly("spread_below_f", extreme.spread_below_f, up_to(50)),
                 monthly("spread_above_f", extreme.spread_above_f, up_to(50)),
                 {"memory", fixed_list(extreme.memory, describe_memory), "By month.", required}});
}

Binding describe_climate(Climate& climate) {
  return record(
      {{"high", describe_extreme(climate.high), "The daily high.", required},
       {"low", describe_extreme(climate.low), "The morning's low.", required},
       monthly("low_follows_highs", climate.low_follows_highs, between(-1, 1)),
       {"daily_shape", fixed_list(climate.daily_shape, number_rows(share)), "By month and hour.", required}});
}

Binding describe_hour(HourlyLoadFit& fit) {
  return record({monthly("season_mw", fit.season_mw, any_mw),
                 {"saturday_mw", number(fit.saturday_mw, any_mw), "", required},
                 {"sunday_or_holiday_mw", number(fit.sunday_or_holiday_mw, any_mw), "", required},
                 {"weather_mw", fixed_list(fit.weather_mw, number_rows(any_mw)),
                  "At 30 to 100 F, for the temperature smoothed over 1, 6 and 36 hours.", required}});
}

Binding describe_years(std::vector<LoadYear>& years) {
  const auto describe_year = [](LoadYear& year) {
    return record({{"year", whole(year.year, calendar_years), "", required},
                   {"scale", number(year.scale, positive(100)), "Multiplies the regression.", required},
                   {"flat_mw", number(year.flat_mw, any_mw), "Is added to every hour."}});
  };
  return checked(list(years, describe_year), [&years](const Node& node) {
    if (years.empty()) node.fail("needs at least one year");
    check_order(node, years, &LoadYear::year, std::less(), "the years must rise");
  });
}

Binding describe_load(SystemLoadModel& load) {
  return record(
      {{"years", describe_years(load.years), "The level of load in each fitted year.", required},
       {"growth_per_year", number(load.growth_per_year, between(-0.25, 0.25)), "Outside those years.",
        required},
       {"residual_deviation",
        describe_line(load.residual_deviation, "temperature_f", degrees_f, "share_of_load", share),
        "The standard deviation of load about the regression.", required},
       {"residual_memory", describe_memory(load.residual_memory), "From hour to hour.", required},
       {"by_clock_hour", fixed_list(load.by_clock_hour, describe_hour), "From midnight.", required}});
}

Binding describe_offers(EnergyOfferStack& offers) {
  const auto never_rises = [&points = offers.price_by_reserve_share.points](const Node& node) {
    check_order(node, points, &Point::y, std::greater_equal(), "the price cannot rise with reserves");
  };
  const Binding stack = describe_line(offers.price_by_reserve_share, "reserve_share", between(-100, 100),
                                      "usd_per_mwh", between(-1e5, 1e5));
  return record({{"gas_usd_per_mmbtu", number(offers.gas_usd_per_mmbtu, between(0.1, 1000)),
                  "Of the days that were fitted.", required},
                 {"stack", checked(stack, never_rises), "The price outside scarcity.", required}});
}

Binding describe_calibration(Calibration& calibration) {
  constexpr const char* help = "ersim calibrate fits it.";
  WorldSpec& world = calibration.world;
  std::vector<Field> sections{{"fitted_to", list(calibration.fitted_to, text), "The data behind each part."},
                              {"weather", describe_climate(world.weather.climate), help, required},
                              {"load", describe_load(world.grid.load), help, required}};
  for (const AssetFormat& asset : asset_formats(world.grid.supply)) {
    if (asset.calibration) sections.push_back({asset.name, *asset.calibration, help});
  }
  sections.push_back({"offers", describe_offers(world.grid.offers), help, required});
  return record(sections);
}

void round_numbers(Node& node) {
  if (node.kind == Node::Kind::scalar) node.text = fmt::format("{:.5g}", read_number(node));
  for (Node& child : node.children) {
    if (child.key != "fitted_to") round_numbers(child);
  }
}

}  // namespace

std::string find_calibration(const std::string& name, const Location& where) {
  return find_file(name, where, "calibration");
}

Calibration read_calibration(const std::string& file, const WorldSpec& world) {
  Calibration calibration{.world = world};
  const Node document = read_document(file);
  describe_calibration(calibration).read(document);
  for (const AssetFormat& asset : asset_formats(calibration.world.grid.supply)) {
    if (!asset.calibration || document.find(asset.name) != nullptr) continue;
    const Node builtin = read_document(builtin_calibration_file);
    if (const Node* const section = builtin.find(asset.name)) asset.calibration->read(*section);
  }
  return calibration;
}

std::string fitted_to_line(const std::string& part, const std::vector<std::string>& files, Term days) {
  std::vector<std::string> names = files;
  for (std::string& file : names) file = std::filesystem::path(file).filename().string();
  return fmt::format("{} from {} ({})", part, fmt::join(names, ", "), iso(days));
}

std::string calibration_yaml(Calibration calibration) {
  Node node = describe_calibration(calibration).write();
  round_numbers(node);
  const std::string body = emit_yaml(node);
  describe_calibration(calibration).read(parse_yaml(body, "the model fitted to these files"));
  return fmt::format("# Written by `ersim calibrate`. docs/grid.md explains each part.\nversion: {}\n{}",
                     yaml_format_version, body);
}

}  // namespace ersim
