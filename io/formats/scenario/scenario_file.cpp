#include "io/formats/scenario/scenario_file.hpp"

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "io/formats/file_kind.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/formats/scenario/scenario_format.hpp"
#include "io/formats/scenario/variants.hpp"
#include "io/formats/warnings/scenario_warnings.hpp"
#include "io/formats/world/calibration_file.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/document.hpp"
#include "models/market/alternate_baseline.hpp"

namespace ersim {
namespace {

/// A scenario that lists no QSEs has the demo's market under its own.
void add_default_market(Node& document) {
  const Node* const own = document.find("market");
  if (own != nullptr && own->find("qses") != nullptr) return;
  const Node usual = *read_document("built-in:scenarios/summer-2013.yaml").find("market");
  document.set("market", own == nullptr ? usual : overlay(usual, *own));
}

/// A scenario does not inherit the name or the description of one that it extends.
Node resolve_layers(const Node& top) {
  Node document = resolve_extends(top, "", expand_variants);
  for (const char* key : {"name", "description"}) {
    if (top.find(key) == nullptr) document.erase(key);
  }
  return document;
}

void apply_request(Node& document, const ScenarioRequest& request) {
  for (const std::string& setting : request.settings) {
    apply_setting(document, setting);
    expand_variants(document);
  }
  if (request.paths) document.set("paths", *request.paths);
  if (request.seed) document.set("seed", *request.seed);
}

/// A file's description speaks of its own variants, and would mislead above a report on others.
void drop_outdated_description(Node& document, const std::vector<std::string>& asked) {
  const Node* const description = document.find("description");
  if (asked.empty() || description == nullptr || description->where.line == 0) return;
  std::vector<std::string> own;
  for (const Node& variant : document.nearest("variants").children)
    own.push_back(variant.nearest("name").text);
  if (!std::ranges::is_permutation(own, asked)) document.erase("description");
}

void add_offer_files(LoadedScenario& scenario) {
  for (const Variant& variant : scenario.variants) {
    for (const Qse& qse : variant.market.population.qses) {
      if (!qse.strategy.offers_file.empty()) add_once(scenario.input_files, {qse.strategy.offers_file});
    }
  }
}

/// A stored scenario must find its files from any folder.
void make_paths_absolute(Node& node, const std::vector<std::string>& files) {
  if (node.key != "name" && std::ranges::count(files, node.text) > 0) node.text = absolute_name(node.text);
  for (Node& child : node.children) make_paths_absolute(child, files);
}

std::string resolved_text(Node written, LoadedScenario& scenario, const Market& shared) {
  Node variants = Node::list();
  for (Variant& variant : scenario.variants) {
    variants.children.push_back(write_variant(variant, scenario.resolved_rules.at(variant.name), written));
  }
  written.erase("rules");
  written.erase("variants");
  written.set("variants", variants);

  std::vector<std::string> files = scenario.input_files;
  files.push_back(shared.spec.strategy.offers_file);
  for (const auto& [name, qse] : shared.spec.qses)
    files.push_back(qse.strategy.value_or(Strategy{}).offers_file);
  std::erase(files, "");
  make_paths_absolute(written, files);

  Node document = Node::map();
  document.set("version", Node::scalar(std::to_string(yaml_format_version)));
  return emit_yaml(overlay(document, written));
}

LoadedScenario read_scenario(Node document, const ScenarioRequest& request, const std::string& file) {
  document = resolve_layers(document);
  add_default_market(document);
  if (document.find("calibration") == nullptr)
    document.set("calibration", Node::scalar(builtin_calibration_file));
  apply_request(document, request);
  drop_outdated_description(document, request.variants);
  const std::vector<std::string> chosen = add_missing_variants(document, request.variants);

  LoadedScenario scenario;
  scenario.name = std::filesystem::path(file).stem().string().substr(0, 60);
  WorldFiles world_files;
  Market shared;
  const yaml::Binding format = describe(scenario, world_files, shared);
  format.read(document);
  scenario.headlines_source = document.nearest("headlines");
  scenario.variants = choose_variants(read_variants(document, scenario.resolved_rules), chosen);
  for (Variant& variant : scenario.variants)
    apply_alternate_baseline_test(variant.market, scenario.schedule.listed.front());
  scenario.input_files =
      load_world(scenario.world, world_files, scenario.schedule.whole(), document, scenario.warnings);
  add_offer_files(scenario);
  add_scenario_warnings(scenario, document, request.first_term_only);
  scenario.resolved_yaml = resolved_text(format.write(), scenario, shared);
  return scenario;
}

}  // namespace

LoadedScenario load_scenario(const ScenarioRequest& request) {
  const std::string file = find_file(request.file, {}, "");
  Node document = read_document(file);
  require_kind(document, FileKind::scenario);
  return read_scenario(std::move(document), request, file);
}

LoadedScenario load_stored_scenario(const std::string& yaml, const std::string& origin,
                                    const ScenarioRequest& request) {
  return read_scenario(parse_document(yaml, origin), request, origin);
}

void check_headlines(const LoadedScenario& scenario, const std::vector<std::string>& metrics) {
  std::set<std::string> headings;
  for (const auto& [name, heading] : scenario.headlines) {
    const Node& place = *scenario.headlines_source.find(name);
    if (std::ranges::count(metrics, name) == 0) place.fail("unknown metric; " + suggest(name, metrics));
    if (!headings.insert(heading).second) place.fail("another metric has this heading too");
  }
}

}  // namespace ersim
