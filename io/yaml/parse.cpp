#include <algorithm>
#include <fmt/core.h>
#include <map>
#include <optional>
#include <set>
#include <sstream>
#include <utility>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include "io/text/encoding.hpp"
#include "io/yaml/document.hpp"
#include "io/yaml/typing_errors.hpp"

namespace ersim {
namespace {

constexpr std::size_t max_depth = 32;
constexpr std::size_t max_values = 1'000'000;
constexpr std::size_t max_aliased_bytes = std::size_t{32} << 20;
constexpr std::size_t max_key_length = 200;
constexpr std::size_t max_path_length = 500;
constexpr std::size_t max_keys = 10'000;

/// Estimates the memory that a copy of the node takes.
std::size_t bytes_in(const Node& node) {
  std::size_t bytes = sizeof(Node) + node.text.size();
  for (const Node& child : node.children) bytes += bytes_in(child);
  return bytes;
}

std::string too_deep() { return fmt::format("nested more than {} levels deep", max_depth); }
std::string too_many_values() { return fmt::format("more than {} values in one file", max_values); }

void name_paths(Node& node, std::size_t depth) {
  if (depth > max_depth) node.fail(too_deep());
  if (node.path.size() > max_path_length)
    throw InputError(node.where, "the keys down to here have more than {} letters", max_path_length);
  for (std::size_t i = 0; i < node.children.size(); ++i) {
    Node& child = node.children[i];
    child.path = node.kind == Node::Kind::list ? fmt::format("{}[{}]", node.path, i)
                                               : node.path + (node.path.empty() ? "" : ".") + child.key;
    name_paths(child, depth + 1);
  }
}

/// Builds Nodes from yaml-cpp's events. Its own tree would keep neither duplicate keys nor file names.
class TreeBuilder : public YAML::EventHandler {
 public:
  explicit TreeBuilder(std::string file) : file_(std::move(file)) {}

  Node take() { return std::move(root_); }
  Location at(const YAML::Mark& mark) const { return {file_, mark.line + 1, mark.column + 1}; }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (root_.kind != Node::Kind::null) throw InputError(at(mark), "a second document starts here; use one");
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add({.where = at(mark)}, anchor); }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    if (value.find('\0') != std::string::npos) throw InputError(at(mark), "text cannot hold a zero byte");
    // yaml-cpp turns the escapes \N and \_ into bytes that are not UTF-8.
    add({.kind = Node::Kind::scalar, .text = valid_utf8(value), .where = at(mark)}, anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) throw InputError(at(mark), "an alias cannot stand inside its own anchor");
    add(counted_copy(found->second), YAML::NullAnchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Node::Kind::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Node::Kind::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    Node node;
    YAML::anchor_t anchor;
    std::optional<Node> key;
    std::map<std::string, int> key_lines;
    Location last_value;
  };

  Node counted_copy(const Node& node) {
    aliased_bytes_ += bytes_in(node);
    if (aliased_bytes_ > max_aliased_bytes) {
      node.fail("aliases expand to more than {} MB", max_aliased_bytes >> 20);
    }
    return node;
  }

  void open(Node::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
    if (open_.size() == max_depth) throw InputError(at(mark), too_deep());
    open_.push_back({.node = {.kind = kind, .where = at(mark)}, .anchor = anchor});
  }

  void close() {
    Open finished = std::move(open_.back());
    open_.pop_back();
    if (finished.node.kind == Node::Kind::list) yaml::refuse_split_thousands(finished.node);
    add(merged(std::move(finished.node)), finished.anchor);
  }

  /// Applies YAML's `<<: *other`, in which the map's own keys replace the other's.
  static Node merged(Node map) {
    const Node* const merge = map.find("<<");
    if (merge == nullptr) return map;
    const std::vector<Node> others = merge->kind == Node::Kind::list ? merge->children : std::vector{*merge};
    map.erase("<<");
    std::set<std::string> keys;
    for (const Node& child : map.children) keys.insert(child.key);
    for (const Node& other : others) {
      if (other.kind != Node::Kind::map) other.fail("<< takes a map, or a list of maps");
      for (const Node& child : other.children) {
        if (keys.insert(child.key).second) map.children.push_back(child);
      }
    }
    return map;
  }

  void add(Node node, YAML::anchor_t anchor) {
    if (++values_ > max_values) node.fail(too_many_values());
    if (anchor != YAML::NullAnchor) anchors_[anchor] = counted_copy(node);
    if (open_.empty()) {
      root_ = std::move(node);
    } else if (open_.back().node.kind == Node::Kind::list) {
      open_.back().node.children.push_back(std::move(node));
    } else {
      add_to_map(open_.back(), std::move(node));
    }
  }

  static void add_to_map(Open& map, Node node) {
    if (!map.key) {
      if (node.kind != Node::Kind::scalar) node.fail("a key must be a plain name");
      if (node.text.size() > max_key_length) node.fail("a key has at most {} letters", max_key_length);
      map.key = std::move(node);
      return;
    }
    const Node key = *std::exchange(map.key, std::nullopt);
    std::vector<Node>& entries = map.node.children;
    // Inside { }, YAML reads "mw: 1,500" as "mw: 1" and a key 500 with no value.
    if (node.kind == Node::Kind::null && !entries.empty() &&
        yaml::continues_number(entries.back().text, map.last_value, key)) {
      entries.back().text += "," + key.text;
      return;
    }
    node.key = yaml::without_curly_quotes(key);
    const auto [first, fresh] = map.key_lines.emplace(node.key, key.where.line);
    if (!fresh) key.fail("{}: duplicate key; it is also on line {}", node.key, first->second);
    if (entries.size() == max_keys) key.fail("more than {} keys in one map", max_keys);
    map.last_value = std::exchange(node.where, key.where);
    entries.push_back(std::move(node));
  }

  std::string file_;
  Node root_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Node> anchors_;
  std::size_t values_ = 0;
  std::size_t aliased_bytes_ = 0;
};

/// yaml-cpp scans to the end of a bracket before it reports anything, however much memory that takes.
void check_brackets(std::string_view text, const std::string& file) {
  constexpr int max_unparsed_depth = 1000;
  int depth = 0;
  int line = 1;
  std::size_t separators = 0;
  for (const char letter : text) {
    line += letter == '\n';
    depth = std::max(0, depth + (letter == '[' || letter == '{') - (letter == ']' || letter == '}'));
    separators += letter == ',' || letter == ':' || letter == '[' || letter == '{';
    if (depth > max_unparsed_depth) throw InputError({file, line}, too_deep());
    if (separators > max_values) throw InputError({file, line}, too_many_values());
  }
}

}  // namespace

Node parse_yaml(const std::string& text, const std::string& file) {
  check_brackets(text, file);
  std::istringstream stream(yaml::as_plainly_typed(text));
  TreeBuilder builder(file);
  try {
    YAML::Parser parser(stream);
    // A stray comma or bracket makes yaml-cpp return empty documents without end.
    for (int documents = 0; parser.HandleNextDocument(builder); ++documents) {
      if (documents == 8) throw InputError({file}, "not valid YAML: look for a stray comma or bracket");
    }
  } catch (const YAML::Exception& error) {
    const Location where = builder.at(error.mark);
    throw InputError(where, "not valid YAML: " + error.msg + yaml::likely_cause(text, where.line));
  }
  Node root = builder.take();
  if (root.where.file.empty()) root.where = {file, 1, 1};
  name_paths(root, 0);
  return root;
}

}  // namespace ersim
