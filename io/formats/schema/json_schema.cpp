#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "io/formats/schema/formats.hpp"

namespace ersim {
namespace {

using Json = nlohmann::ordered_json;
using yaml::Shape;
using Type = Shape::Type;

Json number_schema(const Shape& shape) {
  const auto bound = [](double value) {
    return value == std::floor(value) && std::abs(value) < 1e18 ? Json(static_cast<std::int64_t>(value))
                                                                : Json(value);
  };
  // To YAML, 10,000 and 90% are strings.
  return {{"type", {shape.type == Type::whole ? "integer" : "number", "string"}},
          {"pattern", "^[-+$]?[0-9.][-+0-9.,eE]* ?%?$"},
          {shape.range.excludes_low ? "exclusiveMinimum" : "minimum", bound(shape.range.low)},
          {"maximum", bound(shape.range.high)}};
}

Json or_null(Json schema) {
  if (schema.contains("enum")) {
    schema["enum"].push_back(nullptr);
  } else if (schema.contains("type")) {
    schema["type"].push_back("null");
  } else {
    return {{"anyOf", Json::array({schema, {{"type", "null"}}})}};
  }
  return schema;
}

Json reference_to(const std::string& name) { return {{"$ref", "#/definitions/" + name}}; }

/// Writes each record once, under `definitions`, however many keys hold one like it.
class SchemaWriter {
 public:
  /// `complete` is false where an overlay may leave out required keys.
  Json schema_of(const Shape& shape, const std::string& key, bool complete) {
    const Json schema = plain_schema(shape, key, complete);
    return shape.nullable ? or_null(schema) : schema;
  }

  Json record_schema(const Shape& record, bool complete) {
    Json schema{{"type", Json::array({"object"})}};
    if (record.parts.empty()) return schema;
    schema["additionalProperties"] = false;
    for (const Shape& field : record.parts) {
      schema["properties"][field.key] = field_schema(field, complete);
      if (field.required && (complete || field.key == "version")) schema["required"].push_back(field.key);
    }
    return schema;
  }

  /// Keys called `rules` hold a rule set's name, or this.
  void define_rules(Shape rules) {
    for (Shape& field : rules.parts) field.required = false;
    rules_ = {{"anyOf", Json::array({{{"type", {"string", "null"}}}, schema_of(rules, "rules", false)})}};
  }

  const Json& definitions() const { return definitions_; }

 private:
  Json field_schema(const Shape& field, bool complete) {
    Json schema = field.key == "rules" && !rules_.is_null() ? rules_ : schema_of(field, field.key, complete);
    // In draft 7, nothing beside a $ref counts.
    if (schema.contains("$ref")) schema = {{"allOf", Json::array({schema})}};
    schema["description"] = field.help;
    return schema;
  }

  Json defined(const std::string& key, const Json& schema) {
    const auto [entry, is_new] = names_.try_emplace(schema.dump(), key);
    for (int number = 2; is_new && definitions_.contains(entry->second); ++number) {
      entry->second = fmt::format("{}_{}", key, number);
    }
    definitions_[entry->second] = schema;
    return reference_to(entry->second);
  }

  Json plain_schema(const Shape& shape, const std::string& key, bool complete) {
    switch (shape.type) {
      case Type::number:
      case Type::whole:
        return number_schema(shape);
      case Type::flag:
        return {{"enum", {true, false, "yes", "no", "on", "off"}}};
      case Type::text:
        return {{"type", {"string", "number", "boolean"}}};
      case Type::day:
      case Type::instant:
        return {{"type", Json::array({"string"})}, {"pattern", "^[0-9]+[-/][0-9]+[-/][0-9]+"}};
      case Type::choice:
        return {{"enum", shape.choices}};
      case Type::record:
        return defined(key, record_schema(shape, complete));
      case Type::list:
        // An overlay replaces a list whole, so its items are always complete.
        return {{"type", Json::array({"array"})}, {"items", schema_of(shape.parts.at(0), key, true)}};
      case Type::table:
        return {{"type", Json::array({"object"})},
                {"additionalProperties", table_entry_schema(shape.parts.at(0), key, complete)}};
      case Type::either:
        break;
    }
    Json alternatives = Json::array();
    for (const Shape& part : shape.parts) alternatives.push_back(schema_of(part, key, complete));
    return {{"anyOf", alternatives}};
  }

  /// A null removes an entry of a table.
  Json table_entry_schema(Shape item, const std::string& key, bool complete) {
    item.nullable = true;
    return schema_of(item, key, complete);
  }

  Json definitions_ = Json::object();
  std::map<std::string, std::string> names_;
  Json rules_;
};

/// Writes one line for each property and definition, so that a change to a key is a small change to the file.
std::string lines_of(const Json& object, const std::string& indent, int levels) {
  if (levels == 0 || !object.is_object() || object.empty()) return object.dump();
  std::string text;
  for (const auto& [key, value] : object.items()) {
    text += fmt::format("{}\n{}  {}: {}", text.empty() ? "{" : ",", indent, Json(key).dump(),
                        lines_of(value, indent + "  ", levels - 1));
  }
  return text + "\n" + indent + "}";
}

}  // namespace

std::string json_schema(const FileFormat& format, const FileFormat& rules) {
  SchemaWriter writer;
  if (&format != &rules) writer.define_rules(rules.shape);
  Json schema{{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "ersim: " + format.title}};
  schema.update(writer.record_schema(format.shape, !format.overlays));
  schema["definitions"] = writer.definitions();
  return lines_of(schema, "", 2) + "\n";
}

}  // namespace ersim
