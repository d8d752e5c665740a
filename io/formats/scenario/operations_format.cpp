#include "io/formats/scenario/operations_format.hpp"

namespace ersim {
namespace {

using namespace yaml;

Binding describe_channel(DispatchChannel& channel) {
  return record({
      {"mean_delay_seconds", duration(channel.mean_delay, Seconds(1), up_to(3600)),
       "Until a QSE acts on it."},
      {"failure_chance", number(channel.failure_chance, share), "Chance that a QSE misses it."},
  });
}

}  // namespace

Binding describe(Operations& operations) {
  return record({
      {"decision_minutes", duration(operations.decision_time, Minutes(1), up_to(14)),
       "ERCOT acts on an interval's alert level at a random moment within this time."},
      {"second_group_after_minutes", duration(operations.second_group_after, Minutes(1), up_to(1440)),
       "Where ERS goes in two halves, the second is called if the alert lasts this long."},
      {"renews", flag(operations.renews),
       "ERCOT renews exhausted resources that opted in, while funds last."},
      {"test_hour_choices", whole(operations.test_hour_choices, between(1, 100)),
       "A weather-sensitive test goes in the most extreme weather of this many random hours."},
      {"forecast_error_mw", number(operations.forecast_error_mw, up_to(1e5)),
       "The deviation of a forecast of reserves an hour ahead, for types called on notice. It grows with the "
       "root of the hours ahead; 0 is perfect foresight."},
      {"generator_repair_hours", duration(operations.generator_repair, Hours(1), up_to(8784)),
       "Where a failure leaves a generator unavailable, its QSE runs it again after this long."},
      {"voice", describe_channel(operations.voice), "The voice call, where the rules have one."},
      {"xml", describe_channel(operations.xml), "The XML message, where the rules have one."},
      {"xml_lead_seconds", duration(operations.xml_lead, Seconds(1), up_to(600)),
       "How long before the voice call the XML message goes."},
      {"call_back_minutes", duration(operations.call_back, Minutes(1), up_to(1440)),
       "When a QSE that missed the instruction is reached after all."},
  });
}

}  // namespace ersim
