#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/formats/scenario/scenario_file.hpp"
#include "models/market/term_record.hpp"

namespace ersim::test {

/// This market can be worked by hand, on a grid with no emergencies of its own. QSE `a` (a quarter of all
/// load) has 10 MW at $5, and `b` has 10 MW at $9. Neither ever fails. They offer at cost, and 20 MW are
/// bought. `b` can add aggregations of the kind `homes`.
LoadedScenario tiny_scenario(const std::vector<std::string>& settings);

/// Returns the demo, with bidders who prepare little.
LoadedScenario quick_demo(std::vector<std::string> settings);

/// Returns the terms of paths 0 to `paths - 1`, ordered by path, then term, then variant.
std::vector<TermRecord> simulate(const LoadedScenario& scenario, std::uint64_t paths = 1);

std::vector<Deployment> deployments_of(const CaseResource& resource, DeploymentKind kind);

/// Reads a Central time such as "2013-08-07 16:00".
Instant at(const std::string& time);

}  // namespace ersim::test
