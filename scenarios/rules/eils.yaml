# The copy of the EILS request has lost its revision marks. eils-revised holds what is taken to be new.
version: 1
extends: pay-as-bid
name: eils
description: Emergency Interruptible Load Service in 2011. Each load is scored alone, hour by hour.

in_force:
  from: {value: 2011, ref: The year of the EILS request, basis: sourced}
  to: {value: 2011, ref: The year of the EILS request, basis: sourced}

auctions:
  main:
    most_mw: {value: 1000, ref: ERCOT's procurement slides, basis: protocols}

types:
  standard:
    offers:
      minimum_mw: {value: 1, ref: ERCOT's procurement slides, basis: protocols}
    dispatch:
      called_at: {value: eea2b, ref: EILS request 6.5.9.4.2(3), basis: sourced}
      ramp_minutes: {value: 10, ref: EILS request 6.5.9.4.2(3), basis: sourced}
      xml_periods: {value: [], ref: EILS request reason 3, basis: sourced}
      two_groups_from_mw: {value: 500, ref: EILS request 6.5.9.4.2(3)(b), basis: sourced}
    obligation:
      hours: {value: 8, ref: EILS request 8.1.3.1(5)(f), basis: sourced}
      events: {value: 2, ref: EILS request 8.1.3.1(5)(f), basis: sourced}
      overrun_hours: {value: null, ref: EILS request 6.5.9.4.2(3)(e), basis: sourced}
      ends_contract_period: {value: false, ref: EILS request 8.1.3.1(5)(c)(ii)(D), basis: sourced}
      renewable: {value: false, ref: The request names no renewal, basis: assumed}
    availability:
      hourly: {value: true, ref: EILS request 8.1.3.1(5)(c)(i), basis: sourced}
      load_share: {value: 0.95, ref: EILS request 8.1.3.1(5)(c)(i), basis: sourced}
      must_exceed: {value: true, ref: EILS request 8.1.3.1(5)(c)(i), basis: sourced}
      pass_mark: {value: 0.95, ref: EILS request 8.1.3.1(5)(b), basis: sourced}
      notified_share: {value: 0.02, ref: EILS request 8.1.3.1(5)(c)(ii)(A), basis: sourced}
      excludes_alerts: {value: true, ref: EILS request 8.1.3.1(5)(c)(ii)(B), basis: sourced}
      excludes_unverifiable: {value: true, ref: EILS request 8.1.3.1(5)(c)(ii)(E), basis: sourced}
      excludes_prices_from_usd_per_mwh: {value: null, ref: Taken as part of the revision, basis: assumed}
      passing_counts_as_full: {value: true, ref: EILS request 8.1.3.1(5)(b), basis: sourced}
      averages_failed_tests: {value: true, ref: EILS request 8.1.3.1(5)(e), basis: sourced}
      full_when_exhausted: {value: false, ref: Taken as part of the revision, basis: assumed}
    performance:
      each_load_alone: {value: true, ref: EILS request 8.1.3.1(5)(a), basis: sourced}
      pass_mark: {value: 0.95, ref: As for ERS, basis: assumed}
      judges_first_interval: {value: false, ref: The request names no such test, basis: assumed}
    suspension:
      resources: {value: alone, ref: The portfolio's part is taken as the revision, basis: assumed}
      months: {value: 6, ref: EILS request 8.1.3.3(1), basis: sourced}
