# Technical Requirements 11: each load is off for 12 of 120 hours, when a supplemental load adds to the 432 of 480 MW-hours.
# North's adds its declared 2 MW of the 3 that it draws: 0.95. South's draws only 1 MW of its 2: 0.925. East's is on the alternate
# baseline, and adds all 4 - 1 MW above its base load: 0.975. Pay is $2,400 times that: $2,280, $2,220 and $2,340.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  supplemental:
  - {name: extra, type: standard, from: 2025-10-11, to: 2025-10-12, mw: 2, load: {normal_mw: 3}}
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T00:00:00', to: '2025-10-13T00:00:00', excuse: notified}
- name: south
  load_ratio_share: 0
  supplemental:
  - {name: spare, type: standard, from: 2025-10-11, to: 2025-10-12, mw: 2, load: {normal_mw: 1}}
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T00:00:00', to: '2025-10-13T00:00:00', excuse: notified}
- name: east
  load_ratio_share: 0
  supplemental:
  - {name: reserve, type: standard, from: 2025-10-11, to: 2025-10-12, mw: 2, metering: alternate-baseline, declared_mw: 1, load: {normal_mw: 4}}
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-11T00:00:00', to: '2025-10-13T00:00:00', excuse: notified}
- name: retail
  load_ratio_share: 1
  resources: []
