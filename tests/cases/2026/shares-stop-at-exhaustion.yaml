# 6.6.11.2: load ratio shares stop at the exhausting recall on 12 October, so north's later growth is not charged: 100 / 400 of
# $2,400.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load:
  - {from: '2025-10-01T00:00:00', mw: 100}
  - {from: '2025-10-13T00:00:00', mw: 900}
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: 4}
    deployments:
    - kind: event
      dispatched: '2025-10-11T14:50:00'
      recalled: '2025-10-11T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-10-12T14:50:00'
      recalled: '2025-10-12T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
- name: retail
  load:
  - {from: '2025-10-01T00:00:00', mw: 300}
  resources: []
