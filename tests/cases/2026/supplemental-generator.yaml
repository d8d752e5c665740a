# Technical Requirements 11: a supplemental generator declares 2 MW but exports 1 in its test, so it adds 1 MW in the 119.5 hours
# that the test leaves. The load's 0.5 is squared: (0.25 * 480 + 119.5) / 480 = 0.499. Pay is $2,400 * 0.499 = $1,197.60.
version: 1
rules: ers-2026
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  supplemental:
  - {name: diesel, type: standard, from: 2025-10-01, to: 2025-11-30, mw: 2, metering: generator, outages: [], deployments: [{kind: test, dispatched: '2025-10-04T20:35:00', recalled: '2025-10-04T21:00:00', actual_mwh: [0.25]}]}
  resources:
  - name: mill
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 0.5
- name: retail
  load_ratio_share: 1
  resources: []
