# 8.1.3.3.3(1)(b)(iii): a resource that was not called delivers what it owes, and keeps an ERSAFWT of 1, so the QSE's is 0.625.
# North has (0.8 + 1) / 2 = 0.9, so mill is cut to 0.75 * 0.8^2, which leaves 0.74. South has (0.9 + 1) / 2 = 0.95, and no cut.
# Pay is 8 MW * $5 * 120 h * (0.625 + 0.375 * ERSEPF): $4,332 and $4,710.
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
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1.2, 1.2]
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
- name: south
  load_ratio_share: 0
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1.1, 1.1]
  - name: mine
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
- name: retail
  load_ratio_share: 1
  resources: []
