# 8.1.3.3.2(3)(f): north's weak sites square 0.8, and its slow start then leaves 0.75 * 0.64 = 0.48.
# South starts slowly too, but its (0.7 + 1 + 1) / 3 = 0.9 waives that, as read here. Pay is $2,550 times the factor: $1,224 and $2,295.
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
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:45:00'
      baseline_mwh: [1.5, 1.5, 1.5]
      actual_mwh: [1.3, 1, 1]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:45:00'
      baseline_mwh: [1.5, 1.5, 1.5]
      actual_mwh: [1.15, 1, 1]
- name: retail
  load_ratio_share: 1
  resources: []
