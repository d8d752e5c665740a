#include "analysis/offer_search/trials.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "models/market/accounts.hpp"
#include "sim/path/path.hpp"
#include "sim/runner/workers.hpp"

namespace ersim {
namespace {

/// Returns every list of an OfferOutcomes, in the order in which a worker sends their numbers.
std::vector<PathValues*> lists_of(OfferOutcomes& all) {
  std::vector lists{&all.profit_usd, &all.awarded, &all.squared, &all.cubed, &all.violated};
  for (BlockOutcomes& block : all.blocks) {
    lists.insert(lists.end(), {&block.profit_usd, &block.offered_mw, &block.asked_usd_per_hour,
                               &block.projected_sites, &block.awarded_mw, &block.rejection});
  }
  return lists;
}

void count_offer(BlockOutcomes& block, const Offer& offer, const OfferOutcome& outcome) {
  block.offered_mw[0] += offer.mw;
  block.asked_usd_per_hour[0] += offer.price * offer.mw;
  block.projected_sites[0] += offer.projected_sites;
  block.awarded_mw[0] += outcome.awarded_mw;
  if (outcome.rejection == Rejection::none) return;
  const auto number = static_cast<double>(outcome.rejection);
  if (block.rejection[0] == 0 || number < block.rejection[0]) block.rejection[0] = number;
}

/// Returns outcomes whose lists each hold this one path.
OfferOutcomes outcomes_of(const TrialSetup& trials, const SimulatedTerm& simulated) {
  OfferOutcomes one{.blocks = std::vector<BlockOutcomes>(trials.blocks.size())};
  for (PathValues* const list : lists_of(one)) list->push_back(0);
  const auto block_of = [&](std::size_t type, std::size_t period) -> BlockOutcomes& {
    const auto found = std::ranges::find(trials.blocks, OfferBlock{type, period});
    return one.blocks.at(static_cast<std::size_t>(found - trials.blocks.begin()));
  };

  const TermRecord& record = simulated.record;
  const Population& population = simulated.market.population;
  for (const Earning& earning : earnings_of(population.qses[trials.qse], record)) {
    one.profit_usd[0] += earning.profit_usd;
    block_of(earning.type, earning.period).profit_usd[0] += earning.profit_usd;
  }
  for (std::size_t i = 0; i < record.offers.size(); ++i) {
    const Offer& offer = record.offers[i];
    if (offer.self_provided || population.resources[offer.resource].qse != trials.qse) continue;
    count_offer(block_of(offer.type, offer.period), offer, record.auction.outcomes[i]);
    if (record.auction.outcomes[i].awarded_mw > 0) one.awarded[0] = 1;
    const Penalties& penalties = record.settlement.resources[offer.resource].penalties;
    if (penalties.squared || penalties.availability_squared || penalties.event_cut) one.squared[0] = 1;
    if (penalties.cubed) one.cubed[0] = 1;
  }
  if (record.settlement.qses[trials.qse].violations.any()) one.violated[0] = 1;
  return one;
}

}  // namespace

OfferOutcomes try_offer(const TrialSetup& trials, PathRange paths, std::vector<OwnOffer> rows) {
  Setup setup = trials.setup;
  if (!rows.empty()) {
    const auto expectations = std::make_shared<TermExpectations>(*setup.plans[0][0].expectations);
    expectations->beliefs->strategies[trials.qse] = {.kind = StrategyKind::from_file,
                                                     .offers = std::move(rows)};
    setup.plans[0][0].expectations = expectations;
  }
  const auto simulate_one = [&](std::uint64_t path) {
    PathResult result{path, {VariantResult{}}};
    simulate_path(setup, path, [&](const SimulatedTerm& simulated) {
      OfferOutcomes one = outcomes_of(trials, simulated);
      for (const PathValues* const list : lists_of(one)) result.variants[0].metrics.push_back(list->front());
    });
    return result;
  };
  OfferOutcomes all{.blocks = std::vector<BlockOutcomes>(trials.blocks.size())};
  const std::vector<PathValues*> lists = lists_of(all);
  run_on_workers(simulate_one, paths, trials.workers, [&](const PathResult& result) {
    for (std::size_t i = 0; i < lists.size(); ++i) lists[i]->push_back(result.variants[0].metrics[i]);
    trials.on_path();
    return true;
  });
  return all;
}

}  // namespace ersim
