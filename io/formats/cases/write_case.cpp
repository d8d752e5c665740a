#include <algorithm>
#include <array>

#include "io/formats/cases/case_format.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

/// A key with one of these values is left out.
constexpr std::array default_values{"self_provided: false",
                                    "metering: default-baseline",
                                    "declared_mw: 0",
                                    "renewals: 0",
                                    "weather_factor: 1",
                                    "excuse: none",
                                    "kind: "};

bool is_default(const Node& node) {
  if (node.kind != Node::Kind::scalar) return node.children.empty();
  return std::ranges::count(default_values, node.key + ": " + node.text) > 0;
}

void drop_default_keys(Node& node) {
  for (Node& child : node.children) drop_default_keys(child);
  if (node.kind == Node::Kind::map) std::erase_if(node.children, is_default);
}

/// Leaves out the keys that a resource's type does not read.
void drop_unread_keys(Node& node, const CaseResource& resource, const RuleSet& rules) {
  const bool weather_sensitive = rules.types[resource.type].weather_sensitive;
  if (weather_sensitive || resource.stated_availability) node.erase("load");
  if (!rules.types[resource.type].availability.judges_generators_by_export) node.erase("runs");
  if (!weather_sensitive) return node.erase("sites");
  for (const char* const key : {"availability", "excluded_hours", "declared_mw", "test_history"})
    node.erase(key);
}

std::vector<case_format::NestedQse> nested(const SettlementCase& facts, const RuleSet& rules) {
  std::vector<case_format::NestedQse> qses;
  for (const CaseQse& qse : facts.qses) qses.push_back({qse});
  for (CaseResource resource : facts.resources) {
    if (awarded_periods(resource.awards).empty()) continue;
    if (resource.metering != Metering::default_baseline) {
      const bool reads_first = resource.metering == Metering::alternate_baseline &&
                               rules.types[resource.type].performance.partial_first_interval_on_default;
      for (Deployment& deployment : resource.deployments) {
        deployment.baseline_mwh.resize(
            std::min<std::size_t>(deployment.baseline_mwh.size(), reads_first ? 1 : 0));
      }
    } else {
      resource.declared_mw = {};
    }
    qses.at(resource.qse).resources.push_back(std::move(resource));
  }
  return qses;
}

}  // namespace

std::string case_text(const SettlementCase& facts, const RuleSet& rules, const Node& rules_source) {
  std::vector<case_format::NestedQse> qses = nested(facts, rules);
  SettlementCase shared{.term = facts.term, .alerts = facts.alerts, .prices = facts.prices};
  const PeriodCalendar calendar = calendar_of(rules, facts.term);
  std::vector<std::string> warnings;
  const case_format::Context context{rules, calendar, warnings};
  Node body = case_format::describe_case(shared, qses, context).write();
  for (std::size_t qse = 0; qse < qses.size(); ++qse) {
    Node& resources = *body.find("qses")->children[qse].find("resources");
    for (std::size_t i = 0; i < resources.children.size(); ++i) {
      drop_unread_keys(resources.children[i], qses[qse].resources[i], rules);
    }
  }
  drop_default_keys(body);

  Node heading = Node::map();
  heading.set("version", Node::scalar(std::to_string(yaml_format_version)));
  heading.set("rules", rules_source);
  return emit_yaml(overlay(std::move(heading), body));
}

}  // namespace ersim
