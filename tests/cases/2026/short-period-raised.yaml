# 8.1.3.1.3.3(4), 8.1.3.3.1(3)(b): both are exhausted with h = 12 / 120 = 0.1, so the mark is 3.8h - 3.8h^2 = 0.342 and ERSAFWT
# 0.025.
# North's availability of 0.342 becomes 1. South's 0.34 is squared to 0.116.
# Pay, to the term's end, is 4 MW * $5 * 120 h = $2,400, and $2,400 * (0.025 * 0.116 + 0.975) = $2,346.96.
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
    load: {normal_mw: 1.368}
    deployments:
    - kind: event
      dispatched: '2025-10-11T14:50:00'
      recalled: '2025-10-11T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-10-12T14:50:00'
      recalled: '2025-10-12T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: 1.36}
    deployments:
    - kind: event
      dispatched: '2025-10-11T14:50:00'
      recalled: '2025-10-11T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-10-12T14:50:00'
      recalled: '2025-10-12T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: retail
  load_ratio_share: 1
  resources: []
