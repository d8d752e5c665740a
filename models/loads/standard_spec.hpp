#pragma once

#include <string>

#include "models/calendar/time.hpp"

namespace ersim {

enum class StandardKind { default_baseline_load, alternate_baseline_load, generator };

/// These describe one cause of low load, which strikes at random.
struct Interruptions {
  double per_year = 0;
  double mean_hours = 1;
  /// This share of the load above its base, or of a generator's capacity, is left.
  double remaining_share = 0;
  double notified_share = 0;
};

struct Reliability {
  Interruptions outages{.per_year = 6, .mean_hours = 12, .remaining_share = 0.3, .notified_share = 0.2};
  Interruptions shutdowns{.per_year = 1, .mean_hours = 96, .remaining_share = 0, .notified_share = 0.9};
};

struct Performance {
  /// With this chance a load does not respond at all, or a generator fails to start.
  double failure_chance = 0.02;
  /// Delivery is what a response gives, over the award.
  double mean_delivery = 1.08;
  double delivery_deviation = 0.1;
  /// The time from instruction to full response is lognormal, and its median is this share of the ramp.
  double response_share_of_ramp = 0.65;
  double response_spread = 0.3;
  /// This is the deviation of a default baseline's error in one deployment, as a share of the load.
  double baseline_error = 0.03;
  /// A load takes this long to climb back after its recall.
  Seconds return_time = Hours(2);
};

/// This describes a load or generator of standard ERS.
struct StandardSpec {
  /// The name keys its random streams, so it must be unique among all resources.
  std::string name;
  StandardKind kind = StandardKind::default_baseline_load;
  /// The resource offers at most this much.
  double capacity_mw = 1;
  /// What it can shed or generate exceeds its capacity by this share.
  double headroom = 0.15;
  /// It never sheds this much load, as a share of its capacity. Generators have none.
  double base_load_share = 0.3;
  Reliability reliability;
  Performance performance;
  /// With this chance a load sheds by itself in any one span of high prices. Generators never do.
  double price_response_chance = 0;
};

/// Returns the maximum base load, which a resource on the alternate baseline declares.
constexpr double base_load_mw(const StandardSpec& spec) {
  return spec.kind == StandardKind::generator ? 0 : spec.base_load_share * spec.capacity_mw;
}

/// Returns a resource's load, or a generator's capacity, outside its low spells.
constexpr double normal_mw(const StandardSpec& spec) {
  return base_load_mw(spec) + (1 + spec.headroom) * spec.capacity_mw;
}

}  // namespace ersim
