#include "cli/file_review.hpp"

#include <fmt/core.h>

#include "io/formats/cases/case_file.hpp"
#include "io/formats/file_kind.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/formats/world/calibration_file.hpp"
#include "io/text/format.hpp"
#include "io/yaml/document.hpp"
#include "models/scenario/scenario.hpp"
#include "sim/runner/scenario_run.hpp"

namespace ersim {
namespace {

TextRow variant_row(const Variant& variant) {
  double standard = 0;
  double standard_mw = 0;
  double sites = 0;
  const Population& population = variant.market.population;
  for (const Resource& resource : population.resources) {
    standard += resource.standard ? 1 : 0;
    standard_mw += resource.standard ? resource.standard->capacity_mw : 0;
    sites += resource.aggregation ? static_cast<double>(resource.aggregation->spec.initial_sites) : 0;
  }
  return {variant.name,
          variant.market.rules.name,
          grouped(static_cast<double>(population.qses.size())),
          grouped(standard),
          grouped(standard_mw),
          grouped(static_cast<double>(population.resources.size()) - standard),
          grouped(sites)};
}

FileReview review_scenario(const ScenarioRequest& request) {
  const LoadedScenario scenario = load_scenario(request);
  std::vector<TextRow> metrics{{"Metric", "Units", "Meaning"}};
  for (const Column& metric : checked_metrics(scenario))
    metrics.push_back({metric.name, metric.units, metric.description});
  const Schedule& schedule = scenario.schedule;
  std::vector<TextRow> rows{
      {"Variant", "Rules", "QSEs", "Standard resources", "Their MW", "Aggregations", "Sites"}};
  for (const Variant& variant : scenario.variants) rows.push_back(variant_row(variant));
  const std::size_t terms = schedule.terms().size();
  return {
      fmt::format("{} is a valid scenario: {} of {}, {}, seed {}.\n\n{}", request.file,
                  counted(scenario.paths, "path"), terms == 1 ? "one term" : fmt::format("{} terms", terms),
                  iso(schedule.whole()), scenario.seed, aligned(rows, 2)),
      scenario.resolved_yaml, aligned(metrics, 3), scenario.warnings};
}

FileReview review_rules(const std::string& name) {
  const Node resolved = resolve_rules(Node::scalar(name));
  const RuleSet rules = read_rules(resolved);
  std::string types;
  for (const ServiceType& type : rules.types) types += (types.empty() ? "" : ", ") + type.name;
  return {.summary = fmt::format("{} is a valid rule set, with the service types: {}.\n", name, types),
          .warnings = rule_warnings(resolved)};
}

FileReview review_case(const std::string& name, const Node& document) {
  const CaseFile file = read_case(document);
  return {.summary = fmt::format("{} is a valid settlement case under {}. QSEs: {}. Resources: {}.\n", name,
                                 file.rules.name, file.facts.qses.size(), file.facts.resources.size()),
          .warnings = file.warnings};
}

}  // namespace

FileReview review_file(const ScenarioRequest& request) {
  const std::string file = find_any_kind(request.file, {});
  const Node document = read_document(file);
  const FileKind kind = kind_of(document);
  if (kind == FileKind::scenario) return review_scenario(request);
  if (!request.settings.empty()) throw InputError({"--set"}, "applies to scenarios alone");
  if (kind == FileKind::rules) return review_rules(request.file);
  if (kind == FileKind::settlement_case) return review_case(request.file, document);
  read_calibration(file);
  return {request.file + " is a valid calibration.\n"};
}

}  // namespace ersim
