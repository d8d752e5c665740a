#include "analysis/offer_search/offer_space.hpp"

#include <algorithm>
#include <cmath>

#include "models/auction/kinds.hpp"
#include "models/market/candidate_offers.hpp"
#include "models/rules/limits.hpp"

namespace ersim {
namespace {

/// Returns what a resource offers in the first term of a path in which it takes part, but for the price.
std::vector<Offer> present_offers(const Market& market, const TermPlan& plan, std::size_t index) {
  const Resource& resource = market.population.resources[index];
  const std::optional<std::size_t> type = plan.expectations->performance[index].type;
  std::vector<Offer> offers;
  if (!type || resource.self_provided) return offers;
  if (resource.aggregation) {
    std::vector<CandidateOffer> candidates;
    CandidateOfferBuilder(market, plan, {}).add(index, resource.aggregation->spec.initial_sites, candidates);
    for (const CandidateOffer& candidate : candidates) offers.push_back(candidate.offer);
    return offers;
  }
  for (const std::size_t period : periods_served(market.rules, market.rules.types[*type], plan.term())) {
    if (plan.calendar.hours(period) == 0) continue;
    offers.push_back({index, resource.tag, *type, period, resource.standard->capacity_mw});
    offers.back().kind = resource.kind;
  }
  return offers;
}

}  // namespace

OfferSpace::OfferSpace(const Market& market, const TermPlan& plan, std::size_t qse)
    : market_(market), plan_(plan) {
  const Qse& owner = market.population.qses[qse];
  for (const std::size_t resource : owner.resources) {
    for (Offer& offer : present_offers(market, plan, resource)) {
      const OwnOffer* const row =
          own_offer_for(owner.strategy, offer.name, market.rules.periods[offer.period].name);
      if (row != nullptr && row->mw > 0) offer.mw = *row->mw;
      if (row != nullptr && row->projected_sites && offer.projected_sites > 0)
        offer.projected_sites = *row->projected_sites;
      present_.push_back(offer);
      blocks_.push_back({offer.type, offer.period});
    }
  }
  std::ranges::sort(blocks_);
  blocks_.erase(std::unique(blocks_.begin(), blocks_.end()), blocks_.end());
}

bool OfferSpace::may_offer_more() const {
  return std::ranges::any_of(present_, [&](const Offer& offer) {
    const Resource& resource = market_.population.resources[offer.resource];
    return !resource.standard || offer.mw < resource.standard->capacity_mw;
  });
}

std::vector<double> OfferSpace::prices_to_try(std::size_t block) const {
  const Beliefs& beliefs = *plan_.expectations->beliefs;
  const Offer& first =
      *std::ranges::find(present_, block, [&](const Offer& offer) { return block_of(offer); });
  const StackBeliefs& belief = beliefs.stacks[beliefs.stack_of(first.type, first.period, first.kind)];
  // Where every QSE has market power, no single offer's chances are measured.
  const bool is_measured = belief.held_out_belief.mean_cutoff() > 0;
  std::vector<double> prices{0, belief.price_cap};
  for (const double share : {0.0, 0.03, 0.15, 0.4, 0.7, 0.95}) {
    const double price =
        is_measured ? belief.held_out_belief.cutoff_quantile(share) : (0.6 + share) * belief.at_cost_price;
    prices.push_back(std::min(belief.price_cap, std::floor(100 * price) / 100));
  }
  return prices;
}

double OfferSpace::price_cap(std::size_t block) const {
  const AuctionRules& auction = market_.rules.auctions[market_.rules.types[blocks_[block].type].auction];
  double cap = 0;
  for (const Offer& offer : present_) {
    if (block_of(offer) == block) cap = std::max(cap, price_cap_for(auction, offer.kind));
  }
  return cap;
}

std::size_t OfferSpace::block_of(const Offer& offer) const {
  const auto found = std::ranges::lower_bound(blocks_, OfferBlock{offer.type, offer.period});
  return static_cast<std::size_t>(found - blocks_.begin());
}

double OfferSpace::allowed_sites(const Offer& present, const TrialOffer& trial) const {
  double most_mw = from_kw(1);
  for (const Offer& offer : present_) {
    if (offer.resource != present.resource) continue;
    most_mw = std::max(most_mw, offer.mw * trial.blocks[block_of(offer)].mw_factor);
  }
  const GrowthRule& growth = market_.rules.types[present.type].offers.growth;
  return present.initial_sites +
         most_added_sites(growth, present.initial_sites, present.projected_sites, most_mw);
}

std::vector<OwnOffer> OfferSpace::rows(const TrialOffer& trial) const {
  std::vector<OwnOffer> rows;
  for (const Offer& offer : present_) {
    const Resource& resource = market_.population.resources[offer.resource];
    const TrialOffer::Terms& terms = trial.blocks[block_of(offer)];
    const double cap =
        price_cap_for(market_.rules.auctions[market_.rules.types[offer.type].auction], offer.kind);
    OwnOffer row{resource.name, market_.rules.periods[offer.period].name, std::min(terms.price, cap)};
    double mw = offer.mw * terms.mw_factor;
    if (resource.standard) mw = std::min(mw, std::max(offer.mw, resource.standard->capacity_mw));
    if (offer.projected_sites > 0) {
      const double wished = offer.projected_sites * trial.sites_factor;
      row.projected_sites = std::max(1.0, std::floor(std::min(wished, allowed_sites(offer, trial))));
      mw *= *row.projected_sites / offer.projected_sites;
    }
    row.mw = std::floor(1000 * mw + 1e-6) / 1000;
    row.at_least_cost = true;
    rows.push_back(row);
  }
  return rows;
}

}  // namespace ersim
