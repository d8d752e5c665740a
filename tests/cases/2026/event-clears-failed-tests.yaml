# 8.1.3.3.1(7): both loads fail a third test. Mill passed the term's one event, and gets 1. Pumps scored 0.94 in it, and gets 0.5.
# ERSEPF is (1 + 0.94) / 2 = 0.97. Pay is $2,400 * (1 + 0.5) * (0.25 + 0.75 * 0.97) = $3,519.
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
    - {day: 2025-05-10, factor: 0.92, passed: false}
    - {day: 2025-08-16, factor: 0.92, passed: false}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1, 1]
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
    - {day: 2025-05-10, factor: 0.92, passed: false}
    - {day: 2025-08-16, factor: 0.92, passed: false}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1.06, 1.06]
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [1.1]
- name: retail
  load_ratio_share: 1
  resources: []
