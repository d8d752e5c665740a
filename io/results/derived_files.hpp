#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "models/bidding/strategy.hpp"

// These are the files that a folder holds beside its stored results.
namespace ersim {

/// Files are keyed by their names within a folder.
using CsvFiles = std::map<std::string, std::string>;

/// An offer search has names of its own, so that it may share a folder with a run.
inline constexpr std::string_view search_report_name = "optimize.html";
inline constexpr const char* search_summary_name = "optimize-summary.csv";
inline constexpr const char* search_periods_name = "optimize-periods.csv";
inline constexpr const char* search_paths_name = "optimize-paths.csv";
inline constexpr const char* search_trials_name = "optimize-trials.csv";

/// Adds a variant's searched offer, as a file that `strategy: {kind: file}` reads.
void add_offer_file(CsvFiles& files, std::string variant, const std::vector<OwnOffer>& rows);

/// Returns the paths of the CSV files that an earlier offer search left in a folder.
std::vector<std::string> search_files_in(const std::string& folder);

/// Leaves other files alone, since a scenario may be reading an earlier search's offer for another variant.
void write_csv_files(const std::string& folder, const CsvFiles& files);

/// Writes report.html in a folder, or beside a results file, and returns its path.
std::string write_report(const std::string& folder_or_file, const std::string& page);

}  // namespace ersim
