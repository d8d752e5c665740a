#pragma once

#include <string>
#include <vector>

#include "io/formats/world/world_input.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

/// The sections that a scenario gives for all variants, and that each variant may overlay.
std::vector<yaml::Field> variant_sections(Market& market);

/// A scenario's top level. It reads everything but `rules` and `variants`, which need the file's own nodes,
/// and puts the sections above in `shared`.
yaml::Binding describe(Scenario& scenario, WorldInput& world, Market& shared);

/// One entry of `variants`, with its shorthand expanded. It reads only the name.
yaml::Binding describe_variant(std::string& name);

/// The whole format, for the JSON Schema and the reference page. `version` and `extends` are not in it.
yaml::Shape scenario_shape();

}  // namespace ersim
