#pragma once

#include <vector>

#include "analysis/offer_search/optimize.hpp"
#include "analysis/statistics/sweep_summary.hpp"
#include "io/results/derived_files.hpp"

// These lay out the CSV files of docs/results.md and docs/optimize.md. One path leaves the errors empty.
namespace ersim {

CsvFiles run_csv(const RunSummary& summary);
CsvFiles sweep_csv(const SweepSummary& sweep);
CsvFiles offer_search_csv(const std::vector<VariantOffers>& variants);

}  // namespace ersim
