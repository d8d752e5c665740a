#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ersim {

enum class Pricing { as_bid, clearing_price };

/// An auction may treat one kind of resource apart from the others.
struct KindRules {
  std::string name;
  bool own_price =
      false;  ///< Its awards are paid the highest of their own, and do not set the others' price.
};

struct AuctionRules {
  std::string name;
  int round = 1;  ///< Lower rounds are held first.
  Pricing pricing = Pricing::as_bid;
  double price_cap = 80;          ///< The cap is in $/MW/h.
  std::optional<double> most_mw;  ///< The limit holds in each time period.
  /// Above `most_mw` all awards shrink in proportion. Otherwise the dearest offers are left out.
  bool shrinks_all = false;
  std::vector<KindRules> kinds;
};

struct Funds {
  double yearly_usd = 50e6;
  double renewals_usd = 0;  ///< Renewals alone may spend this much more in a year.
  /// The keys are the names of the term and the time period. A weight that is not given is 1.
  std::map<std::string, std::map<std::string, double>> risk_weights;
};

}  // namespace ersim
