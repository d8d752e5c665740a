#include <algorithm>
#include <array>
#include <fmt/core.h>
#include <span>

#include "io/formats/rules/cited.hpp"
#include "io/formats/rules/rule_file.hpp"

namespace ersim {
namespace {

constexpr std::array standard_keys{"availability", "performance", "tests.most_per_term", "tests.exempt_days"};
constexpr std::array weather_sensitive_keys{
    "scoring", "offers.growth_share", "offers.growth_mw",
    // Only a weather-sensitive load is tested by the month, or in groups.
    "tests.least_per_month", "tests.most_per_month", "tests.long_tests", "tests.long_minutes",
    "tests.events_replace_tests", "tests.groups", "tests.one_group_below_mw", "tests.all_but_control_group"};

using Warnings = std::vector<std::string>;

void warn_of_unserved_periods(const RuleSet& rules, const Node& periods, Warnings& warnings) {
  for (std::size_t period = 0; period < rules.periods.size(); ++period) {
    const auto serves_it = [period](const ServiceType& type) { return type.periods.contains(period); };
    if (std::ranges::any_of(rules.types, serves_it)) continue;
    warnings.push_back(
        periods.nearest(rules.periods[period].name)
            .message(fmt::format("no type serves it, so nothing is bought in it; add it to a list such as "
                                 "types.{}.time_periods",
                                 rules.types.front().name)));
  }
}

void warn_of_idle_auctions(const RuleSet& rules, const Node& auctions, Warnings& warnings) {
  for (std::size_t index = 0; index < rules.auctions.size(); ++index) {
    if (std::ranges::count(rules.types, index, &ServiceType::auction) > 0) continue;
    const Node& node = auctions.nearest(rules.auctions[index].name);
    warnings.push_back(node.message("no type names it as its auction, so it buys nothing"));
  }
}

void warn_of_type(const RuleSet& rules, const ServiceType& type, const Node& node, Warnings& warnings) {
  using Keys = std::span<const char* const>;
  for (const char* const key : type.weather_sensitive ? Keys(standard_keys) : Keys(weather_sensitive_keys)) {
    if (!rule_format::states(node, key)) continue;
    warnings.push_back(node.nearest(key).message(fmt::format(
        "has no effect on a {} type", type.weather_sensitive ? "weather-sensitive" : "standard")));
  }
  if (rules.auctions.size() > 1 && node.find("auction") == nullptr && node.find("like") == nullptr) {
    warnings.push_back(
        node.message("names no auction, so it is bought in the first, " + rules.auctions.front().name));
  }
}

}  // namespace

std::vector<std::string> rule_warnings(const Node& resolved) {
  const RuleSet rules = read_rules(resolved);
  Warnings warnings;
  warn_of_unserved_periods(rules, resolved.nearest("time_periods"), warnings);
  warn_of_idle_auctions(rules, resolved.nearest("auctions"), warnings);
  for (const ServiceType& type : rules.types) {
    warn_of_type(rules, type, resolved.nearest("types").nearest(type.name), warnings);
  }
  return warnings;
}

}  // namespace ersim
