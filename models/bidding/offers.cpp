#include "models/bidding/offers.hpp"

#include <algorithm>
#include <tuple>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

std::size_t stack_of(const Beliefs& beliefs, const CandidateOffer& candidate) {
  return beliefs.stack_of(candidate.offer.type, candidate.offer.period, candidate.offer.kind);
}

/// An owner who prices strategically offers below its cost, at its kind's cap, if others set a price that
/// pays.
bool is_worth_offering(const CandidateOffer& candidate, const StackBeliefs& stack, StrategyKind strategy) {
  if (candidate.wants_no_price()) return candidate.paid_share * stack.mean_clearing_price > candidate.cost;
  const bool is_strategic = strategy == StrategyKind::best_response || strategy == StrategyKind::roth_erev;
  return candidate.break_even() <= stack.price_cap ||
         (is_strategic && below(candidate.break_even(), stack.mean_clearing_price));
}

/// These are a QSE's competitive offers in one stack, in rising break-even price.
struct StackOffers {
  std::size_t stack = 0;
  std::vector<std::size_t> indices;
  std::vector<UnpricedOffer> offers;
};

std::vector<StackOffers> split_by_stack(const Beliefs& beliefs, std::span<const CandidateOffer> offers) {
  std::vector<std::tuple<std::size_t, double, std::size_t>> order;
  order.reserve(offers.size());
  for (std::size_t i = 0; i < offers.size(); ++i) {
    if (offers[i].offer.self_provided || offers[i].paid_share <= 0) continue;
    order.emplace_back(stack_of(beliefs, offers[i]), offers[i].break_even(), i);
  }
  std::ranges::sort(order);
  std::vector<StackOffers> stacks;
  for (const auto& [stack, break_even, i] : order) {
    if (stacks.empty() || stacks.back().stack != stack) stacks.push_back({.stack = stack});
    stacks.back().indices.push_back(i);
    stacks.back().offers.push_back({break_even, offers[i].offer.mw});
  }
  return stacks;
}

/// These are each offer's expected profits per MW and hour, at its own price and at the best one.
struct Margins {
  std::vector<double> offered;
  std::vector<double> best;
};

Margins margins_of(const StackBeliefs& stack, std::size_t qse, std::span<const UnpricedOffer> offers,
                   std::span<const double> prices) {
  if (const auto& portfolio = stack.qses[qse].held_out_portfolio) {
    return {portfolio->expected_profits(offers, prices),
            portfolio->expected_profits(offers, portfolio->best_prices(offers))};
  }
  Margins margins;
  for (std::size_t i = 0; i < offers.size(); ++i) {
    const double break_even = offers[i].break_even;
    margins.offered.push_back(stack.held_out_belief.expected_profit(prices[i], break_even));
    const double best =
        stack.held_out_belief.expected_profit(stack.held_out_belief.best_price(break_even), break_even);
    margins.best.push_back(std::max(0.0, best));
  }
  return margins;
}

std::vector<CandidateOffer> offers_from_file(const Beliefs& beliefs, std::size_t qse,
                                             std::span<const CandidateOffer> candidates) {
  std::vector<CandidateOffer> offers;
  for (CandidateOffer candidate : candidates) {
    Offer& offer = candidate.offer;
    if (!offer.self_provided) {
      const StackBeliefs& stack = beliefs.stacks[stack_of(beliefs, candidate)];
      const OwnOffer* const row = own_offer_for(beliefs.strategies[qse], offer.name, stack.period);
      if (row == nullptr || (row->at_least_cost && candidate.break_even() > stack.price_cap)) continue;
      offer.price =
          from_cents(to_cents(std::max(row->price, row->at_least_cost ? candidate.break_even() : 0)));
      offer.mw = row->mw.value_or(offer.mw);
      offer.least_mw = std::min(offer.least_mw, offer.mw);
      // On standard terms there is no projection to replace.
      if (offer.projected_sites > 0)
        offer.projected_sites = row->projected_sites.value_or(offer.projected_sites);
    }
    if (offer.mw > 0) offers.push_back(candidate);
  }
  return offers;
}

