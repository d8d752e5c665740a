# 8.1.3.3.2(1): north's (1 + 0.8) / 2 = 0.9 waives its weak load's penalty. South's (1 + 0.79) / 2 = 0.895 does not, which leaves (1
# + 0.79^2) / 2 = 0.812. The weather factors keep both portfolios below 0.9 of their offers at normal peak weather.
# Pay is 4 MW * $5 * 255 h = $5,100 times the factor: $4,590 and $4,141.20.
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
      recalled: '2025-08-05T16:30:00'
      weather_factor: 0.95
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1, 1]
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      weather_factor: 0.95
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.1, 1.1]
- name: south
  load_ratio_share: 0
  resources:
  - name: villas
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      weather_factor: 0.95
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1, 1]
  - name: lofts
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      weather_factor: 0.95
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.105, 1.105]
- name: retail
  load_ratio_share: 1
  resources: []
