#include "models/bidding/offers.hpp"

#include <algorithm>
#include <tuple>

namespace ersim {
namespace {

std::size_t lot_of(const Beliefs& beliefs, const CandidateOffer& prospect) {
  return beliefs.lot_of(prospect.offer.type, prospect.offer.period);
}

/// A QSE's competitive offers in one lot, in rising break-even price.
struct LotOffers {
  std::size_t lot = 0;
  std::vector<std::size_t> indices;
  std::vector<Unpriced> offers;
};

std::vector<LotOffers> split_by_lot(const Beliefs& beliefs, std::span<const CandidateOffer> offers) {
  std::vector<std::tuple<std::size_t, double, std::size_t>> order;
  order.reserve(offers.size());
  for (std::size_t i = 0; i < offers.size(); ++i) {
    if (offers[i].offer.self_provided || offers[i].paid_share <= 0) continue;
    order.emplace_back(lot_of(beliefs, offers[i]), offers[i].break_even(), i);
  }
  std::sort(order.begin(), order.end());
  std::vector<LotOffers> lots;
  for (const auto& [lot, break_even, i] : order) {
    if (lots.empty() || lots.back().lot != lot) lots.push_back({.lot = lot});
    lots.back().indices.push_back(i);
    lots.back().offers.push_back({break_even, offers[i].offer.mw});
  }
  return lots;
}

/// Each offer's expected profit per MW and hour at its own price, and at the best.
struct Margins {
  std::vector<double> offered;
  std::vector<double> best;
};

Margins margins_of(const LotBeliefs& lot, std::size_t qse, std::span<const Unpriced> offers,
                   std::span<const double> prices) {
  if (const auto& portfolio = lot.qses[qse].measured_portfolio) {
    return {portfolio->expected_profits(offers, prices),
            portfolio->expected_profits(offers, portfolio->best_prices(offers))};
  }
  Margins margins;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const double break_even = offers[i].break_even;
    margins.offered.push_back(lot.measured.expected_profit(prices[i], break_even));
    const double best = lot.measured.expected_profit(lot.measured.best_price(break_even), break_even);
    margins.best.push_back(std::max(0.0, best));
  }
  return margins;
}

std::vector<CandidateOffer> offers_from_file(const Beliefs& beliefs, std::size_t qse,
                                             std::span<const CandidateOffer> prospects) {
  std::vector<CandidateOffer> offers;
  for (CandidateOffer prospect : prospects) {
    Offer& offer = prospect.offer;
    if (!offer.self_provided) {
      const LotBeliefs& lot = beliefs.lots[lot_of(beliefs, prospect)];
      const OwnOffer* const row = own_offer_for(beliefs.strategies[qse], offer.name, lot.period);
      if (row == nullptr || (row->at_least_cost && prospect.break_even() > lot.price_cap)) continue;
      offer.price =
          from_cents(to_cents(std::max(row->price, row->at_least_cost ? prospect.break_even() : 0)));
      offer.mw = row->mw.value_or(offer.mw);
      offer.least_mw = std::min(offer.least_mw, offer.mw);
      // On standard terms there is no projection to replace.
      if (offer.projected_sites > 0)
        offer.projected_sites = row->projected_sites.value_or(offer.projected_sites);
    }
    if (offer.mw > 0) offers.push_back(prospect);
  }
  return offers;
}

/// A learner's target price in each lot.
std::vector<double> choose_targets(const Beliefs& beliefs, std::size_t qse,
                                   std::span<const CandidateOffer> offers, Experience& experience,
                                   Stream stream) {
  const RothErevSettings& settings = beliefs.strategies[qse].learning;
  experience.lots.resize(beliefs.lots.size());
  std::vector<double> targets;
  for (std::size_t i = 0; i < beliefs.lots.size(); ++i) {
    Experience::Lot& lot = experience.lots[i];
    if (lot.propensities.empty()) lot.propensities = beliefs.lots[i].qses[qse].practised;
    // A lot that is not bought in this term has nothing practised, and is taken up in a term that has.
    lot.chosen = choose_target(lot.propensities, stream);
    lot.stake_usd = 0;
    targets.push_back(beliefs.lots[i].at_cost_price * target_share(settings, lot.chosen));
  }
  for (const CandidateOffer& prospect : offers) {
    if (prospect.offer.self_provided) continue;
    const LotBeliefs& lot = beliefs.lots[lot_of(beliefs, prospect)];
    experience.lots[lot_of(beliefs, prospect)].stake_usd +=
        lot.hours * prospect.offer.mw * prospect.paid_share *
        lot.margin_at_stake(settings, prospect.break_even());
  }
  return targets;
}

}  // namespace

