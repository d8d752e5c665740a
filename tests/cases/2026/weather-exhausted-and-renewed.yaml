# 3.14.3.1(15), (17): the 12 hours run out at 19:00 on 6 August, so that day's idle hour is not scored, and the contract period
# ends.
# The renewal has 38 business days of 6 hours. Pay is 2 MW * $5 * (510 + 228) h = $7,380.
version: 1
rules: ers-2026
term: {start: 2025-06-01, end: 2025-09-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: homes
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}, TP5: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    renewals: 1
    deployments:
    - kind: event
      dispatched: '2025-08-04T15:30:00'
      recalled: '2025-08-04T22:00:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5,
        1.5, 1.5]
      actual_mwh: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T19:00:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5]
      actual_mwh: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    - kind: event
      dispatched: '2025-08-06T15:30:00'
      recalled: '2025-08-06T20:00:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5]
      actual_mwh: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1.5, 1.5, 1.5, 1.5]
- name: retail
  load_ratio_share: 1
  resources: []
