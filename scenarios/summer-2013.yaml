version: 1
name: summer-2013
description: >-
  Pay-as-bid, a clearing price, NPRR505 and the weather-sensitive pilot, each under ERCOT's spending limits,
  in summers like that of 2013.
paths: 2000
seed: 2013
terms:
  - {start: 2013-06-01, end: 2013-09-30}
variants: [pay-as-bid, clearing-price, nprr505, pilot]

# The yearly $50 million is split by risk weight times hours. Every other weight is 1.
# These are assumptions, and 2 is the whole weight that brings afternoons nearest the $16/MW/h of summer 2012.
procurement:
  risk_weights:
    summer: {BH2: 2, BH3: 2}

# ERCOT publishes offers 60 to 65 days into each term, but we have no copy, and costs are not published.
# So the whole market is an assumption, and its QSEs are made up.
market:
  strategy: best-response
  sizing: honest

  resource_kinds:
    industrial:
      kind: alternate-baseline-load
      cost_usd_per_mw_h: 7
      price_response_chance: 0.4
    commercial:
      kind: default-baseline-load
      cost_usd_per_mw_h: 9
      size_spread: 0.6
      price_response_chance: 0.1
    generators:
      kind: generator
      cost_usd_per_mw_h: 8
      deployment_cost_usd_per_mwh: 300
      size_spread: 0.6

  aggregation_kinds:
    switches:
      control: {method: cycling}
      baseline: regression
    thermostats:
      control: {method: setback}
      baseline: regression
    sampled-switches:
      control: {method: cycling}
      baseline: control-group

  qses:
    # Curtailment specialists, with little or no load of their own.
    alamo:
      resources:
        industrial: {count: 22, total_mw: 95}
        commercial: {count: 36, total_mw: 40}
        generators: {count: 12, total_mw: 18}
      aggregations:
        switches: {sites: 2500, recruits_per_month: 200}
    brazos:
      load_ratio_share: 0.01
      resources:
        industrial: {count: 14, total_mw: 62}
        commercial: {count: 28, total_mw: 30}
        generators: {count: 8, total_mw: 12}
    caddo:
      resources:
        commercial: {count: 20, total_mw: 22}
        generators: {count: 18, total_mw: 30}
    # Aggregators of homes.
    concho:
      aggregations:
        north: {kind: thermostats, sites: 3000, recruits_per_month: 400}
        south: {kind: thermostats, sites: 2000, recruits_per_month: 300}
        coast: {kind: thermostats, sites: 1200, recruits_per_month: 200}
        west: {kind: thermostats, sites: 400, recruits_per_month: 60}
    frio:
      resources:
        commercial: {count: 10, total_mw: 8}
      aggregations:
        north: {kind: switches, sites: 2200, recruits_per_month: 250}
        south: {kind: switches, sites: 1400, recruits_per_month: 150}
        new-homes: {kind: sampled-switches, sites: 3000, recruits_per_month: 400}
    # Retailers.
    lavaca:
      load_ratio_share: 0.24
      load_swing: 1.3
      resources:
        industrial: {count: 10, total_mw: 48}
        commercial: {count: 18, total_mw: 20}
      aggregations:
        switches: {sites: 5000, recruits_per_month: 300}
        thermostats: {sites: 2500, recruits_per_month: 300}
        apartments: {kind: switches, sites: 500, recruits_per_month: 40}
    llano:
      load_ratio_share: 0.21
      load_swing: 1.2
      resources:
        industrial: {count: 9, total_mw: 42}
        commercial: {count: 16, total_mw: 18}
      aggregations:
        thermostats: {sites: 3500, recruits_per_month: 400}
        sampled-switches: {sites: 4000, recruits_per_month: 300}
    neches:
      load_ratio_share: 0.14
      load_swing: 0.4
      resources:
        industrial: {count: 16, total_mw: 88}
        own-plants: {kind: industrial, count: 6, total_mw: 30, self_provided: true}
    nueces:
      load_ratio_share: 0.12
      resources:
        industrial: {count: 7, total_mw: 30}
        commercial: {count: 12, total_mw: 12}
      aggregations:
        switches: {sites: 1500, recruits_per_month: 100}
        thermostats: {sites: 900, recruits_per_month: 120}
    # City utilities and cooperatives.
    pecos:
      load_ratio_share: 0.11
      load_swing: 1.1
      resources:
        industrial: {count: 5, total_mw: 20}
        own-pumps: {kind: commercial, count: 10, total_mw: 20, self_provided: true}
      aggregations:
        sampled-switches: {sites: 6000, recruits_per_month: 200}
        thermostats: {sites: 1800, recruits_per_month: 150}
    sabine:
      load_ratio_share: 0.09
      resources:
        commercial: {count: 9, total_mw: 10}
        own-generators: {kind: generators, count: 6, total_mw: 12, self_provided: true}
      aggregations:
        switches: {sites: 2000, recruits_per_month: 80}
        thermostats: {sites: 700, recruits_per_month: 80}
    trinity:
      load_ratio_share: 0.08
      resources:
        industrial: {count: 4, total_mw: 16}
        generators: {count: 4, total_mw: 7}
      aggregations:
        switches: {sites: 1100, recruits_per_month: 60}
