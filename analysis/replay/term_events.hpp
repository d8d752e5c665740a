#pragma once

#include <map>
#include <string>
#include <variant>

#include "sim/path/tally.hpp"

namespace ersim::events {

struct MonthStart {
  double aggregations = 0;
  double sites = 0;
  double tests = 0;
};

struct EarlyCurtailment {
  bool called = false;  ///< If not, it is recalled.
  double mw = 0;
};

struct Notice {
  std::string type;
  Seconds ahead{};
};

/// Sums over the resources of one service type that ERCOT dispatches at one time.
struct Dispatch {
  std::string type;
  ResponseTally responses;
  double awarded_mw = 0;
};

struct Recall {
  std::string type;
  ResponseTally responses;
};

struct Exhaustion {
  double resources = 0;
};

struct Renewal {
  double resources = 0;
};

struct Test {
  std::string resource;
  double temp_f = 0;
  TrueResponse response;
};

/// An EmergencyInterval is the first at a new alert level.
using Event = std::variant<MonthStart, EmergencyInterval, EarlyCurtailment, Notice, Dispatch, Recall,
                           Exhaustion, Renewal, Test>;
using Timeline = std::multimap<Instant, Event>;

/// Single tests are many, so they are listed only `with_tests`.
Timeline timeline_of(const SimulatedTerm& simulated, bool with_tests);

}  // namespace ersim::events
