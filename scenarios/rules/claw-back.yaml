# Charles River Associates, in section 6.1 of its report of April 2026, advises ERCOT to evaluate claw-backs for
# non-performance. It gives no design and no figure, so every value here is an assumption.
version: 1
extends: ers-2026
name: claw-back
description: >-
  Proposal: the consultants' claw-back. Their report gives only the idea. It is assumed that a resource that fails
  its events pays back $5,000 for each MWh short, up to all its pay.

types:
  standard:
    payment: &payment
      claw_back:
        usd_per_mwh:
          value: 5000
          ref: Charles River Associates 6.1 gives no figure, so a MWh short costs the energy offer cap
          basis: assumed
        below:
          value: 0.95
          ref: Charles River Associates 6.1 does not define non-performance, so a standard resource's pass mark serves
          basis: assumed
        factor:
          value: own-events
          ref: The resource that falls short pays, even if its portfolio passes
          basis: assumed
        stop_loss_multiple:
          value: 0
          ref: Charles River Associates 6.1 speaks of a claw-back, which is read as taking back no more than was paid
          basis: assumed
  weather-sensitive:
    payment: *payment
