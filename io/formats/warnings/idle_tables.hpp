#pragma once

#include <vector>

#include "io/formats/warnings/idle_keys.hpp"
#include "io/formats/warnings/variant_facts.hpp"
#include "models/rules/rule_set.hpp"

// Each of these is a table of when keys cannot act. A new key that depends on another gets a row in one.
namespace ersim {

/// Adds the rules that other rules make idle, whatever the command.
void add_idle_rules(IdleKeys& idle, const RuleSet& rules);

/// Adds the rules that a simulation's terms, market or settings make idle.
void add_idle_rules_of_run(IdleKeys& idle, const VariantFacts& facts);

/// Adds the idle keys of `procurement`, and those of the rules that it replaces or shares its rows with.
void add_idle_procurement(IdleKeys& idle, const VariantFacts& facts);

/// Adds those of `operations`, `baselines` and `energy_prices`.
void add_idle_settings(IdleKeys& idle, const VariantFacts& facts);

/// Adds those of `market`.
void add_idle_market(IdleKeys& idle, const VariantFacts& facts);

// A rule set's `demand` and `funds` share these with a scenario's `procurement`.
std::vector<IdleRow> demand_rows(const RuleSet& rules);
bool has_spending_limits(const RuleSet& rules);
inline constexpr const char* limits_are_replaced =
    "while a fixed_mw or a demand curve replaces the spending limits";

/// Joins all the tables.
IdleKeys idle_keys_of(const VariantFacts& facts);

}  // namespace ersim
