# 8.1.3.1.4(3)(c)(ii): the SRP starts 5 minutes before 17:00. North's load in that interval, 0.49 MWh, is below its base load of
# 0.5, so it scores 1. South's 0.5 is not, and is scored on the default baseline: (0.7 - 0.5) / (1 / 3) = 0.6, for (0.6 / 3 + 3) /
# (10 / 3) = 0.96. Pay is $2,400, and $2,400 * (0.25 + 0.75 * 0.96) = $2,328.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: alternate-baseline
    declared_mw: 2
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:45:00'
      recalled: '2025-10-11T17:45:00'
      baseline_mwh: [0.7, 0.7, 0.7, 0.7]
      actual_mwh: [0.49, 0.5, 0.5, 0.5]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: alternate-baseline
    declared_mw: 2
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:45:00'
      recalled: '2025-10-11T17:45:00'
      baseline_mwh: [0.7, 0.7, 0.7, 0.7]
      actual_mwh: [0.5, 0.5, 0.5, 0.5]
- name: retail
  load_ratio_share: 1
  resources: []
