#include "io/formats/warnings/rule_warnings.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <span>

#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/formats/warnings/idle_tables.hpp"
#include "io/formats/warnings/years_warning.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

using Warnings = std::vector<std::string>;

void warn_of_unserved_periods(const RuleSet& rules, const Node& periods, Warnings& warnings) {
  for (std::size_t period = 0; period < rules.periods.size(); ++period) {
    const auto serves_it = [period](const ServiceType& type) {
      return periods_ever_served(type).contains(period);
    };
    if (std::ranges::any_of(rules.types, serves_it)) continue;
    warnings.push_back(
        periods.nearest(rules.periods[period].name)
            .message(fmt::format("no type serves it, so nothing is bought in it; add it to a list such as "
                                 "types.{}.time_periods",
                                 rules.types.front().name)));
  }
}

void warn_of_idle_auctions(const RuleSet& rules, const Node& auctions, Warnings& warnings) {
  for (std::size_t index = 0; index < rules.auctions.size(); ++index) {
    if (std::ranges::count(rules.types, index, &ServiceType::auction) > 0) continue;
    const Node& node = auctions.nearest(rules.auctions[index].name);
    if (!is_builtin_file(node.where.file))
      warnings.push_back(node.message("no type names it as its auction, so it buys nothing"));
  }
}

void warn_of_unnamed_auctions(const RuleSet& rules, const Node& types, Warnings& warnings) {
  for (const ServiceType& type : rules.types) {
    const Node& node = types.nearest(type.name);
    if (rules.auctions.size() == 1 || node.find("auction") != nullptr || node.find("like") != nullptr)
      continue;
    warnings.push_back(
        node.message("names no auction, so it is bought in the first, " + rules.auctions.front().name));
  }
}

bool holds_builtin_value(const Node& node) {
  return is_builtin_file(node.where.file) || std::ranges::any_of(node.children, holds_builtin_value);
}

/// Beside inherited weights of up to 100, a term or a time period with none gets almost no money.
void warn_of_missing_weights(const RuleSet& rules, const Node& resolved, Warnings& warnings) {
  const Node* const weights = resolved.at("funds.risk_weights");
  if (weights == nullptr || !holds_builtin_value(*weights)) return;
  const auto warn = [&](const Node& node) {
    if (is_builtin_file(node.where.file)) return;
    warnings.push_back(
        node.message("the inherited funds.risk_weights do not name it, so its weight is 1; give it its own"));
  };
  for (const TermOfYear& term : rules.terms) {
    if (weights->find(term.name) == nullptr) warn(resolved.nearest("terms").nearest(term.name));
  }
  for (const TimePeriod& period : rules.periods) {
    const auto names_it = [&](const Node& in_term) { return in_term.find(period.name) != nullptr; };
    if (!period.within && std::ranges::none_of(weights->children, names_it))
      warn(resolved.nearest("time_periods").nearest(period.name));
  }
}

}  // namespace

std::vector<std::string> loose_end_warnings(const Node& resolved, const RuleSet& rules) {
  Warnings warnings;
  warn_of_unserved_periods(rules, resolved.nearest("time_periods"), warnings);
  warn_of_idle_auctions(rules, resolved.nearest("auctions"), warnings);
  warn_of_unnamed_auctions(rules, resolved.nearest("types"), warnings);
  warn_of_missing_weights(rules, resolved, warnings);
  return warnings;
}

void add_rule_uses(KeyUses& uses, Node resolved, const IdleKeys& idle, const std::string& variant) {
  resolved.set("types", rule_format::with_likes_applied(*resolved.find("types")));
  for (Node& type : resolved.find("types")->children) {
    // The reader adds this null beside a layer's own `time_periods`, so the user may not have written it.
    if (type.nearest("time_periods_in_term").kind == Node::Kind::null) type.erase("time_periods_in_term");
  }
  uses.add(resolved, "rules", idle, variant);
}

std::vector<std::string> rule_warnings(const Node& resolved) {
  const RuleSet rules = read_rules(resolved);
  IdleKeys idle;
  add_idle_rules(idle, rules);
  KeyUses uses;
  add_rule_uses(uses, resolved, idle, "");
  Warnings warnings = loose_end_warnings(resolved, rules);
  add_once(warnings, uses.warnings());
  return warnings;
}

std::vector<std::string> rule_warnings(const Node& resolved, Term term, const Node& place) {
  Warnings warnings = rule_warnings(resolved);
  const RuleSet rules = read_rules(resolved);
  if (const auto cause = far_from_years(rules.in_force, std::span(&term, 1), nullptr))
    warnings.push_back(place.message(rules.name + ": " + *cause));
  return warnings;
}

}  // namespace ersim
