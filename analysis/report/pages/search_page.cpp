#include <fmt/core.h>

#include "analysis/offer_search/comparison.hpp"
#include "analysis/report/pages/estimates.hpp"
#include "analysis/report/pages/findings.hpp"
#include "analysis/report/pages/page.hpp"
#include "analysis/report/pages/provenance.hpp"
#include "analysis/report/pages/report.hpp"
#include "analysis/report/pages/wording.hpp"
#include "analysis/report/terminal/offer_search_text.hpp"
#include "io/text/format.hpp"
#include "sim/runner/shell.hpp"

namespace ersim::report {
namespace {

constexpr const char* searched_name = "the searched offer";

Html profit_sentences(const OfferComparison& offers) {
  const std::vector<std::string>& names = offers.summary.variants;
  return html("<b>Profit</b> {}<b>Mean profit of the worst 5% of terms</b> {}",
              {in_sentences(names, offers.profit()), in_sentences(names, offers.tail())});
}

Html outcome_figures(const OfferComparison& offers) {
  const RunSummary& summary = offers.summary;
  const Metrics all = headline_metrics(summary);
  const Distribution profit{"Profit in a term", display_unit(offers.profit()), offers.profit_histograms};
  const Html caption = "The chance in a term, for any of the QSE's resources, with its 95% interval.";
  return html("{}{}{}", {estimate_table(summary.variants, all),
                         distributions_figure("profit-distribution", summary.variants, {profit}),
                         means_figure("chances", caption, summary, {all.begin() + 2, all.end()})});
}

Html offer_table(const OfferComparison& offers) {
  std::vector<HtmlRow> rows;
  for (const BlockMeans& means : offers.blocks) {
    const std::string shortfall =
        means.rejection == Rejection::none ? "" : "; not awarded in full: " + why_not_awarded(means);
    const Html tag = variant_tag(offers.summary.variants, means.offer);
    rows.push_back({html("{}, {}<small>{}</small>", {tag, means.name.period, means.name.type + shortfall}),
                    means.offered_mw > 0 ? grouped(means.price, 2) : "–", grouped(means.offered_mw, 2),
                    means.projected_sites > 0 ? grouped(means.projected_sites) : "–",
                    grouped(100 * means.award_chance, 1), grouped(means.awarded_mw, 2),
                    grouped(means.profit_usd)});
  }
  if (rows.empty()) return {};
  return table("numbers",
               {"Mean by time period", "Price, $/MW/h", "MW offered", "Projected sites",
                "Chance of an award, %", "MW won", "Profit, $"},
               rows);
}

Html trials_figure(const SearchResult& search, const OptimizeRequest& request) {
  Dataset trials{
      "offers-tried", {"trial", "chosen", "profit_usd", "tail_mean_usd", "least_tail_mean_usd"}, {}};
  const Json limit = request.goal.most_tail_loss_usd ? Json(-*request.goal.most_tail_loss_usd) : Json();
  for (const auto& [offer, profit_usd, tail_usd] : search.tried)
    trials.rows.push_back({static_cast<double>(trials.rows.size()), offer == search.best.offer ? 1.0 : 0.0,
                           profit_usd, tail_usd, limit});
  return figure("trials",
                html("Every offer that was tried, on the search's own {}. Those paths flatter the one that "
                     "was chosen, so every other figure on this page comes from fresh ones.",
                     {counted(request.search_paths, "path")}),
                {trials}, {{"offer", searched_name}});
}

Html against_limit(const OfferComparison& offers, const SearchResult& search, const OfferGoal& goal) {
  if (!goal.most_tail_loss_usd) return {};
  const auto verb = [&](std::size_t offer) {
    return goal.allows(offers.tail().variants[offer].value.mean) ? "meets" : "misses";
  };
  return sentence(
      "That mean was to be at least {}.{} On the fresh paths the searched offer {} it, and "
      "the present one {} it.",
      {amount({.mean = -*goal.most_tail_loss_usd}, {"$"}),
       goal.allows(search.best.tail_mean_usd) ? "" : " No offer that was tried met it.", verb(1), verb(0)});
}

Html search_verdict(const VariantSummary& searched) {
  if (!searched.clearly_differs) return "there is no clear difference in profit between the two offers";
  return searched.difference.mean > 0 ? "the searched offer earns more"
                                      : "the present offer earns more than the searched one";
}

/// Adds a section for each variant, and returns the findings.
Html add_searches(Page& page, const OptimizeRequest& request, const std::vector<VariantOffers>& variants) {
  page.variants = {"the present offer", searched_name};
  Html findings;
  for (const VariantOffers& one : variants) {
    if (!one.searched) {
      findings += finding(html("Under {}, {} has nothing to offer.", {one.variant, request.qse}), "");
      continue;
    }
    OfferComparison offers = compare_searched_offer(one);
    offers.summary.variants = page.variants;
    const SearchResult& search = one.searched->search;
    findings += finding(html("Under {}, {}.", {one.variant, search_verdict(offers.profit().variants[1])}),
                        profit_sentences(offers) += against_limit(offers, search, request.goal));
    page.sections.push_back(
        {"offers-" + std::to_string(page.sections.size()), "Offers under " + one.variant,
         html("{}{}{}", {offer_table(offers), outcome_figures(offers), trials_figure(search, request)}),
         "under " + one.variant});
  }
  return findings;
}

/// With no search, the page compares the variants. This adds its sections, and returns the finding.
Html add_stress_test(Page& page, const OfferComparison& offers) {
  page.variants = offers.summary.variants;
  page.sections.push_back({"outcomes", "How the offer fares", outcome_figures(offers)});
  page.sections.push_back({"offers", "The offer", offer_table(offers)});
  return finding("What the present offer earns", profit_sentences(offers));
}

std::string search_command(const RunInfo& run, const OptimizeRequest& request) {
  std::vector<std::string> flags{"--qse", request.qse, "--search-paths",
                                 std::to_string(request.search_paths)};
  if (const auto& limit = request.goal.most_tail_loss_usd)
    flags.push_back(fmt::format("--max-tail-loss={}", *limit));
  return as_command("optimize", reproducing_command(run)) + " " + shell_line(flags);
}

}  // namespace

std::string search_page(const RunInfo& run, const OptimizeRequest& request,
                        const std::vector<VariantOffers>& variants) {
  const StoredScenario scenario(run.scenario_yaml);
  const bool searches = request.search_paths > 0;
  Page page{searches ? "Offer search" : "Offer stress test", request.qse + " in " + run.scenario_name,
            scenario.text("description")};
  page.facts = {counted(run.paths, "simulated path") + " of the scenario's first term",
                "seed " + std::to_string(run.seed)};
  page.sections.push_back({"findings", "Findings"});
  const Html findings = searches ? add_searches(page, request, variants)
                                 : add_stress_test(page, compare_present_offers(variants));
  page.sections.front().body = findings_list(findings, run.paths);
  if (searches) {
    page.facts.push_back("searched on " + counted(request.search_paths, "other path"));
    page.sections.front().body += note(
        "The search finds a good offer, not surely the best. Rivals\n"
        "offer just as they did before: they do not answer it.");
  }
  page.sections.push_back({"rules", "Rules", variant_differences(scenario, page.variants)});
  page.sections.push_back({"assumptions", "Assumptions", assumptions(run, scenario)});
  page.sections.push_back({"reproduce", "Reproduce", reproduction(run, search_command(run, request))});
  page.warnings = run.warnings;
  return render(page);
}

}  // namespace ersim::report
