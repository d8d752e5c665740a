# 8.1.3.1.4(2)(d): neither load delivers in its second event. The wires company cut off 200 of north's 2,000 sites, so that event is
# not scored. It cut off 199 of south's, so (1 + 0) / 2. Pay is 2 MW * $5 * 255 h = $2,550, and $1,275.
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
    outages:
    - {from: '2025-08-12T16:00:00', to: '2025-08-12T17:00:00', excuse: unverifiable, sites: 200}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1, 1]
    - kind: event
      dispatched: '2025-08-12T15:30:00'
      recalled: '2025-08-12T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.5, 1.5]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    outages:
    - {from: '2025-08-12T16:00:00', to: '2025-08-12T17:00:00', excuse: unverifiable, sites: 199}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1, 1]
    - kind: event
      dispatched: '2025-08-12T15:30:00'
      recalled: '2025-08-12T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.5, 1.5]
- name: retail
  load_ratio_share: 1
  resources: []
