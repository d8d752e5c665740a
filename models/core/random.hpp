#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>

namespace ersim {

/// Names one Monte Carlo path.
struct PathKey {
  std::uint64_t seed = 0;
  std::uint64_t path = 0;
};

/// A tag is a name hashed to 64 bits (FNV-1a). Hot code keeps one rather than hashing the name again.
struct Tag {
  std::uint64_t hash = 0xcbf29ce484222325;

  constexpr Tag() = default;
  constexpr Tag(std::string_view name) {
    for (const char letter : name) hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
  }
  constexpr Tag(const char* name) : Tag(std::string_view(name)) {}
  Tag(const std::string& name) : Tag(std::string_view(name)) {}
};

/// A stream's random numbers depend on what they are for, never on what was drawn before.
/// A stream costs nothing to make, so make one per day, interval or event (`index`)
/// wherever two variants may read different ones.
class Stream {
 public:
  using result_type = std::uint64_t;

  Stream(PathKey key, Tag entity, Tag purpose, std::int64_t index = 0)
      : key_(key), counter_{0, static_cast<std::uint64_t>(index), purpose.hash, entity.hash} {}

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return std::numeric_limits<result_type>::max(); }
  result_type operator()() {
    if (used_ == block_.size()) next_block();
    return block_[used_++];
  }

  /// Returns a number strictly between 0 and 1.
  double uniform() { return (static_cast<double>((*this)() >> 12) + 0.5) * 0x1p-52; }
  double uniform(double low, double high) { return low + (high - low) * uniform(); }
  bool chance(double probability) { return uniform() < probability; }
  /// Returns one of 0 to `count - 1`, each as likely as the others.
  std::size_t pick(std::size_t count);
  double normal(double mean = 0, double deviation = 1);
  double lognormal(double median, double log_deviation);
  double exponential(double mean);
  std::int64_t binomial(std::int64_t trials, double probability);

 private:
  void next_block();

  PathKey key_;
  std::array<std::uint64_t, 4> counter_;
  std::array<std::uint64_t, 4> block_{};
  std::size_t used_ = block_.size();
};

}  // namespace ersim
