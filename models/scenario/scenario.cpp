#include "models/scenario/scenario.hpp"

namespace ersim {
namespace {

/// The last day of a month stays so, which matters in February.
Day years_later(Day day, int years) {
  const std::chrono::year_month_day date(day);
  const auto month = (date.year() + std::chrono::years(years)) / date.month();
  const bool is_last = month_of(day + Days(1)) != month_of(day);
  return is_last ? Day(month / std::chrono::last) : Day(month / date.day());
}

}  // namespace

std::vector<Term> Schedule::terms() const {
  std::vector<Term> all;
  for (int year = 0; year < years; ++year) {
    for (const Term& term : listed) {
      const Day first_day = years_later(term.first_day - Days(1), year) + Days(1);
      all.push_back({first_day, std::max(first_day, years_later(term.last_day, year))});
    }
  }
  return all;
}

Term Schedule::whole() const { return {listed.front().first_day, terms().back().last_day}; }

}  // namespace ersim
