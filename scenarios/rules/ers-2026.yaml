# "Protocols" are ERCOT's Nodal Protocols of 2026, "Attachment Q" their procurement methodology, and "RFP" the
# request for proposals for December 2026 to March 2027.
version: 1
name: ers-2026
description: ERS in 2026. Four service types share one auction and one clearing price.

in_force:
  from: {value: 2024, ref: "ERCOT's procurement results: four terms and eight time periods from October 2024", basis: sourced}
  to: {value: 2026, ref: The year of the Protocols that were read, basis: sourced}

holidays:
  yearly:
    value: [new-year, martin-luther-king, memorial-day, independence-day, labor-day, thanksgiving,
            day-after-thanksgiving, christmas-eve, christmas]
    ref: "Protocols 2.1, Business Day; ERCOT names the two days at Christmas"
    basis: sourced
  observed: {value: true, ref: "Protocols 2.1, Business Day, read as Friday for a Saturday and Monday for a Sunday", basis: sourced}

terms:
  winter: {value: [12, 3], ref: Protocols 3.14.3.1(1)(a), basis: sourced}
  spring: {value: [4, 5], ref: Protocols 3.14.3.1(1)(b), basis: sourced}
  summer: {value: [6, 9], ref: Protocols 3.14.3.1(1)(c), basis: sourced}
  fall: {value: [10, 11], ref: Protocols 3.14.3.1(1)(d), basis: sourced}

time_periods:
  TP1: {days: &business {value: business, ref: RFP 2.2, basis: sourced}, hours: {value: [5, 9], ref: RFP 2.2, basis: sourced}}
  TP2: {days: *business, hours: {value: [9, 13], ref: RFP 2.2, basis: sourced}}
  TP3: {days: *business, hours: {value: [13, 16], ref: RFP 2.2, basis: sourced}}
  TP4: {days: *business, hours: {value: [16, 19], ref: RFP 2.2, basis: sourced}}
  TP5: {days: *business, hours: {value: [19, 22], ref: RFP 2.2, basis: sourced}}
  TP6: {days: &other {value: other, ref: RFP 2.2, basis: sourced}, hours: {value: [5, 9], ref: RFP 2.2, basis: sourced}}
  TP7: {days: *other, hours: {value: [15, 21], ref: RFP 2.2, basis: sourced}}
  TP8: {days: {value: rest, ref: RFP 2.2, basis: sourced}}

alerts:
  watch_below_mw: {value: 3000, ref: Protocols 6.5.9.4.1(2), basis: sourced}
  eea1_below_mw: {value: 2500, ref: Protocols 6.5.9.4.2(1), basis: sourced}
  eea2_below_mw: {value: 2000, ref: Protocols 6.5.9.4.2(2), basis: sourced}
  eea3_below_mw: {value: 1500, ref: Protocols 6.5.9.4.2(3), basis: sourced}

price_adder:
  applies: {value: true, ref: Protocols 6.5.7.3.1(1)(d), basis: sourced}
  adds_back: {value: contracted, ref: Protocols 6.5.7.3.1(2)(g), basis: sourced}
  fade_hours: {value: 4.5, ref: Protocols 6.5.7.3.1(2)(g), basis: sourced}
  load_resources_fade_hours: {value: 0, ref: Protocols 6.5.7.3.1(2)(f) goes by telemetry; simulated ones return at once, basis: assumed}
  load_bids:
    first_usd_per_mwh: {value: 300, ref: Protocols 6.5.7.3.1(2)(f), basis: sourced}
    last_usd_per_mwh: {value: 700, ref: Protocols 6.5.7.3.1(2)(f), basis: sourced}

