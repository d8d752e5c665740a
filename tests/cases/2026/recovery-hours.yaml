# 8.1.3.1.3.1(1)(c)(i): a test is left out from the interval of its dispatch, 06:45, through the last that starts within 10 hours of
# its recall. Both loads are off from 15:00 to 19:15. North is counted again from 17:15: 1 - 2 / 195.5 = 0.990. South, recalled five
# minutes later, is counted from 17:30: 1 - 1.75 / 195.25 = 0.991. Pay is 4 MW * $5 * 200 h times that: $3,960 and $3,964.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP6: {mw: 4, price: 5}, TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T15:00:00', to: '2025-10-11T19:15:00', excuse: notified}
    deployments:
    - kind: test
      dispatched: '2025-10-11T06:50:00'
      recalled: '2025-10-11T07:15:00'
      baseline_mwh: [2]
      actual_mwh: [1]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP6: {mw: 4, price: 5}, TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T15:00:00', to: '2025-10-11T19:15:00', excuse: notified}
    deployments:
    - kind: test
      dispatched: '2025-10-11T06:50:00'
      recalled: '2025-10-11T07:20:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1, 1]
- name: retail
  load_ratio_share: 1
  resources: []
