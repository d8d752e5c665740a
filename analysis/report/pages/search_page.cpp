#include "analysis/report/pages/search_page.hpp"

#include <fmt/core.h>

#include "analysis/offer_search/figures.hpp"
#include "analysis/report/pages/findings.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "analysis/report/pages/sampling.hpp"
#include "analysis/report/pages/wording.hpp"
#include "io/text/format.hpp"
#include "sim/runner/shell.hpp"

namespace ersim::report {
namespace {

/// Offers on the same paths, each compared with the first as a run's variants are.
struct OfferComparison {
  std::vector<const OfferOutcomes*> outcomes;
  RunSummary summary;

  OfferComparison(std::vector<std::string> names, std::vector<const OfferOutcomes*> offers)
      : outcomes(std::move(offers)), summary{{}, std::move(names), {}} {
    const std::vector<OfferFigure> base = figures_of(*outcomes.front());
    for (const OfferFigure& figure : base) {
      const std::string title = figure.heading.substr(0, figure.heading.find(" ("));
      summary.metrics.push_back({{figure.name, figure.is_chance ? "share" : "USD", "", {}, title}, {}});
    }
    for (const OfferOutcomes* offer : outcomes) {
      const std::vector<OfferFigure> figures = figures_of(*offer);
      for (std::size_t i = 0; i < base.size(); ++i) {
        VariantSummary figure = summarise_variant(figures[i].values, base[i].values);
        // A profit of zero is an amount, and not an event that was never seen.
        figure.never_seen = figure.never_seen && base[i].is_chance;
        summary.metrics[i].variants.push_back(figure);
      }
    }
  }

  const MetricSummary& profit() const { return summary.metrics[0]; }
  const MetricSummary& tail() const { return summary.metrics[1]; }

  Html in_words() const {
    return html("<b>Profit</b> {}<b>Mean profit of the worst 5% of terms</b> {}",
                {in_sentences(summary.variants, profit()), in_sentences(summary.variants, tail())});
  }

  Html distribution() const {
    if (!profit().variants[0].value.has_error()) return {};
    Dataset histograms = histogram_dataset("profit-distribution");
    add_histograms(histograms, "Profit in a term", display_unit(profit()), summary.variants,
                   [this](std::size_t offer) { return outcomes[offer]->profit_usd; });
    return histogram_figure(histograms);
  }

