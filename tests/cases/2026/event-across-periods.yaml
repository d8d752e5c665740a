# 8.1.3.1.4(3)(c)(i): the SRP runs from 15:40 to 16:20, and the award doubles at 16:00. The 5 minutes at its start score 0.75, the
# full intervals 1 and 0.96, and the last 5 minutes are dropped. ERSEPF = (0.75 / 3 + 1 + 0.96 * 2) / (1 / 3 + 1 + 2) = 0.951.
# Pay is (4 + 8) MW * $5 * 123 h * (0.25 + 0.75 * 0.951) = $2,369.60 + $4,739.19.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP3: {mw: 4, price: 5}, TP4: {mw: 8, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-14T15:30:00'
      recalled: '2025-10-14T16:20:00'
      baseline_mwh: [3, 3, 3, 3]
      actual_mwh: [2.75, 2, 1.08, 3]
- name: retail
  load_ratio_share: 1
  resources: []
