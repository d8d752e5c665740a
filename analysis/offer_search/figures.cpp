#include "analysis/offer_search/figures.hpp"

#include <algorithm>
#include <fmt/core.h>
#include <map>

#include "analysis/statistics/estimate.hpp"
#include "models/core/numbers.hpp"

namespace ersim {
namespace {

PathValues where_positive(const PathValues& values, double sign = 1) {
  PathValues flags;
  for (const double value : values) flags.push_back(sign * value > 0 ? 1 : 0);
  return flags;
}

void add_commonest_rejection(BlockMeans& means, const PathValues& rejections) {
  std::map<double, double> counts;
  for (const double number : rejections) {
    if (number > 0) ++counts[number];
  }
  if (counts.empty()) return;
  const auto [number, count] =
      *std::ranges::max_element(counts, {}, &std::pair<const double, double>::second);
  means.rejection = static_cast<Rejection>(number);
  means.rejection_chance = count / static_cast<double>(rejections.size());
}

}  // namespace

std::vector<OfferFigure> figures_of(const OfferOutcomes& outcomes) {
  return {{"profit_usd", "Mean profit ($)", false, outcomes.profit_usd},
          {"tail_mean_usd", "Mean of the worst 5% ($)", false, tail_terms(outcomes.profit_usd)},
          {"award_chance", "Chance of an award (%)", true, outcomes.awarded},
          {"loss_chance", "Chance of a loss (%)", true, where_positive(outcomes.profit_usd, -1)},
          {"squaring_chance", "Chance of squaring (%)", true, outcomes.squared},
          {"cubing_chance", "Chance of cubing (%)", true, outcomes.cubed},
          {"violation_chance", "Chance of a violation (%)", true, outcomes.violated}};
}

BlockMeans means_of(const BlockOutcomes& block) {
  const auto mean = [](const PathValues& values) { return estimate_mean(values).mean; };
  BlockMeans means{.price = ratio_or(mean(block.asked_usd_per_hour), mean(block.offered_mw), 0),
                   .offered_mw = mean(block.offered_mw),
                   .projected_sites = mean(block.projected_sites),
                   .awarded_mw = mean(block.awarded_mw),
                   .award_chance = mean(where_positive(block.awarded_mw)),
                   .profit_usd = mean(block.profit_usd)};
  add_commonest_rejection(means, block.rejection);
  return means;
}

std::string why_not_awarded(const BlockMeans& means) {
  if (means.rejection == Rejection::none) return "";
  const double percent = 100 * means.rejection_chance;
  return fmt::format("in {}% of paths, {}", percent < 1 ? "under 1" : fmt::format("{:.0f}", percent),
                     reason_for(means.rejection));
}

}  // namespace ersim
