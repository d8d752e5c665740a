#include "models/loads/group_meter.hpp"

#include <algorithm>

namespace ersim {
namespace {

constexpr std::size_t starting_places = 4096;
/// Days of noise begin at 09:00 UTC, which is the middle of the night in Texas.
constexpr std::int64_t first_interval_of_day = 9 * intervals_per_hour;

}  // namespace

NoisePool::NoisePool(PathKey key) : key_(key), noise_(starting_places + slots_per_day) {
  Stream stream(key, "sites", "noise");
  const double kept = std::exp(-in_hours(interval_length) / base_load_memory_hours);
  const double fresh = std::sqrt(1 - kept * kept);
  std::vector<double> draws(noise_.size() + 1);
  for (double& draw : draws) draw = stream.normal();
  double wander = stream.normal();
  for (std::size_t i = 0; i < noise_.size(); ++i) {
    // Half a pool apart, the same draws serve both kinds of noise without tying one to the other.
    wander = kept * wander + fresh * draws[(i + starting_places / 2) % draws.size()];
    noise_[i] = {wander, draws[i + 1] - draws[i]};
  }
}

std::span<const NoisePool::Noise> NoisePool::from(Tag entity, Tag group, std::int64_t interval) const {
  const auto since_first_day = static_cast<std::size_t>(interval - first_interval_of_day);
  const std::size_t slot = since_first_day % slots_per_day;
  Stream stream(key_, entity, group, static_cast<std::int64_t>(since_first_day / slots_per_day));
  return std::span(noise_).subspan(stream() % starting_places + slot, slots_per_day - slot);
}

GroupMeter::GroupMeter(const StockLoad& load, const NoisePool& noise, const Group& group)
    : load_(load),
      noise_(noise),
      group_(group),
      root_sites_(std::sqrt(group.sites)),
      wander_kwh_per_kw_(load.stock().base_load_noise * std::sqrt(mean_square_size(load.stock())) /
                         intervals_per_hour) {}

void GroupMeter::read(Instant start, std::span<double> kwh) const {
  load_.read(start, kwh);
  std::span<const NoisePool::Noise> noise;
  double wander_kwh = 0;
  double cycling_kwh = 0;
  std::size_t known_hour = load_.conditions().size();
  for (double& value : kwh) {
    if (noise.empty()) noise = noise_.from(group_.entity, group_.name, interval_number(start));
    if (!std::isnan(value)) {
      if (const std::size_t hour = load_.timeline().hour_index(start); hour != known_hour) {
        known_hour = hour;
        wander_kwh = wander_kwh_per_kw_ * load_.conditions()[hour].base_kw;
        cycling_kwh = load_.cycling_deviation_kwh(hour);
      }
      value =
          std::max(0.0, group_.sites * group_.relative_size * value +
                            root_sites_ * (wander_kwh * noise[0].wander + cycling_kwh * noise[0].cycling));
    }
    noise = noise.subspan(1);
    start += interval_length;
  }
}

double GroupMeter::cycling_noise_kwh(Instant interval) const {
  return root_sites_ * load_.cycling_deviation_kwh(load_.timeline().hour_index(interval)) *
         noise_.from(group_.entity, group_.name, interval_number(interval))[0].cycling;
}

}  // namespace ersim
