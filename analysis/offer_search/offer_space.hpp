#pragma once

#include <cstddef>
#include <vector>

#include "models/market/term_plan.hpp"

namespace ersim {

/// One service type in one time period: what the search gives one price.
struct OfferBlock {
  std::size_t type = 0;
  std::size_t period = 0;

  auto operator<=>(const OfferBlock&) const = default;
};

/// An offer, as changes to the MW and sites that the QSE offers at present.
struct TrialOffer {
  struct Terms {
    double price = 0;      ///< $/MW/h. A resource that costs more in a term asks its break-even price.
    double mw_factor = 1;  ///< On the kW per site, or on a standard resource's MW up to its capacity.

    bool operator==(const Terms&) const = default;
  };

  std::vector<Terms> blocks;
  /// On the projected sites, and so on the MW of the aggregations that project any.
  double sites_factor = 1;

  bool operator==(const TrialOffer&) const = default;
};

/// The offers open to one QSE in one term.
class OfferSpace {
 public:
  /// The market and the plan must outlive it.
  OfferSpace(const Market& market, const TermPlan& plan, std::size_t qse);

  /// Those in which it has anything to offer, self-provision aside.
  const std::vector<OfferBlock>& blocks() const { return blocks_; }
  bool may_offer_more() const;
  /// Prices worth trying in a block: 0, the cap, and points along the range of the marginal price.
  std::vector<double> prices_to_try(std::size_t block) const;
  /// One row for each resource and time period, with projections held within the growth limit.
  std::vector<OwnOffer> rows(const TrialOffer& trial) const;

 private:
  std::size_t block_of(const Offer& offer) const;
  double allowed_sites(const Offer& present, const TrialOffer& trial) const;

  const Market& market_;
  const TermPlan& plan_;
  std::vector<Offer> present_;
  std::vector<OfferBlock> blocks_;
};

}  // namespace ersim
