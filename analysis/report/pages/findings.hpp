#pragma once

#include "analysis/report/pages/html.hpp"
#include "analysis/statistics/summary.hpp"

namespace ersim::report {

/// What each headline metric says, in sentences. No variant is put ahead of another without a clear paired
/// difference between those two.
Html run_findings(const ResultFile& results, const RunSummary& summary);

/// The first variant's mean, and how each of the others differs from it.
Html in_sentences(const std::vector<std::string>& names, const MetricSummary& metric);

Html never_seen_finding(const Column& metric, std::uint64_t paths);

/// Some of `finding`, and then what ± and "clear" mean and what they leave out.
Html findings_list(const Html& items, std::uint64_t paths);

}  // namespace ersim::report