funds:
  yearly_usd: {value: 75000000, ref: Attachment Q D, basis: sourced}
  renewals_usd: {value: 25000000, ref: Attachment Q D, basis: sourced}
  first_month: {value: 12, ref: Protocols 3.14.3.1(18), basis: sourced}
  risk_weights:
    winter:
      TP1: {value: 100, ref: &estimate "Estimate, from what each period cost in December 2024 to November 2025; not ERCOT's table", basis: assumed}
      TP2: {value: 18, ref: *estimate, basis: assumed}
      TP3: {value: 18, ref: *estimate, basis: assumed}
      TP4: {value: 65, ref: *estimate, basis: assumed}
      TP5: {value: 65, ref: *estimate, basis: assumed}
      TP6: {value: 28, ref: *estimate, basis: assumed}
      TP7: {value: 1, ref: *estimate, basis: assumed}
      TP8: {value: 9, ref: *estimate, basis: assumed}
    spring:
      TP1: {value: 12, ref: *estimate, basis: assumed}
      TP2: {value: 1, ref: *estimate, basis: assumed}
      TP3: {value: 1, ref: *estimate, basis: assumed}
      TP4: {value: 8, ref: *estimate, basis: assumed}
      TP5: {value: 12, ref: *estimate, basis: assumed}
      TP6: {value: 1, ref: *estimate, basis: assumed}
      TP7: {value: 1, ref: *estimate, basis: assumed}
      TP8: {value: 1, ref: *estimate, basis: assumed}
    summer:
      TP1: {value: 10, ref: *estimate, basis: assumed}
      TP2: {value: 10, ref: *estimate, basis: assumed}
      TP3: {value: 56, ref: *estimate, basis: assumed}
      TP4: {value: 86, ref: *estimate, basis: assumed}
      TP5: {value: 93, ref: *estimate, basis: assumed}
      TP6: {value: 1, ref: *estimate, basis: assumed}
      TP7: {value: 69, ref: *estimate, basis: assumed}
      TP8: {value: 1, ref: *estimate, basis: assumed}
    fall:
      TP1: {value: 8, ref: *estimate, basis: assumed}
      TP2: {value: 1, ref: *estimate, basis: assumed}
      TP3: {value: 1, ref: *estimate, basis: assumed}
      TP4: {value: 9, ref: *estimate, basis: assumed}
      TP5: {value: 8, ref: *estimate, basis: assumed}
      TP6: {value: 6, ref: *estimate, basis: assumed}
      TP7: {value: 6, ref: *estimate, basis: assumed}
      TP8: {value: 1, ref: *estimate, basis: assumed}

auctions:
  main:
    pricing: {value: clearing-price, ref: Protocols 3.14.3.1(21); Attachment Q F, basis: sourced}
    price_cap_usd_per_mw_h: {value: 80, ref: Attachment Q C, basis: sourced}
    rounds_cost_by_type: {value: true, ref: "ERCOT's procurement results, whose costs are sums of each type's rounded cost", basis: sourced}

