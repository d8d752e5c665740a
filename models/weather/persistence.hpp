#pragma once

#include <cmath>

#include "models/core/random.hpp"

namespace ersim {

/// Describes a standard normal series as the sum of a fast and a slow autoregression.
/// At a lag of k steps its correlation is `slow_share * slow^k + (1 - slow_share) * fast^k`.
struct Persistence {
  double fast = 0;
  double slow = 0;
  double slow_share = 0;
};

/// Draws a persistent series step by step. The series starts in its steady state.
class PersistentNormal {
 public:
  explicit PersistentNormal(Stream start) : fast_(start.normal()), slow_(start.normal()) {}

  double next(const Persistence& memory, Stream& stream) {
    fast_ = memory.fast * fast_ + std::sqrt(1 - memory.fast * memory.fast) * stream.normal();
    slow_ = memory.slow * slow_ + std::sqrt(1 - memory.slow * memory.slow) * stream.normal();
    return std::sqrt(1 - memory.slow_share) * fast_ + std::sqrt(memory.slow_share) * slow_;
  }

 private:
  double fast_;
  double slow_;
};

}  // namespace ersim
