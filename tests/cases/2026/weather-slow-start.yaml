# 8.1.3.3.2(2): north's first interval, 0.56, is below 0.75 * 0.8, so 0.72 becomes 0.54. South's 0.6 is not, and keeps 0.733.
# East has only two full intervals, and keeps 0.72. No load has few or weak sites, and none reaches a waiver.
# Pay is $2,550 times the factor: $1,377, $1,869.15 and $1,836.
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
    sites: {projected_max: 2000, monthly: [1700, 1700, 1700, 1700]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:45:00'
      weather_factor: 1.1
      baseline_mwh: [1.5, 1.5, 1.5]
      actual_mwh: [1.22, 1.1, 1.1]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [1700, 1700, 1700, 1700]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:45:00'
      weather_factor: 1.1
      baseline_mwh: [1.5, 1.5, 1.5]
      actual_mwh: [1.2, 1.1, 1.1]
- name: east
  load_ratio_share: 0
  resources:
  - name: villas
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [1700, 1700, 1700, 1700]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      weather_factor: 1.1
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.22, 1.06]
- name: retail
  load_ratio_share: 1
  resources: []
