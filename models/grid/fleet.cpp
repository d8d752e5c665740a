#include "models/grid/fleet.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numbers>
#include <numeric>

namespace ersim {
namespace {

/// Returns the natural logarithm, to a float's precision. Unlike `std::log` it vectorises, and rounds the
/// same way on every processor. It splits off a power of two, and sums the series of atanh for the rest.
inline float portable_log(float x) {
  constexpr auto root_half = std::bit_cast<std::int32_t>(std::numbers::sqrt2_v<float> / 2);
  constexpr int mantissa_bits = 23;
  const std::int32_t power = (std::bit_cast<std::int32_t>(x) - root_half) >> mantissa_bits;
  const auto rest = std::bit_cast<float>(std::bit_cast<std::int32_t>(x) - power * (1 << mantissa_bits));
  const float s = (rest - 1) / (rest + 1);
  const float s2 = s * s;
  return static_cast<float>(power) * std::numbers::ln2_v<float> +
         s * (2 + s2 * (2.0F / 3 + s2 * (2.0F / 5 + s2 * (2.0F / 7))));
}

/// Draws exponential times of mean 1, a batch at once. The stream gives only a starting point, from which
/// SplitMix64 (Steele, Lea and Flood, 2014) goes on more cheaply. Each word gives two times.
class ExponentialTimes {
 public:
  explicit ExponentialTimes(Stream stream) : state_(stream()) {}

  double next() {
    if (used_ == batch) refill();
    return times_[used_++];
  }

 private:
  static constexpr std::size_t batch = 32;

  std::uint64_t next_word() {
    std::uint64_t word = state_ += 0x9e3779b97f4a7c15;
    word = (word ^ (word >> 30)) * 0xbf58476d1ce4e5b9;
    word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
    return word ^ (word >> 31);
  }

  void refill() {
    std::array<std::uint32_t, batch> halves;
    for (std::size_t i = 0; i < batch; i += 2) {
      const std::uint64_t word = next_word();
      halves[i] = static_cast<std::uint32_t>(word);
      halves[i + 1] = static_cast<std::uint32_t>(word >> 32);
    }
    for (std::size_t i = 0; i < batch; ++i) {
      const auto whole = static_cast<float>(static_cast<std::int32_t>(halves[i] >> 1));
      times_[i] = -portable_log((whole + 0.5F) * 0x1p-31F);
    }
    used_ = 0;
  }

  std::uint64_t state_;
  std::array<float, batch> times_;
  std::size_t used_ = batch;
};

/// Returns the time at which a unit that runs from `hour` has taken `wear` more hours of wear.
double worn_out_hour(const std::vector<double>& worn, double hour, double wear) {
  const auto whole = static_cast<std::size_t>(hour);
  const double limit =
      worn[whole] + (hour - static_cast<double>(whole)) * (worn[whole + 1] - worn[whole]) + wear;
  const auto after = std::ranges::upper_bound(worn, limit);
  if (after == worn.end()) return static_cast<double>(worn.size());
  return static_cast<double>(after - worn.begin()) - (*after - limit) / (*after - *(after - 1));
}

/// Returns the first whole hour after a time, except that time 0 is in hour 0.
std::uint32_t hour_after(double time) { return static_cast<std::uint32_t>(time + (1 - 0x1p-24)); }

/// A unit starts down if its first time is under `down_below`. If not, what is left is exponential again.
void draw_unit(const UnitGroup& group, const FleetExposure& exposure, double down_below,
               ExponentialTimes& times, std::vector<ForcedOutage>& outages) {
  const double end = exposure.hours;
  const auto next_failure = [&](double hour, double time) {
    const double wear = time * group.mean_hours_to_failure;
    return exposure.wear_hours.empty() ? hour + wear : worn_out_hour(exposure.wear_hours, hour, wear);
  };
  double failed = next_failure(0, std::max(0.0, times.next() - down_below));
  while (failed < end) {
    const double repaired = failed + times.next() * group.mean_hours_to_repair;
    ForcedOutage& outage = outages.emplace_back();
    outage.first_hour = hour_after(failed);
    outage.end_hour = hour_after(std::min(repaired, end));
    outage.mw = group.capacity_mw;
    if (repaired >= end) return;
    failed = next_failure(repaired, times.next());
  }
}

}  // namespace

double installed_mw(std::span<const UnitGroup> fleet) {
  double total_mw = 0;
  for (const UnitGroup& group : fleet) total_mw += group.count * group.capacity_mw;
  return total_mw;
}

void draw_forced_outages(std::span<const UnitGroup> fleet, const FleetExposure& exposure, PathKey key,
                         std::vector<ForcedOutage>& outages) {
  constexpr Tag purpose = "forced outages";
  outages.clear();
  for (const UnitGroup& group : fleet) {
    ExponentialTimes times(Stream(key, group.name, purpose, exposure.stream_index));
    const double down_below =
        portable_log(static_cast<float>(1 + group.mean_hours_to_repair / group.mean_hours_to_failure));
    for (int unit = 0; unit < group.count; ++unit) draw_unit(group, exposure, down_below, times, outages);
  }
}

std::vector<double> hourly_outage_mw(std::span<const ForcedOutage> outages, int hours) {
  std::vector<double> out_mw(static_cast<std::size_t>(hours) + 1);
  for (const ForcedOutage& outage : outages) {
    out_mw[outage.first_hour] += outage.mw;
    out_mw[outage.end_hour] -= outage.mw;
  }
  out_mw.pop_back();
  std::partial_sum(out_mw.begin(), out_mw.end(), out_mw.begin());
  return out_mw;
}

}  // namespace ersim
