#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/market/market.hpp"

namespace ersim {

/// A seller is a QSE's group of standard resources, or one of its aggregations.
struct Seller {
  std::string key;  ///< It stands under this dotted key of the scenario.
  std::string kind;
  const QseSpec* qse = nullptr;
  // A group has the first two of these, and an aggregation the others.
  const ResourceGroup* group = nullptr;
  const ResourceKind* resource_kind = nullptr;
  const AggregationEntry* entry = nullptr;
  const AggregationKind* aggregation_kind = nullptr;

  /// The rules may measure a group on another baseline than its kind's.
  std::optional<StandardKind> measured_as;
  std::vector<const ServiceType*> types;  ///< It offers each of these in one term or another.
  bool has_choice_of_type = false;
  bool has_preferred_ramp = true;  ///< Each type that it offers has just the ramp that it prefers.

  bool offers(auto test) const {
    return std::ranges::any_of(types, [&](const ServiceType* type) { return std::invoke(test, *type); });
  }
  bool is_on_weather_sensitive_terms() const { return offers(&ServiceType::weather_sensitive); }
  bool is_on_standard_terms() const { return offers(std::not_fn(&ServiceType::weather_sensitive)); }
  bool is_self_provided() const { return group != nullptr && group->self_provided; }
  bool is_of(StandardKind standard_kind) const { return measured_as == standard_kind; }
  bool has_baseline(BaselineMethod method) const {
    return aggregation_kind != nullptr && aggregation_kind->behaviour.baseline == method;
  }
};

struct Sellers {
  std::vector<const Seller*> members;

  Sellers where(auto test) const {
    Sellers chosen;
    for (const Seller* const seller : members) {
      if (std::invoke(test, *seller)) chosen.members.push_back(seller);
    }
    return chosen;
  }
  bool empty() const { return members.empty(); }
  bool none(auto test) const { return where(test).empty(); }
  bool all(auto test) const { return none(std::not_fn(test)); }
  bool none_offers(auto test) const {
    return none([&](const Seller& seller) { return seller.offers(test); });
  }
};

/// Says who offers what in one variant, over the terms that are run. The market and terms must outlive it.
class VariantFacts {
 public:
  VariantFacts(const Market& of_market, std::span<const Term> in_terms);

  Sellers everyone() const;
  /// Returns those that offer something.
  Sellers sellers() const;
  std::vector<Term> terms_that_buy(const ServiceType& type) const;
  bool buys(auto test) const {
    return std::ranges::any_of(market.rules.types, [&](const ServiceType& type) {
      return std::invoke(test, type) && !terms_that_buy(type).empty();
    });
  }
  bool buys_period(std::string_view name) const;

  const Market& market;
  std::span<const Term> terms;

 private:
  std::vector<Seller> sellers_;
};

/// Says whether any limit exhausts a resource.
bool can_be_exhausted(const ServiceType& type);
inline bool can_be_renewed(const ServiceType& type) {
  return type.obligation.renewable && can_be_exhausted(type);
}

}  // namespace ersim
