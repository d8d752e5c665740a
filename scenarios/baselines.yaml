version: 1
name: baselines
description: >-
  How much of what an aggregation is paid turns on its baseline? Homes are measured by the regression and by control
  groups of three sizes, and small shops by the three methods that use their own history.
paths: 1000
seed: 2013
terms:
  - {start: 2013-06-01, end: 2013-09-30}

# Read baseline_error_share and weather_sensitive_paid_share. Compare homes with homes, and shops with shops.
variants:
  - {name: homes-regression, rules: pilot}
  - name: homes-control-50
    rules: pilot
    market: {aggregation_kinds: {program: {baseline: control-group, control_group_sites: 50}}}
  - name: homes-control-200
    rules: pilot
    market: {aggregation_kinds: {program: {baseline: control-group, control_group_sites: 200}}}
  - name: homes-control-800
    rules: pilot
    market: {aggregation_kinds: {program: {baseline: control-group, control_group_sites: 800}}}
  - name: shops-regression
    rules: pilot
    market: {aggregation_kinds: {program: {stock: {kind: small-commercial}}}}
  - name: shops-middle-8-of-10
    rules: pilot
    market: {aggregation_kinds: {program: {stock: {kind: small-commercial}, baseline: middle-8-of-10}}}
  - name: shops-matching-day-pair
    rules: pilot
    market: {aggregation_kinds: {program: {stock: {kind: small-commercial}, baseline: matching-day-pair}}}

# The market is made up, and holds one aggregation. It recruits nobody and offers at cost, so that variants differ
# only in how it is measured. Its price covers the penalties that it expects, and so its mean profit is near zero.
market:
  strategy: at-cost
  sizing: honest
  aggregation_kinds:
    program:
      control: {method: setback}
      recruitment: {sites_per_month: 0}
  qses:
    concho:
      load_ratio_share: 1
      aggregations:
        program: {sites: 3000}

headlines:
  weather_sensitive_mw: Weather-sensitive
  weather_sensitive_paid_share: Share of award paid
  squared_share: Loads squared
  baseline_error_share: Baseline error
