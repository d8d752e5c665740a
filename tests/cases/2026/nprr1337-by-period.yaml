# NPRR1337, as read here: each period has its own availability. North's 1 and 0.92 would average 0.952 and pass, but TP7 fails alone. South's
# 0.8 in TP6 is squared. Pay is 4 MW * $5 * (80 h + 120 h * 0.92) = $3,808, and 4 MW * $5 * (80 h * 0.64 + 120 h) = $3,424.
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
    availability: {TP6: 1, TP7: 0.92}
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP6: {mw: 4, price: 5}, TP7: {mw: 4, price: 5}}
    availability: {TP6: 0.8, TP7: 1}
- name: retail
  load_ratio_share: 1
  resources: []
