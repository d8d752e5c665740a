# 8.1.3.3.2(3)(c): homes and villas have few sites and score 0.8. At normal peak weather homes gives 1.6 * 1.125 = 1.8 MW, 0.9 of
# its offer, and is spared; villas gives 1.792 MW, and is squared. A weak load, 0.5 squared, denies each portfolio its waiver.
# North has (0.8 + 0.25) / 2 = 0.525, and south (0.64 + 0.25) / 2 = 0.445. Pay is $5,100 times that: $2,677.50 and $2,269.50.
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
      weather_factor: 1.125
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.1, 1.1]
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.25, 1.25]
- name: south
  load_ratio_share: 0
  resources:
  - name: villas
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [1500, 1500, 1500, 1500]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      weather_factor: 1.12
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.1, 1.1]
  - name: lofts
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.25, 1.25]
- name: retail
  load_ratio_share: 1
  resources: []
