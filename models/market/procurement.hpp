#pragma once

#include <optional>
#include <string>

#include "models/market/market.hpp"

namespace ersim {

/// Returns the name of the term that a key of a table by term stands for, if the rules have such a term.
std::optional<std::string> term_name_of(const RuleSet& rules, const std::string& key);

/// Lays a scenario's procurement over one variant's rules. Variants may differ in their terms and time
/// periods, so it passes over the entries that name none of these rules' own.
void apply_procurement(const Procurement& procurement, RuleSet& rules);

}  // namespace ersim
