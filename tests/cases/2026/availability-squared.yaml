# 8.1.3.3.1(3): north's 0.84 is squared to 0.706, and south's 0.85 is not. East's (0.8 + 3 * 1) / 4 = 0.95 passes, so its 0.8 stays.
# Pay is 4 MW * $5 * 120 h = $2,400 times 0.706 and 0.85, and $9,600 * 0.95: $1,694.40, $2,040 and $9,120.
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
    availability: 0.84
- name: south
  load_ratio_share: 0
  resources:
  - name: pumps
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 0.85
- name: east
  load_ratio_share: 0
  resources:
  - name: kiln
    type: standard
    awards: {TP7: {mw: 4, price: 5}}
    availability: 0.8
  - name: mine
    type: standard
    awards: {TP7: {mw: 12, price: 5}}
    availability: 1
- name: retail
  load_ratio_share: 1
  resources: []
