#pragma once

#include <string>

#include "sim/path/path.hpp"

namespace ersim {

/// A line for each site update, change of alert level, dispatch, recall, exhaustion and renewal.
std::string event_log(const SimulatedTerm& simulated, bool with_tests);

}  // namespace ersim
