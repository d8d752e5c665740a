# A made-up autumn under today's rules. docs/settlement.md explains each key.
version: 1
rules: ers-2026
term: {start: 2026-10-01, end: 2026-11-30}
qses:
  - name: north
    load_ratio_share: 0.1
    resources:
      - name: mill
        type: standard-30
        awards: {TP4: {mw: 20, price: 4}, TP5: {mw: 20, price: 3}}
        metering: alternate-baseline
        declared_mw: {TP4: 4, TP5: 2}
        loss_factor: 2%
        load: {normal_mw: {TP4: 26, TP5: 19}}
        deployments:
          - {kind: event, dispatched: 2026-10-07T17:30, recalled: 2026-10-07T18:45, actual_mwh: [0.9, 0.9, 0.9]}
      - name: cold-store
        type: standard-30
        awards: {TP4: {mw: 2, price: 2.5}}
        availability: 0.99
        deployments:
          - kind: event
            dispatched: 2026-10-07T17:30
            recalled: 2026-10-07T18:45
            baseline_mwh: [0.7, 0.7, 0.7]
            actual_mwh: [0.4, 0.35, 0.35]
  - name: rest-of-load
    load_ratio_share: 0.9
