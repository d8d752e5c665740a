# 3.14.3.1(15)(b), 8.1.3.1.4(2)(b): mill's hours run out at 03:00 on Sunday 12 October. Pumps is still deployed at midnight, so the
# contract period ends on the 13th, and mill is renewed from the 14th. It owes nothing in the night's event, so ERSEPF is 1.
# The renewal has 32 business days of 7 hours in TP8, 16 other days of 14, and the hour that the clocks repeat: 449 hours.
# North gets 4 MW * $5 * (568 + 449) h = $20,340, and south 4 MW * $5 * 568 h = $11,360.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP8: {mw: 4, price: 5}}
    availability: 1
    metering: alternate-baseline
    renewals: 1
    deployments:
    - kind: event
      dispatched: '2025-10-04T08:50:00'
      recalled: '2025-10-04T15:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-10-11T20:50:00'
      recalled: '2025-10-12T03:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-10-12T22:50:00'
      recalled: '2025-10-13T01:00:00'
      actual_mwh: [1, 1, 1, 1, 1, 1, 1, 1]
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP8: {mw: 4, price: 5}}
    availability: 1
    metering: alternate-baseline
    deployments:
    - kind: event
      dispatched: '2025-10-12T22:50:00'
      recalled: '2025-10-13T01:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0]
- name: retail
  load_ratio_share: 1
  resources: []
