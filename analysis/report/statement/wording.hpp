#pragma once

#include <string>
#include <string_view>

#include "analysis/report/statement/statement.hpp"

/// The statement and the trace share these phrases.
namespace ersim::wording {

/// Writes an amount such as -$1,234.50.
std::string dollars(double usd);
std::string dollars(std::int64_t cents);
/// Writes up to six decimals, without trailing zeros.
std::string figure(double value);
/// Moves each line of `text` right by two spaces.
std::string indented(const std::string& text);

std::string case_heading(const SettledCase& settled);
/// Names the pool's type, and its contract period if the type has several.
std::string contract_heading(const SettledCase& settled, const Pool& pool);

/// Returns null if the QSE has no award of that type.
const Portfolio* portfolio_of(const Settlement& settlement, std::size_t qse, std::size_t type);

/// Puts a finding's figures into one of its texts.
std::string filled_in(std::string_view text, const Finding& finding);

}  // namespace ersim::wording
