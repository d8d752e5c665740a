#include <algorithm>
#include <fmt/core.h>
#include <functional>
#include <tuple>

#include "io/formats/cases/case_format.hpp"

namespace ersim::case_format {
namespace {

/// A stated availability may pass 1, as on the alternate baseline, but one above this is a percentage.
constexpr double max_plausible_availability = 10;

/// A map by time period must name each awarded one.
void check_covers_awards(const CaseResource& resource, const Node& values, const RuleSet& rules) {
  if (values.kind != Node::Kind::map) return;
  for (const std::size_t period : awarded_periods(resource.awards)) {
    const std::string& name = rules.periods[period].name;
    if (values.find(name) == nullptr) values.fail("has no value for {}, in which it has an award", name);
  }
}

/// Sorts items by the start of their spans. `list` holds them as they were written.
template <class Item>
void sort_refusing_overlaps(std::vector<Item>& items, const Node& list, std::string_view what, auto span_of) {
  std::vector<std::tuple<Instant, Instant, std::size_t>> order;
  for (const Item& item : items) {
    const TimeSpan span = std::invoke(span_of, item);
    order.emplace_back(span.start, span.end, order.size());
  }
  std::ranges::sort(order);
  std::vector<Item> sorted;
  for (TimeSpan last; const auto& [start, end, index] : order) {
    if (!sorted.empty() && start < last.end) {
      list.children[index].fail("overlaps the {} from {} to {}", what, iso(last.start), iso(last.end));
    }
    sorted.push_back(std::move(items[index]));
    last = {start, end};
  }
  items = std::move(sorted);
}

void warn_outside_term(const std::vector<LoadSpell>& spells, const Node& list, const Context& context) {
  for (std::size_t i = 0; i < spells.size(); ++i) {
    if (spells[i].span.empty() || !overlap(spells[i].span, context.calendar.span()).empty()) continue;
    context.warn(list.children[i],
                 fmt::format("has no effect: it lies outside the term, {}", iso(context.calendar.term())));
  }
}

void check_stated(const CaseResource& resource, const Node& stated, const Context& context) {
  check_covers_awards(resource, stated, context.rules);
  const double highest = std::ranges::max(resource.stated_availability->factor);
  if (highest <= max_plausible_availability) return;
  const std::string cause =
      fmt::format("is a share, so {0} means {0} times the award; did you mean {0}%?", highest);
  if (resource.metering != Metering::alternate_baseline) stated.fail(cause);
  context.warn(stated, cause);
}

/// Sets the least load that is fully available.
void assume_fully_available_load(CaseResource& resource) {
  const ByPeriod<double> base_mw =
      resource.metering == Metering::alternate_baseline ? resource.declared_mw : ByPeriod<double>{};
  for (const std::size_t period : awarded_periods(resource.awards)) {
    resource.load.normal_mw[period] = resource.awards[period].mw + base_mw[period];
  }
}

bool is_judged_by_export(const CaseResource& resource, const Context& context) {
  return resource.metering == Metering::generator &&
         context.rules.types[resource.type].availability.judges_generators_by_export;
}

void check_generator_keys(CaseResource& resource, const Node& node, const Context& context) {
  for (const char* const key : {"runs", "self_serve_mw", "co_located"}) {
    if (node.find(key) != nullptr && resource.metering != Metering::generator)
      node.nearest(key).fail("goes only with metering: generator");
  }
  const bool is_scored_apart = resource.participation
                                   ? !resource.supplemental
                                   : resource.co_location && !resource.co_location->jointly;
  if (const Node* const self_serve = node.find("self_serve_mw")) {
    check_covers_awards(resource, *self_serve, context.rules);
    if (!is_scored_apart && node.find("output_meter") == nullptr)
      context.warn(*self_serve,
                   "has no effect without output_meter, unless it is scored apart from a co-located load");
  }
  for (std::size_t index = 0; index < resource.deployments.size(); ++index) {
    const Node* const output = node.nearest("deployments").children[index].find("output_mwh");
    if (output != nullptr && (resource.metering != Metering::generator || !is_scored_apart))
      context.warn(*output,
                   "has no effect, except on a generator that is scored apart from a co-located load");
  }
  const Node* const runs = node.find("runs");
  if (runs == nullptr) return;
  if (node.find("meter") != nullptr) runs->fail("give runs, or the meter to work them out from, not both");
  if (resource.stated_availability || !is_judged_by_export(resource, context))
    context.warn(*runs, "has no effect, since its availability does not go by its exports");
  sort_refusing_overlaps(resource.load.runs, *runs, "run", &LoadSpell::span);
}

void check_availability(CaseResource& resource, const Node& node, const Context& context) {
  const Node* const stated = node.find("availability");
  const Node* const load = node.find("load");
  if (stated != nullptr && load != nullptr)
    load->fail("give availability, or the load to work it out from, not both");
  if (const Node* const excluded = node.find("excluded_hours"); excluded != nullptr && stated == nullptr) {
    excluded->fail("goes only with a stated availability");
  }
  if (stated != nullptr) {
    check_stated(resource, *stated, context);
  } else if (load != nullptr) {
    check_covers_awards(resource, load->nearest("normal_mw"), context.rules);
    warn_outside_term(resource.load.spells, load->nearest("spells"), context);
    sort_refusing_overlaps(resource.load.spells, load->nearest("spells"), "spell", &LoadSpell::span);
  } else if (is_judged_by_export(resource, context)) {
    assume_fully_available_load(resource);
    if (node.find("meter") == nullptr && node.find("outages") == nullptr && node.find("runs") == nullptr) {
      context.warn(node,
                   "has neither availability, meter, outages nor runs, so it is taken as idle between its "
                   "deployments");
    }
  } else if (resource.load.spells.empty() && node.find("outages") != nullptr) {
    assume_fully_available_load(resource);
  } else if (resource.load.spells.empty()) {
    context.warn(node, "has neither availability nor load, so it is taken as fully available");
    resource.stated_availability.emplace().factor.fill(1);
  }
}

void check_standard(CaseResource& resource, const Node& node, const Context& context) {
  check_availability(resource, node, context);
  if (const Node* const declared = node.find("declared_mw"))
    check_covers_awards(resource, *declared, context.rules);
  if (std::ranges::max(resource.declared_mw) > 0 && resource.metering == Metering::default_baseline) {
    node.nearest("declared_mw").fail("goes only with metering: alternate-baseline or generator");
  }
  if (const Node* const sites = node.find("sites"))
    context.warn(*sites, "has no effect on a standard resource");
  for (const TestRecord& test : resource.standing.tests) {
    if (test.day < context.calendar.term().first_day) continue;
    node.nearest("test_history")
        .fail("{} is not before the term; list the term's own tests under deployments", iso(test.day));
  }
  std::ranges::stable_sort(resource.standing.tests, {}, &TestRecord::day);
}

void check_weather_sensitive(const CaseResource& resource, const Node& node, const Context& context) {
  if (node.find("sites") == nullptr) {
    node.fail(
        "a weather-sensitive load needs sites, such as {projected_max: 800, monthly: [500, 600, 700, 800]}");
  }
  if (const int months = context.calendar.term().months(); std::ssize(resource.monthly_sites) != months) {
    node.nearest("sites.monthly")
        .fail("has {} values, but the term has {} months", resource.monthly_sites.size(), months);
  }
  if (resource.projected_sites == 0) node.nearest("sites.projected_max").fail("must be above 0");
  if (resource.metering != Metering::default_baseline) {
    node.nearest("metering").fail("a weather-sensitive load must be on a default baseline");
  }
  for (const char* const key : {"availability", "excluded_hours", "load", "declared_mw", "test_history"}) {
    if (const Node* const unused = node.find(key))
      context.warn(*unused, "has no effect on a weather-sensitive load");
  }
}

void warn_of_outages_under_load(const std::vector<LoadSpell>& outages, const LoadRecord& load,
                                const Node& list, const Context& context) {
  for (std::size_t index = 0; index < outages.size(); ++index) {
    const auto spell = std::ranges::find_if(load.spells, [&](const LoadSpell& one) {
      return one.mw > 0 && !overlap(one.span, outages[index].span).empty();
    });
    if (spell == load.spells.end()) continue;
    context.warn(list.children[index],
                 fmt::format("overlaps the spell from {}, which keeps its {} MW and takes only the excuse",
                             iso(spell->span.start), spell->mw));
  }
}

/// Returns the outages that can excuse a weather-sensitive load, and warns of the others.
std::vector<LoadSpell> wires_faults(const CaseResource& load, const std::vector<Outage>& outages,
                                    const Node& list, const Context& context) {
  const ServiceType& type = context.rules.types[load.type];
  std::vector<LoadSpell> faults;
  for (std::size_t index = 0; index < outages.size(); ++index) {
    const auto& [spell, sites] = outages[index];
    const int month = context.calendar.term().month_index(context.calendar.day_at(spell.span.start));
    const double enrolled = load.monthly_sites[static_cast<std::size_t>(month)];
    if (spell.excuse != Excuse::unverifiable || !type.obligation.excuses.wires_fault) {
      context.warn(list.children[index], "has no effect on a weather-sensitive load");
    } else if (below(sites.value_or(enrolled), type.scoring.wires_fault_from * enrolled)) {
      context.warn(list.children[index],
                   fmt::format("has no effect: it hit under {:g}% of the {} sites enrolled",
                               100 * type.scoring.wires_fault_from, enrolled));
    } else {
      faults.push_back(spell);
    }
  }
  std::ranges::sort(faults, {}, [](const LoadSpell& fault) { return fault.span.start; });
  return faults;
}

}  // namespace

void check_readings(CaseResource& resource, const Node& node, const Context& context) {
  check_generator_keys(resource, node, context);
  if (context.rules.types[resource.type].weather_sensitive) {
    check_weather_sensitive(resource, node, context);
  } else {
    check_standard(resource, node, context);
  }
  const Node& deployments = node.nearest("deployments");
  for (std::size_t i = 0; i < resource.deployments.size(); ++i) {
    check_deployment(resource.deployments[i], resource, deployments.children[i], context);
  }
  sort_refusing_overlaps(resource.deployments, deployments, "deployment", &Deployment::span);
}

void add_outages(CaseResource& resource, const std::vector<Outage>& outages, const Node& node,
                 const Context& context) {
  if (outages.empty()) return;
  const ServiceType& type = context.rules.types[resource.type];
  const Node& list = node.nearest("outages");
  std::vector<LoadSpell> spells;
  for (const Outage& outage : outages) spells.push_back(outage.spell);
  warn_outside_term(spells, list, context);
  if (type.weather_sensitive) {
    resource.load.spells = wires_faults(resource, outages, list, context);
    return;
  }
  for (const Node& outage : list.children) {
    if (const Node* const sites = outage.find("sites"))
      context.warn(*sites, "has no effect on a standard resource, for which one site is enough");
  }
  const auto excuses_deployments = [&](const LoadSpell& spell) {
    return type.obligation.excuses.wires_fault && spell.excuse == Excuse::unverifiable;
  };
  if (resource.stated_availability && !std::ranges::all_of(spells, excuses_deployments)) {
    list.fail("cannot change a stated availability; remove that, or give excluded_hours in their place");
  }
  if (node.find("load") != nullptr) warn_of_outages_under_load(spells, resource.load, list, context);
  sort_refusing_overlaps(spells, list, "outage", &LoadSpell::span);
  resource.load.spells = with_outages(resource.load.spells, spells);
}

}  // namespace ersim::case_format