std::vector<CandidateOffer> make_offers(const Beliefs& beliefs, std::size_t qse,
                                        std::span<const CandidateOffer> prospects, Experience& experience,
                                        Stream stream) {
  const StrategyKind kind = beliefs.strategies[qse].kind;
  if (kind == StrategyKind::from_file) return offers_from_file(beliefs, qse, prospects);

  std::vector<CandidateOffer> offers;
  offers.reserve(prospects.size());
  for (const CandidateOffer& prospect : prospects) {
    const bool can_pay = prospect.break_even() <= beliefs.lots[lot_of(beliefs, prospect)].price_cap;
    if (prospect.offer.self_provided || can_pay) offers.push_back(prospect);
  }
  const std::vector<double> targets = kind == StrategyKind::roth_erev
                                          ? choose_targets(beliefs, qse, offers, experience, stream)
                                          : std::vector<double>(beliefs.lots.size());
  for (const LotOffers& own : split_by_lot(beliefs, offers)) {
    const std::vector<double> prices = beliefs.lots[own.lot].prices_for(qse, own.offers, targets[own.lot]);
    for (std::size_t i = 0; i < prices.size(); ++i) offers[own.indices[i]].offer.price = prices[i];
  }
  return offers;
}

std::vector<CandidateOffer> offers_of_all(const Beliefs& beliefs, std::span<const CandidateOffer> prospects,
                                          PathKey key) {
  std::vector<std::vector<CandidateOffer>> by_qse(beliefs.strategies.size());
  for (const CandidateOffer& prospect : prospects) by_qse[prospect.qse].push_back(prospect);
  std::vector<CandidateOffer> offers;
  offers.reserve(prospects.size());
  for (std::size_t qse = 0; qse < by_qse.size(); ++qse) {
    Experience experience;
    const Stream stream(key, "bidders", "sampled target", static_cast<std::int64_t>(qse));
    const std::vector<CandidateOffer> own = make_offers(beliefs, qse, by_qse[qse], experience, stream);
    offers.insert(offers.end(), own.begin(), own.end());
  }
  return offers;
}

void learn(const Beliefs& beliefs, std::size_t qse, std::span<const Earning> earnings,
           Experience& experience) {
  if (experience.lots.empty()) return;
  std::vector<double> profits_usd(experience.lots.size());
  for (const Earning& earning : earnings) {
    profits_usd[beliefs.lot_of(earning.type, earning.period)] += earning.profit_usd;
  }
  for (std::size_t i = 0; i < experience.lots.size(); ++i) {
    Experience::Lot& lot = experience.lots[i];
    if (lot.stake_usd <= 0 || lot.propensities.empty()) continue;
    reinforce(lot.propensities, beliefs.strategies[qse].learning, lot.chosen, profits_usd[i] / lot.stake_usd);
    lot.stake_usd = 0;
  }
}

ResponseGap response_gap(const Beliefs& beliefs, std::size_t qse, std::span<const CandidateOffer> offers) {
  ResponseGap gap;
  for (const LotOffers& own : split_by_lot(beliefs, offers)) {
    const LotBeliefs& lot = beliefs.lots[own.lot];
    std::vector<double> prices;
    for (const std::size_t i : own.indices) prices.push_back(offers[i].offer.price);
    const Margins margins = margins_of(lot, qse, own.offers, prices);
    for (std::size_t i = 0; i < prices.size(); ++i) {
      const double paid_mwh = own.offers[i].mw * lot.hours * offers[own.indices[i]].paid_share;
      gap += {paid_mwh * margins.offered[i], paid_mwh * margins.best[i]};
    }
  }
  gap.best_usd = std::max(gap.best_usd, gap.offered_usd);
  return gap;
}

}  // namespace ersim
