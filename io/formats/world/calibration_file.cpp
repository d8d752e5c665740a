#include "io/formats/world/calibration_file.hpp"

#include <algorithm>

#include "io/formats/world/bindings.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

using namespace yaml;

constexpr Range any_mw = between(-1e7, 1e7);

/// The `describe` of an array of numbers.
auto number_rows(Range range) {
  return [range](auto& values) { return fixed_list(values, numbers(range)); };
}

Field row(const char* key, ByMonth& values, Range range, const char* help) {
  return {key, number_rows(range)(values), help, required};
}

Binding describe_memory(Persistence& memory) {
  return record({{"fast", number(memory.fast, share), "The fast part's correlation at one step.", required},
                 {"slow", number(memory.slow, share), "The slow part's.", required},
                 {"slow_share", number(memory.slow_share, share), "Its share of the variance.", required}});
}

Binding describe_line(PiecewiseLinear& line, const char* x, Range x_range, const char* y, Range y_range) {
  const auto point = [=](PiecewiseLinear::Point& at) {
    return record({{x, number(at.x, x_range), "", required}, {y, number(at.y, y_range), "", required}});
  };
  return checked(list(line.points, point), [&line, x](const Node& node) {
    if (line.points.empty()) node.fail("needs at least one point");
    for (std::size_t i = 1; i < line.points.size(); ++i) {
      if (line.points[i].x <= line.points[i - 1].x) node.children[i].fail(fmt::format("{} must rise", x));
    }
  });
}

Binding describe_extreme(DailyExtreme& extreme) {
  return record({row("median_f", extreme.median_f, degrees_f, "By month."),
                 row("spread_below_f", extreme.spread_below_f, up_to(50), "By month."),
                 row("spread_above_f", extreme.spread_above_f, up_to(50), "By month."),
                 {"memory", fixed_list(extreme.memory, describe_memory), "By month.", required}});
}

Binding describe_climate(Climate& climate) {
  return record(
      {{"high", describe_extreme(climate.high), "The daily high.", required},
       {"low", describe_extreme(climate.low), "The morning's low.", required},
       row("low_follows_highs", climate.low_follows_highs, between(-1, 1), "By month."),
       {"daily_shape", fixed_list(climate.daily_shape, number_rows(share)), "By month and hour.", required}});
}

Binding describe_hour(HourlyLoadFit& fit) {
  return record({row("season_mw", fit.season_mw, any_mw, "By month."),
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
    for (std::size_t i = 1; i < years.size(); ++i) {
      if (years[i].year <= years[i - 1].year) node.children[i].fail("the years must rise");
    }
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

Binding describe_wind(WindModel& wind) {
  return record({{"highest_share", number(wind.highest_share, up_to(2)), "Of installed capacity.", required},
                 {"loss_per_f_above_90", number(wind.loss_per_f_above_90, share), "Of output.", required},
                 {"memory", describe_memory(wind.memory), "From hour to hour.", required},
                 row("root_deviation", wind.root_deviation, up_to(2), "By month."),
                 {"mean_root", fixed_list(wind.mean_root, number_rows(up_to(2))),
                  "The mean square root of output over capacity, by month and hour.", required}});
}

Binding describe_offers(EnergyOfferStack& offers) {
  const auto never_rises = [&points = offers.price_by_reserve_share.points](const Node& node) {
    for (std::size_t i = 1; i < points.size(); ++i) {
      if (points[i].y > points[i - 1].y) node.children[i].fail("the price cannot rise with reserves");
    }
  };
  const Binding stack = describe_line(offers.price_by_reserve_share, "reserve_share", between(-100, 100),
                                      "usd_per_mwh", between(-1e5, 1e5));
  return record({{"gas_usd_per_mmbtu", number(offers.gas_usd_per_mmbtu, between(0.1, 1000)),
                  "Of the days that were fitted.", required},
                 {"stack", checked(stack, never_rises), "The price outside scarcity.", required}});
}

Binding describe_calibration(Calibration& calibration) {
  return record({{"fitted_to", list(calibration.fitted_to, text), "The data behind each part."},
                 {"weather", describe_climate(calibration.climate), "ersim calibrate fits it.", required},
                 {"load", describe_load(calibration.load), "ersim calibrate fits it.", required},
                 {"wind", describe_wind(calibration.wind), "ersim calibrate fits it.", required},
                 {"offers", describe_offers(calibration.offers), "ersim calibrate fits it.", required}});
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

Calibration read_calibration(const std::string& file) {
  Calibration calibration;
  describe_calibration(calibration).read(read_document(file));
  return calibration;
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
