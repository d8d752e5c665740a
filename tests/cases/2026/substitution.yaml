# Technical Requirements 10: each load is off on 11 and 12 October, when a substitute takes its award and scores 0.96 in an event.
# That passes, so north has availability 1 and ERSEPF 0.96. Pay is $2,400 * (0.25 + 0.75 * 0.96) = $2,328.
# South's substitute leaves a day early, so 6 of the 115.75 counted hours are lost: $2,400 * (0.25 * 0.948 + 0.75 * 0.96) =
# $2,296.80.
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
    substitutes:
    - {name: spare, from: 2025-10-11, to: 2025-10-12, provisional: true, outages: [], deployments: [{kind: event, dispatched: '2025-10-11T16:50:00', recalled: '2025-10-11T17:30:00', baseline_mwh: [2, 2], actual_mwh: [1.04, 1.04]}]}
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T00:00:00', to: '2025-10-13T00:00:00', excuse: notified}
    substitutes:
    - {name: reserve, from: 2025-10-11, to: 2025-10-11, outages: [], deployments: [{kind: event, dispatched: '2025-10-11T16:50:00', recalled: '2025-10-11T17:30:00', baseline_mwh: [2, 2], actual_mwh: [1.04, 1.04]}]}
- name: retail
  load_ratio_share: 1
  resources: []
