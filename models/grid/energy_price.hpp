#pragma once

#include <optional>

#include "models/calendar/time.hpp"
#include "models/grid/piecewise_linear.hpp"

namespace ersim {

/// Holds generators' offers outside scarcity, as `ersim calibrate` fits them.
struct EnergyOfferStack {
  /// This gives $/MWh by reserves as a share of thermal capacity. It never rises with reserves.
  PiecewiseLinear price_by_reserve_share;
  /// Gas had this price on the days that were fitted. Offers move in proportion to it.
  double gas_usd_per_mmbtu = 3.6;
};

/// As reserves fall between these two, the price climbs from the offer stack to the cap along a parabola.
struct ScarcityRamp {
  double starts_below_mw = 3600;
  double cap_below_mw = 2300;
};

/// Says what is done about price reversal.
enum class PriceTreatment {
  none,
  floor,                ///< The price stays at or above a level while ERS or Load Resources are deployed.
  adder,                ///< The interval is priced again with the deployed MW added back (NPRR626).
  reserve_demand_curve  ///< The operating reserve demand curve adds to the price.
};

struct ReserveDemandCurve {
  double value_of_lost_load_usd_per_mwh = 9000;
  double minimum_reserves_mw = 2000;
  // These two are assumptions about the error in a forecast of reserves an hour ahead.
  double error_mean_mw = 0;
  double error_deviation_mw = 1300;
  /// These reserves could start within 30 minutes, over and above the responsive ones.
  double offline_reserves_mw = 1000;
};

/// A variant may change this part of the energy market.
struct EnergyPriceRules {
  PriceTreatment treatment = PriceTreatment::none;
  /// Empty means the cap that was in force on the term's first day.
  std::optional<double> offer_cap_usd_per_mwh;
  /// Empty means the offer cap.
  std::optional<double> floor_usd_per_mwh;
  Seconds adder_fade = Hours(10);
  ReserveDemandCurve reserve_demand_curve;
};

/// Returns ERCOT's system-wide offer cap, which was $3,000 in 2011, $9,000 in 2015 and $5,000 from 2022.
double historical_offer_cap_usd_per_mwh(Day day);

double reserve_adder_usd_per_mwh(const ReserveDemandCurve& curve, double energy_usd_per_mwh,
                                 double online_reserves_mw);

/// Describes an interval's emergency action, as far as it affects the price.
struct Intervention {
  bool deployed = false;
  /// The adder puts back these MW: those deployed, or what is left of them as they fade after recall.
  double add_back_mw = 0;
};

/// Sets one term's real-time prices under one variant's rules.
class EnergyPricer {
 public:
  /// `offers` gives $/MWh by MW of reserves.
  EnergyPricer(PiecewiseLinear offers, ScarcityRamp scarcity, const EnergyPriceRules& rules, Day first_day);

  /// Returns whole cents. Only the reserve demand curve, which has its own limit, can pass the offer cap.
  double price_usd_per_mwh(double reserves_mw, Intervention intervention = {}) const;
  /// With no intervention, the price reaches `usd_per_mwh` only at reserves below the result.
  double reserves_for_price_mw(double usd_per_mwh) const;

 private:
  double untreated_usd_per_mwh(double reserves_mw) const;

  PiecewiseLinear offers_;
  ScarcityRamp scarcity_;
  EnergyPriceRules rules_;
  double cap_usd_per_mwh_;
};

}  // namespace ersim
