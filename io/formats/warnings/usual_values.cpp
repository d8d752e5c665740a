#include "io/formats/warnings/usual_values.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "io/formats/rules/rule_file.hpp"
#include "io/formats/scenario/scenario_format.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/binding.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

using yaml::Shape;

const Shape& shape_with_rules() {
  static const Shape whole = [] {
    Shape scenario = scenario_shape();
    RuleSet rules;
    Shape& part = *std::ranges::find(scenario.parts, "rules", &Shape::key);
    part = describe(rules).shape();
    part.key = "rules";
    return scenario;
  }();
  return whole;
}

/// Returns the shape of the value at a dotted key, or null if the format has no such key.
const Shape* shape_at(const Shape& shape, std::string_view key) {
  if (shape.type == Shape::Type::either) {
    for (const Shape& form : shape.parts) {
      if (const Shape* const found = shape_at(form, key)) return found;
    }
  }
  if (shape.type != Shape::Type::table && shape.type != Shape::Type::record) return nullptr;
  const std::size_t dot = key.find('.');
  const auto part = shape.type == Shape::Type::table
                        ? shape.parts.begin()
                        : std::ranges::find(shape.parts, key.substr(0, dot), &Shape::key);
  if (part == shape.parts.end()) return nullptr;
  return dot == std::string_view::npos ? &*part : shape_at(*part, key.substr(dot + 1));
}

/// Returns the demo, and each built-in rule set under the key `rules`.
const std::vector<Node>& builtin_documents() {
  static const std::vector<Node> documents = [] {
    std::vector all{read_document("built-in:scenarios/summer-2013.yaml")};
    for (const std::string& name : builtin_names("rules"))
      all.emplace_back(Node::map()).set("rules", read_document("built-in:scenarios/rules/" + name + ".yaml"));
    return all;
  }();
  return documents;
}

}  // namespace

bool is_known_key(std::string_view key) { return shape_at(shape_with_rules(), key) != nullptr; }

bool is_usual_value(std::string_view key, const Node& value) {
  // Scenarios that the first release wrote out have its default here.
  if (key == "energy_prices.adder_fade_hours" && value.text == "10") return true;
  const Shape* const shape = shape_at(shape_with_rules(), key);
  if (shape != nullptr && !shape->key.empty() && same_value(shape->default_value, value)) return true;
  return std::ranges::any_of(builtin_documents(), [&](const Node& document) {
    const Node* const usual = document.at(key);
    return usual != nullptr && same_value(*usual, value);
  });
}

bool is_named_entry(std::string_view key) {
  const Shape* const shape = shape_at(shape_with_rules(), key);
  return shape != nullptr && shape->key.empty();
}

}  // namespace ersim
