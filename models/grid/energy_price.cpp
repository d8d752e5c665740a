#include "models/grid/energy_price.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace ersim {
namespace {

/// Returns the chance that an error of this mean and deviation uses up the reserves above the minimum.
double shortfall_chance(double spare_mw, double mean_mw, double deviation_mw) {
  constexpr double negligible_score = 6;
  if (spare_mw <= 0) return 1;
  const double score = (spare_mw - mean_mw) / deviation_mw;
  return score > negligible_score ? 0 : 0.5 * std::erfc(score / std::numbers::sqrt2);
}

}  // namespace

double historical_offer_cap_usd_per_mwh(Day day) {
  if (day >= make_day(2022, 1, 1)) return 5000;  // See ERCOT market notice M-A120721-01.
  if (day >= make_day(2015, 6, 1)) return 9000;
  if (day >= make_day(2014, 6, 1)) return 7000;
  if (day >= make_day(2013, 6, 1)) return 5000;
  if (day >= make_day(2012, 8, 1)) return 4500;
  return 3000;
}

double reserve_adder_usd_per_mwh(const ReserveDemandCurve& curve, double energy_usd_per_mwh,
                                 double online_reserves_mw) {
  const double value = std::max(0.0, curve.value_of_lost_load_usd_per_mwh - energy_usd_per_mwh);
  const double spare_mw = online_reserves_mw - curve.minimum_reserves_mw;
  // Half of the value rests on the first 30 minutes, which have half of the hour's error in mean and
  // variance.
  const double in_half_hour =
      shortfall_chance(spare_mw, curve.error_mean_mw / 2, 0.707 * curve.error_deviation_mw);
  const double in_hour =
      shortfall_chance(spare_mw + curve.offline_reserves_mw, curve.error_mean_mw, curve.error_deviation_mw);
  return value / 2 * (in_half_hour + in_hour);
}

EnergyPricer::EnergyPricer(PiecewiseLinear offers, ScarcityRamp scarcity, const EnergyPriceRules& rules,
                           Day first_day)
    : offers_(std::move(offers)),
      scarcity_(scarcity),
      rules_(rules),
      cap_usd_per_mwh_(rules.offer_cap_usd_per_mwh.value_or(historical_offer_cap_usd_per_mwh(first_day))) {}

double EnergyPricer::untreated_usd_per_mwh(double reserves_mw) const {
  if (reserves_mw <= scarcity_.cap_below_mw) return cap_usd_per_mwh_;
  const double offer = std::min(offers_.at(reserves_mw), cap_usd_per_mwh_);
  if (reserves_mw >= scarcity_.starts_below_mw) return offer;
  const double ramp_mw = scarcity_.starts_below_mw - scarcity_.cap_below_mw;
  const double climbed = (scarcity_.starts_below_mw - reserves_mw) / ramp_mw;
  return offer + (cap_usd_per_mwh_ - offer) * climbed * climbed;
}

double EnergyPricer::price_usd_per_mwh(double reserves_mw, Intervention intervention) const {
  const bool adds_back = rules_.treatment == PriceTreatment::adder;
  double price = untreated_usd_per_mwh(adds_back ? reserves_mw - intervention.add_back_mw : reserves_mw);
  if (rules_.treatment == PriceTreatment::floor && intervention.deployed) {
    price = std::max(price, std::min(rules_.floor_usd_per_mwh.value_or(cap_usd_per_mwh_), cap_usd_per_mwh_));
  }
  if (rules_.treatment == PriceTreatment::reserve_demand_curve) {
    price += reserve_adder_usd_per_mwh(rules_.reserve_demand_curve, price, reserves_mw);
  }
  return std::floor(100 * price + 0.5) / 100;
}

double EnergyPricer::reserves_for_price_mw(double usd_per_mwh) const {
  double low_mw = -1e9;
  double high_mw = 1e9;
  while (high_mw - low_mw > 1) {
    const double middle_mw = (low_mw + high_mw) / 2;
    (price_usd_per_mwh(middle_mw) >= usd_per_mwh ? low_mw : high_mw) = middle_mw;
  }
  return high_mw;
}

}  // namespace ersim
