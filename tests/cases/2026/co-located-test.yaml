# 8.1.3.2(4)(a): a joint test counts for both. North's (1.2 + 0.7) / 2 = 0.95 passes. South's (1.2 + 0.4) / 2 = 0.8 is a second
# failure for both, though the load alone did enough: (0.6 + 0.8) / 2 = 0.7. Pay is $4,800, and $4,800 * 0.7 = $3,360.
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
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [1.2]
      actual_mwh: [0]
  - name: diesel
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    co_located: {load: mill}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      actual_mwh: [0.7]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [1.2]
      actual_mwh: [0]
  - name: turbine
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    metering: generator
    test_history:
    - {day: 2025-08-16, factor: 0.6, passed: false}
    co_located: {load: pumps}
    deployments:
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      actual_mwh: [0.4]
- name: retail
  load_ratio_share: 1
  resources: []
