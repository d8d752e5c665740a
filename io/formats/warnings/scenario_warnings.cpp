#include "io/formats/warnings/scenario_warnings.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "io/formats/rules/cited.hpp"
#include "io/formats/scenario/scenario_format.hpp"
#include "io/formats/warnings/cautions.hpp"
#include "io/formats/warnings/idle_tables.hpp"
#include "io/formats/warnings/rule_warnings.hpp"
#include "io/formats/warnings/variant_facts.hpp"
#include "io/formats/warnings/years_warning.hpp"

namespace ersim {
namespace {

const Node& entry_of(const Node& document, const Variant& variant) {
  return *std::ranges::find(document.nearest("variants").children, variant.name,
                            [](const Node& entry) { return entry.nearest("name").text; });
}

/// Notes the values below `under` that `top` hides when it is laid over them.
void add_hidden(KeyUses& uses, const Node& under, const Node& top, const std::string& key,
                const std::string& why, const std::string& variant) {
  if (is_one_value(under, key) || is_one_value(top, key)) {
    IdleKeys hidden;
    hidden.add(key, {{true, "*", why}});
    return uses.add(under, key, hidden, variant);
  }
  for (const Node& child : under.children) {
    if (const Node* const over = top.find(child.key))
      add_hidden(uses, child, *over, key + "." + child.key, why, variant);
  }
}

void add_section_uses(KeyUses& uses, const Node& document, Variant& variant, const IdleKeys& idle) {
  for (const yaml::Field& section : variant_sections(variant.market)) {
    const Node* const shared = document.find(section.key);
    const Node* const own = entry_of(document, variant).find(section.key);
    if (shared == nullptr && own == nullptr) continue;
    const Node under = shared != nullptr ? *shared : Node::map();
    uses.add(own != nullptr ? overlay(under, *own) : under, section.key, idle, variant.name);
    if (own != nullptr)
      add_hidden(uses, under, *own, section.key, "where a variant gives its own", variant.name);
  }
}

/// A file of offers may name the time periods of any variant.
void add_offer_uses(KeyUses& uses, const VariantFacts& facts, const std::string& variant) {
  for (const Qse& qse : facts.market.population.qses) {
    const auto applies = [&](const OwnOffer& row) {
      return row.period.empty() || facts.buys_period(row.period);
    };
    const bool offers_nothing = std::ranges::none_of(qse.strategy.offers, applies);
    for (const OwnOffer& row : qse.strategy.offers) {
      const Idleness lost{"since nothing is bought in that time period", offers_nothing};
      const Node place{.path = "the offer for " + row.period, .where = {qse.strategy.offers_file, row.line}};
      uses.add_value(place, "offer", applies(row) ? nullptr : &lost, variant);
    }
  }
}

/// A file may hold variants that are not run, but a flag is meant for this run.
void add_flags_of_variant(KeyUses& uses, const Node& node, const std::string& variant) {
  const Idleness left_out{"since --variants leaves that variant out"};
  if (node.kind != Node::Kind::map && node.where.file.starts_with("--set variants."))
    uses.add_value(node, "variants", &left_out, variant);
  for (const Node& child : node.children) add_flags_of_variant(uses, child, variant);
}

void add_cautions(LoadedScenario& scenario, const Node& document, const Variant& variant,
                  const VariantFacts& facts) {
  const std::vector<Caution> cautions = cautions_of(facts);
  if (cautions.empty()) return;
  Node rules = scenario.resolved_rules.at(variant.name);
  rules.set("types", rule_format::with_likes_applied(*rules.find("types")));
  Node whole = overlay(document, entry_of(document, variant));
  whole.set("rules", rules);
  for (const auto& [key, cause] : cautions) add_once(scenario.warnings, {whole.nearest(key).message(cause)});
}

/// Variants whose rules held in the same years share one warning.
void warn_of_years(LoadedScenario& scenario, const Node& document, std::span<const Term> terms) {
  std::vector<std::pair<std::string, std::vector<const Variant*>>> causes;
  for (const Variant& variant : scenario.variants) {
    const auto cause = far_from_years(variant.market.rules.in_force, terms, &scenario.world.grid);
    if (!cause) continue;
    auto known = std::ranges::find_if(causes, [&](const auto& entry) { return entry.first == *cause; });
    if (known == causes.end()) known = causes.insert(known, {*cause, {}});
    known->second.push_back(&variant);
  }
  for (const auto& [cause, variants] : causes) {
    std::vector<std::string> names;
    for (const Variant* const variant : variants) names.push_back(variant->name);
    scenario.warnings.push_back(message_at(entry_of(document, *variants.front()).where,
                                           fmt::format("{}: {}", fmt::join(names, ", "), cause)));
  }
}

}  // namespace

void add_scenario_warnings(LoadedScenario& scenario, const Node& document, bool first_term_only) {
  std::vector<Term> terms = scenario.schedule.terms();
  if (first_term_only) terms.resize(1);
  KeyUses& uses = scenario.key_uses;
  for (Variant& variant : scenario.variants) {
    const Node& rules = scenario.resolved_rules.at(variant.name);
    add_once(scenario.warnings, loose_end_warnings(rules, variant.market.rules));
    const VariantFacts facts(variant.market, terms);
    const IdleKeys idle = idle_keys_of(facts);
    add_rule_uses(uses, rules, idle, variant.name);
    add_section_uses(uses, document, variant, idle);
    add_offer_uses(uses, facts, variant.name);
    add_cautions(scenario, document, variant, facts);
    if (const Node* const for_all = document.find("rules");
        for_all != nullptr && for_all->kind == Node::Kind::map) {
      add_hidden(uses, entry_of(document, variant).nearest("rules"), *for_all, "rules",
                 "since the scenario's own `rules` are laid over it", variant.name);
    }
  }
  for (const Node& entry : document.nearest("variants").children) {
    const std::string& name = entry.nearest("name").text;
    if (std::ranges::count(scenario.variants, name, &Variant::name) == 0)
      add_flags_of_variant(uses, entry, name);
  }
  add_once(scenario.warnings, uses.warnings());
  // Repeated years are there for bidders to learn in, and not for their dates.
  warn_of_years(scenario, document,
                std::span(terms).first(std::min(terms.size(), scenario.schedule.listed.size())));
}

}  // namespace ersim