types:
  standard:
    weather_sensitive: {value: false, ref: Protocols 3.14.3.1(2)(b), basis: sourced}
    auction: &auction {value: main, ref: Attachment Q B, basis: sourced}
    time_periods: {value: [TP1, TP2, TP3, TP4, TP5, TP6, TP7, TP8], ref: RFP 2.2, basis: sourced}
    offers:
      minimum_mw: {value: 0.1, ref: Protocols 3.14.3.1(8), basis: sourced}
      self_provision: &self_provision {value: true, ref: Protocols 3.14.3.2(1)(a), basis: sourced}
      other_programs: &other_programs {value: false, ref: Protocols 3.14.3.1(11)(f), basis: sourced}
      homes: {value: false, ref: Technical Requirements 2, basis: sourced}
      one_type_a_term: &one_type {value: true, ref: Protocols 3.14.3.1(7), basis: sourced}
    dispatch:
      called_at: &called_at {value: watch, ref: Protocols 6.5.9.4.1(2), basis: sourced}
      trigger: &trigger
        lasting_minutes: {value: 30, ref: Protocols 6.5.9.4.1(2); EEA1 calls the rest by 6.5.9.4.2(1)(a)(iv), basis: sourced}
      ramp_minutes: &ten_minutes {value: 10, ref: Protocols 8.1.3.1.4(3)(a), basis: sourced}
      ramp_starts_with: &xml {value: xml, ref: Protocols 6.5.9.4.1(2); Technical Requirements 12, basis: sourced}
      needs_award_at_dispatch: &needs_award {value: false, ref: Protocols 3.14.3.3(1), basis: sourced}
      recovery_hours: &recovery {value: 10, ref: Protocols 3.14.3.3(4)(e), basis: sourced}
    obligation: &obligation
      hours: {value: 12, ref: Protocols 3.14.3.1(17)(b), basis: sourced}
      hours_in_term:
        winter: {value: 24, ref: Protocols 3.14.3.1(17)(b), basis: sourced}
      overrun_hours: {value: 0, ref: Protocols 6.5.9.4.1(2)(b), basis: sourced}
      ends_contract_period: {value: true, ref: Protocols 3.14.3.1(15)(b), basis: sourced}
      waits_for_recalls: {value: true, ref: Protocols 3.14.3.1(15)(b), basis: sourced}
      renewable: {value: true, ref: Protocols 3.14.3.1(17)(d), basis: sourced}
      excuses:
        recovery: {value: true, ref: Protocols 8.1.3.1.4(2)(a), basis: sourced}
        wires_fault: {value: true, ref: Protocols 8.1.3.1.4(2)(c) and (d), basis: sourced}
        exhaustion: {value: true, ref: "Protocols 6.5.9.4.1(2)(b) ends the duty, and 8.1.3.1.4(2)(b) scores only what is owed", basis: assumed}
    tests:
      minutes: {value: 30, ref: Protocols 8.1.3.2 gives no length, basis: assumed}
      most_per_term: {value: 2, ref: Protocols 8.1.3.2(5) allows retests and gives no number, basis: assumed}
      hours_per_term: {value: 1, ref: Protocols 8.1.3.2(5), basis: sourced}
      exempt_days: {value: 330, ref: Protocols 8.1.3.2(1)(a)(iii) to (vi), basis: sourced}
    availability:
      hourly: {value: false, ref: Protocols 8.1.3.1.3.1(1)(b), basis: sourced}
      load_share: {value: 0.95, ref: Protocols 8.1.3.1.3.1(1)(a)(i), basis: sourced}
      must_exceed: {value: false, ref: Protocols 8.1.3.1.3.1(1)(a)(i), basis: sourced}
      pass_mark: {value: 0.95, ref: Protocols 8.1.3.3.3(1)(a); 8.1.3.3.1(3), basis: sourced}
      notified_share: {value: 0, ref: Protocols 8.1.3.1.3.1(1)(c) excuses no outage, basis: sourced}
      excludes_unverifiable: {value: true, ref: Protocols 8.1.3.3.1(3); leaving them out of pay too is assumed, basis: sourced}
      missing_is_base_load: {value: true, ref: Protocols 8.1.3.1.3.1(2)(b), basis: sourced}
      judges_generators_by_export: {value: true, ref: Protocols 8.1.3.1.3.2(2), basis: sourced}
      caps_each_resource: {value: true, ref: Protocols 8.1.3.1.3.1(2); 8.1.3.3.3(1)(a)(i), basis: sourced}
      by_time_period: {value: false, ref: Protocols 8.1.3.3.3(1)(a)(ii), basis: sourced}
      weight_after_event: {value: 0.25, ref: Protocols 8.1.3.1.3.3(2) to (4), basis: sourced}
      unscored_events_lower_weight: {value: true, ref: Protocols 8.1.3.1.3.3(3) asks only whether it was deployed, basis: assumed}
      squared_below: {value: 0.85, ref: Protocols 8.1.3.3.1(3)(b), basis: sourced}
      short_period_below: {value: 0.5, ref: Protocols 8.1.3.1.3.3(4)(d), basis: sourced}
      short_period_coefficient: {value: 3.8, ref: Protocols 8.1.3.1.3.3(4)(d) and (e), basis: sourced}
    performance:
      each_load_alone: {value: false, ref: Protocols 8.1.3.3.3(1), basis: sourced}
      pass_mark: {value: 0.95, ref: "Protocols 8.1.3.3.3(1)(b) for a portfolio, 8.1.3.2(1)(a) for a resource", basis: sourced}
      judges_first_interval: {value: true, ref: Protocols 8.1.3.3.3(1)(c) and (d); 8.1.3.3.1(4), basis: sourced}
      tests_judge_first_interval: {value: true, ref: Protocols 8.1.3.2(1)(a)(ii), basis: sourced}
      nets_first_interval: {value: true, ref: A reading of Protocols 8.1.3.3.1(4) and 8.1.3.3.3(1)(c), basis: assumed}
      partial_first_interval_on_default: {value: true, ref: Protocols 8.1.3.1.4(3)(c)(ii), basis: sourced}
      by_time_period: {value: false, ref: Protocols 8.1.3.3.3(1)(b)(ii), basis: sourced}
      forgiven_from: {value: 0.95, ref: Protocols 8.1.3.3.1(2)(a), basis: sourced}
      decimals: &decimals {value: 3, ref: Technical Requirements 14, basis: sourced}
      decides_test_exemption: {value: true, ref: Protocols 8.1.3.2(1)(a)(v) to (vii), basis: sourced}
      cuts_failing_resources: {value: true, ref: Protocols 8.1.3.3.1(4), basis: sourced}
      late_start_multiplier: {value: 0.75, ref: Protocols 8.1.3.3.1(4)(a)(iii) and (iv), basis: sourced}
      test_factor:
        applies: {value: true, ref: Protocols 8.1.3.3.1(5) to (7), basis: sourced}
        window_days: {value: 365, ref: Protocols 8.1.3.3.1(5) and (6), basis: sourced}
        two_failures_at_most: {value: 0.75, ref: Protocols 8.1.3.3.1(5), basis: sourced}
        three_failures: {value: 0.5, ref: Protocols 8.1.3.3.1(6), basis: sourced}
        three_failures_from_mean: {value: 0.9, ref: Protocols 8.1.3.3.1(6)(a) and (b), basis: sourced}
    suspension:
      resources: {value: with-qse, ref: Protocols 8.1.3.3.1(9), basis: sourced}
      qse: {value: false, ref: Protocols 8.1.3.3.1(2)(b) lets ERCOT suspend but does not make it, basis: assumed}
      months: {value: null, ref: "Protocols 8.1.3.3.1(9): one term", basis: sourced}

  weather-sensitive:
    weather_sensitive: {value: true, ref: Protocols 8.1.3.1.3.1(3), basis: sourced}
    auction: *auction
    time_periods: {value: [TP4, TP5, TP7], ref: "Summer's, in Charles River Associates, April 2026, 2.1.2; ERCOT sets them term by term", basis: sourced}
    time_periods_in_term:
      winter: {value: [TP1, TP4, TP5], ref: RFP 2.2, basis: sourced}
    terms: {value: [winter, summer], ref: ERCOT decides term by term; none is assumed in spring or autumn, basis: assumed}
    offers:
      minimum_mw: {value: 0.5, ref: Protocols 3.14.3.1(8), basis: sourced}
      self_provision: *self_provision
      other_programs: *other_programs
      homes: {value: true, ref: Protocols 3.14.3.1(5)(a), basis: sourced}
      one_type_a_term: *one_type
      most_sites: {value: 50000, ref: Technical Requirements 2, basis: sourced}
      growth_by_largest_mw: {value: true, ref: Protocols 3.14.3.1(14)(a)(ii), basis: sourced}
      growth_share: {value: 1, ref: Protocols 3.14.3.1(14)(a)(i), basis: sourced}
      growth_mw: {value: 2, ref: Protocols 3.14.3.1(14)(a)(ii), basis: sourced}
    dispatch:
      called_at: *called_at
      trigger: *trigger
      ramp_minutes: &thirty_minutes {value: 30, ref: Protocols 8.1.3.1.4(3)(a), basis: sourced}
      ramp_starts_with: *xml
      needs_award_at_dispatch: *needs_award
      recovery_hours: *recovery
    obligation: *obligation
    tests:
      minutes: {value: 15, ref: Protocols 8.1.3.2(1)(c)(ii), basis: sourced}
      longest_minutes: {value: 180, ref: Protocols 8.1.3.2(1)(c)(ii), basis: sourced}
      counts_full_intervals: {value: true, ref: Protocols 8.1.3.2(1)(c)(ii), basis: sourced}
      least_per_month: {value: 1, ref: Protocols 8.1.3.2(1)(c), basis: sourced}
      most_per_month: {value: 2, ref: Protocols 8.1.3.2(1)(c), basis: sourced}
      long_tests: {value: 0, ref: Protocols 8.1.3.2(1)(c)(ii) lets any test be long, basis: sourced}
      events_replace_tests: {value: true, ref: Protocols 8.1.3.2(1)(c)(vii), basis: sourced}
      groups: {value: 1, ref: Protocols 8.1.3.2(1)(c)(iv), basis: sourced}
      all_but_control_group: {value: true, ref: Protocols 8.1.3.2(1)(c)(iv), basis: sourced}
    scoring:
      method: {value: interval-totals, ref: Protocols 8.1.3.3.4(1); 8.1.3.3.2(3), basis: sourced}
      weights_by_delivery: {value: false, ref: Protocols 8.1.3.1.4(4), basis: sourced}
      pays_weather_adjusted: {value: false, ref: Protocols 8.1.3.1.4(4), basis: sourced}
      caps_intervals: {value: true, ref: Protocols 8.1.3.1.4(3)(c)(i), basis: sourced}
      tests_owe_whole_award: {value: true, ref: Protocols 8.1.3.1.4(5), basis: sourced}
      by_time_period: {value: false, ref: Protocols 8.1.3.3.4(1)(d), basis: sourced}
      decimals: *decimals
      wires_fault_from: {value: 0.1, ref: Protocols 8.1.3.1.4(2)(d), basis: sourced}
      periods_of_other_terms: {value: [TP3, TP6], ref: "ERCOT sets them term by term, and bought TP6 in the winter of 2025", basis: assumed}
      least_weather_factor: {value: 0.5, ref: Protocols 8.1.3.3.2(1) gives no method, basis: assumed}
      most_weather_factor: {value: 2, ref: Protocols 8.1.3.3.2(1) gives no method, basis: assumed}
      few_sites_below: {value: 0.8, ref: Protocols 8.1.3.3.2(3)(a), basis: sourced}
      weak_sites_below: {value: 0.9, ref: Protocols 8.1.3.3.2(3)(b), basis: sourced}
      weak_deployments_below: {value: 0.9, ref: Protocols 8.1.3.3.2(3)(b), basis: sourced}
      waived_from: {value: 0.9, ref: Protocols 8.1.3.3.2(3)(c), basis: sourced}
      waived_when_exhausted: {value: true, ref: Protocols 8.1.3.3.2(3)(e), basis: sourced}
      portfolio_waived_from: {value: 0.9, ref: Protocols 8.1.3.3.2(1), basis: sourced}
      slow_start:
        min_full_intervals: {value: 3, ref: Protocols 8.1.3.3.2(2), basis: sourced}
        threshold: {value: 0.75, ref: Protocols 8.1.3.3.2(2), basis: sourced}
        multiplier: {value: 0.75, ref: Protocols 8.1.3.3.2(2), basis: sourced}
        compounds: {value: true, ref: Protocols 8.1.3.3.2(3)(f), basis: sourced}
    suspension:
      resources: {value: never, ref: Protocols 8.1.3.3.2 names no ground, basis: sourced}
      qse: {value: false, ref: Protocols 8.1.3.3.2 names no ground, basis: sourced}

  standard-30:
    like: standard
    dispatch:
      ramp_minutes: *thirty_minutes

  weather-sensitive-10:
    like: weather-sensitive
    dispatch:
      ramp_minutes: *ten_minutes
