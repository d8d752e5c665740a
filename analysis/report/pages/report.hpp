#pragma once

#include <string>
#include <vector>

#include "analysis/offer_search/optimize.hpp"
#include "analysis/statistics/sweep_summary.hpp"

// Each of these returns the whole text of a page (docs/report.md).
namespace ersim::report {

std::string run_page(const ResultFile& results, const RunSummary& summary);
std::string sweep_page(const SweepSummary& sweep);
/// `run` is what `ersim run` would record of the same scenario.
std::string search_page(const RunInfo& run, const OptimizeRequest& request,
                        const std::vector<VariantOffers>& variants);

}  // namespace ersim::report
