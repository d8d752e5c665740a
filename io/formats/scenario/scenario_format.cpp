#include "io/formats/scenario/scenario_format.hpp"

#include "io/formats/loads/bindings.hpp"
#include "io/formats/scenario/market_format.hpp"
#include "io/formats/scenario/operations_format.hpp"
#include "io/formats/scenario/procurement_format.hpp"
#include "io/formats/scenario/scenario_file.hpp"

namespace ersim {
namespace {

using namespace yaml;

constexpr Day earliest_day = make_day(2000, 1, 1);
/// The system's time zone tables end with 2037.
constexpr Day latest_day = make_day(2037, 12, 1);
constexpr int max_term_days = 366;
constexpr std::size_t max_listed_terms = 24;

/// Stands for a value that is read elsewhere.
Binding unread(std::function<Shape()> shape) {
  return {[](const Node&) {}, [] { return Node{}; }, std::move(shape)};
}

Shape name_or(Shape keys) {
  return {.type = Shape::Type::either, .parts = {{.type = Shape::Type::text}, std::move(keys)}};
}

Shape any_keys() { return {.type = Shape::Type::record}; }

/// Rules are a rule set's name or file, or keys of the rule files' own format.
Shape rules_shape() { return name_or(any_keys()); }

Binding describe_term(Term& term) {
  const Binding keys = record({{"start", day(term.first_day), "Its first day.", required},
                               {"end", day(term.last_day), "Its last day.", required}});
  return checked(keys, [&term](const Node& node) {
    const Node& start = node.nearest("start");
    const Node& end = node.nearest("end");
    if (term.last_day < term.first_day) end.fail("is before the start, " + iso(term.first_day));
    if (term.first_day < earliest_day) start.fail("must be " + iso(earliest_day) + " or later");
    if (term.last_day > latest_day) end.fail("must be " + iso(latest_day) + " or earlier");
    if (term.days() > max_term_days) end.fail("a term lasts a year at most; list several, or set years");
  });
}

void check_schedule(const Schedule& schedule, const Node& scenario) {
  const std::size_t listed = schedule.listed.size();
  if (listed == 0 || listed > max_listed_terms)
    scenario.nearest("terms").fail("list 1 to {} terms", max_listed_terms);
  const std::vector<Term> terms = schedule.terms();
  for (std::size_t index = 1; index < terms.size(); ++index) {
    if (terms[index].first_day > terms[index - 1].last_day) continue;
    const Node& place = index < listed ? scenario.find("terms")->children[index] : scenario.nearest("years");
    place.fail("the term from {} starts before the one before it has ended, on {}",
               iso(terms[index].first_day), iso(terms[index - 1].last_day));
  }
  if (terms.back().last_day > latest_day)
    scenario.nearest("years").fail("the last term must end by " + iso(latest_day));
  const Node& warm_up = scenario.nearest("warm_up_terms");
  if (schedule.warm_up_terms >= std::ssize(terms))
    warm_up.fail("must leave at least one of the {} terms", terms.size());
}

Binding describe(Detail& detail) {
  const Range paths = up_to(max_paths);
  return record({
      {"paths", whole(detail.paths, paths),
       "Paths that keep the tables `aggregations`, `homes_by_temperature` and `emergency_intervals`."},
      {"offer_paths", whole(detail.offer_paths, paths), "Paths that keep the table `offers`."},
  });
}

Shape variants_shape() {
  std::string name;
  return {.type = Shape::Type::list, .parts = {name_or(describe_variant(name).shape())}};
}

}  // namespace

std::vector<Field> variant_sections(Market& market) {
  return {
      {"procurement", describe(market.procurement), "What ERCOT sets out to buy."},
      {"operations", describe(market.operations), "What the rules leave to ERCOT's staff and equipment."},
      {"baselines", describe(market.baselines), "The thresholds of the baseline methods."},
      {"energy_prices", describe(market.energy_prices),
       "The offer cap, and what is done about price reversal."},
      {"market", describe(market.spec), "The QSEs, their resources and their costs."},
  };
}

Binding describe(Scenario& scenario, WorldFiles& world_files, Market& shared) {
  Schedule& schedule = scenario.schedule;
  std::vector<Field> fields{
      {"name", name(scenario.name), "Heads the results. By default, the file's name."},
      {"description", text(scenario.description), "The question that the scenario asks, for the report."},
      {"paths", whole(scenario.paths, between(1, max_paths)), "How many possible terms to simulate."},
      {"seed", whole(scenario.seed, up_to(1e15)), "The same seed gives the same paths."},
      {"variants", unread(variants_shape), "What to compare. Differences are against the first.", required},
      {"rules", unread(rules_shape), "Keys of the rule files, laid over every variant's rules."},
      {"terms", list(schedule.listed, describe_term), "The contract terms of each path, in order."},
      {"years", whole(schedule.years, between(1, 30)), "The terms come again in this many years in all."},
      {"warm_up_terms", whole(schedule.warm_up_terms, up_to(720)),
       "First terms to leave out of the results."},
      {"headlines", table(scenario.headlines, name),
       "The metrics for the terminal's table and the report's findings, each with its heading. Empty gives "
       "the usual ones."},
      {"detail", describe(scenario.detail), "How many paths keep the largest tables."},
  };
  for (Field& field : world_fields(scenario.world, world_files)) fields.push_back(std::move(field));
  for (Field& section : variant_sections(shared)) fields.push_back(std::move(section));
  return checked(record(std::move(fields)),
                 [&schedule](const Node& node) { check_schedule(schedule, node); });
}

Binding describe_variant(std::string& name) {
  std::vector<Field> fields{
      {"name", yaml::name(name), "Its name in the results.", required},
      {"rules", unread(rules_shape),
       "A built-in rule set, a rule file, or an overlay that `extends` one. By default, the rule set of that "
       "name."},
  };
  Market any;
  for (const Field& section : variant_sections(any))
    fields.push_back({section.key, unread(any_keys), "Laid over the scenario's section of that name."});
  return record(std::move(fields));
}

Shape scenario_shape() {
  Scenario scenario;
  WorldFiles world_files;
  Market shared;
  return describe(scenario, world_files, shared).shape();
}

}  // namespace ersim
