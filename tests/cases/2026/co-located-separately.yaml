# 8.1.3.1.2(3)(c)(i): the load is output + import - export, 1.5 + 0 - 0.8 = 0.7 MWh, so it scores (1 + 0.5 - 0.7) / 1 = 0.8, which
# is cut to 0.48. The generator's output counts above its self-serve and injection capacities: 1.5 - (1 + 1) / 4 = 1.
# ERSEPF is (0.48 + 1) / 2 = 0.74. Pay is $4,800 * (0.25 + 0.75 * 0.74) = $3,864.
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
    metering: alternate-baseline
    declared_mw: 2
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [0, 0]
  - name: diesel
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    declared_mw: 1
    self_serve_mw: 1
    co_located: {load: mill, scored: separately}
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [0.8, 0.8]
      output_mwh: [1.5, 1.5]
- name: retail
  load_ratio_share: 1
  resources: []
