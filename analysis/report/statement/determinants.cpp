#include <fmt/core.h>

#include "analysis/report/statement/statement.hpp"
#include "io/text/format.hpp"
#include "models/auction/stack.hpp"
#include "models/settlement/cents.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim {
namespace {

/// A scope says what a determinant belongs to. A part that is empty does not apply.
struct Scope {
  std::string_view qse;
  std::string_view type;
  std::string_view resource;
  std::string_view period;
  std::optional<std::size_t> contract_period;

  Scope in(std::string_view time_period) const { return {qse, type, resource, time_period, contract_period}; }
  Scope in(std::size_t contract) const { return {qse, type, resource, period, contract}; }
};

class Rows {
 public:
  void number(std::string_view name, const Scope& scope, double value) {
    add(name, scope, fmt::format("{:.9f}", value));
  }
  void flag(std::string_view name, const Scope& scope, bool value) { add(name, scope, value ? "1" : "0"); }
  void cents(std::string_view name, const Scope& scope, std::int64_t value) {
    add(name, scope, fmt::format("{:.2f}", from_cents(value)));
  }
  const std::string& text() const { return text_; }

 private:
  void add(std::string_view name, const Scope& scope, const std::string& value) {
    text_ += fmt::format("{},{},{},{},{},{},{}\n", name, csv_text(scope.qse), csv_text(scope.type),
                         csv_text(scope.resource), csv_text(scope.period), value,
                         scope.contract_period ? std::to_string(*scope.contract_period + 1) : "");
  }

  std::string text_ = "determinant,qse,type,resource,time_period,value,contract_period\n";
};

void add_service(Rows& rows, const Scope& scope, const RuleSet& rules, const CaseResource& resource,
                 const ContractService& service) {
  const ServiceType& type = rules.types[resource.type];
  if (!type.weather_sensitive && !pays_each_load_alone(type)) {
    rows.number("ERSAFWT", scope.in(service.contract_period), service.availability_weight);
  }
  for (const std::size_t period : awarded_periods(resource.awards)) {
    const Scope here = scope.in(service.contract_period).in(rules.periods[period].name);
    rows.number(resource.self_provided ? "SPOFFERMW" : "COMPOFFERMW", here, resource.awards[period].mw);
    if (!resource.self_provided) rows.number("OFFERPRICE", here, resource.awards[period].price);
    rows.number("TPH", here, service.paid_hours[period]);
    if (!type.weather_sensitive) {
      if (type.performance.each_load_alone)
        rows.number("EILSAFU", here, service.measured_availability[period]);
      rows.number(type.performance.each_load_alone ? "EILSAF" : "ERSAF", here, service.availability[period]);
      rows.number("HOURS", here, service.counted_hours[period]);
    }
    rows.number(resource.self_provided ? "SPDELMW" : "COMPDELMW", here, service.delivered_mw[period]);
  }
}

void add_resource(Rows& rows, Scope scope, const SettledCase& settled, std::size_t index) {
  const CaseResource& resource = settled.file.facts.resources[index];
  const ResourceSettlement& result = settled.settlement.resources[index];
  const ServiceType& type = settled.file.rules.types[resource.type];
  scope.resource = resource.name;
  rows.number("ERSEPF", scope, result.event_factor);
  if (type.weather_sensitive) {
    rows.number("OFFERMW", scope, result.sites.offered_mw);
    rows.number("penalty_exponent", scope, result.sites.exponent);
  } else {
    rows.number("ERSAFCOMB", scope, result.availability);
    if (type.performance.test_factor.applies) rows.number("ERSTESTPF", scope, result.test_factor);
  }
  rows.flag("exhausted", scope, result.exhausted);
  rows.flag("suspended", scope, result.suspended);
  for (const ContractService& service : result.services)
    add_service(rows, scope, settled.file.rules, resource, service);
}

void add_portfolio(Rows& rows, const SettledCase& settled, const Portfolio& portfolio) {
  const ServiceType& type = settled.file.rules.types[portfolio.type];
  const Scope scope{settled.file.facts.qses[portfolio.qse].name, type.name};
  rows.number("ERSAFCOMB", scope, portfolio.availability);
  rows.number("ERSEPF", scope, portfolio.event_factor);
  const bool blends = !pays_each_load_alone(type);
  for (std::size_t contract = 0; blends && contract < portfolio.availability_weights.size(); ++contract) {
    if (const auto weight = portfolio.availability_weights[contract])
      rows.number("ERSAFWT", scope.in(contract), *weight);
  }
  rows.flag("violation", scope, portfolio.violations.any());
  for (const std::size_t resource : portfolio.resources) add_resource(rows, scope, settled, resource);
}

void add_pool(Rows& rows, const SettledCase& settled, const Pool& pool) {
  const RuleSet& rules = settled.file.rules;
  Scope scope{"", rules.types[pool.type].name, "", rules.periods[pool.period].name, pool.contract_period};
  rows.number(pool.clearing_price ? "ERSPRICE" : "COMPAVGPRICE", scope, pool.mean_price);
  rows.number("COMPDELMWTOT", scope, pool.competitive_mw);
  rows.cents("ERSPAMTTOT", scope, -pool.payment_cents);
  for (std::size_t qse = 0; qse < pool.qses.size(); ++qse) {
    const PoolShare& share = pool.qses[qse];
    scope.qse = settled.file.facts.qses[qse].name;
    rows.number("ERSLRS", scope, share.load_ratio_share);
    if (share.self_provides) {
      rows.number("SPDELMW", scope, share.self_provided_mw);
      rows.number("SPCUL", scope, share.self_provision_limit_mw);
    }
    rows.cents("COMPAMT", scope, -rounded_cents(share.competitive_usd));
    rows.cents("SPAMT", scope, -rounded_cents(share.self_provided_usd));
    rows.cents("ERSPAMT", scope, -share.payment_cents);
    rows.cents("LAERSAMT", scope, share.charge_cents);
  }
}

void add_totals(Rows& rows, const SettledCase& settled, std::size_t qse) {
  for (std::size_t type = 0; type < settled.file.rules.types.size(); ++type) {
    for (const std::span<const Pool> pools : pools_by_contract(settled.settlement, type)) {
      const QseTotals total = qse_totals(pools, qse);
      const Scope scope{settled.file.facts.qses[qse].name, settled.file.rules.types[type].name, "", "",
                        pools.front().contract_period};
      rows.cents("ERSPAMTQSETOT", scope, -total.payment_cents);
      rows.cents("LAERSAMTQSETOT", scope, total.charge_cents);
    }
  }
}

}  // namespace

std::string determinants_csv(const SettledCase& settled) {
  Rows rows;
  for (std::size_t qse = 0; qse < settled.file.facts.qses.size(); ++qse) add_totals(rows, settled, qse);
  for (const Pool& pool : settled.settlement.pools) add_pool(rows, settled, pool);
  for (const Portfolio& portfolio : settled.settlement.portfolios) add_portfolio(rows, settled, portfolio);
  return rows.text();
}

}  // namespace ersim
