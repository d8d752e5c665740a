#include "analysis/report/terminal/offer_search_text.hpp"

#include <fmt/core.h>
#include <utility>

#include "analysis/report/terminal/estimate_grid.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

void add_outcome_rows(const OfferComparison& offers, GridSection& means, GridSection& differences) {
  const std::vector<std::string>& names = offers.summary.variants;
  for (const MetricSummary& metric : offers.summary.metrics) {
    const auto unit =
        metric.metric.units == "share" ? DisplayUnit{"%", 100, 100} : DisplayUnit{"$", 1, 10'000};
    add_metric_rows(metric_label(metric.metric, unit), names, metric, unit, means, differences);
  }
  for (const auto& [percent, quantile] :
       {std::pair{5, &VariantSummary::p05}, {50, &VariantSummary::p50}, {95, &VariantSummary::p95}}) {
    GridRow& row = means.rows.emplace_back(GridRow{fmt::format("Profit, {}th percentile ($)", percent)});
    for (std::size_t i = 0; i < names.size(); ++i)
      row.cells[names[i]] = {{grouped(offers.profit().variants[i].*quantile), ""}};
  }
}

/// Shows what the offers asked and won in each block, and why they did not win more.
std::string blocks_table(const std::string& heading, const OfferComparison& offers) {
  if (offers.blocks.empty()) return "It has nothing to offer.\n";
  std::vector<TextRow> rows{{heading, "Type", "Period", "$/MW/h", "MW", "Sites", "MW won", "Profit ($)"}};
  std::vector<TextRow> rejections;
  for (const BlockMeans& means : offers.blocks) {
    const std::string& offer = offers.summary.variants[means.offer];
    rows.push_back({offer, means.name.type, means.name.period,
                    means.offered_mw > 0 ? grouped(means.price, 2) : "-", grouped(means.offered_mw, 2),
                    means.projected_sites > 0 ? grouped(means.projected_sites) : "-",
                    grouped(means.awarded_mw, 2), grouped(means.profit_usd)});
    if (means.rejection != Rejection::none)
      rejections.push_back({offer, means.name.type, means.name.period, why_not_awarded(means)});
  }
  return aligned(rows, 3) +
         (rejections.empty() ? "" : "\nWhy an offer is not awarded in full\n" + aligned(rejections, 4));
}

std::string search_verdict(const OfferComparison& offers, const SearchResult& search, const OfferGoal& goal) {
  const Estimate& gain = offers.profit().variants[1].difference;
  std::string text = !gain.excludes_zero() ? "The two offers earn the same, as far as these paths can tell.\n"
                     : gain.mean > 0       ? "The searched offer earns more.\n"
                                           : "The present offer earns more.\n";
  if (!goal.most_tail_loss_usd) return text;
  const auto verb = [&](std::size_t offer) {
    return goal.allows(offers.tail().variants[offer].value.mean) ? "keeps within" : "breaks";
  };
  if (!goal.allows(search.best.tail_mean_usd))
    text += "No offer that was tried kept within the limit on tail loss; this one came nearest.\n";
  return text + fmt::format("On these paths the searched offer {} the limit, and the present one {} it.\n",
                            verb(1), verb(0));
}

std::string searched_text(const VariantOffers& one, const OfferGoal& goal) {
  if (!one.searched) return fmt::format("Under {} it has nothing to offer.\n\n", one.variant);
  const OfferComparison offers = compare_searched_offer(one);
  GridSection section{"Under " + one.variant};
  GridSection differences;
  add_outcome_rows(offers, section, differences);
  for (std::size_t row = 0; row < differences.rows.size(); ++row)
    section.rows[row].cells["difference"] = differences.rows[row].cells.at("searched");
  return fmt::format("{}{}\n{}\n", draw_grid({section}, {"present", "searched", "difference"}),
                     blocks_table("Offer", offers), search_verdict(offers, one.searched->search, goal));
}

std::string side_by_side(const OfferComparison& offers) {
  const std::vector<std::string>& variants = offers.summary.variants;
  std::vector<GridSection> sections{{"Present offer"}, {"Difference from " + variants.front()}};
  add_outcome_rows(offers, sections[0], sections[1]);
  if (variants.size() == 1) sections.pop_back();
  return draw_grid(sections, variants) + blocks_table("Variant", offers) + "\n";
}

}  // namespace

std::string offer_search_text(const Scenario& scenario, const OptimizeRequest& request,
                              const std::vector<VariantOffers>& variants) {
  std::string text = fmt::format("{} in {:.50}: {}, seed {}", request.qse, scenario.name,
                                 counted(scenario.paths, "path"), scenario.seed);
  if (request.search_paths == 0) {
    text += "\n\n" + side_by_side(compare_present_offers(variants));
  } else {
    text +=
        fmt::format(", after a search on {} others\n\n", grouped(static_cast<double>(request.search_paths)));
    for (const VariantOffers& one : variants) text += searched_text(one, request.goal);
  }
  if (scenario.paths == 1) return text + "One path gives no intervals.\n";
  const bool has_unseen = text.find(unseen_mark) != std::string::npos;
  text +=
      fmt::format("± gives the 95% interval. Differences are paired, and {} marks those that exclude zero.\n",
                  clear_mark);
  if (!has_unseen) return text;
  return text + fmt::format("{} Never seen, so it happens in under {} of paths (95% bound).\n", unseen_mark,
                            unseen_bound(static_cast<std::size_t>(scenario.paths)));
}

std::string why_not_awarded(const BlockMeans& means) {
  const double percent = 100 * means.rejection_chance;
  return fmt::format("in {}% of paths, {}", percent < 1 ? "under 1" : fmt::format("{:.0f}", percent),
                     reason_for(means.rejection));
}

}  // namespace ersim
