#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "analysis/report/pages/html.hpp"
#include "analysis/statistics/summary.hpp"

namespace ersim::report {

/// Puts each headline metric in sentences. No variant is put ahead of another without a clear paired
/// difference between those two.
Html run_findings(const ResultFile& results, const RunSummary& summary);

/// States the first variant's mean, and how each of the others differs from it.
Html in_sentences(const std::vector<std::string>& names, const MetricSummary& metric);

Html never_seen_finding(const Column& metric, std::uint64_t paths);

/// Lists items made by `finding`, and then says what ± and "clear" mean and what they leave out.
Html findings_list(const Html& items, std::uint64_t paths);

}  // namespace ersim::report
