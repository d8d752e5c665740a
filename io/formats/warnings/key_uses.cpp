#include "io/formats/warnings/key_uses.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <span>

#include "io/formats/rules/cited.hpp"
#include "io/formats/warnings/usual_values.hpp"
#include "io/text/text_file.hpp"

namespace ersim {
namespace {

/// A file with this many usual values was written out by the program, or copied from a built-in one.
constexpr int values_of_a_copy = 30;
/// More keys of one file than this share one line, if they have one cause.
constexpr std::size_t max_lines_for_a_cause = 4;
constexpr std::size_t max_named = 8;

std::string first_few(const std::vector<std::string>& names) {
  const std::span shown(names.data(), std::min(names.size(), max_named));
  const std::size_t more = names.size() - shown.size();
  return fmt::format("{}{}", fmt::join(shown, ", "), more > 0 ? fmt::format(" and {} more", more) : "");
}

struct SharedCause {
  std::string cause;
  std::vector<const Node*> values;
};

void add_lines(const SharedCause& shared, std::vector<std::string>& lines) {
  if (shared.values.size() <= max_lines_for_a_cause) {
    for (const Node* const value : shared.values) lines.push_back(value->message(shared.cause));
    return;
  }
  std::vector<std::string> others;
  for (const Node* const value : std::span(shared.values).subspan(1)) others.push_back(value->path);
  lines.push_back(shared.values.front()->message(shared.cause + ". Nor have " + first_few(others)));
}

}  // namespace

bool is_one_value(const Node& node, const std::string& key) {
  return node.kind != Node::Kind::map || (key.starts_with("rules.") && rule_format::is_cited(node));
}

void KeyUses::Use::add(const Idleness& idleness, const std::string& variant) {
  auto known =
      std::ranges::find_if(idle_in_variants, [&](const auto& entry) { return entry.first == idleness; });
  if (known == idle_in_variants.end()) known = idle_in_variants.insert(known, {idleness, {}});
  add_once(known->second, {variant});
}

std::string KeyUses::Use::cause(bool is_inherited) const {
  std::vector<std::string> clauses;
  for (const auto& [idleness, variants] : idle_in_variants) {
    if (!idleness.skews && (acts || is_inherited)) continue;
    const char* const word = variants.size() == 1 ? "variant" : "variants";
    clauses.push_back(variants.front().empty()
                          ? idleness.why
                          : fmt::format("{} ({} {})", idleness.why, word, first_few(variants)));
  }
  return clauses.empty() ? "" : fmt::format("has no effect {}", fmt::join(clauses, ", or "));
}

KeyUses::Use& KeyUses::use_of(const Node& value, const std::string& key) {
  const auto [entry, is_new] = index_by_place_.try_emplace(
      {value.where.file, value.where.line, value.where.column, value.path}, uses_.size());
  if (is_new) uses_.push_back({value, key});
  return uses_[entry->second];
}

void KeyUses::add(const Node& node, const std::string& key, const IdleKeys& idle,
                  const std::string& variant) {
  if (!is_one_value(node, key)) {
    for (const Node& child : node.children) add(child, key + "." + child.key, idle, variant);
    return;
  }
  if (!node.removes_nothing) return add_value(node, key, idle.find(key), variant);
  // A null may also spell out a limit that is off, which is no mistake.
  if (is_builtin_file(node.where.file) || !is_named_entry(key)) return;
  const Idleness missing{"since there is nothing of this name to remove"};
  add_value(node, key, &missing, variant);
}

void KeyUses::add_value(const Node& value, const std::string& key, const Idleness* idleness,
                        const std::string& variant) {
  if (is_builtin_file(value.where.file) && (idleness == nullptr || !idleness->skews)) return;
  Use& use = use_of(value, key);
  if (idleness == nullptr) use.acts = true;
  if (idleness != nullptr) use.add(*idleness, variant);
}

void KeyUses::add(const KeyUses& others) {
  for (const Use& other : others.uses_) {
    Use& use = use_of(other.value, other.key);
    use.acts = use.acts || other.acts;
    for (const auto& [idleness, variants] : other.idle_in_variants) {
      for (const std::string& variant : variants) use.add(idleness, variant);
    }
  }
}

void KeyUses::rename_source(const std::string& from, const std::string& to) {
  KeyUses old = std::exchange(*this, {});
  for (Use& use : old.uses_) {
    if (use.value.where.file == from) use.value.where.file = to;
  }
  add(old);
}

/// A value is inherited if a built-in file gives it, or if a copy of everything only repeats the usual one.
std::vector<bool> KeyUses::inherited_values() const {
  std::map<std::string, int> values;
  for (const Use& use : uses_) ++values[use.value.where.file];
  std::vector<bool> inherited;
  std::map<std::string, int> usual_values;
  for (const Use& use : uses_) {
    const std::string& file = use.value.where.file;
    inherited.push_back(values[file] >= values_of_a_copy && is_usual_value(use.key, use.value));
    if (inherited.back()) ++usual_values[file];
  }
  for (std::size_t index = 0; index < uses_.size(); ++index) {
    const std::string& file = uses_[index].value.where.file;
    inherited[index] = is_builtin_file(file) || (inherited[index] && usual_values[file] >= values_of_a_copy);
  }
  return inherited;
}

std::vector<std::string> KeyUses::warnings() const {
  if (std::ranges::all_of(uses_, [](const Use& use) { return use.cause(false).empty(); })) return {};
  const std::vector<bool> inherited = inherited_values();
  std::vector<SharedCause> causes;
  for (std::size_t index = 0; index < uses_.size(); ++index) {
    const Node& value = uses_[index].value;
    const std::string cause = uses_[index].cause(inherited[index]);
    if (cause.empty()) continue;
    auto shared = std::ranges::find_if(causes, [&](const SharedCause& known) {
      return known.cause == cause && known.values.front()->where.file == value.where.file;
    });
    if (shared == causes.end()) shared = causes.insert(shared, {cause});
    shared->values.push_back(&value);
  }
  std::vector<std::string> lines;
  for (const SharedCause& shared : causes) add_lines(shared, lines);
  return lines;
}

}  // namespace ersim
