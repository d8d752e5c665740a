#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "io/yaml/node.hpp"

namespace ersim {

/// The `version` of the YAML files that this program writes, and the newest that it reads.
inline constexpr int yaml_format_version = 1;
/// The most files that may extend each other.
inline constexpr std::size_t max_layers = 32;

/// Refuses duplicate keys, and documents past the limits on nesting and size.
Node parse_yaml(const std::string& text, const std::string& file);
std::string emit_yaml(const Node& node);

/// A file's map, with its `version` checked and removed.
Node read_document(const std::string& file);
Node parse_document(const std::string& text, const std::string& file);

/// Rewrites one layer before it is merged, for example to expand a shorthand.
using LayerHook = std::function<void(Node&)>;

/// Lays a map over the file that its `extends` names, and so on down. See `find_file` for `builtin_folder`.
Node resolve_extends(Node document, std::string_view builtin_folder, const LayerHook& prepare = {});

/// Applies `--set KEY=VALUE`. The key is dotted, and picks from a list by position (`qses[2]`) or by `name`.
void apply_setting(Node& document, const std::string& setting);

}  // namespace ersim
