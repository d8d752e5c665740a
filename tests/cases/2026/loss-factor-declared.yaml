# 3.14.3.3(4)(a): losses adjust readings, and not what was declared. The load of 4.8 MW becomes 5, and the event's 0.504 MWh becomes
# 0.525. Availability is (5 - 2) / 4 = 0.75, squared to 0.563, and ERSEPF (1 + 0.5 - 0.525) / 1 = 0.975.
# Pay is $2,400 * (0.25 * 0.563 + 0.75 * 0.975) = $2,092.80.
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
    metering: alternate-baseline
    load: {normal_mw: 4.8}
    declared_mw: 2
    loss_factor: 0.04
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [0.504, 0.504]
- name: retail
  load_ratio_share: 1
  resources: []
