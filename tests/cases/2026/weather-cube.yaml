# 8.1.3.3.2(3)(d): both loads have few sites, 1,500. North's are weak too, 1.34 MW / 1,500 = 0.893 kW, so 0.67^3 = 0.301.
# South's give 1.35 MW / 1,500 = 0.9 kW, which is enough, so 0.675^2 = 0.456. Pay is $2,550 times the factor: $767.55 and $1,162.80.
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
    sites: {projected_max: 2000, monthly: [1500, 1500, 1500, 1500]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.165, 1.165]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [1500, 1500, 1500, 1500]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.1625, 1.1625]
- name: retail
  load_ratio_share: 1
  resources: []
