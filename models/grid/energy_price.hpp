#pragma once

#include <optional>

#include "models/calendar/time.hpp"
#include "models/grid/piecewise_linear.hpp"

namespace ersim {

/// Generators' offers outside scarcity, as `ersim calibrate` fits them.
struct EnergyOfferStack {
  /// $/MWh by reserves as a share of the fleet's capacity. It never rises with reserves.
  PiecewiseLinear price_by_reserve_share;
  /// The gas price of the days that were fitted. Offers move in proportion to it.
  double gas_usd_per_mmbtu = 3.6;
};

/// How the price climbs from the offer stack to the cap: with the square of the way from one to the other.
struct ScarcityRamp {
  double starts_below_mw = 3600;
  double cap_below_mw = 2300;
};

/// What is done about price reversal.
enum class PriceTreatment {
  none,
  floor,                ///< The price stays at or above a level while ERS or Load Resources are deployed.
  adder,                ///< NPRR626: price again with the deployed MW added back.
  reserve_demand_curve  ///< The operating reserve demand curve's adder.
};

struct ReserveDemandCurve {
  double value_of_lost_load_usd_per_mwh = 9000;
  double minimum_reserves_mw = 2000;
  // Of the error in reserves an hour ahead: assumptions.
  double error_mean_mw = 0;
  double error_deviation_mw = 1300;
  /// Reserves that could start within 30 minutes, over and above the responsive ones.
  double offline_reserves_mw = 1000;
};

/// The part of the energy market that a variant may change.
struct EnergyPriceRules {
  PriceTreatment treatment = PriceTreatment::none;
  /// Empty for the cap that was in force on the term's first day.
  std::optional<double> offer_cap_usd_per_mwh;
  /// Empty for the cap.
  std::optional<double> floor_usd_per_mwh;
  Seconds adder_fade = Hours(10);
  ReserveDemandCurve reserve_demand_curve;
};

/// ERCOT's system-wide offer cap: it rose from $3,000 in 2011 to $9,000 in 2015, and fell to $5,000 in 2022.
double historical_offer_cap_usd_per_mwh(Day day);

double reserve_adder_usd_per_mwh(const ReserveDemandCurve& curve, double energy_usd_per_mwh,
                                 double online_reserves_mw);

/// What emergency action has done to an interval, as far as prices care.
struct Intervention {
  bool deployed = false;
  /// The MW that the adder puts back: those deployed, or what is left of them as they fade after recall.
  double add_back_mw = 0;
};

/// One term's real-time price under one variant's rules.
class EnergyPricer {
 public:
  /// `offers` gives $/MWh by MW of reserves.
  EnergyPricer(PiecewiseLinear offers, ScarcityRamp scarcity, const EnergyPriceRules& rules, Day first_day);

  /// In whole cents, and never above the cap, except that the reserve demand curve may reach its own limit.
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
