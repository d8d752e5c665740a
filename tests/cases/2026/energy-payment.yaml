# Each MWh shed in an event earns the greater of $1,000 and the price, up to what is owed. The first interval's 1.2 MWh count as 1,
# at $1,000, and the second's 0.96 MWh earn $3,000 each. The test earns nothing. Pay is $2,400 * (0.25 + 0.75 * 0.98) + $3,880 =
# $6,244.
version: 1
rules: energy-payment
term: {start: 2025-10-01, end: 2025-11-30}
prices:
- {from: '2025-10-11T17:00:00', to: '2025-10-11T17:15:00', usd_per_mwh: 400}
- {from: '2025-10-11T17:15:00', to: '2025-10-11T17:30:00', usd_per_mwh: 3000}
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
      actual_mwh: [0.8, 1.04]
    - kind: test
      dispatched: '2025-10-18T16:50:00'
      recalled: '2025-10-18T17:15:00'
      baseline_mwh: [2]
      actual_mwh: [1]
- name: retail
  load_ratio_share: 1
  resources: []
