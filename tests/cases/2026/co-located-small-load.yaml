# 8.1.3.2(4)(b): each load still draws 0.02 MWh in its test, and fails for a second time, while its generator covers both awards.
# North's load owes only 0.1 MW, so it is deemed to pass. South's owes 0.2 MW, and gets (0.6 + 0.6) / 2 = 0.6.
# Pay is $600 * 4.1 = $2,460, and $600 * (4 + 0.2 * 0.6) = $2,472.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 0.1, price: 5}}
    availability: 1
    metering: alternate-baseline
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      actual_mwh: [0]
  - name: diesel
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    co_located: {load: mill, scored: separately}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      actual_mwh: [1.08]
      output_mwh: [1.1]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 0.2, price: 5}}
    availability: 1
    metering: alternate-baseline
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      actual_mwh: [0]
  - name: turbine
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    co_located: {load: pumps, scored: separately}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      actual_mwh: [1.08]
      output_mwh: [1.1]
- name: retail
  load_ratio_share: 1
  resources: []
