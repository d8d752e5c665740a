# 8.1.3.3.2(3)(e): both loads are weak and score 0.8. North serves all 12 hours, and is spared. South serves 11.75, and gets 0.64.
# Pay is 2 MW * $5 * (255 + 255) h times the factor: $4,080 to the term's end, and $3,264 over two contract periods.
version: 1
rules: ers-2026
term: {start: 2025-06-01, end: 2025-09-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: homes
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}, TP5: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-04T15:30:00'
      recalled: '2025-08-04T22:00:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5,
        1.5, 1.5]
      actual_mwh: [1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1,
        1.1, 1.1]
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T22:00:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5,
        1.5, 1.5]
      actual_mwh: [1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1,
        1.1, 1.1]
- name: south
  load_ratio_share: 0
  resources:
  - name: flats
    type: weather-sensitive
    awards: {TP4: {mw: 2, price: 5}, TP5: {mw: 2, price: 5}}
    sites: {projected_max: 2000, monthly: [2000, 2000, 2000, 2000]}
    deployments:
    - kind: event
      dispatched: '2025-08-04T15:30:00'
      recalled: '2025-08-04T22:00:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5,
        1.5, 1.5]
      actual_mwh: [1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1,
        1.1, 1.1]
    - kind: event
      dispatched: '2025-08-05T15:30:00'
      recalled: '2025-08-05T21:45:00'
      baseline_mwh: [1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5, 1.5,
        1.5]
      actual_mwh: [1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1, 1.1,
        1.1]
- name: retail
  load_ratio_share: 1
  resources: []
