#include "analysis/offer_search/advice_files.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <fmt/core.h>
#include <map>

#include "analysis/offer_search/figures.hpp"
#include "analysis/statistics/estimate.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/format.hpp"

namespace ersim {
namespace {

using Files = std::map<std::string, std::string>;

constexpr const char* summary_file = "optimize-summary.csv";
constexpr const char* periods_file = "optimize-periods.csv";
constexpr const char* paths_file = "optimize-paths.csv";
constexpr const char* trials_file = "optimize-trials.csv";
constexpr const char* offer_prefix = "optimize-offer-";

Files headers() {
  return {{summary_file, "variant,offer,metric,mean,stderr,diff,diff_stderr\n"},
          {periods_file,
           "variant,offer,type,time_period,price,offer_mw,projected_sites,awarded_mw,award_chance,profit_usd,"
           "rejection,rejection_chance\n"},
          {paths_file, "variant,offer,path,profit_usd,awarded,squared,cubed,violated\n"},
          {trials_file,
           "variant,trial,chosen,type,time_period,price,mw_factor,sites_factor,profit_usd,tail_mean_usd\n"}};
}

std::string cells_of(const Estimate& estimate) {
  return fmt::format("{},{}", estimate.mean,
                     estimate.has_error() ? fmt::format("{}", estimate.standard_error) : "");
}

std::string cells_of(const BlockName& block) { return csv_text(block.type) + "," + csv_text(block.period); }

void add_offer(Files& files, const OfferAdvice& advice, std::string_view offer,
               const OfferOutcomes& outcomes) {
  const std::string lead = fmt::format("{},{}", csv_text(advice.variant), offer);
  const std::vector<OfferFigure> figures = figures_of(outcomes);
  const std::vector<OfferFigure> present = figures_of(advice.present);
  for (std::size_t i = 0; i < figures.size(); ++i) {
    files[summary_file] +=
        fmt::format("{},{},{},{}\n", lead, figures[i].name, cells_of(estimate_mean(figures[i].values)),
                    cells_of(paired_difference(figures[i].values, present[i].values)));
  }
  for (std::size_t i = 0; i < advice.blocks.size(); ++i) {
    const BlockMeans means = means_of(outcomes.blocks[i]);
    files[periods_file] += fmt::format(
        "{},{},{:.2f},{:.3f},{:.0f},{:.3f},{:.6g},{:.2f},{},{:.6g}\n", lead, cells_of(advice.blocks[i]),
        means.price, means.offered_mw, means.projected_sites, means.awarded_mw, means.award_chance,
        means.profit_usd, csv_text(std::string(reason_for(means.rejection))), means.rejection_chance);
  }
  for (std::size_t path = 0; path < outcomes.profit_usd.size(); ++path) {
    files[paths_file] += fmt::format("{},{},{:.2f},{},{},{},{}\n", lead, path, outcomes.profit_usd[path],
                                     outcomes.awarded[path], outcomes.squared[path], outcomes.cubed[path],
                                     outcomes.violated[path]);
  }
}

std::string trial_lines(const OfferAdvice& advice) {
  const SearchResult& search = advice.searched->search;
  std::string lines;
  for (std::size_t trial = 0; trial < search.tried.size(); ++trial) {
    const auto& [offer, profit_usd, tail_usd] = search.tried[trial];
    for (std::size_t i = 0; i < advice.blocks.size(); ++i) {
      lines +=
          fmt::format("{},{},{:d},{},{:.2f},{:.6g},{:.6g},{:.2f},{:.2f}\n", csv_text(advice.variant), trial,
                      offer == search.best.offer, cells_of(advice.blocks[i]), offer.blocks[i].price,
                      offer.blocks[i].mw_factor, offer.sites_factor, profit_usd, tail_usd);
    }
  }
  return lines;
}

std::string offers_csv(const std::vector<OwnOffer>& rows) {
  std::string text = "resource,time_period,price,offer_mw,projected_sites,at_least_cost\n";
  for (const OwnOffer& row : rows) {
    text +=
        fmt::format("{},{},{:.2f},{:.3f},{},{}\n", csv_text(row.resource), csv_text(row.period), row.price,
                    row.mw.value(), row.projected_sites ? fmt::format("{:.0f}", *row.projected_sites) : "",
                    row.at_least_cost);
  }
  return text;
}

/// A variant's name may hold anything, and two may differ only in what a file's name cannot.
std::string offers_file_name(std::string variant, const Files& taken) {
  const auto is_unsafe = [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '-'; };
  std::replace_if(variant.begin(), variant.end(), is_unsafe, '_');
  while (taken.contains(offer_prefix + variant + ".csv")) variant += '_';
  return offer_prefix + variant + ".csv";
}

}  // namespace

std::vector<std::string> advice_files_in(const std::string& folder) {
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (headers().contains(name) || (name.starts_with(offer_prefix) && name.ends_with(".csv"))) {
      files.push_back(entry.path());
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::vector<std::string> write_advice(const std::string& folder, const std::vector<OfferAdvice>& advice) {
  Files files = headers();
  for (const OfferAdvice& one : advice) {
    add_offer(files, one, "present", one.present);
    if (!one.searched) continue;
    add_offer(files, one, "searched", one.searched->outcomes);
    files[trials_file] += trial_lines(one);
    files.emplace(offers_file_name(one.variant, files), offers_csv(one.searched->rows));
  }
  std::vector<std::string> names;
  for (const auto& [name, text] : files) {
    write_atomically(in_folder(folder, name), marked_for_excel(text));
    names.push_back(name);
  }
  return names;
}

}  // namespace ersim
