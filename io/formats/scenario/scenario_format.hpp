#pragma once

#include <string>
#include <vector>

#include "io/formats/world/world_format.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

/// Returns the sections that a scenario gives for all variants, and that each variant may overlay.
std::vector<yaml::Field> variant_sections(Market& market);

/// Binds a scenario's top level. It reads everything but `rules` and `variants`, which need the file's own
/// nodes, and puts the `variant_sections` in `shared`.
yaml::Binding describe(Scenario& scenario, WorldFiles& world_files, Market& shared);

/// Binds one entry of `variants`, with its shorthand expanded. It reads only the name.
yaml::Binding describe_variant(std::string& name);

/// Returns the whole format but `version` and `extends`, for the JSON Schema and the reference page.
yaml::Shape scenario_shape();

}  // namespace ersim
