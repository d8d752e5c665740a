#pragma once

#include <fmt/core.h>

#include "analysis/report/statement/statement.hpp"
#include "io/text/format.hpp"
#include "models/auction/stack.hpp"
#include "models/core/cents.hpp"
#include "models/settlement/scoring.hpp"

namespace ersim::determinants {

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

/// Adds a portfolio's factors, and its resources' factors and delivered MW.
void add_portfolio(Rows& rows, const SettledCase& settled, const Portfolio& portfolio);

}  // namespace ersim::determinants
