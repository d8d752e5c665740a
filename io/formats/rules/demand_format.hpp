#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/yaml/binding.hpp"
#include "models/rules/procurement_rules.hpp"

/// A rule file and a scenario's `procurement` say what ERCOT buys in the same words.
namespace ersim::demand_format {

/// A rule file lets each value cite its source, and a scenario takes it plain.
using Wrap = std::function<yaml::Binding(yaml::Binding)>;

yaml::Binding describe_curve(DemandCurve& curve);
/// Binds one sum for the term, or a map by time period.
yaml::Binding describe_limits(StatedLimits& limits, const Wrap& wrap);

/// Leaves it to the caller to check the names of time periods, and to call `check_demand`.
std::vector<yaml::Field> demand_fields(Demand& demand, const Wrap& wrap);
void check_demand(const Demand& demand, const Node& node);

}  // namespace ersim::demand_format
