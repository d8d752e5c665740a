#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/text/error.hpp"

namespace ersim {

/// A node is a YAML value that remembers where it was written, through any number of overlays.
struct Node {
  enum class Kind { null, scalar, list, map };

  Kind kind = Kind::null;
  std::string text;            ///< Only a scalar has text.
  std::vector<Node> children;  ///< A list or map keeps them in the order written.
  std::string key;             ///< The parent map holds this node under this key.
  std::string path;            ///< Messages name the node by this, such as `items[2].size`.
  Location where;              ///< It points at the key, if there is one.
  /// `overlay` sets this on a null that had no value under it.
  bool removes_nothing = false;

  static Node scalar(std::string text) { return {.kind = Kind::scalar, .text = std::move(text)}; }
  static Node list() { return {.kind = Kind::list}; }
  static Node map() { return {.kind = Kind::map}; }

  /// Returns null if this is not a map, or lacks the key.
  const Node* find(std::string_view name) const;
  Node* find(std::string_view name);
  /// Returns the node at a dotted path below this one, or else the deepest on the way, for a message to name.
  const Node& nearest(std::string_view dotted_path) const;
  /// Returns the node at a dotted path below this one, or null.
  const Node* at(std::string_view dotted_path) const;
  /// Adds to a map, or replaces what the key holds.
  void set(std::string name, Node value);
  void erase(std::string_view name);

  /// Words a message as "study.yaml:14:5: items[2].size: cause".
  std::string message(std::string_view cause) const;
  /// Throws an InputError with that message.
  [[noreturn]] void fail(std::string_view cause) const;
  template <class First, class... Rest>
  [[noreturn]] void fail(fmt::format_string<const First&, const Rest&...> cause, const First& first,
                         const Rest&... rest) const {
    fail(fmt::format(cause, first, rest...));
  }
};

/// Compares what two nodes hold, wherever they were written.
bool same_value(const Node& a, const Node& b);

/// Maps merge key by key. Anything else in `top`, a list or a null included, replaces what `base` has.
Node overlay(Node base, const Node& top);

}  // namespace ersim
