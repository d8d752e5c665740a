# 3.14.3.1(15)(c), (17)(c): mill's exhaustion on 12 October ends the contract period. Pumps carries its last hour into a second one,
# and uses it on 1 November, so that event's idle second hour is not scored. Its availability of 0.6 is raised to 1 in the first
# period (h = 12 / 120), and squared in the second (h = 25.75 / 120, mark 0.640): (12 + 25.75 * 0.36) / 37.75 = 0.563.
# ERSAFWT is 0.25h, so south gets 4 MW * $5 * (24 h * (1 - 0.025 * 0.437) + 96 h * (1 - 0.053646 * 0.437)) = $474.76 + $1,874.99.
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
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: 2.4}
    deployments:
    - kind: event
      dispatched: '2025-10-11T14:50:00'
      recalled: '2025-10-11T21:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-10-12T14:50:00'
      recalled: '2025-10-12T20:00:00'
      actual_mwh: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - kind: event
      dispatched: '2025-11-01T16:50:00'
      recalled: '2025-11-01T19:00:00'
      actual_mwh: [0, 0, 0, 0, 1, 1, 1, 1]
- name: retail
  load_ratio_share: 1
  resources: []
