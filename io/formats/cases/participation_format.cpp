#include <algorithm>
#include <fmt/core.h>
#include <memory>
#include <span>

#include "io/formats/cases/case_format.hpp"
#include "io/formats/rules/cited.hpp"
#include "models/settlement/scoring.hpp"

// Technical Requirements 10 and 11 let substitutes and supplemental resources serve on some days of a term.
namespace ersim::case_format {
namespace {

std::vector<yaml::Field> participation_fields(CaseResource& resource, const Context& context) {
  Participation& participation = resource.participation.emplace();
  const auto in_term = [&context](Day& day) {
    return yaml::checked(yaml::day(day), [&](const Node& node) {
      if (!context.calendar.term().contains(day))
        node.fail("lies outside the term, " + iso(context.calendar.term()));
    });
  };
  const auto is_in_order = [&participation](const Node& node) {
    if (participation.days.days() < 1)
      node.fail("comes before its first day, " + iso(participation.days.first_day));
  };
  return {
      {"name", yaml::name(resource.name), "Its name.", yaml::required},
      {"from", unwritten(in_term(participation.days.first_day)),
       "Its first day, which is after the day of its notice.", yaml::required},
      {"to", unwritten(yaml::checked(in_term(participation.days.last_day), is_in_order)), "Its last day.",
       yaml::required},
      {"provisional", yaml::flag(participation.provisional),
       "It had passed no test, so it is disallowed from the start if it fails a test or an event."},
  };
}

yaml::Binding with_verdict(yaml::Binding binding, CaseResource& resource, const Context& context) {
  return yaml::checked(std::move(binding), [&](const Node& node) {
    const Term days = resource.participation->days;
    for (const Deployment& deployment : resource.deployments) {
      if (days.span().contains(deployment.dispatched)) continue;
      node.nearest("deployments")
          .fail("the one dispatched at {} lies outside its days, {}", iso(deployment.dispatched), iso(days));
    }
    resource.disallowed = is_disallowed(resource, context.rules, context.calendar);
  });
}

void refuse_weather_sensitive(const CaseResource& resource, const Node& node, const Context& context) {
  if (context.rules.types[resource.type].weather_sensitive)
    node.fail("goes only with a standard type; a weather-sensitive load changes its sites month by month");
}

/// The original owed the service all along, so it is scored on its own readings.
void check_fallback(const CaseResource& original, const CaseResource& substitute, const Node& node) {
  for (const Deployment& event : substitute.deployments) {
    if (event.kind == DeploymentKind::test ||
        std::ranges::count(original.deployments, event.dispatched, &Deployment::dispatched) > 0)
      continue;
    node.fail(
        "is disallowed, since it is provisional and failed, so {0} owed the event of {1}; add that to the "
        "deployments of {0}",
        original.name, iso(event.dispatched));
  }
}

void take_over(CaseResource& original, std::size_t index, const Node& node, const Context& context) {
  const CaseResource& substitute = original.substitutes[index];
  const TimeSpan served = substitute.participation->days.span();
  const std::size_t replaced = std::erase_if(
      original.deployments, [served](const Deployment& own) { return served.contains(own.dispatched); });
  if (replaced > 0 && !substitute.participation->provisional) {
    context.warn(node,
                 fmt::format("serves in place of {}, whose own deployments on these days are not scored",
                             original.name));
  }
  for (Deployment deployment : substitute.deployments) {
    deployment.substitute = index;
    original.deployments.push_back(std::move(deployment));
  }
  std::ranges::stable_sort(original.deployments, {}, &Deployment::dispatched);
  const auto overlapping = std::ranges::adjacent_find(
      original.deployments,
      [](const Deployment& a, const Deployment& b) { return b.dispatched < a.recalled; });
  if (overlapping != original.deployments.end())
    node.fail("a deployment overlaps the one dispatched at {}", iso(overlapping->dispatched));
}

}  // namespace

yaml::Binding describe_substitute(CaseResource& substitute, const CaseResource& original,
                                  GeneratorOutputs& outputs, const Context& context) {
  substitute.type = original.type;
  substitute.awards = original.awards;
  substitute.metering = original.metering;
  const auto is_alike = [&](const Node& node) {
    if (substitute.metering != original.metering)
      node.fail("must be that of {}, for which it substitutes", original.name);
  };
  std::vector<yaml::Field> fields = participation_fields(substitute, context);
  fields.push_back({"metering", yaml::checked(describe_metering(substitute.metering), is_alike),
                    "That of the resource for which it substitutes."});
  yaml::Binding binding =
      with_verdict(with_readings(std::move(fields), substitute, outputs, context), substitute, context);
  binding.read = [&, read = std::move(binding.read)](const Node& node) {
    refuse_weather_sensitive(original, node, context);
    read(node);
  };
  return binding;
}

yaml::Binding describe_supplemental(CaseResource& resource, GeneratorOutputs& outputs,
                                    const Context& context) {
  resource.supplemental = true;
  const auto mw = std::make_shared<ByPeriod<double>>();
  const auto declare = [&, mw](const Node& node) {
    const PeriodSet served =
        periods_served(context.rules, context.rules.types[resource.type], context.calendar.term());
    for (std::size_t period = 0; period < context.rules.periods.size(); ++period) {
      if (served.contains(period)) resource.awards[period].mw = (*mw)[period];
      const Node* const stated = node.find(context.rules.periods[period].name);
      if (stated != nullptr && !served.contains(period))
        stated->fail("its type does not serve this time period");
    }
  };
  std::vector<yaml::Field> fields = participation_fields(resource, context);
  fields.insert(
      fields.end(),
      {
          {"type",
           yaml::checked(rule_format::reference(resource.type, context.rules.types, "type"),
                         [&](const Node& node) { refuse_weather_sensitive(resource, node, context); }),
           "The standard type whose portfolio it adds to.", yaml::required},
          {"mw", yaml::checked(by_period(*mw, context.rules, yaml::between(0.001, 1e4)), declare),
           "The capacity that it declares, up to which its reductions count.", yaml::required},
          {"metering", describe_metering(resource.metering), "How its reduction is measured."},
      });
  return with_verdict(with_readings(std::move(fields), resource, outputs, context), resource, context);
}

void apply_substitutes(CaseResource& resource, const Node& node, const Context& context) {
  for (std::size_t index = 0; index < resource.substitutes.size(); ++index) {
    const CaseResource& substitute = resource.substitutes[index];
    const Node& written = node.nearest("substitutes").children[index];
    for (const CaseResource& earlier : std::span(resource.substitutes).first(index)) {
      if (overlap(earlier.participation->days.span(), substitute.participation->days.span()).empty())
        continue;
      written.fail("shares days with the substitute " + earlier.name);
    }
    substitute.disallowed ? check_fallback(resource, substitute, written)
                          : take_over(resource, index, written, context);
  }
}

}  // namespace ersim::case_format