/// Draws a learner's target price in each stack, and records what the choice could earn.
std::vector<double> choose_targets(const Beliefs& beliefs, std::size_t qse,
                                   std::span<const CandidateOffer> offers, LearnerState& learner,
                                   Stream stream) {
  const RothErevSettings& settings = beliefs.strategies[qse].learning;
  learner.stacks.resize(beliefs.stacks.size());
  std::vector<double> targets;
  for (std::size_t i = 0; i < beliefs.stacks.size(); ++i) {
    LearnerState::Stack& stack = learner.stacks[i];
    if (stack.propensities.empty()) stack.propensities = beliefs.stacks[i].qses[qse].initial_propensities;
    // A stack that is not bought in this term has no propensities yet. It gets them in a term that buys it.
    stack.chosen = choose_target(stack.propensities, stream);
    stack.potential_profit_usd = 0;
    targets.push_back(beliefs.stacks[i].at_cost_price * target_share(settings, stack.chosen));
  }
  for (const CandidateOffer& candidate : offers) {
    if (candidate.offer.self_provided || candidate.wants_no_price()) continue;
    const StackBeliefs& stack = beliefs.stacks[stack_of(beliefs, candidate)];
    learner.stacks[stack_of(beliefs, candidate)].potential_profit_usd +=
        stack.hours * candidate.offer.mw * candidate.paid_share *
        stack.potential_margin(settings, candidate.break_even());
  }
  return targets;
}

}  // namespace

std::vector<CandidateOffer> make_offers(const Beliefs& beliefs, std::size_t qse,
                                        std::span<const CandidateOffer> candidates, LearnerState& learner,
                                        Stream stream) {
  const StrategyKind kind = beliefs.strategies[qse].kind;
  if (kind == StrategyKind::from_file) return offers_from_file(beliefs, qse, candidates);

  std::vector<CandidateOffer> offers;
  offers.reserve(candidates.size());
  for (const CandidateOffer& candidate : candidates) {
    const StackBeliefs& stack = beliefs.stacks[stack_of(beliefs, candidate)];
    if (candidate.offer.self_provided || is_worth_offering(candidate, stack, kind))
      offers.push_back(candidate);
  }
  const std::vector<double> targets = kind == StrategyKind::roth_erev
                                          ? choose_targets(beliefs, qse, offers, learner, stream)
                                          : std::vector<double>(beliefs.stacks.size());
  for (const StackOffers& own : split_by_stack(beliefs, offers)) {
    const std::vector<double> prices =
        beliefs.stacks[own.stack].prices_for(qse, own.offers, targets[own.stack]);
    for (std::size_t i = 0; i < prices.size(); ++i) offers[own.indices[i]].offer.price = prices[i];
  }
  return offers;
}

std::vector<CandidateOffer> offers_of_all(const Beliefs& beliefs, std::span<const CandidateOffer> candidates,
                                          PathKey key) {
  std::vector<std::vector<CandidateOffer>> by_qse(beliefs.strategies.size());
  for (const CandidateOffer& candidate : candidates) by_qse[candidate.qse].push_back(candidate);
  std::vector<CandidateOffer> offers;
  offers.reserve(candidates.size());
  for (std::size_t qse = 0; qse < by_qse.size(); ++qse) {
    LearnerState learner;
    const Stream stream(key, "bidders", "sampled target", static_cast<std::int64_t>(qse));
    const std::vector<CandidateOffer> own = make_offers(beliefs, qse, by_qse[qse], learner, stream);
    offers.insert(offers.end(), own.begin(), own.end());
  }
  return offers;
}

void learn(const Beliefs& beliefs, std::size_t qse, std::span<const Earning> earnings,
           LearnerState& learner) {
  if (learner.stacks.empty()) return;
  std::vector<double> profits_usd(learner.stacks.size());
  for (const Earning& earning : earnings) {
    profits_usd[beliefs.stack_of(earning.type, earning.period, earning.kind)] += earning.profit_usd;
  }
  for (std::size_t i = 0; i < learner.stacks.size(); ++i) {
    LearnerState::Stack& stack = learner.stacks[i];
    if (stack.potential_profit_usd <= 0 || stack.propensities.empty()) continue;
    reinforce(stack.propensities, beliefs.strategies[qse].learning, stack.chosen,
              profits_usd[i] / stack.potential_profit_usd);
    stack.potential_profit_usd = 0;
  }
}

ResponseGap response_gap(const Beliefs& beliefs, std::size_t qse, std::span<const CandidateOffer> offers) {
  ResponseGap gap;
  for (const StackOffers& own : split_by_stack(beliefs, offers)) {
    const StackBeliefs& stack = beliefs.stacks[own.stack];
    std::vector<double> prices;
    for (const std::size_t i : own.indices) prices.push_back(offers[i].offer.price);
    const Margins margins = margins_of(stack, qse, own.offers, prices);
    for (std::size_t i = 0; i < prices.size(); ++i) {
      const double paid_mwh = own.offers[i].mw * stack.hours * offers[own.indices[i]].paid_share;
      gap += {paid_mwh * margins.offered[i], paid_mwh * margins.best[i]};
    }
  }
  gap.best_usd = std::max(gap.best_usd, gap.offered_usd);
  return gap;
}

}  // namespace ersim
