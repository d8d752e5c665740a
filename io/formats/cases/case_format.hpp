#pragma once

#include <map>

#include "io/formats/cases/case_file.hpp"
#include "io/yaml/binding.hpp"

/// One description of a case file both reads and writes it.
namespace ersim::case_format {

/// A generator's own output is read only to work out the readings of a load that is scored apart from it.
struct GeneratorOutput {
  ByPeriod<double> self_serve_mw{};
  std::map<Instant, std::vector<double>> mwh_by_dispatch;
  std::map<Instant, double> used_on_site_mw;  ///< This is its output less its export, by interval.
};

/// The keys are the names of a QSE's generators and their substitutes.
using GeneratorOutputs = std::map<std::string, GeneratorOutput>;

/// The file nests each QSE's resources under it.
struct NestedQse {
  CaseQse qse;
  std::vector<CaseResource> resources;
  std::vector<CaseResource> supplemental;
  GeneratorOutputs outputs;
};

struct Context {
  const RuleSet& rules;
  const PeriodCalendar& calendar;
  std::vector<std::string>& warnings;
  std::optional<RuleSet> own_rules;  ///< The case names these, but is being read under `rules`.

  void warn(const Node& node, std::string_view cause) const { warnings.push_back(node.message(cause)); }
};

yaml::Binding describe_term(Term& term);
/// Describes a whole case. Its `rules` and `term` have been read already, to make the context.
yaml::Binding describe_case(SettlementCase& facts, std::vector<NestedQse>& qses, const Context& context);
yaml::Binding describe_resource(CaseResource& resource, GeneratorOutputs& outputs, const Context& context);
/// Binds `fields`, and then the keys that say what the meters of a resource, a substitute or a supplemental
/// resource showed. Those are checked, and completed from any meter files.
yaml::Binding with_readings(std::vector<yaml::Field> fields, CaseResource& resource,
                            GeneratorOutputs& outputs, const Context& context);
yaml::Binding describe_metering(Metering& metering);

yaml::Binding describe_substitute(CaseResource& substitute, const CaseResource& original,
                                  GeneratorOutputs& outputs, const Context& context);
yaml::Binding describe_supplemental(CaseResource& resource, GeneratorOutputs& outputs,
                                    const Context& context);
/// Puts the deployments of a resource's allowed substitutes in place of its own on their days.
void apply_substitutes(CaseResource& resource, const Node& node, const Context& context);
yaml::Binding describe_co_location(std::optional<CoLocation>& co_location);
/// Refuses a QSE's pairs that cannot be co-located, and works out the readings of those scored apart.
void check_co_locations(NestedQse& qse, const Node& resources, const Context& context);

/// A case is written with the readings that such keys led to, so they write nothing themselves.
yaml::Binding unwritten(yaml::Binding binding);

/// Binds one number for every time period, or a map by time period. A period within another takes that one's
/// value unless it has its own. Any other that a map leaves out keeps what it had.
yaml::Binding by_period(ByPeriod<double>& values, const RuleSet& rules, yaml::Range range);

/// Binds a number that is 0, or else large enough to divide by.
yaml::Binding amount(double& value, double most);
yaml::Binding site_count(double& sites);

/// Binds a record of `from`, `to` and the other fields.
yaml::Binding spanned(TimeSpan& span, std::vector<yaml::Field> others = {});

void check_awards(const CaseResource& resource, const Node& node, const Context& context);
/// Refuses readings that do not agree, and puts the deployments and spells in order.
void check_readings(CaseResource& resource, const Node& node, const Context& context);
/// Refuses renewals that its deployments do not lead to.
void check_obligation(CaseResource& resource, const Node& node, const Context& context);

struct Outage {
  LoadSpell spell;
  std::optional<double> sites;  ///< It hit this many of a weather-sensitive load's sites. Empty means all.
};

/// Lays outages over its load. Refuses those that overlap, and any that would change a stated availability.
void add_outages(CaseResource& resource, const std::vector<Outage>& outages, const Node& node,
                 const Context& context);

/// Refuses impossible times, and cuts the readings down to the Sustained Response Period.
/// The resource's type must have been read.
yaml::Binding describe_deployment(Deployment& deployment, const CaseResource& resource,
                                  GeneratorOutput& output, const Context& context);

/// Refuses readings or sites that do not fit. A meter file must have filled in its readings.
void check_deployment(const Deployment& deployment, const CaseResource& resource, const Node& node,
                      const Context& context);

yaml::Binding describe_excuse(Excuse& excuse);
yaml::Binding describe_outages(std::vector<Outage>& outages);

/// Gives the outages' excuses to the parts of the spells that they overlap. Where an outage meets no spell,
/// it becomes one with no load. Both lists are in order, and neither overlaps itself.
std::vector<LoadSpell> with_outages(const std::vector<LoadSpell>& spells,
                                    const std::vector<LoadSpell>& outages);

/// Adds the term's prices from a price file.
yaml::Binding describe_price_file(std::vector<PricedSpan>& prices, const Context& context);

}  // namespace ersim::case_format
