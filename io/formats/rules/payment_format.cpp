#include <string>
#include <utility>
#include <vector>

#include "io/formats/rules/cited.hpp"

namespace ersim::rule_format {
namespace {

constexpr yaml::Range any_multiple = yaml::up_to(100);

/// `mwh` says which MWh the rate is for.
std::vector<yaml::Field> rate_fields(EnergyRate& rate, const std::string& mwh) {
  return {
      rule("usd_per_mwh", rate.usd_per_mwh, yaml::up_to(1e6), "A fixed sum for each MWh " + mwh + "."),
      rule("price_share", rate.price_share, any_multiple,
           "This share of the interval's energy price replaces usd_per_mwh where it is greater."),
      rule("in_tests", rate.in_tests, "Whether MWh " + mwh + " in tests count, besides those in events."),
  };
}

yaml::Binding describe_energy_payment(EnergyPaymentRule& energy) {
  std::vector<yaml::Field> fields = rate_fields(energy.rate, "shed");
  fields.push_back(rule("most_share_of_owed", energy.most_share_of_owed, yaml::positive(100),
                        "An interval earns on at most this share of the MWh that it owes. null: no limit."));
  return yaml::record(std::move(fields));
}

yaml::Binding describe_claw_back(ClawBackRule& claw_back) {
  std::vector<yaml::Field> fields = rate_fields(claw_back.shortfall, "short");
  fields.insert(
      fields.end(),
      {rule("withheld_multiple", claw_back.withheld_multiple, any_multiple,
            "A charge of this multiple of the pay that the factors have already withheld."),
       rule("award_multiple", claw_back.award_multiple, any_multiple,
            "A charge of this multiple of the award's whole value. It needs `below`."),
       rule("below", claw_back.below, yaml::positive(1),
            "Only a resource whose factor is below this is charged. null: any resource."),
       rule("factor",
            yaml::choice(claw_back.factor, {{"own-events", ClawBackFactor::own_events},
                                            {"portfolio-events", ClawBackFactor::portfolio_events},
                                            {"paid-share", ClawBackFactor::paid_share}}),
            "What `below` judges: the resource's event factor, its QSE's, or its delivered over awarded MW."),
       rule(
           "stop_loss_multiple", claw_back.stop_loss_multiple, any_multiple,
           "The charges pass the pay for delivered MW by at most this multiple of the award's value. 0: they "
           "only take pay back. null: no limit.")});
  return yaml::checked(yaml::record(std::move(fields)), [&claw_back](const Node& node) {
    if (claw_back.award_multiple == 0 || claw_back.below) return;
    node.nearest("award_multiple")
        .fail("would charge even a resource that delivers in full; add a threshold, such as \"below: 0.95\"");
  });
}

}  // namespace

yaml::Binding describe_payment(PaymentRules& payment) {
  return yaml::record({
      {"energy", describe_energy_payment(payment.energy), "A payment for the energy that a resource sheds."},
      {"claw_back", describe_claw_back(payment.claw_back),
       "Charges for falling short, which add up and may exceed the pay."},
  });
}

}  // namespace ersim::rule_format
