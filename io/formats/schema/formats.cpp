#include "io/formats/schema/formats.hpp"

#include <algorithm>

#include "io/formats/cases/case_format.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "io/formats/scenario/scenario_format.hpp"
#include "io/yaml/document.hpp"

namespace ersim {
namespace {

using yaml::Shape;

Shape& field_of(Shape& record, const std::string& key) {
  return record.parts.at(
      static_cast<std::size_t>(std::ranges::find(record.parts, key, &Shape::key) - record.parts.begin()));
}

/// Adds the keys that `read_document` and `resolve_extends` take off before a format's own reader starts.
FileFormat as_file(FileFormat format) {
  std::vector<Shape> first{{.type = Shape::Type::whole,
                            .range = yaml::between(1, yaml_format_version),
                            .key = "version",
                            .help = "Of the file format.",
                            .required = true}};
  if (format.overlays) {
    first.push_back(
        {.key = "extends",
         .help = "A built-in name or a file, which the other keys overlay. It may supply required keys."});
  }
  format.shape.parts.insert(format.shape.parts.begin(), first.begin(), first.end());
  return format;
}

/// An overlay may leave any key out, except in a list, which it replaces whole.
Shape as_overlay(Shape shape) {
  shape.required = false;
  if (shape.type == Shape::Type::list) return shape;
  for (Shape& part : shape.parts) part = as_overlay(std::move(part));
  return shape;
}

/// A variant's sections have the keys of the scenario's own.
Shape scenario_with_variant_sections() {
  Shape scenario = scenario_shape();
  for (Shape& section : field_of(scenario, "variants").parts.at(0).parts.at(1).parts) {
    if (section.type == Shape::Type::record)
      section.parts = as_overlay(field_of(scenario, section.key)).parts;
  }
  return scenario;
}

Shape rule_file_shape() {
  RuleSet rules;
  return describe(rules).shape();
}

/// The keys are the same under any rules and in any term.
Shape case_shape() {
  const RuleSet rules = load_rules("built-in:scenarios/rules/pay-as-bid.yaml");
  SettlementCase facts{.term = {make_day(2013, 6, 1), make_day(2013, 9, 30)}};
  const PeriodCalendar calendar = calendar_of(rules, facts.term);
  std::vector<case_format::NestedQse> qses;
  std::vector<std::string> warnings;
  const case_format::Context context{rules, calendar, warnings};
  return case_format::describe_case(facts, qses, context).shape();
}

}  // namespace

FileFormats file_formats() {
  return {as_file({"Scenario", scenario_with_variant_sections(), true}),
          as_file({"Rule file", rule_file_shape(), true}), as_file({"Settlement case", case_shape()})};
}

}  // namespace ersim
