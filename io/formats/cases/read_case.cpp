#include <algorithm>
#include <cmath>
#include <fmt/core.h>
#include <set>

#include "io/formats/cases/case_format.hpp"
#include "io/formats/file_kind.hpp"
#include "io/formats/rules/rule_file.hpp"
#include "models/settlement/contract_periods.hpp"
#include "models/settlement/interval_prices.hpp"
#include "models/settlement/settlement.hpp"

namespace ersim {
namespace {

using case_format::NestedQse;

constexpr double share_tolerance = 1e-5;

void replace_path_start(Node& node, std::size_t length, const std::string& label) {
  const std::string rest = node.path.substr(std::min(length + 1, node.path.size()));
  node.path = rest.empty() ? label : label + ": " + rest;
  for (Node& child : node.children) replace_path_start(child, length, label);
}

/// Makes messages say `resource north-1: awards` for `qses[0].resources[2].awards`.
void name_in_messages(Node& item, std::string_view kind) {
  const Node* const name = item.find("name");
  if (name == nullptr || name->text.empty()) return;
  replace_path_start(item, item.path.size(), fmt::format("{} {:.80}", kind, name->text));
}

Node with_names_in_messages(Node document) {
  Node* const qses = document.find("qses");
  if (qses == nullptr) return document;
  for (Node& qse : qses->children) {
    name_in_messages(qse, "QSE");
    Node* const resources = qse.find("resources");
    if (resources == nullptr) continue;
    for (Node& resource : resources->children) name_in_messages(resource, "resource");
  }
  return document;
}

const Node& required_key(const Node& document, const std::string& key, std::string_view example) {
  if (const Node* const node = document.find(key)) return *node;
  document.fail("the key {0} is missing; a case needs one, such as \"{0}: {1}\"", key, example);
}

void flatten(std::vector<NestedQse> qses, const Node& list, SettlementCase& facts) {
  if (qses.empty()) list.fail("a case needs at least one QSE");
  std::set<std::string> qse_names;
  for (std::size_t qse = 0; qse < qses.size(); ++qse) {
    const Node& node = list.children[qse];
    if (!qse_names.insert(qses[qse].qse.name).second) node.nearest("name").fail("another QSE has this name");
    facts.qses.push_back(std::move(qses[qse].qse));
    std::set<std::pair<std::string, std::size_t>> names;
    for (CaseResource& resource : qses[qse].resources) {
      const Node& written = node.nearest("resources").children[names.size()];
      if (!names.emplace(resource.name, resource.type).second) {
        written.nearest("name").fail("another of this QSE's resources has the same name and type");
      }
      resource.qse = qse;
      facts.resources.push_back(std::move(resource));
    }
    for (std::size_t index = 0; CaseResource & resource : qses[qse].supplemental) {
      const Node& written = node.nearest("supplemental").children[index++];
      const auto adds_to = [&](const CaseResource& other) {
        return other.qse == qse && other.type == resource.type;
      };
      if (std::ranges::none_of(facts.resources, adds_to))
        written.nearest("type").fail("its QSE has no resource of this type, whose portfolio it could add to");
      if (!names.emplace(resource.name, resource.type).second)
        written.nearest("name").fail("another of this QSE's resources has the same name and type");
      resource.qse = qse;
      facts.supplemental.push_back(std::move(resource));
    }
  }
}

void check_share_sum(const CaseFile& file, std::size_t period, const Node& list) {
  double sum = 0;
  std::string shares;
  for (const CaseQse& qse : file.facts.qses) {
    sum += qse.load_ratio_share[period];
    shares += fmt::format("{}{} {:.6g}", shares.empty() ? "" : ", ", qse.name, qse.load_ratio_share[period]);
  }
  if (std::abs(sum - 1) <= share_tolerance) return;
  list.fail(
      "load_ratio_share must sum to 1, but in {} it sums to {:.6g} ({:.300}); one QSE with no "
      "resources can stand for the rest of the load",
      file.rules.periods[period].name, sum, shares);
}

void check_shares(const CaseFile& file, const Node& list) {
  const auto has_load = [](const CaseQse& qse) { return !qse.load.empty(); };
  if (std::ranges::none_of(file.facts.qses, has_load)) {
    PeriodSet awarded;
    for (const CaseResource& resource : file.facts.resources) {
      for (const std::size_t period : awarded_periods(resource.awards)) awarded.add(period);
    }
    for (const std::size_t period : awarded) check_share_sum(file, period, list);
    return;
  }
  for (std::size_t index = 0; index < file.facts.qses.size(); ++index) {
    const CaseQse& qse = file.facts.qses[index];
    if (has_load(qse) || qse.load_ratio_share == ByPeriod<double>{}) continue;
    list.children[index]
        .nearest("load_ratio_share")
        .fail("another QSE gives its load, so all shares come from load; give this one's too");
  }
}

/// Returns where a resource was written. The case keeps them in that order.
const Node& written_resource(const SettlementCase& facts, std::size_t index, const Node& qses) {
  const std::size_t qse = facts.resources[index].qse;
  const auto first = std::ranges::find(facts.resources, qse, &CaseResource::qse) - facts.resources.begin();
  return qses.children[qse].nearest("resources").children[index - static_cast<std::size_t>(first)];
}

void put_off_renewals(CaseFile& file, const PeriodCalendar& calendar, const Node& qses) {
  std::vector<std::pair<int, std::vector<Day>>> stated;
  for (const CaseResource& resource : file.facts.resources)
    stated.emplace_back(resource.renewals, resource.renewed_from);
  date_renewals(file.facts, file.rules, calendar);
  for (std::size_t index = 0; index < stated.size(); ++index) {
    const CaseResource& resource = file.facts.resources[index];
    const auto& [renewals, days] = stated[index];
    if (resource.renewals == renewals && (days.empty() || days == resource.renewed_from)) continue;
    file.warnings.push_back(written_resource(file.facts, index, qses)
                                .message(fmt::format("a renewal is put off until its type's other resources "
                                                     "have been recalled, and {} of its {} fit in the term",
                                                     resource.renewals, renewals)));
  }
}

/// Only settlement knows which intervals are scored, and so which prices it needs.
void check_prices(const CaseFile& file, const PeriodCalendar& calendar, const Node& document) {
  if (std::ranges::none_of(file.rules.types, &PaymentRules::reads_prices, &ServiceType::payment)) return;
  try {
    settle(file.facts, file.rules, calendar);
  } catch (const UnknownPrice& error) {
    document.nearest(document.find("price_file") != nullptr ? "price_file" : "prices").fail(error.what());
  }
}

CaseFile read_checked(const Node& document, std::optional<RuleSet> own_rules) {
  require_kind(document, FileKind::settlement_case);
  CaseFile file;
  file.resolved_rules = resolve_rules(required_key(document, "rules", "nprr505"));
  file.rules = read_rules(file.resolved_rules);
  case_format::describe_term(file.facts.term)
      .read(required_key(document, "term", "{start: 2013-06-01, end: 2013-09-30}"));
  file.warnings = rule_warnings(file.resolved_rules, file.facts.term, document.nearest("term"));
  const PeriodCalendar calendar = calendar_of(file.rules, file.facts.term);
  const case_format::Context context{file.rules, calendar, file.warnings, std::move(own_rules)};

  const Node named = with_names_in_messages(document);
  std::vector<NestedQse> qses;
  case_format::describe_case(file.facts, qses, context).read(named);
  flatten(std::move(qses), named.nearest("qses"), file.facts);
  check_shares(file, named.nearest("qses"));
  put_off_renewals(file, calendar, named.nearest("qses"));
  check_prices(file, calendar, document);
  return file;
}

}  // namespace

CaseFile read_case(const Node& document) { return read_checked(document, std::nullopt); }

CaseFile read_case_under(Node document, const Node& rules_source) {
  std::optional<RuleSet> own_rules;
  if (const Node* const own = document.find("rules")) own_rules = load_rules(*own);
  document.set("rules", rules_source);
  return read_checked(document, std::move(own_rules));
}

}  // namespace ersim
