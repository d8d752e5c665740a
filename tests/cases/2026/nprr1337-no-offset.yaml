# NPRR1337, as read here: a surplus in one period no longer offsets a lack in another. TP6's 1.25 counts as 1, and TP7 has 0.9, where today's
# rules give the portfolio 1. Pay is 4 MW * $5 * (80 h + 120 h * 0.9) = $3,760.
version: 1
rules: nprr1337
term: {start: 2025-10-01, end: 2025-11-30}
qses:
- name: north
  load_ratio_share: 0
  resources:
  - name: mill
    type: standard
    awards: {TP6: {mw: 4, price: 5}, TP7: {mw: 4, price: 5}}
    metering: alternate-baseline
    load: {normal_mw: {TP6: 5, TP7: 3.6}}
- name: retail
  load_ratio_share: 1
  resources: []
