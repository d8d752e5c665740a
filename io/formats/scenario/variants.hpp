#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/yaml/node.hpp"
#include "models/scenario/scenario.hpp"

namespace ersim {

/// Rewrites each entry of a scenario's `variants` as a map with a name and a map of rules, so that overlays
/// and `--set` can reach into it.
void expand_variants(Node& scenario);

/// Adds to an expanded scenario each rule set or rule file that is asked for and is not among its variants.
/// Returns the variants' names, in the order asked.
std::vector<std::string> add_missing_variants(Node& scenario, const std::vector<std::string>& asked);

/// Reads and checks every variant of an expanded scenario, and puts its rules in `resolved_rules` by its
/// name.
std::vector<Variant> read_variants(const Node& scenario, std::map<std::string, Node>& resolved_rules);

/// Keeps the variants that `add_missing_variants` named, in that order. With no names, it keeps all.
std::vector<Variant> choose_variants(std::vector<Variant> variants, const std::vector<std::string>& names);

/// Writes a variant with its whole rule set, and what it changes in the scenario's sections.
Node write_variant(Variant& variant, const Node& resolved_rules, const Node& written_scenario);

}  // namespace ersim
