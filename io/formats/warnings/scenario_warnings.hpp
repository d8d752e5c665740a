#pragma once

#include "io/formats/scenario/scenario_file.hpp"
#include "io/yaml/node.hpp"

namespace ersim {

/// Gives a scenario its `key_uses`, and the warnings about the variants that it runs. `document` is what it
/// was read from, with its variants expanded.
void add_scenario_warnings(LoadedScenario& scenario, const Node& document, bool first_term_only);

}  // namespace ersim
