# 8.1.3.2(1)(b): a wires fault voids the test that would be mill's second failure. The outage of pumps is its own: (0.8 + 0) / 2 =
# 0.4.
# Both outages fall in hours that the test leaves out of availability. Pay is $2,400 * (1 + 0.4) = $3,360.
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
    - {from: '2025-10-18T17:00:00', to: '2025-10-18T18:00:00', excuse: unverifiable}
    test_history:
    - {day: 2025-08-16, factor: 0.8, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [2]
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-18T17:00:00', to: '2025-10-18T18:00:00', excuse: notified}
    test_history:
    - {day: 2025-08-16, factor: 0.8, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [2]
- name: retail
  load_ratio_share: 1
  resources: []
