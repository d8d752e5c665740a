# The names here look like markup, formulas and keys of JavaScript objects. It buys a fixed MW in two terms.
version: 1
name: "<img src=x onerror=alert(1)> & co"
description: "</p><script>alert(2)</script>"
terms:
  - {start: 2013-02-01, end: 2013-05-31}
  - {start: 2013-06-01, end: 2013-09-30}
procurement: {fixed_mw: 20}
grid: {capacity_mw: 70000}
market:
  strategy: at-cost
  resource_kinds:
    plants: {kind: generator}
  aggregation_kinds:
    homes: {control: {method: cycling}}
  qses:
    "=1+1":
      load_ratio_share: 0.6
      resources: {plants: {count: 12, total_mw: 40}}
    __proto__:
      load_ratio_share: 0.4
      aggregations: {homes: {sites: 3000}}
variants:
  - {name: "</script><img src=x onerror=alert(3)>", rules: nprr505}
  - {name: "=SUM(A1), \"Señor\" {} <!--", rules: pilot}
  - {name: constructor, rules: clearing-price}
