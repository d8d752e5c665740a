#pragma once

#include "io/formats/cases/case_file.hpp"
#include "io/yaml/binding.hpp"

/// One description of a case file both reads and writes it.
namespace ersim::case_format {

/// The file nests each QSE's resources under it.
struct NestedQse {
  CaseQse qse;
  std::vector<CaseResource> resources;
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
yaml::Binding describe_resource(CaseResource& resource, const Context& context);

/// Binds one number for every time period, or a map by time period. A period within another takes that one's
/// value unless it has its own. Any other that a map leaves out keeps what it had.
yaml::Binding by_period(ByPeriod<double>& values, const RuleSet& rules, yaml::Range range);

/// Binds a number that is 0, or else large enough to divide by.
yaml::Binding amount(double& value, double most);
yaml::Binding site_count(double& sites);

/// Binds a record of `from`, `to` and the other fields.
yaml::Binding spanned(TimeSpan& span, std::vector<yaml::Field> others = {});

/// Refuses a resource whose parts do not agree, and puts its deployments and spells in order.
void check_resource(CaseResource& resource, const Node& node, const Context& context);

/// Lays outages over its load. Refuses those that overlap, and any beside a stated availability.
void add_outages(CaseResource& resource, std::vector<LoadSpell> outages, const Node& node,
                 const Context& context);

/// Refuses impossible times, and cuts the readings down to the Sustained Response Period.
/// The resource's type must have been read.
yaml::Binding describe_deployment(Deployment& deployment, const CaseResource& resource,
                                  const Context& context);

/// Refuses readings or sites that do not fit. A meter file must have filled in its readings.
void check_deployment(const Deployment& deployment, const CaseResource& resource, const Node& node,
                      const Context& context);

yaml::Binding describe_excuse(Excuse& excuse);
yaml::Binding describe_outages(std::vector<LoadSpell>& outages);

/// Gives the outages' excuses to the parts of the spells that they overlap. Where an outage meets no spell,
/// it becomes one with no load. Both lists are in order, and neither overlaps itself.
std::vector<LoadSpell> with_outages(const std::vector<LoadSpell>& spells,
                                    const std::vector<LoadSpell>& outages);

/// Adds the term's prices from a price file.
yaml::Binding describe_price_file(std::vector<PricedSpan>& prices, const Context& context);

}  // namespace ersim::case_format
