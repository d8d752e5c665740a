#include "models/rules/rule_set.hpp"

#include <algorithm>

namespace ersim {
namespace {

template <class Named>
std::optional<std::size_t> index_named(const std::vector<Named>& items, std::string_view name) {
  const auto found = std::ranges::find(items, name, &Named::name);
  if (found == items.end()) return std::nullopt;
  return static_cast<std::size_t>(found - items.begin());
}

int months_since(int first_month, Day day) {
  return (static_cast<int>(month_of(day)) - first_month + 12) % 12;
}

/// Returns the run of months that last began on or before a day.
Term months_around(Day day, int first_month, int months) {
  const std::chrono::year_month_day date(day);
  const auto first = date.year() / date.month() - std::chrono::months(months_since(first_month, day));
  return {Day(first / 1), Day((first + std::chrono::months(months)) / 1) - Days(1)};
}

}  // namespace

std::optional<std::size_t> find_period(const RuleSet& rules, std::string_view name) {
  return index_named(rules.periods, name);
}

std::optional<std::size_t> find_type(const RuleSet& rules, std::string_view name) {
  return index_named(rules.types, name);
}

const TermOfYear& term_of_year(const RuleSet& rules, Day day) {
  return *std::ranges::min_element(
      rules.terms, {}, [day](const TermOfYear& term) { return months_since(term.first_month, day); });
}

Term term_around(const RuleSet& rules, Day day) {
  const TermOfYear& term = term_of_year(rules, day);
  return months_around(day, term.first_month, term.months);
}

Term funding_year(const RuleSet& rules, Day day) {
  return months_around(day, rules.terms.front().first_month, 12);
}

TermKeys term_keys(const RuleSet& rules, Day day) {
  return {iso(term_around(rules, day).first_day), term_of_year(rules, day).name};
}

PeriodSet periods_served(const RuleSet& rules, const ServiceType& type, Term term) {
  if (type.periods_in_term.empty()) return type.periods;
  const PeriodSet* const own = find_in_term(type.periods_in_term, term_keys(rules, term.first_day));
  return own == nullptr ? type.periods : *own;
}

PeriodSet periods_ever_served(const ServiceType& type) {
  PeriodSet ever = type.periods;
  for (const auto& [term, periods] : type.periods_in_term) {
    for (const std::size_t period : periods) ever.add(period);
  }
  return ever;
}

bool is_bought(const RuleSet& rules, const ServiceType& type, Term term) {
  if (periods_served(rules, type, term).empty()) return false;
  if (type.terms.empty() || std::ranges::count(type.terms, term_of_year(rules, term.first_day).name) > 0)
    return true;
  return !type.periods_in_term.empty() &&
         type.periods_in_term.contains(term_keys(rules, term.first_day).date);
}

}  // namespace ersim
