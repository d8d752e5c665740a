#pragma once

#include <string>
#include <vector>

#include "analysis/report/statement/statement.hpp"

/// Phrases that the statement and the trace share.
namespace ersim::wording {

/// -$1,234.50
std::string dollars(double usd);
/// Up to six decimals, without trailing zeros.
std::string figure(double value);
/// Each line of `text`, moved right by `depth` steps.
std::string indented(const std::string& text, int depth);

std::string case_heading(const SettledCase& settled);
/// The type's name, and the contract period if it has several.
std::string contract_heading(const SettledCase& settled, std::size_t type, std::size_t contract);

/// The pools of one type and contract period.
std::vector<const Pool*> pools_of(const Settlement& settlement, std::size_t type, std::size_t contract);
/// Null if the QSE has no award of that type.
const Portfolio* portfolio_of(const Settlement& settlement, std::size_t qse, std::size_t type);

/// A sentence for each rule that a portfolio broke.
std::vector<std::string> violations_of(const SettledCase& settled, const Portfolio& portfolio);

}  // namespace ersim::wording
