#pragma once

#include <map>
#include <string>
#include <vector>

#include "models/scenario/scenario.hpp"

namespace ersim {

/// Keeps names in the order first met, with the number that stands for each in a table.
class NameList {
 public:
  void add(const std::string& name) {
    if (numbers_.try_emplace(name, names_.size()).second) names_.push_back(name);
  }
  double number_of(const std::string& name) const { return static_cast<double>(numbers_.at(name)); }
  const std::vector<std::string>& all() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::map<std::string, std::size_t> numbers_;
};

/// Collects every name that any variant has.
struct Names {
  explicit Names(const Scenario& scenario) {
    for (const Variant& variant : scenario.variants) {
      const Market& market = variant.market;
      for (const Qse& qse : market.population.qses) qses.add(qse.name);
      for (const Resource& provider : market.population.resources) resources.add(provider.name);
      for (const ServiceType& type : market.rules.types) types.add(type.name);
      for (const TimePeriod& period : market.rules.periods) periods.add(period.name);
    }
  }

  NameList qses;
  NameList resources;
  NameList types;
  NameList periods;
};

}  // namespace ersim
