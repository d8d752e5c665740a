#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "models/core/random.hpp"
#include "models/loads/aggregation_spec.hpp"

namespace ersim {

/// Returns the expected recruits who have the meter history that the aggregation's baseline needs.
double eligible_recruits_per_month(const AggregationSpec& spec);

/// A roster counts an aggregation's customers in one variant, through all the terms of a path.
class Roster {
 public:
  /// The spec must outlive the roster.
  Roster(const AggregationSpec& spec, PathKey key);

  /// Returns the sites on ERCOT's list. There are at least 2, so that one can be read and one held back.
  std::int64_t enrolled() const { return enrolled_; }
  /// Returns the share of enrolled sites that has not quit since the list last changed.
  double active_share() const;
  /// Counts the sites lost over the whole path, for any reason.
  std::int64_t sites_lost() const { return sites_lost_; }
  /// Returns nothing before the first term.
  std::optional<Day> term_start() const { return term_start_; }

  /// Keeps recruits waiting while the list has this many sites.
  void hold_to(std::int64_t most_sites) { most_sites_ = most_sites; }

  /// Call before offers are made for each term. The first keeps the initial sites. Later ones begin with a
  /// month's change, free of the limit on growth, which lets in the recruits whom the last term's limit kept
  /// waiting.
  void begin_term(Day first_day);

  /// Call on the first of each later month. Leavers go, and recruits join until the term's additions reach
  /// `most_added_in_term`. Pass 0 for a fixed population: then leavers stay listed, and do not respond.
  void begin_month(Day first_day, std::int64_t most_added_in_term);

  /// Lets some of the controlled customers quit, and more with each event that they have had. Both the share
  /// and the mean discomfort are over all enrolled sites.
  void record_deployment(Instant dispatched, double controlled_share, double degree_hours_per_site);

 private:
  void lose(std::int64_t sites);
  void pass_month(Day first_day);
  void change_list(std::int64_t most_added);

  const AggregationSpec* spec_;
  PathKey key_;
  Tag tag_;
  std::int64_t enrolled_;
  std::int64_t active_;
  std::int64_t most_sites_ = std::numeric_limits<std::int64_t>::max();
  std::int64_t waiting_ = 0;
  std::int64_t added_this_term_ = 0;
  std::int64_t sites_lost_ = 0;
  double past_events_ = 0;  ///< This is a mean over active customers.
  double recruiting_factor_ = 1;
  std::optional<Day> term_start_;
};

}  // namespace ersim
