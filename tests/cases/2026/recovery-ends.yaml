# 8.1.3.1.4(2)(a): both loads deliver in the morning, are recalled at 07:00, and ignore a second event. North's second SRP starts at
# 17:00, and is scored: (1 + 0) / 2. South's starts at 16:59, and is not. Pay is $4,000 * (0.25 + 0.75 * 0.5) = $2,500, and $4,000.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP6: {mw: 4, price: 5}, TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T06:20:00'
      recalled: '2025-10-11T07:00:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1, 1]
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [2, 2]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP6: {mw: 4, price: 5}, TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T06:20:00'
      recalled: '2025-10-11T07:00:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1, 1]
    - kind: event
      dispatched: '2025-10-11T16:49:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2, 2]
      actual_mwh: [2, 2, 2]
- name: retail
  load_ratio_share: 1
  resources: []
