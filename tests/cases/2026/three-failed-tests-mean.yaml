# 8.1.3.3.1(6): each load fails its third test in a row, with 0.9. Mill's three average 0.9, for 0.5, and those of pumps 0.897, for
# 0.
# Kiln's first is over 365 days old, which leaves the 0.75 of two failures. Pay is $2,400 * (0.5 + 0 + 0.75) = $3,000.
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
    test_history:
    - {day: 2025-05-10, factor: 0.88, passed: false}
    - {day: 2025-08-16, factor: 0.92, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [1.1]
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    test_history:
    - {day: 2025-05-10, factor: 0.87, passed: false}
    - {day: 2025-08-16, factor: 0.92, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [1.1]
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    test_history:
    - {day: 2024-10-12, factor: 0.88, passed: false}
    - {day: 2025-08-16, factor: 0.92, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [1.1]
- name: retail
  load_ratio_share: 1
  resources: []
