# 3.14.3.3(4)(a): readings are divided by 1 - 0.04. North's load of 3.648 MW becomes 3.8, which is 95% of the award, and its cut of
# 0.912 MWh becomes 0.95, which passes. South has no losses, so it is never available, and is cut to 0.75 * 0.912^2 = 0.624.
# Pay is $2,400 * (0.25 + 0.75 * 0.95) = $2,310, and $2,400 * 0.75 * 0.624 = $1,123.20.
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
    loss_factor: 0.04
    load: {normal_mw: 3.648}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [0.912, 0.912]
      actual_mwh: [0, 0]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    load: {normal_mw: 3.648}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [0.912, 0.912]
      actual_mwh: [0, 0]
- name: retail
  load_ratio_share: 1
  resources: []
