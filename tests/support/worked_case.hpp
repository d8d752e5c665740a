#pragma once

#include <string>
#include <vector>

#include "io/formats/cases/case_file.hpp"
#include "models/settlement/settlement.hpp"

/// These build small settlement cases for hand calculation. Every award is 4 MW at $10, so an interval owes 1
/// MWh, and a cut in MWh is also its EIPF.
namespace ersim::test {

struct Worked {
  CaseFile file;
  Settlement result;

  const ResourceSettlement& resource(std::size_t index = 0) const { return result.resources.at(index); }
  const Portfolio& portfolio(std::size_t index = 0) const { return result.portfolios.at(index); }
};

Worked settled_file(CaseFile file);
Worked settled_text(const std::string& text);

using Answers = std::vector<std::string>;
/// Lists the comparisons among findings, each as "question? yes: value to limit by rule".
Answers answers(const Findings& findings);

/// The QSE `north` has the resources, and the QSE `retail` has all the load. `keys` are top-level lines.
std::string case_of(const std::string& rules, const std::vector<std::string>& resources,
                    const std::string& keys = "", const std::string& term = "2013-06-01, end: 2013-09-30");
inline Worked settled(const std::string& rules, const std::vector<std::string>& resources,
                      const std::string& keys = "") {
  return settled_text(case_of(rules, resources, keys));
}

/// `periods` is a list such as "BH2 BH3". `keys` are its other keys, in flow style.
std::string resource_of(const std::string& name, const std::string& type, const std::string& periods,
                        const std::string& keys, const std::vector<std::string>& deployments = {});

/// Writes a deployment of whole intervals from `response_start`, under a baseline of 10 MWh.
std::string deployment_of(const std::string& kind, const std::string& response_start,
                          const std::vector<double>& cuts_mwh, int ramp_minutes = 10,
                          const std::string& keys = "");

/// Draws a case of any shape that the rules allow.
SettlementCase random_case(const RuleSet& rules, std::uint64_t seed);

}  // namespace ersim::test
