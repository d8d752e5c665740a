# 8.1.3.3.1(2)(a): one load scores 0.96, and the other nothing. Those that passed hold 95% of north's obligation, which is forgiven,
# and 94% of south's, which is not. ERSEPF is 0.912 and 0.902. Pay is $60,000 * (0.25 + 0.75 * ERSEPF): $56,040 and $55,590.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 95, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [47.5, 47.5]
      actual_mwh: [24.7, 24.7]
  - name: pumps
    type: standard
    awards: {TP7: {mw: 5, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2.5, 2.5]
      actual_mwh: [2.5, 2.5]
- name: south
  load_ratio_share: 0
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 94, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [47, 47]
      actual_mwh: [24.44, 24.44]
  - name: mine
    type: standard
    awards: {TP7: {mw: 6, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [3, 3]
      actual_mwh: [3, 3]
- name: retail
  load_ratio_share: 1
  resources: []
