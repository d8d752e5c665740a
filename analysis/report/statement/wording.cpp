#include "analysis/report/statement/wording.hpp"

#include <algorithm>
#include <fmt/core.h>

#include "io/text/format.hpp"
#include "models/auction/stack.hpp"
#include "models/core/numbers.hpp"
#include "models/settlement/cents.hpp"

namespace ersim::wording {

std::string dollars(double usd) {
  const std::string amount = grouped(from_cents(rounded_cents(usd)), 2);
  return amount.starts_with('-') ? "-$" + amount.substr(1) : "$" + amount;
}

std::string figure(double value) {
  std::string text = grouped(value, 6);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string indented(const std::string& text, int depth) {
  std::string result;
  for (const char letter : text) {
    if (letter != '\n' && (result.empty() || result.back() == '\n'))
      result.append(2 * static_cast<std::size_t>(depth), ' ');
    result += letter;
  }
  return result;
}

std::string case_heading(const SettledCase& settled) {
  return fmt::format("Settlement under {}, {}: {} in all. Payments are negative.\n", settled.file.rules.name,
                     iso(settled.file.facts.term), dollars(settled.settlement.cost_usd));
}

std::string contract_heading(const SettledCase& settled, std::size_t type, std::size_t contract) {
  const std::string& name = settled.file.rules.types[type].name;
  const std::vector<ContractPeriod>& contracts = settled.settlement.contract_periods[type];
  if (contracts.size() == 1) return name;
  const TimeSpan span = contracts[contract].span;
  return fmt::format("{}, contract period {} ({} to {})", name, contract + 1, iso(day_of(span.start)),
                     iso(day_of(span.end - Seconds(1))));
}

std::vector<const Pool*> pools_of(const Settlement& settlement, std::size_t type, std::size_t contract) {
  std::vector<const Pool*> pools;
  for (const Pool& pool : settlement.pools) {
    if (pool.type == type && pool.contract_period == contract) pools.push_back(&pool);
  }
  return pools;
}

const Portfolio* portfolio_of(const Settlement& settlement, std::size_t qse, std::size_t type) {
  const auto found = std::ranges::find_if(settlement.portfolios, [=](const Portfolio& portfolio) {
    return portfolio.qse == qse && portfolio.type == type;
  });
  return found == settlement.portfolios.end() ? nullptr : &*found;
}

std::vector<std::string> violations_of(const SettledCase& settled, const Portfolio& portfolio) {
  const ServiceType& type = settled.file.rules.types[portfolio.type];
  std::vector<std::string> sentences;
  const auto add = [&](std::string_view what, double value, double mark) {
    sentences.push_back(fmt::format("Violation: {}, {}, is below {}.", what, figure(value), figure(mark)));
  };
  if (portfolio.violations.availability)
    add("availability", portfolio.availability, type.availability.pass_mark);
  if (portfolio.violations.event_performance)
    add("event performance", portfolio.event_factor, type.performance.pass_mark);
  for (const PortfolioEvent& event : portfolio.events) {
    if (!portfolio.violations.first_interval || !below(event.first_full_eipf, type.performance.pass_mark))
      continue;
    add("the first full interval of the event of " + iso(event.span.start), event.first_full_eipf,
        type.performance.pass_mark);
  }
  const CubingRule& cubing = type.scoring.cubing;
  if (cubing.share && below(*cubing.share, portfolio.cubed_share)) {
    sentences.push_back(fmt::format(
        "{}: {}% of its MW were cubed. More than {}% in {} terms within {} years is a violation.",
        portfolio.violations.repeated_cubing ? "Violation" : "Warning",
        grouped(100 * portfolio.cubed_share, 1), figure(100 * *cubing.share), cubing.terms, cubing.years));
  }
  return sentences;
}

}  // namespace ersim::wording
