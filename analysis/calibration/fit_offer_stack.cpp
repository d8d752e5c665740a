#include <algorithm>
#include <cmath>
#include <fmt/core.h>

#include "analysis/calibration/fit.hpp"
#include "io/series/series_file.hpp"
#include "io/text/error.hpp"
#include "models/grid/grid_model.hpp"

namespace ersim {
namespace {

constexpr std::uint64_t paths = 20;
constexpr double least_hours = 24 * 7;
constexpr double least_share_apart = 0.001;
/// These shares of intervals are tighter than each point. The tightest 0.5% are left to scarcity pricing.
constexpr std::array tighter_shares{0.005, 0.01, 0.02, 0.05, 0.1,  0.2,  0.35,
                                    0.5,   0.65, 0.8,  0.9,  0.97, 0.995};

double at_share(const std::vector<double>& sorted, double share) {
  return sorted[static_cast<std::size_t>(share * static_cast<double>(sorted.size()))];
}

std::vector<double> reserve_shares_when_priced(const Series& prices, const WorldSpec& spec) {
  const Term days = prices.days();
  const WeatherModel weather(spec.weather, days);
  const GridModel grid(spec.grid, weather.shared_timeline());
  std::vector<double> shares;
  for (std::uint64_t path = 0; path < paths; ++path) {
    const PathKey key{Tag("offer stack").hash, path};
    const std::vector<double> temperatures_f = weather.draw_temperatures_f(key);
    for (int year = year_of(days.first_day); year <= year_of(days.last_day); ++year) {
      const Term term{std::max(days.first_day, make_day(year, 1, 1)),
                      std::min(days.last_day, make_day(year, 12, 31))};
      const GridWorld world = grid.draw(key, term, temperatures_f);
      const double capacity_mw = grid.thermal_capacity_mw(term);
      for (std::size_t i = 0; i < world.margins.size(); ++i) {
        if (prices.at(world.time_of(i))) shares.push_back(world.margins[i] / capacity_mw);
      }
    }
  }
  return shares;
}

}  // namespace

PiecewiseLinear fit_offer_stack(const Series& price_usd_per_mwh, const WorldSpec& world) {
  const Series by_interval = averaged_to(price_usd_per_mwh, interval_length);
  std::vector<double> prices = by_interval.values;
  std::erase_if(prices, [](double price) { return std::isnan(price); });
  const double hours = static_cast<double>(prices.size()) / intervals_per_hour;
  if (hours < least_hours)
    throw InputError(
        fmt::format("the prices cover only {} hours; the offer stack needs a week or more", hours));
  std::vector<double> shares = reserve_shares_when_priced(by_interval, world);
  std::ranges::sort(prices, std::greater());
  std::ranges::sort(shares);
  PiecewiseLinear stack;
  for (const double tighter : tighter_shares) {
    const double share = at_share(shares, tighter);
    if (!stack.points.empty() && share < stack.points.back().x + least_share_apart) continue;
    stack.points.push_back({share, at_share(prices, tighter)});
  }
  return stack;
}

}  // namespace ersim
