#include <array>
#include <memory>

#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

/// Binds two whole numbers, such as `[8, 13]`, which `take` stores.
yaml::Binding pair_of(std::array<int, 2> now, yaml::Range range, std::function<void(int, int)> take) {
  const auto values = std::make_shared<std::vector<int>>(now.begin(), now.end());
  return yaml::checked(yaml::list(*values, [range](int& value) { return yaml::whole(value, range); }),
                       [values, take = std::move(take)](const Node& node) {
                         if (values->size() != 2) node.fail("expected two numbers, such as [6, 9]");
                         take(values->front(), values->back());
                       });
}

yaml::Binding describe_term(TermOfYear& term) {
  const int last_month = (term.first_month + term.months - 2) % 12 + 1;
  return cited(pair_of({term.first_month, last_month}, yaml::between(1, 12), [&term](int first, int last) {
    term.first_month = first;
    term.months = (last - first + 12) % 12 + 1;
  }));
}

void check_terms(const std::vector<TermOfYear>& terms, const Node& node) {
  for (int month = 1; month <= 12; ++month) {
    const auto count = std::ranges::count_if(terms, [month](const TermOfYear& term) {
      return (month - term.first_month + 12) % 12 < term.months;
    });
    if (count != 1) node.fail("month {} lies in {} terms; each must lie in one", month, count);
  }
}

bool hours_meet(const TimePeriod& a, const TimePeriod& b) {
  return a.days == b.days &&
         (a.days == PeriodDays::rest || (a.from_hour < b.to_hour && b.from_hour < a.to_hour));
}

bool lies_within(const TimePeriod& period, const TimePeriod& outer) {
  if (outer.within || period.days == PeriodDays::rest) return false;
  return outer.days == PeriodDays::rest ||
         (period.days == outer.days && outer.from_hour <= period.from_hour &&
          period.to_hour <= outer.to_hour);
}

/// `earlier` holds the periods written above this one.
void check_period(const TimePeriod& period, const std::vector<TimePeriod>& earlier, const Node& node) {
  if (earlier.size() == max_time_periods) node.fail("at most {} time periods fit", max_time_periods);
  if (period.from_hour >= period.to_hour)
    node.nearest("hours").fail("the first hour must come before the second");
  if (period.within && !lies_within(period, earlier[*period.within])) {
    node.nearest("within").fail("these hours do not all lie in " + earlier[*period.within].name);
  }
  for (std::size_t other = 0; other < earlier.size(); ++other) {
    if (period.within == other || !hours_meet(period, earlier[other])) continue;
    node.fail("shares hours with {}; change one, or remove it with \"{}: null\"", earlier[other].name,
              earlier[other].name);
  }
}

yaml::Binding describe_period(TimePeriod& period, const RuleSet& rules) {
  const auto set_hours = [&period](int from, int to) {
    period.from_hour = from;
    period.to_hour = to;
  };
  const auto outer = [&rules](std::size_t& index) {
    return reference(index, rules.periods, "earlier time period");
  };
  return yaml::checked(
      yaml::record({
          rule("days",
               yaml::choice(period.days, {{"business", PeriodDays::business},
                                          {"other", PeriodDays::other},
                                          {"rest", PeriodDays::rest}}),
               "business days, other days, or the rest: every hour that no other period has."),
          rule("hours", pair_of({period.from_hour, period.to_hour}, yaml::up_to(24), set_hours),
               "From the first clock hour up to the second."),
          rule("within", yaml::maybe(period.within, outer),
               "The period that keeps these hours for other types, and whose funds they spend."),
      }),
      [&](const Node& node) { check_period(period, rules.periods, node); });
}

yaml::Binding describe_holiday(Holiday& holiday) {
  return yaml::choice(holiday, {{"new-year", Holiday::new_year},
                                {"martin-luther-king", Holiday::martin_luther_king},
                                {"memorial-day", Holiday::memorial_day},
                                {"independence-day", Holiday::independence_day},
                                {"labor-day", Holiday::labor_day},
                                {"thanksgiving", Holiday::thanksgiving},
                                {"day-after-thanksgiving", Holiday::day_after_thanksgiving},
                                {"christmas-eve", Holiday::christmas_eve},
                                {"christmas", Holiday::christmas}});
}

}  // namespace

yaml::Binding describe_terms(RuleSet& rules) {
  return yaml::checked(named(rules.terms, describe_term), [&rules](const Node& node) {
    check_terms(rules.terms, node);
    std::ranges::sort(rules.terms, {}, &TermOfYear::first_month);
  });
}

yaml::Binding describe_time_periods(RuleSet& rules) {
  return named(rules.periods, [&rules](TimePeriod& period) { return describe_period(period, rules); });
}

yaml::Binding describe_holidays(Holidays& holidays) {
  return yaml::record({
      rule("yearly", yaml::list(holidays.yearly, describe_holiday), "The holidays of every year."),
      rule("observed", holidays.observed,
           "Whether a yearly holiday on a Saturday counts on the Friday, and one on a Sunday on the Monday."),
      rule("dates", yaml::list(holidays.dates, yaml::day), "Other days that are not business days."),
  });
}

}  // namespace ersim::rule_format
