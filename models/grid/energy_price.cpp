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

PriceAdderRule adder_in_force(const EnergyPriceRules& prices, const PriceAdderRule& in_rules) {
  PriceAdderRule adder = prices.has(PriceTreatment::rules) && in_rules.applies
                             ? in_rules
                             : PriceAdderRule{.applies = prices.has(PriceTreatment::adder)};
  adder.fade = adder.applies ? prices.adder_fade.value_or(adder.fade) : Seconds(0);
  return adder;
}

double unrestored_share(TimeSpan span, Instant recalled, Seconds fade) {
  const TimeSpan fading = overlap(span, {recalled, recalled + fade});
  if (fading.empty()) return 0;
  const double middle_hours = in_hours(fading.start - recalled) + in_hours(fading.length()) / 2;
  return (1 - middle_hours / in_hours(fade)) * in_hours(fading.length()) / in_hours(span.length());
}

EnergyPricer::EnergyPricer(PiecewiseLinear offers, ScarcityRamp scarcity, const EnergyPriceRules& rules,
                           const PriceAdderRule& adder_in_rules, Day first_day)
    : offers_(std::move(offers)),
      scarcity_(scarcity),
      adder_(adder_in_force(rules, adder_in_rules)),
      cap_usd_per_mwh_(rules.offer_cap_usd_per_mwh.value_or(historical_offer_cap_usd_per_mwh(first_day))) {
  if (rules.has(PriceTreatment::floor))
    floor_usd_per_mwh_ = std::min(rules.floor_usd_per_mwh.value_or(cap_usd_per_mwh_), cap_usd_per_mwh_);
  if (rules.has(PriceTreatment::reserve_demand_curve)) curve_ = rules.reserve_demand_curve;
}

double EnergyPricer::untreated_usd_per_mwh(double reserves_mw) const {
  if (reserves_mw <= scarcity_.cap_below_mw) return cap_usd_per_mwh_;
  const double offer = std::min(offers_.at(reserves_mw), cap_usd_per_mwh_);
  if (reserves_mw >= scarcity_.starts_below_mw) return offer;
  const double ramp_mw = scarcity_.starts_below_mw - scarcity_.cap_below_mw;
  const double climbed = (scarcity_.starts_below_mw - reserves_mw) / ramp_mw;
  return offer + (cap_usd_per_mwh_ - offer) * climbed * climbed;
}

/// Loads that bid come back only as far as the price stays at or below their bids, the highest bid first.
double EnergyPricer::repriced_usd_per_mwh(double reserves_mw, Intervention intervention) const {
  const auto price_with = [&](double share) {
    return untreated_usd_per_mwh(reserves_mw -
                                 (intervention.ers_back_mw + share * intervention.other_loads_back_mw));
  };
  if (!adder_.load_bids || intervention.other_loads_back_mw <= 0) return price_with(1);
  const auto [first, last] = *adder_.load_bids;
  double low = 0;
  double high = 1;
  while (high - low > 1e-9) {
    const double share = (low + high) / 2;
    (price_with(share) <= last - share * (last - first) ? low : high) = share;
  }
  return std::clamp(last - low * (last - first), price_with(low),
                    std::max(price_with(low), price_with(high)));
}

double EnergyPricer::price_usd_per_mwh(double reserves_mw, Intervention intervention) const {
  const double dispatched = untreated_usd_per_mwh(reserves_mw);
  double price = adder_.applies ? repriced_usd_per_mwh(reserves_mw, intervention) : dispatched;
  if (curve_) {
    // The curve sees the reserves that are really there. The two adders stop at the value of lost load.
    const double reserve_adder = reserve_adder_usd_per_mwh(*curve_, dispatched, reserves_mw);
    const double most = std::max(curve_->value_of_lost_load_usd_per_mwh, dispatched + reserve_adder);
    price = std::min(price + reserve_adder, most);
  }
  if (floor_usd_per_mwh_ && intervention.deployed) price = std::max(price, *floor_usd_per_mwh_);
  return std::floor(100 * price + 0.5) / 100;
}

double EnergyPricer::reserves_for_price_mw(double usd_per_mwh, double tolerance_mw) const {
  double low_mw = -1e9;
  double high_mw = 1e9;
  while (high_mw - low_mw > tolerance_mw) {
    const double middle_mw = (low_mw + high_mw) / 2;
    (price_usd_per_mwh(middle_mw) >= usd_per_mwh ? low_mw : high_mw) = middle_mw;
  }
  return high_mw;
}

}  // namespace ersim
