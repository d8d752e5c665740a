# 8.1.3.3.1(3): both loads are off for 30 of 120 hours. The wires company caused 12 of north's, which are left out: 90 / 108 =
# 0.833, and it is not squared. South's 0.75 is squared to 0.563. Pay is $2,400 times that: $1,999.20 and $1,351.20.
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
    outages:
    - {from: '2025-10-18T15:00:00', to: '2025-10-19T21:00:00', excuse: unverifiable}
    - {from: '2025-10-25T15:00:00', to: '2025-10-26T21:00:00', excuse: notified}
    - {from: '2025-11-01T15:00:00', to: '2025-11-01T21:00:00', excuse: notified}
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    outages:
    - {from: '2025-10-18T15:00:00', to: '2025-10-19T21:00:00', excuse: notified}
    - {from: '2025-10-25T15:00:00', to: '2025-10-26T21:00:00', excuse: notified}
    - {from: '2025-11-01T15:00:00', to: '2025-11-01T21:00:00', excuse: notified}
- name: retail
  load_ratio_share: 1
  resources: []
