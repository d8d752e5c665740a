version: 1
extends: ers-2026
name: call-at-price
description: >-
  Proposal: call ERS at $500/MWh too, before its loads cut on price by themselves. Charles River Associates (April 2026,
  section 6.1) raise that concern and give no such rule. The remedy and its price are assumptions.

# standard-30 and weather-sensitive-10 are like these two.
types:
  standard:
    dispatch: &dispatch
      trigger:
        price_from_usd_per_mwh:
          value: 500
          ref: The report gives no figure; it must lie below market.price_response_usd_per_mwh to get ahead of the loads
          basis: assumed
        reserves_below_mw: {value: 3000, ref: "Today's call is kept: Protocols 6.5.9.4.1(2)", basis: protocols}
  weather-sensitive:
    dispatch: *dispatch
