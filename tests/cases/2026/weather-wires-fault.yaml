# 8.1.3.3.4(1)(e): the wires company cut off flats, which is left out. ERSEPF is the 0.92 of homes.
# Pay is 4 MW * 0.92 * $5 * 255 h = $4,692.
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
      actual_mwh: [1.04, 1.04]
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    outages:
    - {from: '2025-08-05T16:00:00', to: '2025-08-05T18:00:00', excuse: unverifiable}
    deployments:
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T16:30:00'
      baseline_mwh: [1.5, 1.5]
      actual_mwh: [1.5, 1.5]
- name: retail
  load_ratio_share: 1
  resources: []
