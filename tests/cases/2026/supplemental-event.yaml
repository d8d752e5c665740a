# Technical Requirements 11: each load cuts 0.8 of its 1 MWh, and a supplemental load 0.5 MWh more, which counts up to its declared
# MW.
# North's 0.6 MW add 0.15, for 0.95. South's 0.4 MW add 0.1, and 0.9 fails, so its load is cut: 0.75 * 0.8^2 + 0.1 = 0.58.
# Supplemental loads earn nothing. Pay is $2,400 * (0.25 + 0.75 * ERSEPF): $2,310 and $1,644.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  supplemental:
  - {name: extra, type: standard, from: 2025-10-01, to: 2025-11-30, mw: 0.6, availability: 1, deployments: [{kind: event, dispatched: '2025-10-11T16:50:00', recalled: '2025-10-11T17:30:00', baseline_mwh: [2, 2], actual_mwh: [1.5, 1.5]}]}
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1.2, 1.2]
- name: south
  load_ratio_share: 0
  supplemental:
  - {name: spare, type: standard, from: 2025-10-01, to: 2025-11-30, mw: 0.4, availability: 1, deployments: [{kind: event, dispatched: '2025-10-11T16:50:00', recalled: '2025-10-11T17:30:00', baseline_mwh: [2, 2], actual_mwh: [1.5, 1.5]}]}
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1.2, 1.2]
- name: retail
  load_ratio_share: 1
  resources: []
