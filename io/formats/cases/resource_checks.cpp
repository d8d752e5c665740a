#include <algorithm>
#include <fmt/core.h>
#include <functional>
#include <tuple>

#include "io/formats/cases/case_format.hpp"

namespace ersim::case_format {
namespace {

/// A stated availability may pass 1, as on the alternate baseline, but one above this is a percentage.
constexpr double max_plausible_availability = 10;

void check_awards(const CaseResource& resource, const Node& node, const Context& context) {
  const RuleSet& rules = context.rules;
  const ServiceType& type = rules.types[resource.type];
  if (resource.self_provided && !type.offers.self_provision) {
    node.nearest("self_provided")
        .fail("the type {} may not be self-provided under {}", type.name, rules.name);
  }
  for (const std::size_t period : awarded_periods(resource.awards)) {
    const std::string& name = rules.periods[period].name;
    const Node& award = node.nearest("awards").nearest(name);
    if (!type.periods.contains(period)) {
      award.fail("the type {} does not serve {} under {}; the rule is types.{}.time_periods", type.name, name,
                 rules.name, type.name);
    }
    if (!resource.self_provided && award.find("price") == nullptr) {
      award.fail("the key price is missing; only a self-provided resource needs none");
    }
    const double cap = rules.auctions[type.auction].price_cap;
    if (!resource.self_provided && resource.awards[period].price > cap) {
      context.warn(award.nearest("price"),
                   fmt::format("is above the cap of ${}/MW/h, but is settled as it stands", cap));
    }
  }
}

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
  const double base_mw = resource.metering == Metering::alternate_baseline ? resource.declared_mw : 0;
  for (const std::size_t period : awarded_periods(resource.awards)) {
    resource.load.normal_mw[period] = resource.awards[period].mw + base_mw;
  }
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
  } else if (resource.load.spells.empty() && node.find("outages") != nullptr) {
    assume_fully_available_load(resource);
  } else if (resource.load.spells.empty()) {
    context.warn(node, "has neither availability nor load, so it is taken as fully available");
    resource.stated_availability.emplace().factor.fill(1);
  }
}

void check_standard(CaseResource& resource, const Node& node, const Context& context) {
  check_availability(resource, node, context);
  if (resource.declared_mw > 0 && resource.metering == Metering::default_baseline) {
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
  for (const char* const key :
       {"availability", "excluded_hours", "load", "outages", "declared_mw", "test_history"}) {
    if (const Node* const unused = node.find(key))
      context.warn(*unused, "has no effect on a weather-sensitive load");
  }
}

/// Under rules other than its own, a case keeps the renewals that those allow.
void check_renewals(CaseResource& resource, int possible, const Node& node, const Context& context) {
  if (resource.renewals == possible) return;
  const ServiceType& type = context.rules.types[resource.type];
  const std::string cause =
      type.obligation.renewable
          ? fmt::format("must be at most {}: the times that its events exhaust it before the term's last day",
                        possible)
          : fmt::format("the type {} cannot be renewed", type.name);
  if (!context.own_rules) node.fail(cause);
  context.warn(node, fmt::format("is taken as {} under {}", possible, context.rules.name));
  resource.renewals = possible;
}

void check_obligation(CaseResource& resource, const Node& node, const Context& context) {
  const Obligation obligation = replayed_obligation(resource, context.rules, context.calendar);
  check_renewals(resource, obligation.renewals(), node.nearest("renewals"), context);
  if (!obligation.exhausted()) return;
  const Instant exhausted_at = obligation.exhaustions().back();
  if (resource.deployments.back().dispatched < exhausted_at) return;
  context.warn(
      node.nearest("deployments"),
      fmt::format("those after its exhaustion at {} are scored, though it owed nothing{}", iso(exhausted_at),
                  obligation.renewal_start() ? "; if it was renewed, give renewals" : ""));
}

}  // namespace

void check_resource(CaseResource& resource, const Node& node, const Context& context) {
  check_awards(resource, node, context);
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
  check_obligation(resource, node, context);
}

void add_outages(CaseResource& resource, std::vector<LoadSpell> outages, const Node& node,
                 const Context& context) {
  if (outages.empty()) return;
  if (resource.stated_availability) {
    node.nearest("outages").fail(
        "cannot change a stated availability; remove that, or give excluded_hours in their place");
  }
  warn_outside_term(outages, node.nearest("outages"), context);
  sort_refusing_overlaps(outages, node.nearest("outages"), "outage", &LoadSpell::span);
  resource.load.spells = with_outages(resource.load.spells, outages);
}

}  // namespace ersim::case_format
