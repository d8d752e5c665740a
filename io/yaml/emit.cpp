#include <algorithm>
#include <yaml-cpp/emitter.h>

#include "io/yaml/document.hpp"

namespace ersim {
namespace {

/// Lists of plain values, and short maps of them, read best on one line.
bool fits_one_line(const Node& node) {
  std::size_t width = 0;
  for (const Node& child : node.children) width += child.key.size() + child.text.size() + 4;
  return std::ranges::all_of(node.children, [](const Node& child) { return child.children.empty(); }) &&
         (node.kind == Node::Kind::list || width <= 72);
}

void emit(YAML::Emitter& out, const Node& node) {
  if (node.kind == Node::Kind::null || node.kind == Node::Kind::scalar) {
    node.kind == Node::Kind::null ? out << YAML::Null : out << node.text;
    return;
  }
  const bool is_map = node.kind == Node::Kind::map;
  out << (fits_one_line(node) ? YAML::Flow : YAML::Block) << (is_map ? YAML::BeginMap : YAML::BeginSeq);
  for (const Node& child : node.children) {
    if (is_map) out << YAML::Key << child.key << YAML::Value;
    emit(out, child);
  }
  out << (is_map ? YAML::EndMap : YAML::EndSeq);
}

}  // namespace

std::string emit_yaml(const Node& node) {
  YAML::Emitter out;
  emit(out, node);
  return std::string(out.c_str()) + "\n";
}

}  // namespace ersim
