#pragma once

#include <cstddef>
#include <vector>

#include "models/market/term_plan.hpp"

namespace ersim {

/// A block is one service type in one time period. The search gives each block one price.
struct OfferBlock {
  std::size_t type = 0;
  std::size_t period = 0;

  auto operator<=>(const OfferBlock&) const = default;
};

/// States an offer as changes to the MW and sites that the QSE offers at present.
struct TrialOffer {
  struct Terms {
    /// The price is in $/MW/h. A resource that costs more in a term asks its break-even price.
    double price = 0;
    /// This scales the kW per site, or a standard resource's MW up to its capacity.
    double mw_factor = 1;

    bool operator==(const Terms&) const = default;
  };

  std::vector<Terms> blocks;
  /// This scales the projected sites, and with them the MW of the aggregations that project any.
  double sites_factor = 1;

  bool operator==(const TrialOffer&) const = default;
};

/// Describes the offers that are open to one QSE in one term.
class OfferSpace {
 public:
  /// The market and the plan must outlive it.
  OfferSpace(const Market& market, const TermPlan& plan, std::size_t qse);

  /// Returns the blocks in which the QSE has anything to offer, self-provision aside.
  const std::vector<OfferBlock>& blocks() const { return blocks_; }
  bool may_offer_more() const;
  /// Returns 0, the cap, and points along the range of the marginal price.
  std::vector<double> prices_to_try(std::size_t block) const;
  /// Returns the highest cap among the kinds of resource that the block holds.
  double price_cap(std::size_t block) const;
  /// Returns a row for each resource and time period, with projections held within the growth limit.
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
