version: 1
extends: summer-2013
name: price-reversal
description: >-
  How far deploying ERS lowers the energy price in a tight summer, untreated and under two remedies.
paths: 1000
detail: {paths: 1000}  # Every path keeps its prices, interval by interval.

# Assumptions, which bring an emergency to most paths: a hot summer, and 1,000 MW less than in summer-2013.
weather:
  warmer_by_f: 2
grid:
  capacity_mw: 72500

# The ERS rules are the same in each. A fourth treatment is reserve-demand-curve.
variants:
  - {name: untreated, rules: pay-as-bid, energy_prices: {treatment: none}}
  - {name: floor, rules: pay-as-bid, energy_prices: {treatment: floor}}
  - {name: adder, rules: pay-as-bid, energy_prices: {treatment: adder}}

headlines:
  deployments: Deployments
  reversed_deployments: Deployments reversed
  reversal_usd_per_mwh: Price reversal
  reversed_hours: Time reversed
  revenue_moved_usd: Revenue moved by ERS
  load_resource_revenue_moved_usd: By Load Resources
  peaker_net_margin_usd_per_mw: Peaker net margin
  hours_at_or_above_1000_usd: Price at $1,000 or more
