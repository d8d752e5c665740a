#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "models/auction/stack.hpp"
#include "models/core/random.hpp"
#include "models/rules/rule_set.hpp"

namespace ersim {

/// One resource's offer of one service type in one time period. A load may offer as a weather-sensitive type
/// and as a standard one, under one `resource`; it is never awarded twice for the same hours.
struct Offer {
  std::size_t resource = 0;  ///< A small index, shared by all of a resource's offers.
  Tag name;                  ///< The resource's, which keys the draw that breaks ties.
  std::size_t type = 0;
  std::size_t period = 0;
  double mw = 0;
  double price = 0;  ///< $/MW/h. Not read if self-provided.
  bool self_provided = false;
  bool may_prorate = true;
  double least_mw = 0;  ///< Its own lower limit, if prorated.

  // Of a weather-sensitive aggregation.
  double initial_sites = 0;
  double projected_sites = 0;

  bool suspended = false;  ///< It or its QSE: see `is_suspended`.
  bool qualified = true;   ///< For its type and baseline.
  bool in_other_program = false;
};

/// Why an offer, or a part of it, was not awarded.
enum class Rejection {
  none,
  suspended,
  not_qualified,
  type_not_bought,
  period_not_served,
  below_minimum,
  above_price_cap,
  no_self_provision,
  other_program,
  growth_limit,
  population_not_fixed,
  already_committed,
  spending_limit,
  capacity_limit,
  shrunk,
  shrunk_below_minimum,
};

/// A phrase for people, such as "its price is above the cap".
std::string_view reason_for(Rejection rejection);

struct OfferOutcome {
  double awarded_mw = 0;
  double price = 0;  ///< What an award is paid at full performance, in $/MW/h.
  Rejection rejection = Rejection::none;
};

struct AuctionDemand {
  ByPeriod<double> limit_usd{};  ///< From `spending_limits_usd`.
  /// If set, ERCOT buys this much, self-provision included, whatever it costs, and `limit_usd` is not read.
  /// What an earlier auction buys counts towards it, by its share of the period's hours.
  std::optional<ByPeriod<double>> fixed_mw;
};

/// One auction in one time period.
struct ClearedStack {
  std::size_t auction = 0;
  std::size_t period = 0;
  StackDemand demand;  ///< What earlier auctions left for it.
  StackResult result;
};

struct AuctionResult {
  std::vector<OfferOutcome> outcomes;  ///< Indexed as the offers are.
  std::vector<ClearedStack> stacks;    ///< For each auction in turn, each period that its types serve.
  double spending_usd = 0;
};

/// Holds a term's auctions in the rule set's order. The order of the offers changes nothing.
AuctionResult hold_auctions(std::span<const Offer> offers, const RuleSet& rules,
                            const PeriodCalendar& calendar, const AuctionDemand& demand, PathKey key);

}  // namespace ersim
