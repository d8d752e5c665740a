#include "models/market/alternate_baseline.hpp"

#include "models/core/numbers.hpp"
#include "models/market/rating.hpp"

namespace ersim {

void apply_alternate_baseline_test(Market& market, Term first_term) {
  for (Resource& resource : market.population.resources) {
    if (!resource.standard || resource.standard->kind != StandardKind::alternate_baseline_load) continue;
    const auto type = type_to_offer(market.rules, first_term, false, resource.economics.preferred_ramp);
    const auto most =
        type ? market.rules.types[*type].performance.alternate_up_to_price_response : std::nullopt;
    if (most && below(*most, resource.standard->price_response_chance))
      resource.standard->kind = StandardKind::default_baseline_load;
  }
}

}  // namespace ersim
