# 8.1.3.3.2(3)(a): both loads score 0.8, at 1 kW a site. North has 1,599 sites, below 0.8 * 2,000, so it gets 0.64. South has 1,600.
# Pay is 2 MW * $5 * 255 h = $2,550 times the factor: $1,632 and $2,040.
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
    sites: {projected_max: 2000, monthly: [1599, 1599, 1599, 1599]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.1, 1.1]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [1600, 1600, 1600, 1600]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.1, 1.1]
- name: retail
  load_ratio_share: 1
  resources: []
