# 8.1.3.3.2(3)(b): weak sites square only the events below 0.9. North has (0.9 + 0.5^2) / 2 = 0.575, and south (0.89^2 + 0.5^2) / 2
# = 0.521. Pay is $2,550 times the factor: $1,466.25 and $1,328.55.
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
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.05, 1.05]
    - kind: event
      dispatched: '2025-08-12T15:30:00'
      recalled: '2025-08-12T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.25, 1.25]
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
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.055, 1.055]
    - kind: event
      dispatched: '2025-08-12T15:30:00'
      recalled: '2025-08-12T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.25, 1.25]
- name: retail
  load_ratio_share: 1
  resources: []
