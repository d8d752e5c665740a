#pragma once

#include <fmt/core.h>
#include <map>
#include <string>

#include "analysis/report/statement/wording.hpp"
#include "io/text/format.hpp"
#include "models/settlement/scoring.hpp"

/// The parts of `explanation_text`. Each gives lines at depth 0, which its caller indents.
namespace ersim::trace {

using wording::dollars;
using wording::figure;

/// A line, and the lines that justify it.
inline std::string step(const std::string& line, const std::string& reasons = "") {
  return line + "\n" + wording::indented(reasons, 1);
}

/// One service type of a settled case.
struct SettledServiceType {
  const SettledCase& settled;
  const std::map<std::string, std::string>& sources;  ///< By the key of each rule.
  const ServiceType& type;

  const CaseResource& facts(std::size_t resource) const { return settled.file.facts.resources[resource]; }
  const ResourceSettlement& result(std::size_t resource) const {
    return settled.settlement.resources[resource];
  }
  const std::string& period_name(std::size_t period) const { return settled.file.rules.periods[period].name; }
  /// Such as "  [NPRR505 8.1.3.1.5.2(3)]", for a rule of this type.
  std::string source(const std::string& key) const { return source_of("types." + type.name + "." + key); }
  std::string source_of(const std::string& full_key) const;
};

/// Its kind and times.
std::string deployment_name(const Deployment& deployment);
/// A scored deployment's intervals, with their EIPFs before and after any lowering of the baseline.
std::string interval_table(const CaseResource& resource, const ScoredDeployment& deployment,
                           Averaging averaging);
/// A line for each deployment that has no full interval to score.
std::string unscored_deployments(const CaseResource& resource, const ResourceSettlement& result);
std::string portfolio_table(const Portfolio& portfolio);

std::string standard_factors(const SettledServiceType& subject, const Portfolio& portfolio);
std::string weather_sensitive_factors(const SettledServiceType& subject, const Portfolio& portfolio);

}  // namespace ersim::trace
