#include <fmt/format.h>
#include <utility>

#include "io/formats/schema/formats.hpp"

namespace ersim {
namespace {

using yaml::Shape;
using Type = Shape::Type;

constexpr std::string_view introduction = R"(# Reference

Every key of scenarios, rule files and settlement cases. This page and the JSON Schemas in `schemas/` are
written from the descriptions that the program reads files with: `./dev schema` writes them again.
[YAML files](yaml-files.md) has the forms that values may take, the limits, and how to set up an editor.
The [glossary](glossary.md) explains terms such as QSE (Qualified Scheduling Entity) and EEA (Energy Emergency Alert).

In a heading, `[]` stands for an item of a list, and `NAME` for a key of your choosing. A blank default means
that the key is off, empty, or worked out from others. In a rule file, a value may also be written with its
source, as `{value: 30, ref: NPRR505, basis: sourced}`; `ersim rules NAME` shows a rule set's own values.
)";

/// A citation is a rule's `{value, ref, basis}`, which the introduction explains once.
bool is_citation(const Shape& shape) {
  return shape.type == Type::record && !shape.parts.empty() && shape.parts[0].key == "value";
}

std::string escaped(std::string_view text) {
  std::string cell;
  for (const char letter : text) cell += letter == '|' ? "\\|" : std::string(1, letter);
  return cell;
}

std::string flow_text(const Node& node) {
  std::vector<std::string> parts;
  for (const Node& child : node.children)
    parts.push_back((node.kind == Node::Kind::map ? child.key + ": " : "") + flow_text(child));
  if (parts.empty()) return node.text;
  return node.kind == Node::Kind::map ? fmt::format("{{{}}}", fmt::join(parts, ", "))
                                      : fmt::format("[{}]", fmt::join(parts, ", "));
}

std::string default_of(const Shape& field) {
  if (field.required) return "required";
  const std::string text = field.type == Type::record ? "" : flow_text(field.default_value);
  return text.empty() ? "" : text.size() > 70 ? "built in" : "`" + text + "`";
}

class PageWriter {
 public:
  std::string chapter(const FileFormat& format) {
    return fmt::format("\n## {}\n\n{}", format.title, tables_from(format.shape, ""));
  }

 private:
  /// Returns a record's table, and then those of the records inside it.
  std::string tables_from(const Shape& record, const std::string& prefix) {
    std::string text = table_of(record, prefix);
    const auto inner = std::exchange(waiting_, {});
    for (const auto& [path, shape] : inner)
      text += fmt::format("\n### `{}`\n\n{}", path, tables_from(*shape, path + "."));
    return text;
  }

  std::string table_of(const Shape& record, const std::string& prefix) {
    std::string text = "| Key | Value | Default | Meaning |\n|---|---|---|---|\n";
    for (const Shape& field : record.parts) {
      text += fmt::format(
          "| `{}` | {} | {} | {} |\n", field.key,
          field.key == "rules" ? "text; or a rule file's keys" : value_of(field, prefix + field.key),
          escaped(default_of(field)), escaped(field.help));
    }
    return text;
  }

  /// A record gets a table of its own, unless one with the same keys and defaults has had one.
  std::string record_value(const Shape& record, const std::string& path) {
    if (record.parts.empty()) return "keys";
    std::string signature;
    for (const Shape& field : record.parts)
      signature += field.key + field.help + flow_text(field.default_value);
    const auto [first, is_new] = paths_.try_emplace(signature, path);
    if (is_new) waiting_.emplace_back(path, &record);
    return fmt::format("keys of `{}`", first->second);
  }

  std::string value_of(const Shape& shape, const std::string& path) {
    return plain_value(shape, path) + (shape.nullable ? ", or null" : "");
  }

  std::string plain_value(const Shape& shape, const std::string& path) {
    switch (shape.type) {
      case Type::number:
      case Type::whole:
        return fmt::format("{}{}{:.7g} to {:.7g}", shape.type == Type::whole ? "whole, " : "",
                           shape.range.excludes_low ? "above " : "", shape.range.low, shape.range.high);
      case Type::flag:
        return "true or false";
      case Type::text:
        return "text";
      case Type::day:
        return "date";
      case Type::instant:
        return "date and time";
      case Type::choice:
        return fmt::format("`{}`", fmt::join(shape.choices, "`, `"));
      case Type::record:
        return record_value(shape, path);
      case Type::list:
        return "list: " + value_of(shape.parts.at(0), path + "[]");
      case Type::table:
        return "by name: " + value_of(shape.parts.at(0), path + ".NAME");
      case Type::either:
        break;
    }
    std::vector<std::string> alternatives;
    for (const Shape& part : shape.parts) {
      if (!is_citation(part)) alternatives.push_back(value_of(part, path));
    }
    return fmt::format("{}", fmt::join(alternatives, "; or "));
  }

  std::vector<std::pair<std::string, const Shape*>> waiting_;
  std::map<std::string, std::string> paths_;
};

}  // namespace

std::string reference_page(const FileFormats& formats) {
  std::string page(introduction);
  for (const FileFormat* format : {&formats.scenario, &formats.rules, &formats.settlement_case}) {
    page += PageWriter().chapter(*format);
  }
  return page;
}

}  // namespace ersim
