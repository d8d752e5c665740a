# 8.1.3.3.1(3)(b): with h = 96 / 120 the mark is 0.608, and ERSAFWT 0.2. North's 0.6 is squared, and south's 0.608 is not.
# Pay is $2,400 * (0.2 * 0.36 + 0.8) = $2,092.80, and $2,400 * (0.2 * 0.608 + 0.8) = $2,211.84.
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
    metering: alternate-baseline
    load: {normal_mw: 2.4}
    deployments:
    - kind: event
      dispatched: '2025-11-27T14:50:00'
      recalled: '2025-11-27T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-11-28T14:50:00'
      recalled: '2025-11-28T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: 2.432}
    deployments:
    - kind: event
      dispatched: '2025-11-27T14:50:00'
      recalled: '2025-11-27T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-11-28T14:50:00'
      recalled: '2025-11-28T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: retail
  load_ratio_share: 1
  resources: []
