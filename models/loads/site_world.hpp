#pragma once

#include <memory>
#include <span>
#include <vector>

#include "models/calendar/timeline.hpp"
#include "models/core/random.hpp"
#include "models/loads/aggregation_spec.hpp"

namespace ersim {

class StockLoad;
class NoisePool;

/// This holds what all aggregations and variants of one path share: each stock's undisturbed load and its
/// regression. Each is worked out when first needed, and none depends on who asked first.
class SiteWorld {
 public:
  /// `temp_f` is indexed as the timeline's hours are. Both must outlive this. The timeline begins a year
  /// before the first term, and nothing may be dispatched or recalled beyond its end.
  SiteWorld(PathKey key, const Timeline& timeline, std::span<const double> temp_f);
  SiteWorld(const SiteWorld&) = delete;
  SiteWorld& operator=(const SiteWorld&) = delete;
  ~SiteWorld();

  PathKey key() const { return key_; }
  const StockLoad& load_of(const BuildingStock& stock) const;
  const NoisePool& noise() const;

 private:
  PathKey key_;
  const Timeline& timeline_;
  std::span<const double> temp_f_;
  mutable std::vector<std::unique_ptr<StockLoad>> stocks_;
  mutable std::unique_ptr<NoisePool> noise_;
};

}  // namespace ersim
