# 8.1.3.3.2(1): every load scores 0.8. At normal peak weather north's give 1.6 * 1.25 + 1.6 = 3.6 MW, 0.9 of its offers, so nobody
# is cut. South's give 1.6 * 1.24 + 1.6 = 3.584 MW, so its weak load is squared: (0.8 + 0.64) / 2 = 0.72.
# Pay is $5,100 times the factor: $4,080 and $3,672.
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
      weather_factor: 1.25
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
      weather_factor: 1.24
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
      actual_mwh: [1.1, 1.1]
- name: retail
  load_ratio_share: 1
  resources: []
