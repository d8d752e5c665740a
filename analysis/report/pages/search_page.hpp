#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "analysis/offer_search/advice.hpp"
#include "io/results/run_info.hpp"

namespace ersim {

/// Not report.html, so that a search may share a folder with a run.
inline constexpr std::string_view search_report_name = "optimize.html";

/// The text of that page. `run` is what `ersim run` would record of the same scenario.
std::string search_report(const RunInfo& run, const AdviceRequest& request,
                          const std::vector<OfferAdvice>& advice);

}  // namespace ersim
