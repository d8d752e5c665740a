# 3.14.3.1(15)(d): mill is exhausted on 12 October, and renewed from 1 November, for 72 hours: $2,400 + 4 MW * $5 * 72 h = $3,840.
# Pumps carries on through all three contract periods, and gets $2,400.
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
    load: {normal_mw: 4}
    renewals: 1
    renewed_from: [2025-11-01]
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
    availability: 1
- name: retail
  load_ratio_share: 1
  resources: []
