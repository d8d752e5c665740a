#pragma once

#include <cmath>
#include <cstdint>

namespace ersim {

/// Drops the last bits, which depend on the order of a sum, so that they never decide a cent.
inline double without_float_noise(double cents) { return std::round(cents * 1e4) / 1e4; }

/// Half a cent goes away from zero, as in a spreadsheet, even where binary arithmetic falls just short of it.
inline std::int64_t rounded_cents(double usd) { return std::llround(without_float_noise(100 * usd)); }

}  // namespace ersim
