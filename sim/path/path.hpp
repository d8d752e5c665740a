#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "sim/agents/term.hpp"
#include "sim/path/setup.hpp"

namespace ersim {

/// This is one variant's term of one path, just settled. Its references last until the visit returns.
struct SimulatedTerm {
  std::size_t variant = 0;
  std::size_t term = 0;
  const Market& market;
  const TermPlan& plan;
  const TermWorld& world;
  const TermRecord& record;
};

/// Draws a path's world once, and simulates every variant in it term by term, warm-up terms too.
void simulate_path(const Setup& setup, std::uint64_t path,
                   const std::function<void(const SimulatedTerm&)>& visit);

}  // namespace ersim
