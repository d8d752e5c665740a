#include "io/yaml/node.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace ersim {

const Node* Node::find(std::string_view name) const {
  if (kind != Kind::map) return nullptr;
  const auto found = std::ranges::find(children, name, &Node::key);
  return found == children.end() ? nullptr : &*found;
}

Node* Node::find(std::string_view name) { return const_cast<Node*>(std::as_const(*this).find(name)); }

const Node& Node::nearest(std::string_view dotted_path) const {
  const std::size_t dot = dotted_path.find('.');
  const Node* const child = find(dotted_path.substr(0, dot));
  if (child == nullptr) return *this;
  return dot == std::string_view::npos ? *child : child->nearest(dotted_path.substr(dot + 1));
}

const Node* Node::at(std::string_view dotted_path) const {
  const std::size_t dot = dotted_path.find('.');
  const Node* const child = find(dotted_path.substr(0, dot));
  return child == nullptr || dot == std::string_view::npos ? child : child->at(dotted_path.substr(dot + 1));
}

void Node::set(std::string name, Node value) {
  Node* const existing = find(name);
  value.key = std::move(name);
  (existing != nullptr ? *existing : children.emplace_back()) = std::move(value);
}

void Node::erase(std::string_view name) {
  std::erase_if(children, [name](const Node& child) { return child.key == name; });
}

std::string Node::message(std::string_view cause) const {
  return message_at(where, path.empty() ? std::string(cause) : path + ": " + std::string(cause));
}

void Node::fail(std::string_view cause) const { throw InputError(message(cause)); }

bool same_value(const Node& a, const Node& b) {
  return a.kind == b.kind && a.text == b.text &&
         std::ranges::equal(a.children, b.children, [](const Node& one, const Node& other) {
           return one.key == other.key && same_value(one, other);
         });
}

Node overlay(Node base, const Node& top) {
  if (top.kind == Node::Kind::null) {
    Node removal = top;
    removal.removes_nothing = base.kind == Node::Kind::null;
    return removal;
  }
  if (base.kind != Node::Kind::map || top.kind != Node::Kind::map) return top;
  std::map<std::string, std::size_t> index_of;
  for (std::size_t i = 0; i < base.children.size(); ++i) index_of.emplace(base.children[i].key, i);
  for (const Node& child : top.children) {
    const auto [entry, is_new] = index_of.emplace(child.key, base.children.size());
    Node& under = is_new ? base.children.emplace_back() : base.children[entry->second];
    under = overlay(std::move(under), child);
  }
  base.where = top.where;
  base.path = top.path;
  return base;
}

}  // namespace ersim
