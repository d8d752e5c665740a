#include "io/results/derived_files.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <fmt/core.h>

#include "io/results/result_file.hpp"
#include "io/text/atomic_file.hpp"
#include "io/text/format.hpp"

namespace ersim {

constexpr const char* offer_file_prefix = "optimize-offer-";

void add_offer_file(CsvFiles& files, std::string variant, const std::vector<OwnOffer>& rows) {
  // A variant's name may hold anything, and two may differ only in what a file's name cannot hold.
  const auto is_unsafe = [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '-'; };
  std::ranges::replace_if(variant, is_unsafe, '_');
  while (files.contains(offer_file_prefix + variant + ".csv")) variant += '_';
  std::string& text = files[offer_file_prefix + variant + ".csv"];
  text = "resource,time_period,price,offer_mw,projected_sites,at_least_cost\n";
  for (const OwnOffer& row : rows) {
    const std::string sites = row.projected_sites ? fmt::format("{:.0f}", *row.projected_sites) : "";
    text += fmt::format("{},{},{:.2f},{:.3f},{},{}\n", csv_text(row.resource), csv_text(row.period),
                        row.price, row.mw.value(), sites, row.at_least_cost);
  }
}

std::vector<std::string> search_files_in(const std::string& folder) {
  const auto tables = {search_summary_name, search_periods_name, search_paths_name, search_trials_name};
  std::vector<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    if (std::ranges::count(tables, name) > 0 ||
        (name.starts_with(offer_file_prefix) && name.ends_with(".csv")))
      files.push_back(entry.path());
  }
  std::ranges::sort(files);
  return files;
}

void write_csv_files(const std::string& folder, const CsvFiles& files) {
  for (const auto& [name, text] : files) write_atomically(in_folder(folder, name), marked_for_excel(text));
}

std::string write_report(const std::string& folder_or_file, const std::string& page) {
  const std::filesystem::path given(folder_or_file);
  std::string file = in_folder(is_regular_file(given) ? given.parent_path() : given, report_name);
  write_atomically(file, page);
  return file;
}

}  // namespace ersim
