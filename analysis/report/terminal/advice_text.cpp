#include "analysis/report/terminal/advice_text.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "analysis/offer_search/figures.hpp"
#include "analysis/report/terminal/comparison_table.hpp"
#include "analysis/report/terminal/estimate_grid.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

DisplayUnit unit_of(const OfferFigure& figure) {
  return figure.is_chance ? DisplayUnit{"%", 100, 100} : DisplayUnit{"$", 1, 10'000};
}

GridCell& cell_at(GridSection& section, std::size_t row, const std::string& label,
                  const std::string& column) {
  if (section.rows.size() <= row) section.rows.push_back({label, {}});
  return section.rows[row].cells[column];
}

void add_column(GridSection& section, const std::string& column, const OfferOutcomes& outcomes) {
  std::size_t row = 0;
  for (const OfferFigure& figure : figures_of(outcomes)) {
    const Estimate estimate = estimate_mean(figure.values);
    const bool unseen = figure.is_chance && estimate.has_error() && estimate.mean == 0;
    cell_at(section, row++, figure.heading, column) =
        unseen ? GridCell{{"none", ""}, unseen_mark} : GridCell{rounded(estimate, unit_of(figure))};
  }
  PathValues sorted = outcomes.profit_usd;
  std::sort(sorted.begin(), sorted.end());
  for (const int percent : {5, 50, 95}) {
    cell_at(section, row++, fmt::format("Profit, {}th percentile ($)", percent),
            column) = {{grouped(sorted_quantile(sorted, percent / 100.0)), ""}};
  }
}

void add_differences(GridSection& section, const std::string& column, const OfferOutcomes& outcomes,
                     const OfferOutcomes& base) {
  const std::vector<OfferFigure> figures = figures_of(outcomes);
  const std::vector<OfferFigure> base_figures = figures_of(base);
  for (std::size_t row = 0; row < figures.size(); ++row) {
    const VariantSummary summary = summarise_variant(figures[row].values, base_figures[row].values);
    cell_at(section, row, figures[row].heading, column) = {rounded_difference(summary, unit_of(figures[row])),
                                                           summary.clearly_differs ? clear_mark : ""};
  }
}

/// What some offers asked and won in each block, and why they did not win more.
class OffersTable {
 public:
  explicit OffersTable(const std::string& heading)
      : rows_{{heading, "Type", "Period", "$/MW/h", "MW", "Sites", "MW won", "Profit ($)"}} {}

  void add(const std::string& name, const std::vector<BlockName>& blocks, const OfferOutcomes& outcomes) {
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      const BlockMeans means = means_of(outcomes.blocks[i]);
      rows_.push_back({name, blocks[i].type, blocks[i].period,
                       means.offered_mw > 0 ? grouped(means.price, 2) : "-", grouped(means.offered_mw, 2),
                       means.projected_sites > 0 ? grouped(means.projected_sites) : "-",
                       grouped(means.awarded_mw, 2), grouped(means.profit_usd)});
      if (means.rejection == Rejection::none) continue;
      rejections_.push_back({name, blocks[i].type, blocks[i].period, why_not_awarded(means)});
    }
  }

  std::string text() const {
    if (rows_.size() == 1) return "It has nothing to offer.\n";
    return aligned(rows_, 3) +
           (rejections_.empty() ? "" : "\nWhy an offer is not awarded in full\n" + aligned(rejections_, 4));
  }

 private:
  std::vector<TextRow> rows_;
  std::vector<TextRow> rejections_;
};

std::string verdict(const OfferAdvice& advice, const OfferGoal& goal) {
  const PathValues& present = advice.present.profit_usd;
  const PathValues& searched = advice.searched->outcomes.profit_usd;
  const Estimate gain = paired_difference(searched, present);
  std::string text = !gain.excludes_zero() ? "The two offers earn the same, as far as these paths can tell.\n"
                     : gain.mean > 0       ? "The searched offer earns more.\n"
                                           : "The present offer earns more.\n";
  if (!goal.most_tail_loss_usd) return text;
  const double least_usd = -*goal.most_tail_loss_usd;
  const auto keeps = [&](const PathValues& profits) {
    return estimate_mean(tail_terms(profits)).mean >= least_usd ? "keeps within" : "breaks";
  };
  if (advice.searched->search.best.tail_mean_usd < least_usd) {
    text += "No offer that was tried kept within the limit on tail loss; this one came nearest.\n";
  }
  return text + fmt::format("On these paths the searched offer {} the limit, and the present one {} it.\n",
                            keeps(searched), keeps(present));
}

std::string searched_text(const OfferAdvice& advice, const OfferGoal& goal) {
  if (!advice.searched) return fmt::format("Under {} it has nothing to offer.\n\n", advice.variant);
  GridSection section{"Under " + advice.variant};
  add_column(section, "present", advice.present);
  add_column(section, "searched", advice.searched->outcomes);
  add_differences(section, "difference", advice.searched->outcomes, advice.present);
  OffersTable offers("Offer");
  offers.add("present", advice.blocks, advice.present);
  offers.add("searched", advice.blocks, advice.searched->outcomes);
  return fmt::format("{}{}\n{}\n",
                     draw_grid({section}, {"present", "searched", "difference"}, most_table_columns),
                     offers.text(), verdict(advice, goal));
}

std::string side_by_side(const std::vector<OfferAdvice>& advice) {
  std::vector<GridSection> sections{{"Present offer"}, {"Difference from " + advice.front().variant}};
  std::vector<std::string> columns;
  OffersTable offers("Variant");
  for (const OfferAdvice& one : advice) {
    add_column(sections[0], one.variant, one.present);
    if (!columns.empty()) add_differences(sections[1], one.variant, one.present, advice.front().present);
    columns.push_back(one.variant);
    offers.add(one.variant, one.blocks, one.present);
  }
  if (advice.size() == 1) sections.pop_back();
  return draw_grid(sections, columns, most_table_columns) + offers.text() + "\n";
}

}  // namespace

std::string advice_text(const LoadedScenario& scenario, const AdviceRequest& request,
                        const std::vector<OfferAdvice>& advice) {
  std::string text = fmt::format("{} in {:.50}: {}, seed {}", request.qse, scenario.name,
                                 counted(scenario.paths, "path"), scenario.seed);
  if (request.search_paths == 0) {
    text += "\n\n" + side_by_side(advice);
  } else {
    text +=
        fmt::format(", after a search on {} others\n\n", grouped(static_cast<double>(request.search_paths)));
    for (const OfferAdvice& one : advice) text += searched_text(one, request.goal);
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

}  // namespace ersim
