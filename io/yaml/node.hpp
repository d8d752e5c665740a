#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/text/error.hpp"

namespace ersim {

/// A YAML value that remembers where it was written, through any number of overlays.
struct Node {
  enum class Kind { null, scalar, list, map };

  Kind kind = Kind::null;
  std::string text;            ///< Of a scalar.
  std::vector<Node> children;  ///< Of a list or map, in the order written.
  std::string key;             ///< Under which a map holds this node.
  std::string path;            ///< Such as `qses[2].offer_mw`, for messages.
  Location where;              ///< Of the key, if there is one.

  static Node scalar(std::string text) { return {.kind = Kind::scalar, .text = std::move(text)}; }
  static Node list() { return {.kind = Kind::list}; }
  static Node map() { return {.kind = Kind::map}; }

  /// Null if this is not a map, or lacks the key.
  const Node* find(std::string_view name) const;
  Node* find(std::string_view name);
  /// The node at a dotted path below this one, or else the deepest on the way: the place to blame for it.
  const Node& nearest(std::string_view dotted_path) const;
  /// Adds to a map, or replaces what the key holds.
  void set(std::string name, Node value);
  void erase(std::string_view name);

  /// "study.yaml:14:5: qses[2].offer_mw: cause"
  std::string message(std::string_view cause) const;
  /// Throws an InputError with that message.
  [[noreturn]] void fail(std::string_view cause) const;
};

/// Maps merge key by key. Anything else in `top`, a list or a null included, replaces what `base` has.
Node overlay(Node base, const Node& top);

}  // namespace ersim
