# 8.1.3.1.3.2(2)(a): both generators fail a test, and pass one the next day, 6 awarded hours later. South injects its whole award
# plus declared capacity, which restores it: 1 - 6 / 115.75 = 0.948. North passes with 0.96, which does not, so it loses the last 24
# hours too: 1 - 30 / 115.75 = 0.7408, squared to 0.549. Pay is $2,400 times that: $1,317.60 and $2,275.20.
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
    metering: generator
    declared_mw: 2
    outages: []
    deployments:
    - kind: test
      dispatched: '2025-11-22T16:50:00'
      recalled: '2025-11-22T17:15:00'
      actual_mwh: [1]
    - kind: test
      dispatched: '2025-11-23T16:50:00'
      recalled: '2025-11-23T17:15:00'
      actual_mwh: [1.46]
- name: south
  load_ratio_share: 0
  resources:
  - name: turbine
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    metering: generator
    declared_mw: 2
    outages: []
    deployments:
    - kind: test
      dispatched: '2025-11-22T16:50:00'
      recalled: '2025-11-22T17:15:00'
      actual_mwh: [1]
    - kind: test
      dispatched: '2025-11-23T16:50:00'
      recalled: '2025-11-23T17:15:00'
      actual_mwh: [1.5]
- name: retail
  load_ratio_share: 1
  resources: []
