#include "io/formats/scenario/variants.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "io/formats/bidding/own_offers_file.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/formats/scenario/procurement_format.hpp"
#include "io/formats/scenario/scenario_format.hpp"
#include "io/text/text_file.hpp"
#include "models/market/procurement.hpp"

namespace ersim {
namespace {

constexpr std::size_t max_variants = 64;

/// Returns a map that holds `value` under `key`, in the place where the user wrote `value`.
Node wrapped(const std::string& key, const Node& value) {
  Node map{.kind = Node::Kind::map, .key = value.key, .path = value.path, .where = value.where};
  map.set(key, value);
  return map;
}

bool is_yaml_name(const std::string& name) { return name.ends_with(".yaml") || name.ends_with(".yml"); }

bool is_rule_set(const std::string& name) { return std::ranges::count(builtin_names("rules"), name) > 0; }

void expand_variant(Node& variant) {
  if (variant.kind == Node::Kind::scalar) {
    Node name = variant;
    if (is_yaml_name(name.text)) name.text = std::filesystem::path(name.text).stem();
    variant = wrapped("rules", variant);
    variant.set("name", name);
  }
  const Node* const name = variant.find("name");
  if (name == nullptr) return;
  if (variant.find("rules") == nullptr) variant.set("rules", Node(*name));
  Node& rules = *variant.find("rules");
  if (rules.kind == Node::Kind::scalar) rules = wrapped("extends", rules);
}

void check_population(const Market& market, const Node& section) {
  std::set<std::string> names;
  for (const Resource& provider : market.population.resources) {
    if (names.insert(provider.name).second) continue;
    section.nearest("qses").fail("two resources would both be named {}; rename one", provider.name);
  }
}

void check_offer_files(const std::vector<Variant>& variants) {
  std::vector<std::string> periods;
  for (const Variant& variant : variants) {
    for (const TimePeriod& period : variant.market.rules.periods) periods.push_back(period.name);
  }
  for (const Variant& variant : variants) {
    const Population& population = variant.market.population;
    for (const Qse& qse : population.qses) {
      // A file that the whole market follows may name any QSE's resources.
      const bool is_own = variant.market.spec.qses.at(qse.name).strategy.has_value();
      std::vector<std::string> resources;
      for (const Resource& provider : population.resources) {
        if (!is_own || population.qses[provider.qse].name == qse.name) resources.push_back(provider.name);
      }
      check_own_offers(qse.strategy, resources, periods);
    }
  }
}

Node resolved_rules_of(const Node& variant, const Node& scenario, const std::string& name) {
  Node source = *variant.find("rules");
  const bool is_bare_overlay = source.kind == Node::Kind::map && source.find("extends") == nullptr &&
                               (source.find("time_periods") == nullptr || source.find("types") == nullptr);
  if (is_bare_overlay) {
    if (!is_rule_set(name)) {
      source.fail("say which rule set this changes, such as \"extends: nprr505\"");
    }
    source.set("extends", *variant.find("name"));
  }
  if (source.children.size() > 1 && source.find("name") == nullptr) source.set("name", *variant.find("name"));
  const Node* const for_all = scenario.find("rules");
  if (for_all == nullptr || for_all->kind == Node::Kind::null) return resolve_rules(source);
  if (for_all->kind != Node::Kind::map)
    for_all->fail("here it takes keys to change in every variant's rules; name rule sets under variants");
  return overlay_rules(resolve_rules(source), *for_all);
}

Variant read_variant(const Node& node, const Node& scenario, std::map<std::string, Node>& resolved_rules) {
  Variant variant;
  describe_variant(variant.name).read(node);
  resolved_rules[variant.name] = resolved_rules_of(node, scenario, variant.name);
  Market& market = variant.market;
  market.rules = read_rules(resolved_rules[variant.name]);
  for (const yaml::Field& section : variant_sections(market)) {
    const Node* const shared = scenario.find(section.key);
    const Node* const own = node.find(section.key);
    if (own != nullptr) section.binding.read(shared != nullptr ? overlay(*shared, *own) : *own);
    if (own == nullptr && shared != nullptr) section.binding.read(*shared);
  }
  apply_procurement(market.procurement, market.rules);
  market.population = draw_population(market.spec);
  check_population(market,
                   node.find("market") != nullptr ? *node.find("market") : scenario.nearest("market"));
  return variant;
}

/// Returns what must be laid over `base` to give `changed`.
Node difference(const Node& base, const Node& changed) {
  if (base.kind != Node::Kind::map || changed.kind != Node::Kind::map) return changed;
  Node changes = Node::map();
  for (const Node& child : changed.children) {
    const Node* const under = base.find(child.key);
    if (under == nullptr) changes.set(child.key, child);
    if (under != nullptr && !same_value(*under, child)) changes.set(child.key, difference(*under, child));
  }
  for (const Node& child : base.children) {
    if (changed.find(child.key) == nullptr) changes.set(child.key, {});
  }
  return changes;
}

}  // namespace

void expand_variants(Node& scenario) {
  Node* const variants = scenario.find("variants");
  if (variants == nullptr || variants->kind != Node::Kind::list) return;
  for (Node& variant : variants->children) expand_variant(variant);
}

std::vector<std::string> add_missing_variants(Node& scenario, const std::vector<std::string>& asked) {
  Node* const list = scenario.find("variants");
  if (list == nullptr || list->kind != Node::Kind::list) return asked;
  std::vector<std::string> own;
  for (const Node& variant : list->children) own.push_back(variant.nearest("name").text);
  std::vector<std::string> names;
  for (const std::string& text : asked) {
    Node variant{.kind = Node::Kind::scalar, .text = text, .where = {"--variants"}};
    const bool is_own = std::ranges::count(own, text) > 0;
    if (!is_own && !is_rule_set(text) && !is_yaml_name(text)) {
      for (const std::string& name : builtin_names("rules")) {
        if (std::ranges::count(own, name) == 0) own.push_back(name);
      }
      variant.fail("there is no variant or rule set {}; {}", text, suggest(text, own));
    }
    expand_variant(variant);
    names.push_back(is_own ? text : variant.find("name")->text);
    if (std::ranges::count(names, names.back()) > 1) variant.fail(names.back() + " is named twice");
    if (is_own) continue;
    // A file stands in for the scenario's variant of its name.
    std::erase_if(list->children, [&](const Node& old) { return old.nearest("name").text == names.back(); });
    list->children.push_back(std::move(variant));
  }
  return names;
}

std::vector<Variant> read_variants(const Node& scenario, std::map<std::string, Node>& resolved_rules) {
  const Node& list = *scenario.find("variants");
  if (list.kind != Node::Kind::list || list.children.empty() || list.children.size() > max_variants) {
    list.fail("expected a list of 1 to {} variants, such as [pay-as-bid, pilot]", max_variants);
  }
  std::vector<Variant> variants;
  for (const Node& node : list.children) {
    variants.push_back(read_variant(node, scenario, resolved_rules));
    if (std::ranges::count(variants, variants.back().name, &Variant::name) > 1) {
      node.nearest("name").fail(
          "two variants are named {}; give one its own name, as in {{name: other, rules: {}}}",
          variants.back().name, variants.back().market.rules.name);
    }
  }
  check_procurement_names(scenario, variants);
  check_offer_files(variants);
  return variants;
}

std::vector<Variant> choose_variants(std::vector<Variant> variants, const std::vector<std::string>& names) {
  if (names.empty()) return variants;
  std::vector<Variant> chosen;
  for (const std::string& name : names) chosen.push_back(*std::ranges::find(variants, name, &Variant::name));
  return chosen;
}

Node write_variant(Variant& variant, const Node& resolved_rules, const Node& written_scenario) {
  Node node = Node::map();
  node.set("name", Node::scalar(variant.name));
  node.set("rules", resolved_rules);
  for (const yaml::Field& section : variant_sections(variant.market)) {
    const Node changes = difference(*written_scenario.find(section.key), section.binding.write());
    if (!changes.children.empty()) node.set(section.key, changes);
  }
  return node;
}

}  // namespace ersim
