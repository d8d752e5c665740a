#include "analysis/offer_search/comparison.hpp"

#include <map>
#include <utility>

#include "models/core/numbers.hpp"

namespace ersim {
namespace {

struct NamedOffer {
  std::string name;
  const std::vector<BlockName>& blocks;
  const OfferOutcomes& outcomes;
};

PathValues where_positive(const PathValues& values, double sign = 1) {
  PathValues flags;
  for (const double value : values) flags.push_back(sign * value > 0 ? 1 : 0);
  return flags;
}

std::vector<std::pair<Column, PathValues>> metrics_of(const OfferOutcomes& outcomes) {
  return {{{"profit_usd", "USD", "", {}, "Mean profit"}, outcomes.profit_usd},
          {{"tail_mean_usd", "USD", "", {}, "Mean of the worst 5%"}, tail_terms(outcomes.profit_usd)},
          {{"award_chance", "share", "", {}, "Chance of an award"}, outcomes.awarded},
          {{"loss_chance", "share", "", {}, "Chance of a loss"}, where_positive(outcomes.profit_usd, -1)},
          {{"squaring_chance", "share", "", {}, "Chance of squaring"}, outcomes.squared},
          {{"cubing_chance", "share", "", {}, "Chance of cubing"}, outcomes.cubed},
          {{"violation_chance", "share", "", {}, "Chance of a violation"}, outcomes.violated}};
}

BlockMeans means_of(std::size_t offer, const BlockName& name, const BlockOutcomes& block) {
  const auto mean = [](const PathValues& values) { return estimate_mean(values).mean; };
  BlockMeans means{.offer = offer,
                   .name = name,
                   .price = ratio_or(mean(block.asked_usd_per_hour), mean(block.offered_mw), 0),
                   .offered_mw = mean(block.offered_mw),
                   .projected_sites = mean(block.projected_sites),
                   .awarded_mw = mean(block.awarded_mw),
                   .award_chance = mean(where_positive(block.awarded_mw)),
                   .profit_usd = mean(block.profit_usd)};
  std::map<Rejection, double> counts;
  for (const double number : block.rejection) ++counts[static_cast<Rejection>(number)];
  for (const auto& [rejection, count] : counts) {
    const double chance = count / static_cast<double>(block.rejection.size());
    if (rejection == Rejection::none || chance <= means.rejection_chance) continue;
    means.rejection = rejection;
    means.rejection_chance = chance;
  }
  return means;
}

OfferComparison compare_offers(const std::vector<NamedOffer>& offers) {
  OfferComparison comparison;
  const auto base = metrics_of(offers.front().outcomes);
  for (const auto& [metric, values] : base) comparison.summary.metrics.push_back({metric});
  for (std::size_t offer = 0; offer < offers.size(); ++offer) {
    const auto& [name, blocks, outcomes] = offers[offer];
    comparison.summary.variants.push_back(name);
    const auto own = metrics_of(outcomes);
    for (std::size_t i = 0; i < own.size(); ++i) {
      VariantSummary summary = summarise_variant(own[i].second, base[i].second);
      // A profit of zero is an amount, and not an event that was never seen.
      summary.never_seen = summary.never_seen && own[i].first.units == "share";
      comparison.summary.metrics[i].variants.push_back(summary);
    }
    for (std::size_t i = 0; i < blocks.size(); ++i)
      comparison.blocks.push_back(means_of(offer, blocks[i], outcomes.blocks[i]));
  }
  comparison.profit_histograms =
      histograms(offers.size(), [&](std::size_t offer) { return offers[offer].outcomes.profit_usd; });
  return comparison;
}

}  // namespace

OfferComparison compare_searched_offer(const VariantOffers& offers) {
  std::vector<NamedOffer> named{{"present", offers.blocks, offers.present}};
  if (offers.searched) named.push_back({"searched", offers.blocks, offers.searched->outcomes});
  return compare_offers(named);
}

OfferComparison compare_present_offers(const std::vector<VariantOffers>& variants) {
  std::vector<NamedOffer> named;
  for (const VariantOffers& one : variants) named.push_back({one.variant, one.blocks, one.present});
  return compare_offers(named);
}

}  // namespace ersim
