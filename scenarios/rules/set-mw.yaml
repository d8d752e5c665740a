# Taken from the report: ERCOT buys a quantity, where today it spends a sum.
# Assumed: the quantity, which the report does not give, and that it is the same in every time period.
# The report adds that spending could still be capped. For that, set demand.within_funds.
version: 1
extends: ers-2026
name: set-mw
description: "Proposal: buy a set MW in place of a set sum, as Charles River Associates advised in April 2026. The 1,867 MW are assumed."

demand:
  fixed_mw:
    value: 1867
    ref: The report's 6.1 gives no figure; this is ERCOT's mean purchase by hours, December 2024 to November 2025
    basis: assumed
  within_funds:
    value: false
    ref: The report's 6.1 allows a cap on spending, and does not ask for one
    basis: assumed
