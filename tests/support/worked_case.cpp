#include "tests/support/worked_case.hpp"

#include <cmath>
#include <fmt/ranges.h>
#include <sstream>

#include "io/yaml/document.hpp"
#include "io/yaml/scalars.hpp"
#include "models/core/random.hpp"
#include "models/settlement/contract_periods.hpp"

namespace ersim::test {
namespace {

/// Draws the times at which any resource may be called, so that events overlap as real ones do.
std::vector<TimeSpan> random_calls(Term term, Stream& random) {
  std::vector<TimeSpan> calls;
  for (Day day = term.first_day + Days(random.pick(20)); day <= term.last_day;
       day += Days(1 + random.pick(20))) {
    const Instant start = start_of(day) + Hours(12) + Seconds(random.pick(6 * 3600));
    calls.push_back({start, start + Seconds(random.pick(random.chance(0.2) ? 40000 : 7000))});
  }
  return calls;
}

Deployment random_deployment(TimeSpan call, Seconds ramp, double mw, Stream& random) {
  Deployment deployment{random.chance(0.7) ? DeploymentKind::event : DeploymentKind::test, call.start,
                        call.end};
  const double strength = random.chance(0.1) ? 0 : random.uniform(0.3, 1.5);
  for (std::size_t left = touched_interval_count(sustained_response(call.start, call.end, ramp)); left > 0;
       --left) {
    deployment.baseline_mwh.push_back(mw / 4 * random.uniform(1, 2));
    deployment.actual_mwh.push_back(deployment.baseline_mwh.back() -
                                    mw / 4 * strength * random.uniform(-0.1, 1.6));
  }
  deployment.weather_factor = random.uniform(0.3, 2.5);
  return deployment;
}

void add_random_availability(CaseResource& resource, double mw, Term term, Stream& random) {
  resource.metering = static_cast<Metering>(random.pick(3));
  resource.declared_mw.fill(resource.metering == Metering::default_baseline ? 0 : random.uniform(0, mw / 4));
  if (random.chance(0.4)) return resource.stated_availability.emplace().factor.fill(random.uniform(0.6, 1.1));
  resource.load.normal_mw.fill(1.5 * mw);
  for (Instant start = term.span().start; start < term.span().end; start += Hours(random.pick(1000))) {
    const Instant end = start + Minutes(random.pick(9000));
    resource.load.spells.push_back(
        {{start, end}, random.uniform(0, mw), static_cast<Excuse>(random.pick(3))});
    start = end;
  }
}

CaseResource random_resource(const RuleSet& rules, const PeriodCalendar& calendar,
                             const std::vector<TimeSpan>& calls, Stream& random) {
  CaseResource resource{.type = random.pick(rules.types.size())};
  const ServiceType& type = rules.types[resource.type];
  const double mw = random.uniform(0.5, 30);
  for (const std::size_t period : periods_served(rules, type, calendar.term())) {
    if (awarded_periods(resource.awards).empty() || random.chance(0.8)) {
      resource.awards[period] = {std::round(mw * random.uniform(8, 10)) / 10,
                                 std::round(random.uniform(0, 3000)) / 100};
    }
  }
  resource.self_provided = type.offers.self_provision && random.chance(0.25);
  if (type.weather_sensitive) {
    resource.projected_sites = 1000;
    for (int month = 0; month < calendar.term().months(); ++month)
      resource.monthly_sites.push_back(std::round(random.uniform(0, 1100)));
  } else {
    add_random_availability(resource, mw, calendar.term(), random);
  }
  for (const TimeSpan call : calls) {
    if (random.chance(0.8))
      resource.deployments.push_back(random_deployment(call, type.dispatch.ramp, mw, random));
  }
  resource.renewals = static_cast<int>(random.pick(3));
  resource.renewals = replayed_obligation(resource, rules, calendar).renewals();
  return resource;
}

}  // namespace

Worked settled_file(CaseFile file) {
  const PeriodCalendar calendar = calendar_of(file.rules, file.facts.term);
  Settlement result = settle(file.facts, file.rules, calendar, {.keeps_findings = true});
  return {std::move(file), std::move(result)};
}

Worked settled_text(const std::string& text) {
  Node document = parse_yaml(text, "case.yaml");
  document.erase("version");
  return settled_file(read_case(document));
}

Answers answers(const Findings& findings) {
  Answers lines;
  for (const Finding& one : findings) {
    if (one.question.empty()) continue;
    lines.push_back(fmt::format("{}? {}: {:g} to {:g} by {}", one.question, one.yes ? "yes" : "no", one.value,
                                one.limit, one.rule));
  }
  return lines;
}

std::string case_of(const std::string& rules, const std::vector<std::string>& resources,
                    const std::string& keys, const std::string& term) {
  return fmt::format(
      "version: 1\nrules: {}\nterm: {{start: {}}}\nqses:\n- {{name: north, resources: [{}]}}\n"
      "- {{name: retail, load_ratio_share: 1}}\n{}",
      rules, term, fmt::join(resources, ", "), keys);
}

std::string resource_of(const std::string& name, const std::string& type, const std::string& periods,
                        const std::string& keys, const std::vector<std::string>& deployments) {
  std::vector<std::string> awards;
  std::istringstream words(periods);
  for (std::string period; words >> period;) awards.push_back(period + ": {mw: 4, price: 10}");
  return fmt::format("{{name: {}, type: {}, awards: {{{}}}, deployments: [{}], {}}}", name, type,
                     fmt::join(awards, ", "), fmt::join(deployments, ", "), keys);
}

std::string deployment_of(const std::string& kind, const std::string& response_start,
                          const std::vector<double>& cuts_mwh, int ramp_minutes, const std::string& keys) {
  const Instant start = read_instant(Node::scalar(response_start));
  std::vector<double> actual;
  for (const double cut : cuts_mwh) actual.push_back(10 - cut);
  return fmt::format(
      "{{kind: {}, dispatched: '{}', recalled: '{}', baseline_mwh: [{}], actual_mwh: [{}], {}}}", kind,
      iso(start - Minutes(ramp_minutes)), iso(start + std::ssize(cuts_mwh) * interval_length),
      fmt::join(std::vector(cuts_mwh.size(), 10), ", "), fmt::join(actual, ", "), keys);
}

SettlementCase random_case(const RuleSet& rules, std::uint64_t seed) {
  Stream random({seed}, "case", "test");
  SettlementCase facts{
      term_around(rules, make_day(rules.in_force.from.value_or(2013), 1, 1) + Days(random.pick(365)))};
  const PeriodCalendar calendar = calendar_of(rules, facts.term);
  const bool by_load = random.chance(0.5);
  for (const double share : {0.25, 0.25, 0.37, 0.13}) {
    CaseQse& qse = facts.qses.emplace_back(CaseQse{fmt::format("qse-{}", facts.qses.size())});
    qse.load_ratio_share.fill(share);
    if (by_load)
      qse.load = {{calendar.span().start, 100},
                  {calendar.span().start + Hours(1 + random.pick(1000)), random.uniform(0, 500)}};
  }
  const std::vector<TimeSpan> calls = random_calls(facts.term, random);
  facts.alerts = calls;
  for (const TimeSpan call : calls)
    facts.prices.push_back({{call.start - Hours(3), call.start}, random.uniform(1000, 3000)});
  for (const TimeSpan call : calls) facts.prices.push_back({call, 500});
  for (int index = 0; index < 8; ++index) {
    CaseResource& resource = facts.resources.emplace_back(random_resource(rules, calendar, calls, random));
    resource.name = fmt::format("resource-{}", index);
    resource.qse = random.pick(3);
  }
  date_renewals(facts, rules, calendar);
  return facts;
}

}  // namespace ersim::test
