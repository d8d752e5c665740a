# No filing proposes this, and Charles River Associates' report of April 2026 does not advise it: its section 6.1
# objects to paying loads for cuts that they would have made anyway. Every value is an assumption.
version: 1
extends: ers-2026
name: energy-payment
description: >-
  Example overlay: ERS in 2026, with energy shed in events also paid the energy price, and at least $1,000/MWh.
  All of it is assumed.

types:
  standard:
    payment: &payment
      energy:
        usd_per_mwh: {value: 1000, ref: What shedding costs a load in the built-in markets, basis: assumed}
        price_share: {value: 1, ref: A MWh shed is paid like a MWh generated, basis: assumed}
        most_share_of_owed: {value: 1, ref: ERCOT pays for no more than it called, basis: assumed}
        in_tests: {value: false, ref: A test relieves no shortage, basis: assumed}
  weather-sensitive:
    payment: *payment
