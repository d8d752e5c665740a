#include "io/formats/cases/meter_format.hpp"

#include "io/formats/data_options_format.hpp"
#include "io/text/text_file.hpp"
#include "io/yaml/scalars.hpp"

namespace ersim::case_format {
namespace {

using yaml::Binding;
using yaml::Shape;

/// Binds one file, or a list of them.
Binding describe_paths(std::vector<std::string>& files) {
  const auto read = [&files](const Node& node) {
    for (const Node& path : node.kind == Node::Kind::list ? node.children : std::vector{node}) {
      files.push_back(find_file(read_text(path), path.where));
    }
    if (files.empty()) node.fail("names no file");
  };
  const auto shape = [] {
    return Shape{.type = Shape::Type::either, .parts = {{}, {.type = Shape::Type::list, .parts = {{}}}}};
  };
  return unwritten({read, {}, shape});
}

Binding describe_method(std::optional<BaselineMethod>& method) {
  yaml::Choices<BaselineMethod> choices;
  for (const auto& [name, one] : baseline_methods) {
    // The alternate baseline is a resource's `metering`.
    if (one != BaselineMethod::alternate) choices.emplace_back(name, one);
  }
  return yaml::maybe(method, [choices](BaselineMethod& value) { return yaml::choice(value, choices); });
}

Binding describe_count(std::optional<int>& sites) {
  return yaml::maybe(sites, [](int& count) { return yaml::whole(count, yaml::between(1, 1e8)); });
}

}  // namespace

Binding describe_files(DataFiles& source) {
  source.options.spelling = spelling_as_key;
  const Binding paths = describe_paths(source.files);
  std::vector<yaml::Field> fields = data_option_fields(source.options);
  fields.insert(fields.begin(),
                {"files", paths, "A path from the case's folder, or a list of them.", yaml::required});
  const Binding full = yaml::record(std::move(fields));
  Binding binding = unwritten(yaml::either(paths, full));
  binding.read = [paths, full](const Node& node) {
    (node.kind == Node::Kind::map ? full : paths).read(node);
  };
  return binding;
}

Binding describe_baseline(MeterKeys& keys) {
  MeterSources& sources = keys.sources;
  const Binding full = yaml::record({
      {"method", describe_method(keys.method), "How the baseline is estimated.", yaml::required},
      {"adjust", yaml::flag(keys.adjust), "Apply the event-day adjustment."},
      {"exclude", yaml::list(sources.deployment_days, yaml::day),
       "Days not to learn from, besides those of the case's deployments."},
      {"weather", describe_files(sources.weather), "Temperatures, for regression."},
      {"control", describe_files(sources.control), "The control group's meter files, for control-group."},
      {"sites", describe_count(sources.sites),
       "The sites that the meter file stands for, if it holds their sum."},
      {"control_sites", describe_count(sources.control_sites),
       "The sites that the control group's file stands for, if it holds their sum."},
  });
  return unwritten(yaml::checked(yaml::either(describe_method(keys.method), full), [&keys](const Node& node) {
    if (keys.method == BaselineMethod::regression && keys.sources.weather.files.empty()) {
      node.fail("regression needs the weather: write {method: regression, weather: FILE}");
    }
    if (keys.method == BaselineMethod::control_group && keys.sources.control.files.empty()) {
      node.fail("control-group needs the group's meters: write {method: control-group, control: FILE}");
    }
  }));
}

}  // namespace ersim::case_format
