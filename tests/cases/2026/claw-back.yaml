# The claw-back charges $5,000 for each MWh short, below a factor of 0.95, and takes back no more than was paid. North's 0.95 is not
# charged: $2,310. South's 0.94 is cut to 0.75 * 0.94^2 = 0.663, and is 0.12 MWh short: $2,400 * (0.25 + 0.75 * 0.663) - $600 =
# $1,193.40. East is 1 MWh short, and loses all its pay.
version: 1
rules: claw-back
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
      baseline_mwh: [2, 2]
      actual_mwh: [1.05, 1.05]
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
      baseline_mwh: [2, 2]
      actual_mwh: [1.06, 1.06]
- name: east
  load_ratio_share: 0
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 1
    deployments:
    - kind: event
      dispatched: '2025-10-11T16:50:00'
      recalled: '2025-10-11T17:30:00'
      baseline_mwh: [2, 2]
      actual_mwh: [1.5, 1.5]
- name: retail
  load_ratio_share: 1
  resources: []
