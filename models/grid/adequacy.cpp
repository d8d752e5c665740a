#include "models/grid/adequacy.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace ersim {
namespace {

constexpr std::size_t block_hours = 32;
/// Capacity that equals the load is no loss, however its sum was rounded.
constexpr double rounding_mw = 1e-6;

}  // namespace

AdequacyModel::AdequacyModel(std::vector<UnitGroup> fleet, const std::vector<double>& load_mw)
    : fleet_(std::move(fleet)),
      exposure_{static_cast<int>(load_mw.size())},
      least_spare_mw_(load_mw.size() / block_hours + 1, std::numeric_limits<double>::infinity()),
      change_mw_(load_mw.size() + 1),
      blocks_(least_spare_mw_.size()) {
  const double capacity_mw = installed_mw(fleet_);
  for (std::size_t hour = 0; hour < load_mw.size(); ++hour) {
    spare_mw_.push_back(capacity_mw - load_mw[hour]);
    double& least_mw = least_spare_mw_[hour / block_hours];
    least_mw = std::min(least_mw, spare_mw_.back());
  }
}

void AdequacyModel::add_losses(std::size_t block, double out_mw, LostLoad& lost) const {
  const std::size_t end = std::min(spare_mw_.size(), (block + 1) * block_hours);
  for (std::size_t hour = block * block_hours; hour < end; ++hour) {
    out_mw += change_mw_[hour];
    const double short_mw = out_mw - spare_mw_[hour];
    if (short_mw <= rounding_mw) continue;
    lost.hours += 1;
    lost.mwh += short_mw;
  }
}

LostLoad AdequacyModel::draw(PathKey key) {
  draw_forced_outages(fleet_, exposure_, key, outages_);
  for (const ForcedOutage& outage : outages_) {
    change_mw_[outage.first_hour] += outage.mw;
    change_mw_[outage.end_hour] -= outage.mw;
    blocks_[outage.first_hour / block_hours].failed_mw += outage.mw;
    blocks_[outage.end_hour / block_hours].repaired_mw += outage.mw;
  }
  LostLoad lost;
  double out_mw = 0;
  for (std::size_t block = 0; block < blocks_.size(); ++block) {
    const auto [failed_mw, repaired_mw] = std::exchange(blocks_[block], {});
    if (out_mw + failed_mw > least_spare_mw_[block]) add_losses(block, out_mw, lost);
    out_mw += failed_mw - repaired_mw;
  }
  for (const ForcedOutage& outage : outages_) change_mw_[outage.first_hour] = change_mw_[outage.end_hour] = 0;
  return lost;
}

}  // namespace ersim
