#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "io/yaml/node.hpp"
#include "models/calendar/time.hpp"

/// One description of a YAML format gives its reader, its writer, its JSON Schema and its reference page.
///
///     Binding describe(Outages& outages) {
///       return record({{"repair_hours", number(outages.repair_hours, positive(1000)), "The mean."}});
///     }
///
/// A key that a file leaves out keeps the value that the struct had. A binding refers to its value,
/// and must not outlive it.
namespace ersim::yaml {

/// Every number has both bounds, so that whatever is read can be computed with.
struct Range {
  double low = 0;
  double high = 0;
  bool excludes_low = false;
};
constexpr Range between(double low, double high) { return {low, high}; }
constexpr Range up_to(double high) { return {0, high}; }
constexpr Range positive(double high) { return {0, high, true}; }
inline constexpr Range share = up_to(1);

/// A shape describes what a value may look like, for the JSON Schema and the reference page.
struct Shape {
  enum class Type { number, whole, flag, text, day, instant, choice, record, list, table, either };

  Type type = Type::text;
  Range range;                       ///< Only a number has one.
  std::vector<std::string> choices;  ///< Only a choice has them.
  /// These are a record's fields, a list's or table's item, or the alternatives.
  std::vector<Shape> parts;
  bool nullable = false;
  // Only a record's field has the rest.
  std::string key;
  std::string help;
  bool required = false;
  Node default_value;
};

struct Binding {
  std::function<void(const Node&)> read;
  std::function<Node()> write;
  std::function<Shape()> shape;
};

enum class Presence { optional, required };
inline constexpr Presence required = Presence::required;

struct Field {
  std::string key;
  Binding binding;
  std::string help;
  Presence presence = Presence::optional;
};

Binding number(double& value, Range range);
Binding whole(int& value, Range range);
Binding whole(std::int64_t& value, Range range);
/// Binds a length of time, written as a number of `unit`s.
Binding duration(Seconds& value, Seconds unit, Range range);
Binding flag(bool& value);
Binding text(std::string& value);
/// Binds text that names something in outputs. It must be short, not empty, and free of control characters.
Binding name(std::string& value);
Binding day(Day& value);
Binding instant(Instant& value);

/// Binds a map with these keys and no others.
Binding record(std::vector<Field> fields);

/// Runs `check` once the value is read. It refuses with `node.fail(...)` or `node.nearest("key").fail(...)`.
Binding checked(Binding binding, std::function<void(const Node&)> check);

/// Reads a scalar with `shorthand`, and anything else with `full`, which also writes.
Binding either(Binding shorthand, Binding full);

namespace detail {
Binding choice(const std::vector<std::string>& names, std::function<void(std::size_t)> set,
               std::function<std::size_t()> get);
void expect(const Node& node, Node::Kind kind);

template <class T, class Describe>
std::function<Shape()> container_shape(Shape::Type type, Describe describe) {
  return [=] {
    T example{};
    return Shape{.type = type, .parts = {describe(example).shape()}};
  };
}
}  // namespace detail

template <class T>
using Choices = std::vector<std::pair<std::string, T>>;

template <class T>
Binding choice(T& value, const std::type_identity_t<Choices<T>>& choices) {
  std::vector<std::string> names;
  for (const auto& entry : choices) names.push_back(entry.first);
  const auto get = [&value, choices] {
    std::size_t index = 0;
    while (choices.at(index).second != value) ++index;
    return index;
  };
  return detail::choice(
      names, [&value, choices](std::size_t index) { value = choices[index].second; }, get);
}

// `describe` takes a T& and returns its Binding.

template <class T, class Describe>
Binding list(std::vector<T>& values, Describe describe) {
  const auto read = [&values, describe](const Node& node) {
    detail::expect(node, Node::Kind::list);
    values.assign(node.children.size(), T{});
    for (std::size_t i = 0; i < values.size(); ++i) describe(values[i]).read(node.children[i]);
  };
  const auto write = [&values, describe] {
    Node node = Node::list();
    for (T& value : values) node.children.push_back(describe(value).write());
    return node;
  };
  return {read, write, detail::container_shape<T>(Shape::Type::list, describe)};
}

/// Binds a map whose keys the user chooses. A null removes an entry that an overlaid file gave.
template <class T, class Describe>
Binding table(std::map<std::string, T>& values, Describe describe) {
  const auto read = [&values, describe](const Node& node) {
    detail::expect(node, Node::Kind::map);
    values.clear();
    for (const Node& child : node.children) {
      if (child.kind != Node::Kind::null) describe(values[child.key]).read(child);
    }
  };
  const auto write = [&values, describe] {
    Node node = Node::map();
    for (auto& [key, value] : values) node.set(key, describe(value).write());
    return node;
  };
  return {read, write, detail::container_shape<T>(Shape::Type::table, describe)};
}

/// Binds a value that null switches off.
template <class T, class Describe>
Binding maybe(std::optional<T>& value, Describe describe) {
  const auto read = [&value, describe](const Node& node) {
    if (node.kind == Node::Kind::null) return value.reset();
    describe(value ? *value : value.emplace()).read(node);
  };
  const auto write = [&value, describe] { return value ? describe(*value).write() : Node{}; };
  const auto shape = [describe] {
    T example{};
    Shape inner = describe(example).shape();
    inner.nullable = true;
    return inner;
  };
  return {read, write, shape};
}

/// Returns the `describe` of a plain number, for lists, tables and `maybe`.
inline auto numbers(Range range) {
  return [range](double& value) { return number(value, range); };
}

}  // namespace ersim::yaml
