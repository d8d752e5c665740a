#pragma once

#include <fmt/core.h>
#include <map>
#include <string>

#include "analysis/report/statement/wording.hpp"
#include "io/text/format.hpp"
#include "models/settlement/scoring.hpp"

/// These are the parts of `explanation_text`. Each gives lines at depth 0, which its caller indents.
namespace ersim::trace {

using wording::dollars;
using wording::figure;

/// A step is a line, with the lines that justify it indented under it.
inline std::string step(const std::string& line, const std::string& reasons = "") {
  return line + "\n" + wording::indented(reasons);
}

struct SettledServiceType {
  const SettledCase& settled;
  const std::map<std::string, std::string>& sources;  ///< Each rule's key leads to its citation.
  const ServiceType& type;

  const CaseResource& facts(std::size_t resource) const { return settled.file.facts.resources[resource]; }
  const ResourceSettlement& result(std::size_t resource) const {
    return settled.settlement.resources[resource];
  }
  const std::string& period_name(std::size_t period) const { return settled.file.rules.periods[period].name; }
  /// Cites a rule of this type, as in "  [NPRR505 8.1.3.1.5.2(3)]".
  std::string source(std::string_view key) const;
  std::string source_of(const std::string& full_key) const;
};

/// Gives a step for each finding, with its answer, its evidence, its source and its effect.
std::string findings(const SettledServiceType& subject, const Findings& list);
/// Gives a step for each scored deployment of the kinds wanted, with its findings and intervals.
std::string deployments(const SettledServiceType& subject, const CaseResource& facts,
                        const ResourceSettlement& result, std::optional<DeploymentKind> kind = std::nullopt);
/// Gives "2 MW", or "2 MW in TP6 or 3 MW in TP7".
std::string declared_mw(const SettledServiceType& subject, const CaseResource& resource);
/// Gives a line for each deployment that is not scored, with the reason.
std::string unscored_deployments(const SettledServiceType& subject, const CaseResource& resource,
                                 const ResourceSettlement& result);
/// Gives the line that turns a resource's award into its delivered MW.
std::string delivered(const SettledServiceType& subject, const Portfolio& portfolio, std::size_t index,
                      const Pool& pool);
std::string portfolio_table(const Portfolio& portfolio);

std::string standard_factors(const SettledServiceType& subject, const Portfolio& portfolio);
std::string weather_sensitive_factors(const SettledServiceType& subject, const Portfolio& portfolio);

}  // namespace ersim::trace
