# 8.1.3.1.2(3)(a), 8.1.3.3.1(4)(d): each site owes 2 MWh, drops its 1.2 MWh of import, and exports. North's (1.2 + 0.7) / 2 = 0.95
# passes for both, though the generator alone gives 0.7. South's (1.2 + 0.4) / 2 = 0.8 is cut to 0.48: the injection goes first, and
# then some of the baseline. Pay is 8 MW * $5 * 120 h * (0.25 + 0.75 * ERSEPF): $4,620 and $2,928.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [1.2, 1.2]
      actual_mwh: [0, 0]
  - name: diesel
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    co_located: {load: mill}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [0.7, 0.7]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [1.2, 1.2]
      actual_mwh: [0, 0]
  - name: turbine
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    co_located: {load: pumps}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [0.4, 0.4]
- name: retail
  load_ratio_share: 1
  resources: []
