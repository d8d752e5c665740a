#include "analysis/report/statement/wording.hpp"

#include <algorithm>
#include <fmt/args.h>

#include "io/text/format.hpp"
#include "models/auction/stack.hpp"
#include "models/core/cents.hpp"

namespace ersim::wording {

namespace {

struct FigureText {
  std::string operator()(double value) const { return figure(value); }
  std::string operator()(Percent percent) const { return grouped(100 * percent.share, 1); }
  std::string operator()(Instant time) const { return iso(time); }
  std::string operator()(const char* words) const { return words; }
};

/// Shows each sum of dollars that has a fraction to the cent.
std::string with_whole_cents(std::string text) {
  for (std::size_t sign = text.find('$'); sign != std::string::npos; sign = text.find('$', sign + 1)) {
    const std::size_t point = text.find_first_not_of("-0123456789,", sign + 1);
    if (point == std::string::npos || text[point] != '.') continue;
    const std::size_t end = std::min(text.size(), text.find_first_not_of("0123456789", point + 1));
    if (end == point + 1) continue;
    std::string number = text.substr(sign + 1, end - sign - 1);
    std::erase(number, ',');
    text.replace(sign + 1, end - sign - 1, grouped(from_cents(rounded_cents(std::stod(number))), 2));
  }
  return text;
}

}  // namespace

std::string dollars(double usd) { return dollars(rounded_cents(usd)); }

std::string dollars(std::int64_t cents) {
  const std::string amount = grouped(from_cents(cents), 2);
  return amount.starts_with('-') ? "-$" + amount.substr(1) : "$" + amount;
}

std::string figure(double value) {
  std::string text = grouped(value, 6);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string indented(const std::string& text) {
  std::string result;
  for (const char letter : text) {
    if (letter != '\n' && (result.empty() || result.back() == '\n')) result += "  ";
    result += letter;
  }
  return result;
}

std::string case_heading(const SettledCase& settled) {
  return fmt::format("Settlement under {}, {}: {} in all. Payments are negative.\n", settled.file.rules.name,
                     iso(settled.file.facts.term), dollars(settled.settlement.cost_usd));
}

std::string contract_heading(const SettledCase& settled, const Pool& pool) {
  const std::string& name = settled.file.rules.types[pool.type].name;
  const std::vector<ContractPeriod>& contracts = settled.settlement.contract_periods[pool.type];
  if (contracts.size() == 1) return name;
  const TimeSpan span = contracts[pool.contract_period].span;
  return fmt::format("{}, contract period {} ({} to {})", name, pool.contract_period + 1,
                     iso(day_of(span.start)), iso(day_of(span.end - Seconds(1))));
}

const Portfolio* portfolio_of(const Settlement& settlement, std::size_t qse, std::size_t type) {
  const auto found = std::ranges::find_if(settlement.portfolios, [=](const Portfolio& portfolio) {
    return portfolio.qse == qse && portfolio.type == type;
  });
  return found == settlement.portfolios.end() ? nullptr : &*found;
}

std::string filled_in(std::string_view text, const Finding& finding) {
  fmt::dynamic_format_arg_store<fmt::format_context> arguments;
  for (const Finding::Figure& one : finding.figures) arguments.push_back(std::visit(FigureText{}, one));
  arguments.push_back(fmt::arg("value", figure(finding.value)));
  arguments.push_back(fmt::arg("limit", figure(finding.limit)));
  arguments.push_back(fmt::arg("factor", figure(finding.factor)));
  return with_whole_cents(fmt::vformat(text, arguments));
}

}  // namespace ersim::wording
