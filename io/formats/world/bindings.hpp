#pragma once

#include <array>

#include "io/yaml/binding.hpp"
#include "models/weather/persistence.hpp"

namespace ersim::yaml {

inline constexpr Range calendar_years = between(1900, 2200);
inline constexpr Range degrees_f = between(-80, 150);
inline constexpr Range system_mw = up_to(1e6);

/// Binds a list of exactly N items.
template <class T, std::size_t N, class Describe>
Binding fixed_list(std::array<T, N>& values, Describe describe) {
  const auto read = [&values, describe](const Node& node) {
    detail::expect(node, Node::Kind::list);
    if (node.children.size() != N) node.fail("needs {} items, not {}", N, node.children.size());
    for (std::size_t i = 0; i < N; ++i) describe(values[i]).read(node.children[i]);
  };
  const auto write = [&values, describe] {
    Node node = Node::list();
    for (T& value : values) node.children.push_back(describe(value).write());
    return node;
  };
  return {read, write, detail::container_shape<T>(Shape::Type::list, describe)};
}

/// Returns the `describe` of an array of numbers.
inline auto number_rows(Range range) {
  return [range](auto& values) { return fixed_list(values, numbers(range)); };
}

/// Binds a record of two amounts of MW, and refuses it if the one named `low` is above the one named `high`.
inline Binding in_order(Binding pair, const char* low, const double& low_mw, const char* high,
                        const double& high_mw) {
  return checked(std::move(pair), [=, &low_mw, &high_mw](const Node& node) {
    if (low_mw > high_mw) node.fail("{} ({}) is above {} ({})", low, low_mw, high, high_mw);
  });
}

inline Binding describe_memory(Persistence& memory) {
  return record({{"fast", number(memory.fast, share), "The fast part's correlation at one step.", required},
                 {"slow", number(memory.slow, share), "The slow part's.", required},
                 {"slow_share", number(memory.slow_share, share), "Its share of the variance.", required}});
}

}  // namespace ersim::yaml
