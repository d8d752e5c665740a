# 8.1.3.1.4(3)(c)(i), 8.1.3.3.1(4)(b): only injection above the declared 2 MW counts. North's (1.3 - 0.5) / 1 = 0.8 is cut to 0.75 *
# 0.8^2 = 0.48. South's (1.45 - 0.5) / 1 = 0.95 passes. Pay is $2,400 * (0.25 + 0.75 * ERSEPF): $1,464 and $2,310.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: diesel
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    declared_mw: 2
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [1.3, 1.3]
- name: south
  load_ratio_share: 0
  resources:
  - name: turbine
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    declared_mw: 2
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      actual_mwh: [1.45, 1.45]
- name: retail
  load_ratio_share: 1
  resources: []
