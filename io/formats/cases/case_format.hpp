#pragma once

#include "io/formats/cases/case_file.hpp"
#include "io/yaml/binding.hpp"

/// One description of a case file, which both reads and writes it.
namespace ersim::case_format {

/// A QSE as the file nests it.
struct NestedQse {
  CaseQse qse;
  std::vector<CaseResource> resources;
};

/// What reading a resource needs to know.
struct Context {
  const RuleSet& rules;
  const PeriodCalendar& calendar;
  std::vector<std::string>& warnings;
  std::optional<RuleSet> own_rules;  ///< Those that the case names, if `rules` are others.

  void warn(const Node& node, std::string_view cause) const;
};

yaml::Binding describe_term(Term& term);
/// A whole case. Its `rules` and `term` have been read already, to make the context.
yaml::Binding describe_case(SettlementCase& facts, std::vector<NestedQse>& qses, const Context& context);
yaml::Binding describe_resource(CaseResource& resource, const Context& context);

/// One number for every time period, or a map by time period. A period within another takes that one's
/// value unless it has its own. Any other that a map leaves out keeps what it had.
yaml::Binding by_period(ByPeriod<double>& values, const RuleSet& rules, yaml::Range range);

/// 0, or enough to divide by.
yaml::Binding amount(double& value, double most);
yaml::Binding site_count(double& sites);

/// A record of `from`, `to` and the other fields.
yaml::Binding spanned(TimeSpan& span, std::vector<yaml::Field> others = {});

/// Refuses a resource whose parts do not agree, and puts its deployments and spells in order.
void check_resource(CaseResource& resource, const Node& node, const Context& context);

/// Lays outages over its load. Refuses those that overlap, and any beside a stated availability.
void add_outages(CaseResource& resource, std::vector<LoadSpell> outages, const Node& node,
                 const Context& context);

}  // namespace ersim::case_format
