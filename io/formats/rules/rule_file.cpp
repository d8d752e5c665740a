#include "io/formats/rules/rule_file.hpp"

#include "io/formats/file_kind.hpp"
#include "io/formats/rules/by_term.hpp"
#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/dispatch_format.hpp"
#include "io/formats/rules/stale_names.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

using rule_format::rule;
using yaml::up_to;

constexpr std::string_view builtin_folder = "rules";

yaml::Binding describe_alerts(AlertThresholds& alerts) {
  constexpr yaml::Range reserves_mw = up_to(1e5);
  const auto check = [&alerts](const Node& node) {
    if (alerts.watch_below_mw < alerts.eea1_below_mw || alerts.eea1_below_mw < alerts.eea2_below_mw ||
        alerts.eea2_below_mw < alerts.eea3_below_mw) {
      node.fail("the thresholds must fall, or stay level, from watch to eea1, eea2 and eea3");
    }
  };
  return yaml::checked(
      yaml::record({
          rule("watch_below_mw", alerts.watch_below_mw, reserves_mw, "No emergency yet."),
          rule("eea1_below_mw", alerts.eea1_below_mw, reserves_mw, "The first level of emergency."),
          rule("eea2_below_mw", alerts.eea2_below_mw, reserves_mw, "Load Resources are deployed."),
          rule("eea3_below_mw", alerts.eea3_below_mw, reserves_mw, "Firm load is shed."),
      }),
      check);
}

yaml::Binding describe_years(YearsInForce& years) {
  constexpr yaml::Range calendar_years = yaml::between(1900, 2200);
  const auto check = [&years](const Node& node) {
    if (years.from && years.to && *years.from > *years.to)
      node.fail("from, {}, is after to, {}", *years.from, *years.to);
  };
  return yaml::checked(
      yaml::record({rule("from", years.from, calendar_years, "The first year; null for no limit."),
                    rule("to", years.to, calendar_years, "The last year; null for no limit.")}),
      check);
}

/// A value that a layer changes must not keep the source of the value under it.
void complete_citations(Node& node) {
  if (!rule_format::is_cited(node)) {
    for (Node& child : node.children) complete_citations(child);
    return;
  }
  if (node.find("ref") == nullptr) node.set("ref", Node::scalar(""));
  if (node.find("basis") == nullptr) node.set("basis", Node::scalar("assumed"));
}

/// An overlay must not pass under the name and description of the rules that it changes.
void prepare_layer(Node& layer) {
  rule_format::drop_inherited_periods(layer);
  complete_citations(layer);
  if (layer.find("extends") == nullptr || layer.children.size() == 1) return;
  if (layer.find("name") == nullptr) layer.set("name", Node::scalar("custom rules"));
  if (layer.find("description") == nullptr) {
    layer.set("description", Node::scalar("An overlay on " + read_text(*layer.find("extends")) + "."));
  }
}

}  // namespace

yaml::Binding describe(RuleSet& rules) {
  return yaml::record({
      {"name", yaml::name(rules.name), "For people."},
      {"description", yaml::text(rules.description), "One line on what the rules are."},
      {"in_force", describe_years(rules.in_force),
       "When the rules held. A term or a grid more than five years from then draws a warning."},
      {"holidays", rule_format::describe_holidays(rules.holidays), "Weekdays that are not business days."},
      {"terms", rule_format::describe_terms(rules),
       "Each Standard Contract Term's first and last month. Start from a built-in with `extends: "
       "pay-as-bid`.",
       yaml::required},
      {"time_periods", rule_format::describe_time_periods(rules),
       "The parts of the week that are bought apart.", yaml::required},
      {"alerts", describe_alerts(rules.alerts), "The responsive reserves below which each level begins."},
      {"price_adder", rule_format::describe_price_adder(rules.price_adder),
       "What a deployment does to energy prices."},
      {"early_curtailment", rule_format::describe_early_curtailment(rules.early_curtailment),
       "A block of load outside ERS that ERCOT may curtail ahead of it."},
      {"funds", rule_format::describe_funds(rules), "The money to spend."},
      {"demand", rule_format::describe_demand(rules), "What is bought, if not all that the funds afford."},
      {"auctions", rule_format::describe_auctions(rules), "By name.", yaml::required},
      {"types", rule_format::describe_types(rules),
       "The service types, by name. Each is called, scored and settled apart.", yaml::required},
  });
}

Node resolve_rules(const Node& source) {
  Node document = source.kind == Node::Kind::map
                      ? source
                      : read_document(find_file(read_text(source), source.where, builtin_folder));
  document.erase("version");
  if (source.kind != Node::Kind::map) require_kind(document, FileKind::rules);
  return without_stale_names(resolve_extends(std::move(document), builtin_folder, prepare_layer));
}

Node overlay_rules(Node resolved, Node changes) {
  rule_format::drop_inherited_periods(changes);
  return without_stale_names(overlay(std::move(resolved), changes));
}

RuleSet read_rules(const Node& resolved) {
  RuleSet rules{.name = "custom rules"};
  describe(rules).read(resolved);
  return rules;
}

}  // namespace ersim
