version: 1
extends: ers-2026
name: nprr1238
description: >-
  Proposal: NPRR1238, adopted and awaiting software. Voluntary early curtailment loads go ahead of ERS, unpaid.
  The trigger, the ramp and the price adder are the filing's. Their size, 500 MW, is an assumption.

# The loads are one block that always consumes until called, and always complies.
early_curtailment:
  mw: {value: 500, ref: "The filing gives no size; ERCOT may call some or all, and here calls all", basis: assumed}
  reserves_below_mw: {value: 3100, ref: "NPRR1238's boxed 6.5.9.4.1(2)", basis: protocols}
  lasting_minutes: {value: 30, ref: "NPRR1238's boxed 6.5.9.4.1(2)", basis: protocols}
  ramp_minutes: {value: 30, ref: "NPRR1238's boxed 6.5.9.4.1(2)(d) and 6.5.7.3.1(2)(g)", basis: protocols}
  adder_fade_hours: {value: 1, ref: "NPRR1238's boxed 6.5.7.3.1(2)(g)", basis: protocols}
