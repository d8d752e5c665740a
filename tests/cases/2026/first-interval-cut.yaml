# 8.1.3.3.1(4)(a): north's 0.975 passes, but its first interval of 0.9 does not: 0.75 * 0.975 = 0.731. South's first is 0.95, and it
# keeps 0.988. East passes only the first, so its 0.85 is squared to 0.7225, which rounds up to 0.723.
# Pay is $2,400 * (0.25 + 0.75 * ERSEPF): $1,915.80, $2,378.40 and $1,901.40.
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
      recalled: '2025-10-11T18:00:00'
      baseline_mwh: [2, 2, 2, 2]
      actual_mwh: [1.1, 1, 1, 1]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T18:00:00'
      baseline_mwh: [2, 2, 2, 2]
      actual_mwh: [1.05, 1, 1, 1]
- name: east
  load_ratio_share: 0
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T18:00:00'
      baseline_mwh: [2, 2, 2, 2]
      actual_mwh: [1, 1.2, 1.2, 1.2]
- name: retail
  load_ratio_share: 1
  resources: []
