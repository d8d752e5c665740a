#include "io/formats/loads/bindings.hpp"

namespace ersim {
namespace {

using namespace yaml;

Binding describe(Interruptions& cause) {
  return record({
      {"per_year", number(cause.per_year, up_to(400)), "Expected number in a year of service."},
      {"mean_hours", number(cause.mean_hours, positive(8760)), "Mean length."},
      {"remaining_share", number(cause.remaining_share, share),
       "Share that is left of the load above its base, or of a generator's capacity."},
      {"notified_share", number(cause.notified_share, share), "Share of which ERCOT is told beforehand."},
  });
}

Binding describe(Reliability& reliability) {
  return record({
      {"outages", describe(reliability.outages), "Breakdowns and slack shifts."},
      {"shutdowns", describe(reliability.shutdowns), "Maintenance and closures."},
  });
}

Binding describe(Performance& performance) {
  return record({
      {"failure_chance", number(performance.failure_chance, share), "Chance of no response at all."},
      {"mean_delivery", number(performance.mean_delivery, up_to(3)),
       "What a response aims to give, over the award."},
      {"delivery_deviation", number(performance.delivery_deviation, up_to(1)), "Its deviation between days."},
      {"response_share_of_ramp", number(performance.response_share_of_ramp, up_to(10)),
       "Median time from instruction to full response, over the ramp."},
      {"response_spread", number(performance.response_spread, up_to(1.5)), "Log deviation of that time."},
      {"baseline_error", number(performance.baseline_error, up_to(0.5)),
       "Deviation of a default baseline's error in one deployment, over the load."},
      {"return_hours", duration(performance.return_time, Hours(1), up_to(10)),
       "Time that a load takes to climb back after its recall."},
  });
}

}  // namespace

std::vector<yaml::Field> standard_fields(StandardSpec& spec) {
  return {
      {"kind",
       choice(spec.kind, {{"default-baseline-load", StandardKind::default_baseline_load},
                          {"alternate-baseline-load", StandardKind::alternate_baseline_load},
                          {"generator", StandardKind::generator}}),
       "What it is, and so how it is measured."},
      {"headroom", number(spec.headroom, up_to(5)),
       "How far what it can give exceeds its capacity, as a share."},
      {"base_load_share", number(spec.base_load_share, up_to(20)),
       "Load that it never sheds, over its capacity."},
      {"reliability", describe(spec.reliability), "Times of low load."},
      {"performance", describe(spec.performance), "Its response to an instruction."},
      {"price_response_chance", number(spec.price_response_chance, share),
       "Chance that a load sheds by itself in a span of high prices."},
  };
}

}  // namespace ersim
