#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

#include "models/bidding/price_belief.hpp"
#include "models/rules/demand_curve.hpp"

namespace ersim {

/// These limit what ERCOT buys in one auction and time period, as a bidder reckons it.
struct ProcurementLimits {
  static constexpr double unlimited = std::numeric_limits<double>::infinity();

  bool clearing_price = false;
  double price_cap = 0;
  double mw = unlimited;            ///< ERCOT buys at most this from offers, so it is net of self-provision.
  double usd_per_hour = unlimited;  ///< This is the spending limit.
  double self_provided_mw = 0;      ///< These count against the spending limit.
  double shrink_to_mw = unlimited;  ///< Above this, all awards shrink in proportion.
  // These three are net of self-provision. The last two bound the bidder's own kind of resource.
  DemandCurve curve;
  double kind_most_mw = unlimited;
  double kind_least_mw = 0;

  /// Tells whether a winner's price, and not just its MW, decides how much is left for the others.
  bool spends_as_bid() const { return !clearing_price && usd_per_hour < unlimited; }
};

struct RivalOffer {
  double price = 0;
  double mw = 0;
};

/// This is an offer of another kind of resource, as far as that kind's cap lets it in.
struct OtherKindOffer {
  double price = 0;
  double mw = 0;
  bool reserved = false;  ///< It makes up its kind's least MW, and so is taken before any other.
  /// If it does not share the bidder's price, it adds this to the spending, in $/h.
  std::optional<double> apart_usd_per_hour;
};

/// These totals cover the offers that are taken before the one in question, whatever it asks.
struct OffersAhead {
  double mw = 0;
  double usd_per_hour = 0;  ///< They cost this much at their own prices.
};

/// A rival stack tells one bidder how much it can ask. It takes offers in rising price as the real auction
/// does, but ignores proration limits, and so can answer without clearing again.
class RivalStack {
 public:
  /// `rivals` are of the bidder's own kind, or of all kinds if the rules part none. Both lists are in rising
  /// price.
  RivalStack(const std::vector<RivalOffer>& rivals, ProcurementLimits limits,
             const std::vector<OtherKindOffer>& other_kinds = {});

  const ProcurementLimits& limits() const { return limits_; }
  /// Returns the highest price at which `own_mw` fit, or a negative one if they never do.
  double cutoff(double own_mw, OffersAhead ahead = {}) const;
  /// Returns the highest clearing price at which anything more would be bought after `taken_mw`.
  double next_cutoff(double taken_mw) const;
  /// Returns the clearing price that rivals set after `taken_mw`, or 0 if none of them is accepted.
  /// `next_cutoff` is what the function of that name returns for those MW.
  double clearing_price(double taken_mw, double next_cutoff) const;
  /// Prices an offer that follows `own_mw_ahead` of the same bidder's. It counts as accepted if half of it
  /// fits. `tie_draw`, from 0 to 1, is its place among rivals that ask just what it does.
  MarginalPrices marginal_prices(double own_mw, double own_mw_ahead, double tie_draw) const;

 private:
  /// These totals cover the offers of other kinds among the cheapest rivals, and all that are reserved.
  struct OtherKinds {
    OffersAhead sharing;  ///< These share the bidder's price.
    OffersAhead apart;
    double highest_sharing = 0;
    double highest_of_own_kind = 0;  ///< This alone is of the bidder's kind.

    void add(const OtherKindOffer& offer);
  };

  const OtherKinds& others_before(std::size_t rivals_taken) const {
    return others_before_[others_before_.size() > 1 ? rivals_taken : 0];
  }
  std::size_t rivals_up_to(double price) const;
  double price_within_funds(double own_mw, OffersAhead ahead, OffersAhead rivals,
                            const OtherKinds& others) const;
  double price_in_turn(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const;
  double affordable_price(std::size_t rivals_taken, double own_mw, OffersAhead ahead) const;

  ProcurementLimits limits_;
  std::vector<double> prices_;  ///< The prices are in rising order.
  std::vector<OffersAhead>
      before_;  ///< Entry `i` totals the bidder's own kind among the `i` cheapest rivals.
  std::vector<OtherKinds>
      others_before_;  ///< It is indexed alike, or has one entry if there are no other kinds.
};

}  // namespace ersim
