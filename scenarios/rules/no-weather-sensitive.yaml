# Taken from the report: weather-sensitive ERS ends, and its homes turn to other programs.
# Assumed: the funds stay whole, and homes stay barred from the standard types. Other programs are not simulated.
version: 1
extends: ers-2026
name: no-weather-sensitive
description: "Proposal: end weather-sensitive ERS, as Charles River Associates suggested in April 2026. The funds are assumed to stay."

types:
  weather-sensitive:
    time_periods_in_term:
      winter: {value: [], ref: "Charles River Associates, April 2026, 6.1", basis: sourced}
      summer: {value: [], ref: "Charles River Associates, April 2026, 6.1", basis: sourced}
