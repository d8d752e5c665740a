#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "models/rules/by_term.hpp"
#include "models/rules/demand_curve.hpp"

namespace ersim {

enum class Pricing { as_bid, clearing_price };

/// An auction may treat one kind of resource apart from the others.
struct KindRules {
  std::string name;
  bool eligible = true;
  /// Its awards are paid the highest of their own, and do not set the others' price.
  bool own_price = false;
  std::optional<double> price_cap;  ///< It replaces the auction's.
  // These four hold in each time period, and count self-provision. A share is of all the auction's awards.
  std::optional<double> most_mw;
  std::optional<double> least_mw;
  std::optional<double> most_share;
  std::optional<double> least_share;
};

struct AuctionRules {
  std::string name;
  int round = 1;  ///< Lower rounds are held first.
  Pricing pricing = Pricing::as_bid;
  double price_cap = 80;          ///< The cap is in $/MW/h.
  std::optional<double> most_mw;  ///< The limit holds in each time period.
  /// Above `most_mw` all awards shrink in proportion. Otherwise the dearest offers are left out.
  bool shrinks_all = false;
  /// Each type's cost in a time period is rounded to the cent, and the sum is held against the limit.
  bool rounds_cost_by_type = false;
  std::vector<KindRules> kinds;
};

/// These say what ERCOT buys in place of all that the funds afford. The keys are names of time periods.
struct Demand {
  std::optional<double> fixed_mw;
  std::map<std::string, double> fixed_mw_by_period;  ///< Each replaces `fixed_mw`, which must be set.
  DemandCurve curve;                                 ///< It is empty if `fixed_mw` is set.
  std::map<std::string, DemandCurve> curve_by_period;
  /// The spending limits hold as well. Unset, they do not.
  std::optional<bool> within_funds;
};

/// ERCOT may state a term's spending limits, in place of what the risk weights give.
struct StatedLimits {
  std::optional<double> term_usd;  ///< The time periods share it by risk weight times hours.
  std::map<std::string, double> period_usd;
};

struct Funds {
  double yearly_usd = 50e6;
  double renewals_usd = 0;  ///< Renewals alone may spend this much more in a year.
  // In both, a date's entry is laid over that of its term's name, period by period.
  ByTerm<std::map<std::string, double>> risk_weights;  ///< A weight that is not given is 1.
  ByTerm<StatedLimits> limits;
};

}  // namespace ersim
