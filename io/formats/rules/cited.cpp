#include "io/formats/rules/cited.hpp"

#include <memory>

namespace ersim::rule_format {
namespace {

enum class Basis { sourced, protocols, assumed };

struct Citation {
  std::string ref;
  Basis basis = Basis::assumed;
};

yaml::Binding citation_of(const yaml::Binding& plain, Citation& citation) {
  return yaml::record({
      {"value", plain, "The rule itself.", yaml::required},
      {"ref", yaml::text(citation.ref), "The section that it comes from, or the reason for assuming it."},
      {"basis",
       yaml::choice(
           citation.basis,
           {{"sourced", Basis::sourced}, {"protocols", Basis::protocols}, {"assumed", Basis::assumed}}),
       "sourced: in a document of its time. protocols: in ERCOT's later Protocols or slides."},
  });
}

}  // namespace

yaml::Binding cited(yaml::Binding plain) {
  const auto shared = std::make_shared<const yaml::Binding>(std::move(plain));
  const auto read = [shared](const Node& node) {
    Citation citation;
    node.kind == Node::Kind::map ? citation_of(*shared, citation).read(node) : shared->read(node);
  };
  const auto shape = [shared] {
    Citation citation;
    return yaml::Shape{.type = yaml::Shape::Type::either,
                       .parts = {shared->shape(), citation_of(*shared, citation).shape()}};
  };
  return {read, shared->write, shape};
}

yaml::Field rule(std::string key, yaml::Binding plain, std::string help) {
  return {std::move(key), cited(std::move(plain)), std::move(help)};
}

yaml::Field rule(std::string key, bool& value, std::string help) {
  return rule(std::move(key), yaml::flag(value), std::move(help));
}

yaml::Field rule(std::string key, Seconds& value, Seconds unit, yaml::Range range, std::string help) {
  return rule(std::move(key), yaml::duration(value, unit, range), std::move(help));
}

yaml::Field rule(std::string key, std::optional<Seconds>& value, Seconds unit, yaml::Range range,
                 std::string help) {
  const auto describe = [=](Seconds& length) { return yaml::duration(length, unit, range); };
  return rule(std::move(key), yaml::maybe(value, describe), std::move(help));
}

std::size_t index_among(const std::string& name, const std::vector<std::string>& known, std::string_view what,
                        const Node& node) {
  const auto found = std::ranges::find(known, name);
  if (found == known.end()) {
    node.fail("the rule set has no {} \"{:.60}\"; {}", what, name, suggest(name, known));
  }
  return static_cast<std::size_t>(found - known.begin());
}

std::size_t period_named(const std::string& name, const RuleSet& rules, const Node& node) {
  return index_among(name, names_of(rules.periods), "time period", node);
}

yaml::Binding period_list(PeriodSet& periods, const RuleSet& rules) {
  const auto read = [&](const Node& node) {
    yaml::detail::expect(node, Node::Kind::list);
    periods = {};
    for (const Node& item : node.children) periods.add(period_named(read_text(item), rules, item));
  };
  const auto write = [&] {
    Node node = Node::list();
    for (const std::size_t period : periods)
      node.children.push_back(Node::scalar(rules.periods[period].name));
    return node;
  };
  return {read, write, [] { return yaml::Shape{.type = yaml::Shape::Type::list, .parts = {{}}}; }};
}

void check_key_as_name(const Node& node) {
  std::string name;
  yaml::name(name).read(
      {.kind = Node::Kind::scalar, .text = node.key, .path = node.path, .where = node.where});
  if (name == "value" || name.find_first_of(".[]") != std::string::npos) {
    node.fail("a name here cannot be \"value\", or hold a dot or a square bracket");
  }
}

}  // namespace ersim::rule_format
