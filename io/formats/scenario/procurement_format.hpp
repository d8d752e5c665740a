#pragma once

#include <vector>

#include "io/yaml/binding.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

yaml::Binding describe(Procurement& procurement);

/// Refuses a term or time period that no rule set has, in the scenario's procurement or a variant's.
void check_procurement_names(const Node& scenario, const std::vector<Variant>& variants);

}  // namespace ersim
