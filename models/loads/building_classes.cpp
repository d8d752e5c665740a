#include "models/loads/building_classes.hpp"

#include <algorithm>
#include <boost/math/distributions/normal.hpp>
#include <numeric>

namespace ersim {
namespace {

using Scores = std::array<double, class_count>;

double covariance(const Scores& a, const Scores& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / class_count;
}

/// Returns standard normal scores in three respects, from a lattice that takes each slice of each respect
/// once. They are then made exactly uncorrelated, with variance 1.
std::array<Scores, 3> class_scores() {
  constexpr std::array<std::size_t, 3> strides{1, 7, 19};
  std::array<Scores, 3> scores{};
  for (std::size_t respect = 0; respect < scores.size(); ++respect) {
    Scores& own = scores[respect];
    for (std::size_t i = 0; i < class_count; ++i) {
      const std::size_t slice = (strides[respect] * i + strides[respect] / 2) % class_count;
      own[i] = quantile(boost::math::normal(), (static_cast<double>(slice) + 0.5) / class_count);
    }
    for (std::size_t earlier = 0; earlier < respect; ++earlier) {
      const double shared = covariance(own, scores[earlier]);
      for (std::size_t i = 0; i < class_count; ++i) own[i] -= shared * scores[earlier][i];
    }
    const double deviation = std::sqrt(covariance(own, own));
    for (double& score : own) score /= deviation;
  }
  return scores;
}

}  // namespace

BuildingClasses::BuildingClasses(const BuildingStock& stock, Seconds step) {
  static const std::array<Scores, 3> scores = class_scores();
  for (std::size_t i = 0; i < class_count; ++i) {
    const Building building = building_at(stock, scores[0][i], scores[1][i], scores[2][i]);
    const double gap_closed = -std::expm1(-in_hours(step) / building.time_constant_hours);
    gap_closed_[i] = static_cast<float>(gap_closed);
    const auto fill = [&](Units& units, const Unit& unit) {
      // Thermostats lie evenly across their deadband, so that is the span over which they all come to call.
      // A long step must not overshoot, and so widens the span to what the unit moves in one step.
      const double span_f = std::max(stock.deadband_f, gap_closed * std::abs(unit.lift_f));
      units.setpoint_f[i] = static_cast<float>(unit.setpoint_f);
      units.lift_f[i] = static_cast<float>(unit.lift_f);
      units.duty_per_degree_outside[i] = static_cast<float>(1 / unit.lift_f);
      units.duty_per_degree_inside[i] = static_cast<float>(std::copysign(1 / span_f, unit.lift_f));
      units.kw[i] = static_cast<float>(unit.kw);
    };
    fill(cooling_, building.cooling);
    fill(heating_, building.heating);
  }
}

ByClass BuildingClasses::steady_state(const SiteConditions& conditions) const {
  const Units& unit = units(conditions);
  ByClass indoor_f;
  for (std::size_t i = 0; i < class_count; ++i) {
    const float duty = (conditions.free_floating_f - unit.setpoint_f[i]) / unit.lift_f[i];
    indoor_f[i] = conditions.free_floating_f - std::clamp(duty, 0.0F, 1.0F) * unit.lift_f[i];
  }
  return indoor_f;
}

ByClass BuildingClasses::calling(const ByClass& indoor_f, const SiteConditions& conditions,
                                 float setback_f) const {
  const Units& unit = units(conditions);
  const float free_floating_f = conditions.free_floating_f;
  const float shift_f = conditions.cooling ? setback_f : -setback_f;
  ByClass duty;
  for (std::size_t i = 0; i < class_count; ++i) {
    const float wanted = (free_floating_f - indoor_f[i]) * unit.duty_per_degree_outside[i] +
                         (indoor_f[i] - unit.setpoint_f[i] - shift_f) * unit.duty_per_degree_inside[i];
    duty[i] = 1 - positive_part(1 - positive_part(wanted));
  }
  return duty;
}

ByClass BuildingClasses::advance(ByClass& indoor_f, const ByClass& duty,
                                 const SiteConditions& conditions) const {
  const Units& unit = units(conditions);
  const float free_floating_f = conditions.free_floating_f;
  const float draw = conditions.draw;
  ByClass next_f;
  ByClass kw;
  for (std::size_t i = 0; i < class_count; ++i) {
    next_f[i] = indoor_f[i] + gap_closed_[i] * (free_floating_f - indoor_f[i] - duty[i] * unit.lift_f[i]);
    kw[i] = duty[i] * unit.kw[i] * draw;
  }
  indoor_f = next_f;
  return kw;
}

}  // namespace ersim
