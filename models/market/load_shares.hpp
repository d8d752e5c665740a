#pragma once

#include <span>

#include "models/market/population.hpp"
#include "models/settlement/case.hpp"

/// A QSE's load is its share of the term's mean load, plus its swing times its share of the difference from
/// that mean. `system_load_mw` has one value for each hour of the calendar's term.
namespace ersim {

/// Gives each of the case's QSEs its share of the load in each time period.
void set_load_shares(SettlementCase& facts, std::span<const Qse> qses, const PeriodCalendar& calendar,
                     std::span<const double> system_load_mw);

/// Gives each QSE its hourly load, which settlement needs once an exhaustion cuts the term short.
void set_hourly_loads(SettlementCase& facts, std::span<const Qse> qses, const PeriodCalendar& calendar,
                      std::span<const double> system_load_mw);

}  // namespace ersim
