#include "models/grid/supply/wind.hpp"

#include <algorithm>

namespace ersim {

double WindModel::heat_factor(double temperature_f) const {
  constexpr double least_factor = 0.3;
  return std::max(least_factor, 1 - loss_per_f_above_90 * std::max(0.0, temperature_f - 90));
}

std::vector<double> Wind::draw_mw(const SupplyConditions& conditions) const {
  const auto& [key, term, timeline, hours, temperatures_f, capacity_growth] = conditions;
  PersistentNormal anomaly(Stream(key, "wind", "first hour", day_number(term.first_day)));
  Stream stream(key, "wind", "hours", day_number(term.first_day));
  const Persistence memory = fitted.memory;  // A local copy is quicker to read in the loop.
  std::vector<double> mw(hours.count);
  for (std::size_t i = 0; i < mw.size(); ++i) {
    const std::size_t month = timeline.date_of_hour(hours.first + i).month - 1;
    const double root = std::max(0.0, fitted.mean_root[month][timeline.clock_hour(hours.first + i)] +
                                          fitted.root_deviation[month] * anomaly.next(memory, stream));
    const double share = std::min(root * root, fitted.highest_share) * fitted.heat_factor(temperatures_f[i]);
    mw[i] = share * (capacity_mw * capacity_growth);
  }
  return mw;
}

}  // namespace ersim
