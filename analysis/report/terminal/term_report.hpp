#pragma once

#include <string>

#include "sim/path/path.hpp"

namespace ersim {

/// One variant's term for people: its auction, what happened in order of time, and its settlement.
/// Single tests are many, so they are told only `with_tests`.
std::string format_term(const SimulatedTerm& simulated, bool with_tests);

}  // namespace ersim
