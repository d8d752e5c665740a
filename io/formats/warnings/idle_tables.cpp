#include "io/formats/warnings/idle_tables.hpp"

namespace ersim {

IdleKeys idle_keys_of(const VariantFacts& facts) {
  IdleKeys idle;
  add_idle_rules(idle, facts.market.rules);
  for (const auto add : {add_idle_rules_of_run, add_idle_procurement, add_idle_settings, add_idle_market})
    add(idle, facts);
  return idle;
}

}  // namespace ersim
