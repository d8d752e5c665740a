# 8.1.3.3.1(5): each load fails a test with 0.9 on 18 October. Mill's last failure was 365 days before, so it gets min(0.75, 0.85).
# That of pumps was 366 days before, and kiln has passed a test since. Pay is $2,400 * (0.75 + 1 + 1) = $6,600.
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
    - {day: 2024-10-18, factor: 0.8, passed: false}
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
    - {day: 2024-10-17, factor: 0.8, passed: false}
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
    - {day: 2025-05-10, factor: 0.8, passed: false}
    - {day: 2025-08-16, factor: 1, passed: true}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [1.1]
- name: retail
  load_ratio_share: 1
  resources: []
