#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "models/calendar/time.hpp"
#include "models/grid/piecewise_linear.hpp"
#include "models/rules/dispatch_rules.hpp"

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
  rules,                ///< The rule set's own price adder applies, if it has one.
  floor,                ///< The price stays at or above a level while ERS or Load Resources are deployed.
  adder,                ///< The interval is priced again with the delivered MW added back (NPRR626).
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
  std::vector<PriceTreatment> treatments{PriceTreatment::rules};
  /// Empty means the cap that was in force on the term's first day.
  std::optional<double> offer_cap_usd_per_mwh;
  /// Empty means the offer cap.
  std::optional<double> floor_usd_per_mwh;
  /// Empty means the adder's own.
  std::optional<Seconds> adder_fade;
  ReserveDemandCurve reserve_demand_curve;

  bool has(PriceTreatment treatment) const { return std::ranges::count(treatments, treatment) > 0; }
};

/// Returns the adder that a variant runs: the rule set's, NPRR626's, or one that does not apply.
PriceAdderRule adder_in_force(const EnergyPriceRules& prices, const PriceAdderRule& in_rules);

/// Returns the mean share of a recalled deployment's MW that the adder still adds back in `span`. Time before
/// the recall counts as 0.
double unrestored_share(TimeSpan span, Instant recalled, Seconds fade);

/// Returns ERCOT's system-wide offer cap, which was $3,000 in 2011, $9,000 in 2015 and $5,000 from 2022.
double historical_offer_cap_usd_per_mwh(Day day);

double reserve_adder_usd_per_mwh(const ReserveDemandCurve& curve, double energy_usd_per_mwh,
                                 double online_reserves_mw);

/// Describes an interval's emergency action, as far as it affects the price.
struct Intervention {
  bool deployed = false;
  /// The adder puts back these MW: those deployed, or what is left of them as they fade after recall.
  double ers_back_mw = 0;
  double other_loads_back_mw = 0;
};

/// Sets one term's real-time prices under one variant's rules.
class EnergyPricer {
 public:
  /// `offers` gives $/MWh by MW of reserves.
  EnergyPricer(PiecewiseLinear offers, ScarcityRamp scarcity, const EnergyPriceRules& rules,
               const PriceAdderRule& adder_in_rules, Day first_day);

  const PriceAdderRule& adder() const { return adder_; }
  /// Returns whole cents. Only the reserve demand curve, which has its own limit, can pass the offer cap.
  double price_usd_per_mwh(double reserves_mw, Intervention intervention = {}) const;
  /// With no intervention, the price reaches `usd_per_mwh` only at reserves below the result.
  double reserves_for_price_mw(double usd_per_mwh, double tolerance_mw = 1) const;

 private:
  double untreated_usd_per_mwh(double reserves_mw) const;
  double repriced_usd_per_mwh(double reserves_mw, Intervention intervention) const;

  PiecewiseLinear offers_;
  ScarcityRamp scarcity_;
  PriceAdderRule adder_;
  double cap_usd_per_mwh_;
  std::optional<double> floor_usd_per_mwh_;
  std::optional<ReserveDemandCurve> curve_;
};

}  // namespace ersim
