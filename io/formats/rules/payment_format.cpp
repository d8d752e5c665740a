#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {

yaml::Binding describe_payment(PaymentRules& payment) {
  return yaml::record({rule("energy_usd_per_mwh", payment.energy_usd_per_mwh, yaml::up_to(1e6),
                            "Paid for energy shed in events.")});
}

}  // namespace ersim::rule_format
