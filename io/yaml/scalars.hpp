#pragma once

#include <cstdint>
#include <string>

#include "io/yaml/node.hpp"
#include "models/calendar/time.hpp"

namespace ersim {

// Each reads one value as people type it, or fails at the node with the cause.

std::string read_text(const Node& node);
/// Takes `10,000` and `90%`. Never NaN or infinite.
double read_number(const Node& node);
std::int64_t read_whole(const Node& node);
/// true or false, yes or no, on or off.
bool read_flag(const Node& node);
/// 2013-06-01, or 6/1/2013 with the month first.
Day read_day(const Node& node);
/// A day and a time. Central, unless it ends in Z or an offset, which the repeated autumn hour needs.
Instant read_instant(const Node& node);

/// The value of a command-line flag, ready for the readers above.
Node flag_value(const std::string& flag, std::string text);

}  // namespace ersim
