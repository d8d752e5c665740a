#include "io/formats/warnings/years_warning.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <vector>

namespace ersim {
namespace {

constexpr int ordinary_distance_years = 5;

int years_apart(YearsInForce years, int year) {
  return std::max({0, years.from.value_or(year) - year, year - years.to.value_or(year)});
}

std::string span_text(int first, int last) {
  return first == last ? std::to_string(first) : fmt::format("{} to {}", first, last);
}

std::string held_text(YearsInForce years) {
  if (!years.to) return fmt::format("from {}", years.from.value_or(0));
  return years.from ? "in " + span_text(*years.from, *years.to) : fmt::format("until {}", *years.to);
}

/// Returns words such as "2013, 11 to 13 years earlier".
std::string distance_text(YearsInForce years, int year) {
  const int nearest = years_apart(years, year);
  const int length = years.from && years.to ? *years.to - *years.from : 0;
  return fmt::format("{}, {} years {}", year, span_text(nearest, nearest + length),
                     year < years.from.value_or(year) ? "earlier" : "later");
}

}  // namespace

std::optional<std::string> far_from_years(YearsInForce years, std::span<const Term> terms,
                                          const GridSpec* grid) {
  std::vector<std::string> distant;
  int last_told = 0;
  const auto compare = [&](const char* what, int year) {
    if (years_apart(years, year) > ordinary_distance_years) {
      distant.push_back(what +
                        (year == last_told ? std::to_string(year) + " too" : distance_text(years, year)));
      last_told = year;
    }
  };
  const auto term_distance = [years](Term term) { return years_apart(years, year_of(term.first_day)); };
  compare(terms.size() == 1 ? "the term is in " : "a term is in ",
          year_of(std::ranges::max(terms, {}, term_distance).first_day));
  if (grid != nullptr && grid->capacity_year)
    compare("the grid's capacities are those of ", *grid->capacity_year);
  if (grid != nullptr && !grid->replay_load_mw) {
    const auto load_distance = [years](const LoadYear& fitted) { return years_apart(years, fitted.year); };
    compare("the nearest load that the calibration was fitted to is that of ",
            std::ranges::min(grid->load.years, {}, load_distance).year);
  }
  if (distant.empty()) return std::nullopt;
  return fmt::format("these rules held {}, but {}. The figures are not those of the real program in any year",
                     held_text(years), fmt::join(distant, ", and "));
}

}  // namespace ersim
