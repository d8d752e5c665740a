#include "analysis/report/csv_files.hpp"

#include <fmt/core.h>

#include "analysis/offer_search/comparison.hpp"
#include "io/results/sweep_columns.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

constexpr const char* summary_header = "variant,metric,mean,stderr,p05,p50,p95,diff,diff_stderr\n";

std::string cells_of(const Estimate& estimate) {
  if (!estimate.has_error()) return fmt::format("{},", estimate.mean);
  return fmt::format("{},{}", estimate.mean, estimate.standard_error);
}

std::string cells_of(const BlockName& block) { return csv_text(block.type) + "," + csv_text(block.period); }

std::string summary_lines(const RunSummary& summary, std::string_view prefix) {
  std::string lines;
  for (std::size_t variant = 0; variant < summary.variants.size(); ++variant) {
    for (const auto& [metric, variants] : summary.metrics) {
      const VariantSummary& own = variants[variant];
      lines += fmt::format("{}{},{},{},{},{},{},{}\n", prefix, csv_text(summary.variants[variant]),
                           csv_text(metric.name), cells_of(own.value), own.p05, own.p50, own.p95,
                           cells_of(own.difference));
    }
  }
  return lines;
}

void add_offer_lines(CsvFiles& files, const VariantOffers& offers) {
  const OfferComparison comparison = compare_searched_offer(offers);
  const auto lead = [&](std::size_t i) {
    return csv_text(offers.variant) + "," + comparison.summary.variants[i];
  };
  for (std::size_t i = 0; i < comparison.summary.variants.size(); ++i) {
    for (const auto& [metric, summaries] : comparison.summary.metrics) {
      files[search_summary_name] +=
          fmt::format("{},{},{},{}\n", lead(i), metric.name, cells_of(summaries[i].value),
                      cells_of(summaries[i].difference));
    }
    const OfferOutcomes& own = i == 0 ? offers.present : offers.searched->outcomes;
    for (std::size_t path = 0; path < own.profit_usd.size(); ++path) {
      files[search_paths_name] +=
          fmt::format("{},{},{:.2f},{},{},{},{}\n", lead(i), path, own.profit_usd[path], own.awarded[path],
                      own.squared[path], own.cubed[path], own.violated[path]);
    }
  }
  for (const BlockMeans& means : comparison.blocks) {
    files[search_periods_name] += fmt::format(
        "{},{},{:.2f},{:.3f},{:.0f},{:.3f},{:.6g},{:.2f},{},{:.6g}\n", lead(means.offer),
        cells_of(means.name), means.price, means.offered_mw, means.projected_sites, means.awarded_mw,
        means.award_chance, means.profit_usd, csv_text(reason_for(means.rejection)), means.rejection_chance);
  }
}

std::string trial_lines(const VariantOffers& offers, const SearchResult& search) {
  std::string lines;
  for (std::size_t trial = 0; trial < search.tried.size(); ++trial) {
    const auto& [offer, profit_usd, tail_usd] = search.tried[trial];
    for (std::size_t i = 0; i < offers.blocks.size(); ++i) {
      lines +=
          fmt::format("{},{},{:d},{},{:.2f},{:.6g},{:.6g},{:.2f},{:.2f}\n", csv_text(offers.variant), trial,
                      offer == search.best.offer, cells_of(offers.blocks[i]), offer.blocks[i].price,
                      offer.blocks[i].mw_factor, offer.sites_factor, profit_usd, tail_usd);
    }
  }
  return lines;
}

}  // namespace

CsvFiles run_csv(const RunSummary& summary) {
  return {{std::string(summary_name), summary_header + summary_lines(summary, "")}};
}

CsvFiles sweep_csv(const SweepSummary& sweep) {
  std::string text = key_columns(sweep.grid) + summary_header;
  for (std::size_t cell = 0; cell < sweep.cells.size(); ++cell)
    text += summary_lines(sweep.cells[cell], value_columns(sweep.grid, cell));
  return {{std::string(sweep_summary_name), text}};
}

CsvFiles offer_search_csv(const std::vector<VariantOffers>& variants) {
  CsvFiles files{
      {search_summary_name, "variant,offer,metric,mean,stderr,diff,diff_stderr\n"},
      {search_periods_name,
       "variant,offer,type,time_period,price,offer_mw,projected_sites,awarded_mw,award_chance,profit_usd,"
       "rejection,rejection_chance\n"},
      {search_paths_name, "variant,offer,path,profit_usd,awarded,squared,cubed,violated\n"},
      {search_trials_name,
       "variant,trial,chosen,type,time_period,price,mw_factor,sites_factor,profit_usd,tail_mean_usd\n"}};
  for (const VariantOffers& offers : variants) {
    add_offer_lines(files, offers);
    if (!offers.searched) continue;
    files[search_trials_name] += trial_lines(offers, offers.searched->search);
    add_offer_file(files, offers.variant, offers.searched->rows);
  }
  return files;
}

}  // namespace ersim
