#pragma once

#include "models/calendar/time.hpp"
#include "models/core/random.hpp"

/// This file holds what the rules leave to ERCOT's staff and equipment. Every figure is an assumption.
namespace ersim {

struct DispatchChannel {
  Seconds mean_delay{};
  double failure_chance = 0;  ///< It is drawn for each QSE and instruction.
};

struct Operations {
  /// ERCOT acts on an interval's alert level at a random moment within this time of its start.
  Seconds decision_time = Minutes(5);
  Seconds second_group_after = Minutes(30);
  bool renews = true;  ///< If set, ERCOT renews exhausted resources that opted in, while funds last.
  /// A weather-sensitive test goes in the most extreme weather of this many random hours.
  int test_hour_choices = 4;
  /// This is the deviation of a forecast of reserves an hour ahead, on which notice is given.
  double forecast_error_mw = 500;
  /// A QSE runs a generator by itself this long after it failed, to show that it is available again.
  Seconds generator_repair = Hours(48);

  DispatchChannel voice{Seconds(45), 0.05};
  DispatchChannel xml{Seconds(15), 0.03};
  Seconds xml_lead = Minutes(1);    ///< The XML message goes this long before the voice call.
  Seconds call_back = Minutes(20);  ///< A QSE that missed the instruction is reached this much later.
};

/// Draws the time at which a QSE first learns of an instruction whose voice call is at `dispatched`. The
/// voice call's draws are the same with or without XML, so any difference is due to the second channel.
Instant time_instructed(const Operations& operations, Instant dispatched, bool with_xml, Stream stream);
/// Draws the same for an instruction that is only an XML message, sent at `dispatched`.
Instant time_instructed_by_xml(const Operations& operations, Instant dispatched, Stream stream);

}  // namespace ersim
