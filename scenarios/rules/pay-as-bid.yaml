# To change a rule, write a file that extends this one and gives only what differs. docs/rules.md explains.
# basis: sourced = in a document of the time; protocols = in ERCOT's later Protocols or slides; assumed.
version: 1
name: pay-as-bid
description: ERS in early 2013. Standard resources only, each paid its own offer.

in_force:
  from: {value: 2013, ref: The year of NPRR505 and the pilot, basis: sourced}
  to: {value: 2013, ref: NPRR564's procurement method was approved on 19 November 2013, basis: protocols}

holidays:
  yearly:
    value: [new-year, memorial-day, independence-day, labor-day, thanksgiving, day-after-thanksgiving,
            christmas-eve, christmas]
    ref: The first four are ERCOT's; the others are customary
    basis: assumed

terms:
  spring: {value: [2, 5], ref: Protocols 3.14.3.1, basis: protocols}
  summer: {value: [6, 9], ref: Pilot 4, basis: sourced}
  winter: {value: [10, 1], ref: Protocols 3.14.3.1, basis: protocols}

time_periods:
  BH1: {days: business, hours: {value: [8, 13], ref: ERCOT's procurement slides, basis: protocols}}
  BH2: {days: business, hours: {value: [13, 16], ref: ERCOT's procurement slides, basis: protocols}}
  BH3: {days: business, hours: {value: [16, 20], ref: ERCOT's procurement slides, basis: protocols}}
  NBH: {days: rest}

alerts:
  watch_below_mw: {value: 2500, ref: Calls nothing under these rules, basis: assumed}
  eea1_below_mw: {value: 2300, ref: Protocols 6.5.9.4.2, basis: protocols}
  eea2_below_mw: {value: 1750, ref: Protocols 6.5.9.4.2, basis: protocols}
  eea3_below_mw: {value: 1000, ref: Stands for the frequency trigger of firm load shed, basis: assumed}

funds:
  yearly_usd: {value: 50000000, ref: Pilot 12, basis: sourced}
  renewals_usd: {value: 0, ref: Renewals draw on the yearly funds, basis: assumed}
  first_month: {value: 2, ref: ERCOT's procurement slides, basis: protocols}

auctions:
  main:
    pricing: {value: as-bid, ref: NPRR505 6.6.11.1, basis: sourced}
    price_cap_usd_per_mw_h: {value: 80, ref: ERCOT's procurement slides, basis: protocols}

types:
  standard:
    weather_sensitive: false
    auction: main
    time_periods: {value: [BH1, BH2, BH3, NBH], ref: ERCOT's procurement slides, basis: protocols}
    offers:
      minimum_mw: {value: 0.1, ref: Protocols 3.14.3.1, basis: protocols}
      self_provision: {value: true, ref: NPRR505 6.6.11.1, basis: sourced}
      other_programs: {value: true, ref: Only the pilot bars them, basis: assumed}
    dispatch:
      called_at: {value: eea2, ref: Protocols 6.5.9.4.2, basis: protocols}
      ramp_minutes: {value: 10, ref: NPRR505 8.1.3.3.1(1)(e), basis: sourced}
      recovery_hours: {value: 10, ref: Protocols 8.1.3.1.3, basis: protocols}
      xml_periods: {value: [BH1, BH2, BH3, NBH], ref: Pilot 5.B, basis: sourced}
    obligation:
      hours: {value: 8, ref: As for EILS, basis: assumed}
      overrun_hours: {value: 4, ref: The 2013 text was not available, basis: assumed}
      ends_contract_period: {value: true, ref: Protocols 3.14.3.1, basis: protocols}
      renewable: {value: true, ref: Protocols 3.14.3.1, basis: protocols}
    tests:
      minutes: {value: 30, ref: The 2013 text was not available, basis: assumed}
      most_per_term: {value: 2, ref: A failed test is repeated once, basis: assumed}
      exempt_days: {value: 365, ref: One passed test a year, basis: assumed}
    availability:
      hourly: {value: false, ref: Protocols 8.1.3.1.3, basis: protocols}
      load_share: {value: 0.95, ref: Protocols 8.1.3.1.3, basis: protocols}
      must_exceed: {value: false, ref: Protocols 8.1.3.1.3, basis: protocols}
      pass_mark: {value: 0.95, ref: NPRR505 8.1.3.3.1(1)(a)(iii), basis: sourced}
      notified_share: {value: 0.02, ref: As for EILS, basis: assumed}
      weight_after_event: {value: 0.25, ref: Protocols 8.1.3.1.3.3, basis: protocols}
    performance:
      each_load_alone: {value: false, ref: NPRR505 8.1.3.3.1(1), basis: sourced}
      pass_mark: {value: 0.95, ref: NPRR505 8.1.3.3.1(1)(c)(iii), basis: sourced}
      judges_first_interval: {value: true, ref: NPRR505 8.1.3.3.1(1)(e), basis: sourced}
    suspension:
      resources: {value: never, ref: ERCOT may suspend but need not (8.1.3.3), basis: assumed}
      qse: {value: false, ref: ERCOT may suspend but need not (8.1.3.3), basis: assumed}
      months: {value: null, ref: "Protocols 8.1.3.3: one term", basis: protocols}
