#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "models/settlement/case.hpp"

namespace ersim {

/// Returns ERSPRICE, or nothing where awards are paid as bid. `own_kind` names a kind that has its own price,
/// and is empty for the price of all the others.
std::optional<double> clearing_price(const SettlementCase& facts, const RuleSet& rules, std::size_t auction,
                                     std::size_t period, std::string_view own_kind);

}  // namespace ersim
