#pragma once

#include "io/formats/warnings/idle_keys.hpp"
#include "io/formats/warnings/variant_facts.hpp"
#include "models/rules/rule_set.hpp"

// Each of these is a table of when keys cannot act. A new key that depends on another gets a row in one.
namespace ersim {

/// Adds the rules that other rules make idle, whatever the command.
void add_idle_rules(IdleKeys& idle, const RuleSet& rules);

/// Adds the rules that a simulation's terms, market or settings make idle.
void add_idle_rules_of_run(IdleKeys& idle, const VariantFacts& facts);

/// Adds the idle keys of `procurement`, `operations`, `baselines` and `energy_prices`.
void add_idle_settings(IdleKeys& idle, const VariantFacts& facts);

/// Adds those of `market`.
void add_idle_market(IdleKeys& idle, const VariantFacts& facts);

/// Joins all four tables.
IdleKeys idle_keys_of(const VariantFacts& facts);

}  // namespace ersim
