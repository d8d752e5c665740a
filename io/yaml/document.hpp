#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "io/yaml/node.hpp"

namespace ersim {

/// The program writes YAML files of this `version`, and reads none that is newer.
inline constexpr int yaml_format_version = 1;
/// No more than this many files may extend each other.
inline constexpr std::size_t max_layers = 32;

/// Refuses duplicate keys, and documents past the limits on nesting and size.
Node parse_yaml(const std::string& text, const std::string& file);
std::string emit_yaml(const Node& node);

/// Returns a file's map, with its `version` checked and removed.
Node read_document(const std::string& file);
Node parse_document(const std::string& text, const std::string& file);

/// A hook rewrites one layer before it is merged, for example to expand a shorthand.
using LayerHook = std::function<void(Node&)>;

/// Lays a map over the file that its `extends` names, and so on down. See `find_file` for `builtin_folder`.
Node resolve_extends(Node document, std::string_view builtin_folder, const LayerHook& prepare = {});

/// Applies `--set KEY=VALUE`. The key is dotted, and picks from a list by position (`items[2]`) or by `name`.
void apply_setting(Node& document, const std::string& setting);

}  // namespace ersim
