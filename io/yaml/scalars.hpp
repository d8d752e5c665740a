#pragma once

#include <cstdint>
#include <string>

#include "io/yaml/node.hpp"
#include "models/calendar/time.hpp"

namespace ersim {

// Each reads one value as people type it, or fails at the node with the cause.

std::string read_text(const Node& node);
/// Takes `10,000` and `90%`. The result is always finite.
double read_number(const Node& node);
std::int64_t read_whole(const Node& node);
/// Takes true or false, yes or no, on or off.
bool read_flag(const Node& node);
/// Takes 2013-06-01, 1 June 2013, or 6/1/2013 with the month first. Refuses a date whose order is in doubt.
Day read_day(const Node& node);
/// Takes a date and a time. The time is Central unless it ends in a zone or an offset, which the repeated
/// autumn hour needs.
Instant read_instant(const Node& node);

/// Wraps the value of a command-line flag for the readers above.
Node flag_value(const std::string& flag, std::string text);

}  // namespace ersim