  Html shown() const {
    const Metrics all = headline_metrics(summary);
    return html("{}{}{}",
                {estimate_table(summary.variants, all), distribution(),
                 means_figure("chances",
                              "The chance in a term, for any of the QSE's resources, with its 95% interval.",
                              summary, {all.begin() + 2, all.end()})});
  }
};

std::vector<std::string> offer_names() { return {"the present offer", "the searched offer"}; }

void add_offer_rows(const Html& name, const OfferAdvice& advice, const OfferOutcomes& outcomes,
                    std::vector<HtmlRow>& rows) {
  for (std::size_t i = 0; i < advice.blocks.size(); ++i) {
    const BlockMeans means = means_of(outcomes.blocks[i]);
    const std::string shortfall =
        means.rejection == Rejection::none ? "" : "; not awarded in full: " + why_not_awarded(means);
    rows.push_back(
        {html("{}, {}<small>{}</small>", {name, advice.blocks[i].period, advice.blocks[i].type + shortfall}),
         means.offered_mw > 0 ? grouped(means.price, 2) : "–", grouped(means.offered_mw, 2),
         means.projected_sites > 0 ? grouped(means.projected_sites) : "–",
         grouped(100 * means.award_chance, 1), grouped(means.awarded_mw, 2), grouped(means.profit_usd)});
  }
}

Html offer_table(const std::vector<HtmlRow>& rows) {
  if (rows.empty()) return {};
  return table("numbers",
               {"Mean by time period", "Price, $/MW/h", "MW offered", "Projected sites",
                "Chance of an award, %", "MW won", "Profit, $"},
               rows);
}

Html trials_figure(const SearchResult& search, const AdviceRequest& request) {
  Dataset trials{
      "offers-tried", {"trial", "chosen", "profit_usd", "tail_mean_usd", "least_tail_mean_usd"}, {}};
  const Cell limit = request.goal.most_tail_loss_usd ? Cell(-*request.goal.most_tail_loss_usd) : Cell();
  for (const auto& [offer, profit_usd, tail_usd] : search.tried)
    trials.rows.push_back({static_cast<double>(trials.rows.size()), offer == search.best.offer ? 1.0 : 0.0,
                           profit_usd, tail_usd, limit});
  return figure("trials",
                html("Every offer that was tried, on the search's own {}. Those paths flatter the one that "
                     "was chosen, so every other figure on this page comes from fresh ones.",
                     {counted(request.search_paths, "path")}),
                {trials});
}

Html against_limit(const OfferComparison& contest, const SearchResult& search, const OfferGoal& goal) {
  if (!goal.most_tail_loss_usd) return {};
  const double least_usd = -*goal.most_tail_loss_usd;
  const auto keeps = [&](std::size_t offer) {
    return contest.tail().variants[offer].value.mean >= least_usd ? "meets" : "misses";
  };
  return sentence(
      "That mean was to be at least {}.{} On the fresh paths the searched offer {} it, and "
      "the present one {} it.",
      {amount({.mean = least_usd}, {"$"}),
       search.best.tail_mean_usd < least_usd ? " No offer that was tried met it." : "", keeps(1), keeps(0)});
}

Html search_verdict(const VariantSummary& searched) {
  if (!searched.clearly_differs) return "there is no clear difference in profit between the two offers";
  return searched.difference.mean > 0 ? "the searched offer earns more"
                                      : "the present offer earns more than the searched one";
}

/// Returns the findings, and adds a section for each variant.
Html add_searches(Page& page, const AdviceRequest& request, const std::vector<OfferAdvice>& advice) {
  page.variants = offer_names();
  Html findings;
  for (const OfferAdvice& one : advice) {
    if (!one.searched) {
      findings += finding(html("Under {}, {} has nothing to offer.", {one.variant, request.qse}), "");
      continue;
    }
    const OfferComparison contest(offer_names(), {&one.present, &one.searched->outcomes});
    findings += finding(html("Under {}, {}.", {one.variant, search_verdict(contest.profit().variants[1])}),
                        contest.in_words() += against_limit(contest, one.searched->search, request.goal));
    std::vector<HtmlRow> rows;
    add_offer_rows(variant_tag(page.variants, 0), one, one.present, rows);
    add_offer_rows(variant_tag(page.variants, 1), one, one.searched->outcomes, rows);
    page.sections.push_back(
        {"offers-" + std::to_string(page.sections.size()), "Offers under " + one.variant,
         html("{}{}{}", {offer_table(rows), contest.shown(), trials_figure(one.searched->search, request)}),
         "under " + one.variant});
  }
  return findings;
}

/// With no search, the variants are what is compared.
Html add_stress_test(Page& page, const std::vector<OfferAdvice>& advice) {
  std::vector<const OfferOutcomes*> outcomes;
  std::vector<HtmlRow> rows;
  for (const OfferAdvice& one : advice) {
    page.variants.push_back(one.variant);
    outcomes.push_back(&one.present);
    add_offer_rows(variant_tag(page.variants, outcomes.size() - 1), one, one.present, rows);
  }
  const OfferComparison contest(page.variants, outcomes);
  page.sections.push_back({"outcomes", "How the offer fares", contest.shown()});
  page.sections.push_back({"offers", "The offer", offer_table(rows)});
  return finding("What the present offer earns", contest.in_words());
}

std::string search_command(const RunInfo& run, const AdviceRequest& request) {
  std::vector<std::string> flags{"--qse", request.qse, "--search-paths",
                                 std::to_string(request.search_paths)};
  if (const auto& limit = request.goal.most_tail_loss_usd)
    flags.push_back(fmt::format("--max-tail-loss={}", *limit));
  return as_command("optimize", reproducing_command(run)) + " " + shell_line(flags);
}

Page search_page(const RunInfo& run, const AdviceRequest& request, const std::vector<OfferAdvice>& advice) {
  const StoredScenario scenario(run);
  const bool searches = request.search_paths > 0;
  Page page{searches ? "Offer search" : "Offer stress test",
            request.qse + " in " + run.scenario_name,
            scenario.description(),
            {counted(run.paths, "simulated path") + " of the scenario's first term",
             "seed " + std::to_string(run.seed)},
            {},
            {{"findings", "Findings", {}}}};
  if (searches) page.facts.push_back("searched on " + counted(request.search_paths, "other path"));
  const Html findings = searches ? add_searches(page, request, advice) : add_stress_test(page, advice);
  page.sections.front().body = findings_list(findings, run.paths);
  if (searches) {
    page.sections.front().body +=
        html(R"(<p class="note">The search finds a good offer, not surely the best. Rivals
offer just as they did before: they do not answer it.</p>)");
  }
  page.sections.push_back({"rules", "Rules", scenario.variant_differences(page.variants)});
  page.sections.push_back({"assumptions", "Assumptions", scenario.assumptions()});
  page.sections.push_back({"reproduce", "Reproduce", scenario.reproduction(search_command(run, request))});
  return page;
}

}  // namespace
}  // namespace ersim::report

std::string ersim::search_report(const RunInfo& run, const AdviceRequest& request,
                                 const std::vector<OfferAdvice>& advice) {
  return report::render(report::search_page(run, request, advice));
}
