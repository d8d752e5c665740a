#pragma once

#include "io/yaml/binding.hpp"
#include "models/rules/dispatch_rules.hpp"

namespace ersim::rule_format {

yaml::Binding describe_early_curtailment(EarlyCurtailmentRule& early);

}  // namespace ersim::rule_format
