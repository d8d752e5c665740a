# 8.1.3.1.3.3(4)(d): north's 0.96 is above its mark, but h = 60 / 120 is not below 0.5, so it stays. South's type is exhausted with
# h = 54 / 120, so its 0.96 becomes 1. East's 0.85 is below its mark of 0.95, but 8.1.3.3.1(3)(a) spares it.
# Pay is $2,400 * (0.125 * 0.96 + 0.875) = $2,388, $2,400, and $2,400 * (0.125 * 0.85 + 0.875) = $2,355.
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
    load: {normal_mw: 3.84}
    deployments:
    - kind: event
      dispatched: '2025-11-08T14:50:00'
      recalled: '2025-11-08T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-11-09T14:50:00'
      recalled: '2025-11-09T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard-30
    awards: {TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: 3.84}
    deployments:
    - kind: event
      dispatched: '2025-11-02T14:30:00'
      recalled: '2025-11-02T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-11-08T14:30:00'
      recalled: '2025-11-08T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: east
  load_ratio_share: 0
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: 3.4}
    deployments:
    - kind: event
      dispatched: '2025-11-08T14:50:00'
      recalled: '2025-11-08T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-11-09T14:50:00'
      recalled: '2025-11-09T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: retail
  load_ratio_share: 1
  resources: []
