# Technical Requirements 10: each load is off for 12 of 120 hours, while an untested substitute stands in. North's passes its test
# with 0.95. South's fails with 0.94, so the load owed those hours all along, 0.9, and the failure is not its second.
# Pay is $2,400, and $2,400 * 0.9 = $2,160.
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
    outages:
    - {from: '2025-10-11T00:00:00', to: '2025-10-13T00:00:00', excuse: notified}
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    substitutes:
    - {name: spare, from: 2025-10-11, to: 2025-10-12, provisional: true, outages: [], deployments: [{kind: test, dispatched: '2025-10-11T16:50:00', recalled: '2025-10-11T17:15:00', baseline_mwh: [2], actual_mwh: [1.05]}]}
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T00:00:00', to: '2025-10-13T00:00:00', excuse: notified}
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    substitutes:
    - {name: reserve, from: 2025-10-11, to: 2025-10-12, provisional: true, outages: [], deployments: [{kind: test, dispatched: '2025-10-11T16:50:00', recalled: '2025-10-11T17:15:00', baseline_mwh: [2], actual_mwh: [1.06]}]}
- name: retail
  load_ratio_share: 1
  resources: []
