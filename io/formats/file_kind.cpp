#include "io/formats/file_kind.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

/// This key shows what kind of file holds it.
struct Clue {
  const Node* key;
  FileKind kind;
};

bool is_builtin(const std::string& name, std::string_view folder) {
  return std::ranges::count(builtin_names(folder), name) > 0;
}

std::optional<Clue> clue_in(const Node& document) {
  const auto any_of = [&](std::initializer_list<std::string_view> keys, FileKind kind) {
    const auto* const key = std::ranges::find_if(keys, [&](auto name) { return document.find(name); });
    return key == keys.end() ? std::nullopt : std::optional(Clue{document.find(*key), kind});
  };
  if (const auto clue = any_of({"variants", "paths", "seed", "market"}, FileKind::scenario)) return clue;
  if (const Node* const base = document.find("extends")) {
    if (is_builtin(base->text, "")) return Clue{base, FileKind::scenario};
    if (is_builtin(base->text, "rules")) return Clue{base, FileKind::rules};
  }
  if (const auto clue = any_of({"qses", "term"}, FileKind::settlement_case)) return clue;
  if (const auto clue = any_of({"fitted_to"}, FileKind::calibration)) return clue;
  return any_of({"types", "auctions", "time_periods", "funds", "alerts", "holidays"}, FileKind::rules);
}

std::string_view name_of(FileKind kind) {
  constexpr std::array names{"a scenario", "a rule set", "a settlement case", "a calibration"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string_view use_of(FileKind kind) {
  constexpr std::array uses{"ersim run", "--variants or --rules", "ersim settle",
                            "a scenario's key calibration"};
  return uses.at(static_cast<std::size_t>(kind));
}

}  // namespace

std::string find_any_kind(const std::string& name, const Location& where) {
  for (const std::string_view folder : {"rules", "calibration"}) {
    if (is_builtin(name, folder)) return find_file(name, where, folder);
  }
  return find_file(name, where, "");
}

FileKind kind_of(const Node& document) {
  Node layer = document;
  // A cycle ends here too, and the file's own reader then names it.
  for (std::size_t depth = 0; depth < max_layers; ++depth) {
    if (const auto clue = clue_in(layer)) return clue->kind;
    const Node* const base = layer.find("extends");
    if (base == nullptr || base->kind != Node::Kind::scalar) break;
    layer = read_document(find_any_kind(base->text, base->where));
  }
  return FileKind::scenario;
}

void require_kind(const Node& document, FileKind needed) {
  const auto clue = clue_in(document);
  if (!clue || clue->kind == needed) return;
  clue->key->fail("this makes the file {}, where {} is needed; give it to {}", name_of(clue->kind),
                  name_of(needed), use_of(clue->kind));
}

}  // namespace ersim
