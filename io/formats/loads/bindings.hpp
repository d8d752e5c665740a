#pragma once

#include <vector>

#include "io/yaml/binding.hpp"
#include "models/loads/aggregation_spec.hpp"
#include "models/loads/standard_spec.hpp"

namespace ersim {

/// Returns every key of an aggregation but its name and `initial_sites`. Join them with your own keys in one
/// `yaml::record`, and wrap that record in `yaml::checked`, with `check_aggregation`.
std::vector<yaml::Field> aggregation_fields(AggregationSpec& spec);
void check_aggregation(const AggregationSpec& spec, const Node& node);

/// Returns every key of a standard resource but its name and `capacity_mw`, to be joined in the same way.
std::vector<yaml::Field> standard_fields(StandardSpec& spec);

yaml::Binding describe(BaselineMethod& method);
yaml::Binding describe(BaselineRules& rules);

}  // namespace ersim
