#include "io/yaml/document.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <filesystem>
#include <fmt/format.h>

#include "io/text/encoding.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim {
namespace {

constexpr std::size_t max_file_bytes = std::size_t{16} << 20;

void check_version(const Node& document) {
  const Node* const version = document.find("version");
  if (const Node* const capitalised = document.find("Version"))
    capitalised->fail("keys are in small letters; write version");
  if (version == nullptr)
    document.fail("the key version is missing; add \"version: {}\"", yaml_format_version);
  const std::int64_t number = read_whole(*version);
  if (number < 1) version->fail("must be 1 or more");
  if (number > yaml_format_version) {
    version->fail("{} is newer than this ersim reads ({}); upgrade ersim", number, yaml_format_version);
  }
}

bool same_file(const std::string& a, const std::string& b) {
  std::error_code not_on_disk;
  return a == b || std::filesystem::equivalent(a, b, not_on_disk);
}

Node resolve(Node document, std::string_view folder, const LayerHook& prepare,
             std::vector<std::string> chain) {
  if (prepare) prepare(document);
  const Node* const extends = document.find("extends");
  if (extends == nullptr) return document;
  const std::string file = find_file(read_text(*extends), extends->where, folder);
  const bool cycle =
      std::ranges::any_of(chain, [&](const std::string& seen) { return same_file(seen, file); });
  chain.push_back(file);
  if (cycle) extends->fail(fmt::format("these files extend each other: {}", fmt::join(chain, " -> ")));
  if (chain.size() > max_layers) extends->fail("more than {} files extend each other", max_layers);
  document.erase("extends");
  return overlay(resolve(read_document(file), folder, prepare, std::move(chain)), document);
}

void set_origin(Node& node, const Location& where, const std::string& path) {
  node.where = where;
  node.path = path;
  for (Node& child : node.children)
    set_origin(child, where, child.key.empty() ? path : path + "." + child.key);
}

Node& list_item(Node& list, const std::string& step, const Location& where) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < list.children.size(); ++i) {
    const Node* const name = list.children[i].find("name");
    names.push_back(name != nullptr ? name->text : std::to_string(i));
    if (step == names.back() || step == std::to_string(i)) return list.children[i];
  }
  throw InputError(where, "{} has no item {}; {}", list.path, step, suggest(step, names));
}

Node& step_into(Node& parent, const std::string& step, const Location& where) {
  if (parent.kind == Node::Kind::list) return list_item(parent, step, where);
  if (parent.kind == Node::Kind::scalar)
    throw InputError(where, parent.path + " is one value, with no keys below it");
  parent.kind = Node::Kind::map;
  if (parent.find(step) == nullptr) {
    parent.set(step, {.path = parent.path.empty() ? step : parent.path + "." + step, .where = where});
  }
  return *parent.find(step);
}

std::vector<std::string> split_key(const std::string& key) {
  std::vector<std::string> steps;
  boost::split(steps, boost::erase_all_copy(key, "]"), boost::is_any_of(".["));
  for (std::string& step : steps) step.erase(0, step.find_first_not_of(' '));
  return steps;
}

}  // namespace

Node read_document(const std::string& file) {
  std::string bytes = read_bytes(file, max_file_bytes);
  if (bytes.starts_with("{\\rtf") || bytes.starts_with("PK\x03\x04"))
    throw InputError({file},
                     "is a word processor's or a spreadsheet's file, where YAML in plain text is needed");
  return parse_document(decode_text(std::move(bytes), file), file);
}

Node parse_document(const std::string& text, const std::string& file) {
  Node document = parse_yaml(text, file);
  if (document.kind == Node::Kind::null) document.fail("the file is empty");
  if (document.kind != Node::Kind::map)
    document.fail("expected lines of \"key: value\", starting with \"version: 1\"");
  check_version(document);
  document.erase("version");
  return document;
}

Node resolve_extends(Node document, std::string_view builtin_folder, const LayerHook& prepare) {
  std::vector<std::string> chain;
  if (document.path.empty()) chain.push_back(document.where.file);
  return resolve(std::move(document), builtin_folder, prepare, std::move(chain));
}

void apply_setting(Node& document, const std::string& setting) {
  const Location where{"--set " + setting};
  const std::size_t equals = setting.find('=');
  const std::vector<std::string> steps = split_key(valid_utf8(setting.substr(0, equals)));
  if (equals == std::string::npos || std::ranges::count(steps, "") > 0 || steps.size() > max_layers)
    throw InputError(where, "write KEY=VALUE, such as paths=500");
  Node* target = &document;
  for (const std::string& step : steps) target = &step_into(*target, step, where);
  Node value = parse_yaml(valid_utf8(setting.substr(equals + 1)), where.file);
  set_origin(value, where, target->path);
  value.key = target->key;
  *target = overlay(std::move(*target), value);
}

}  // namespace ersim
