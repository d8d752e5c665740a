#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "models/auction/stack.hpp"
#include "models/core/random.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// An offer covers one resource, service type and time period. A load may offer several types under one
/// `resource`, and is never awarded twice for the same hours.
struct Offer {
  std::size_t resource = 0;  ///< All of a resource's offers share this small index.
  Tag name;                  ///< The resource's name keys the draw that breaks ties.
  std::size_t type = 0;
  std::size_t period = 0;
  double mw = 0;
  double price = 0;  ///< The price is in $/MW/h, and is not read if the offer is self-provided.
  bool self_provided = false;
  bool may_prorate = true;
  double least_mw = 0;  ///< The offer accepts no prorated award below this.

  // Only a weather-sensitive aggregation states its sites.
  double initial_sites = 0;
  double projected_sites = 0;

  bool suspended = false;  ///< This is true if the resource or its QSE is suspended.
  bool qualified = true;   ///< The resource must qualify for its type and baseline.
  bool in_other_program = false;
  bool has_homes = false;
  Tag kind;
  /// Protocols 8.1.3.1.1(3)(c): on the alternate baseline, ERCOT awards no more than mean less base load.
  double validated_mw = std::numeric_limits<double>::infinity();

  double valid_mw() const { return std::min(mw, validated_mw); }
};

/// A rejection says why an offer, or a part of it, was not awarded.
enum class Rejection {
  none,
  suspended,
  not_qualified,
  kind_not_eligible,
  homes_not_eligible,
  type_not_bought,
  period_not_served,
  below_minimum,
  above_price_cap,
  no_self_provision,
  other_program,
  too_many_sites,
  growth_limit,
  population_not_fixed,
  already_committed,
  other_type,
  not_validated,
  spending_limit,
  capacity_limit,
  demand_curve,
  kind_limit,
  share_limit,
  shrunk,
  shrunk_below_minimum,
};

/// Returns a phrase such as "its price is above the cap".
std::string_view reason_for(Rejection rejection);

struct OfferOutcome {
  double awarded_mw = 0;
  double price = 0;  ///< An award is paid this at full performance, in $/MW/h.
  Rejection rejection = Rejection::none;
};

inline double rejected_mw(const Offer& offer, const OfferOutcome& outcome) {
  return offer.mw - outcome.awarded_mw;
}
inline double award_usd(const OfferOutcome& award, double hours) {
  return award.awarded_mw * award.price * hours;
}

/// Self-provision counts towards a fixed MW or a curve. So does what an earlier auction buys, by its share of
/// the period's hours.
struct AuctionDemand {
  ByPeriod<double> limit_usd{};
  std::optional<ByPeriod<double>> fixed_mw;  ///< If set, ERCOT buys this much in each period with no curve.
  ByPeriod<DemandCurve> curves;
  bool within_funds = false;  ///< The spending limits hold for a fixed MW or a curve too.
  bool limits_kinds = true;   ///< The rules' bounds on each kind's MW hold.

  bool spends_to_limit(std::size_t period) const {
    return within_funds || (!fixed_mw && curves[period].empty());
  }
};

/// Returns a demand that takes every valid offer, but for an auction's own cap on MW.
AuctionDemand unlimited_demand();

/// A stack holds the offers of one auction in one time period.
struct ClearedStack {
  std::size_t auction = 0;
  std::size_t period = 0;
  StackDemand demand;  ///< This is what earlier auctions left for it.
  StackResult result;
};

struct AuctionResult {
  std::vector<OfferOutcome> outcomes;  ///< These are indexed as the offers are.
  std::vector<ClearedStack> stacks;    ///< Each auction in turn has a stack for each period that it buys.
  double spending_usd = 0;
};

/// Holds a term's auctions in the rule set's order. The order of the offers changes nothing.
AuctionResult hold_auctions(std::span<const Offer> offers, const RuleSet& rules,
                            const PeriodCalendar& calendar, const AuctionDemand& demand, PathKey key);

}  // namespace ersim
