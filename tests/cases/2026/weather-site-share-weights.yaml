# 8.1.3.3.4(1): a test weighs by its share of the projected sites. Every site gives 1 kW, which waives all penalties.
# North has half its sites in June: (0.5 * 0.5 + 1 * 1) / 1.5 = 0.833. South holds back 400: (0.8 * 0.8 + 1 * 1) / 1.8 = 0.911.
# Pay is $2,550 times the factor: $2,124.15 and $2,323.05.
version: 1
rules: ers-2026
term: {start: 2025-06-01, end: 2025-09-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: homes
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [1000, 1000, 2000, 2000]}
    deployments:
    - kind: test
      dispatched: '2025-06-10T15:30:00'
      recalled: '2025-06-10T16:15:00'
      baseline_mwh: [1.5]
      actual_mwh: [1.25]
    - kind: test
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:15:00'
      baseline_mwh: [1.5]
      actual_mwh: [1]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: test
      dispatched: '2025-06-10T15:30:00'
      recalled: '2025-06-10T16:15:00'
      sites_dispatched: 1600
      baseline_mwh: [1.5]
      actual_mwh: [1.1]
    - kind: test
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:15:00'
      baseline_mwh: [1.5]
      actual_mwh: [1]
- name: retail
  load_ratio_share: 1
  resources: []
