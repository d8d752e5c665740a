#pragma once

#include <string>

#include "sim/path/path.hpp"

namespace ersim {

/// Shows one variant's term: its auction, what happened in order of time, and its settlement.
std::string format_term(const SimulatedTerm& simulated, bool with_tests);

}  // namespace ersim
