#pragma once

#include <array>
#include <fmt/core.h>

#include "io/yaml/binding.hpp"

namespace ersim::yaml {

inline constexpr Range calendar_years = between(1900, 2200);
inline constexpr Range degrees_f = between(-80, 150);

/// A list of exactly N items.
template <class T, std::size_t N, class Describe>
Binding fixed_list(std::array<T, N>& values, Describe describe) {
  const auto read = [&values, describe](const Node& node) {
    detail::expect(node, Node::Kind::list);
    if (node.children.size() != N) node.fail(fmt::format("needs {} items, not {}", N, node.children.size()));
    for (std::size_t i = 0; i < N; ++i) describe(values[i]).read(node.children[i]);
  };
  const auto write = [&values, describe] {
    Node node = Node::list();
    for (T& value : values) node.children.push_back(describe(value).write());
    return node;
  };
  return {read, write, detail::container_shape<T>(Shape::Type::list, describe)};
}

}  // namespace ersim::yaml
