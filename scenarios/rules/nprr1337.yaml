# ERCOT filed NPRR1337 on 26 May 2026, and it was tabled on 10 June. Only ERCOT's summary of it was found.
# From the filing: each time period gets its own portfolio availability, and the alternate baseline gets a test.
# Assumed: how that availability is paid and judged, and all of the test, which the summary does not describe.
version: 1
extends: ers-2026
name: nprr1337
description: "Proposal: NPRR1337's availability by time period, with an assumed test for the alternate baseline."

types:
  standard:
    availability:
      by_time_period:
        value: true
        ref: "NPRR1337's summary; that each period is paid, judged and squared on its own is assumed"
        basis: sourced
    performance:
      alternate_up_to_price_response:
        value: 0.25
        ref: "NPRR1337's test is taken to fail loads that are off in over a quarter of high-price spells"
        basis: assumed
