# For each clause that the pack covers, a whole document that breaks it or gives figures worked by hand. The keys are
# explained in test_breaches.py. The companies and factors are invented.
bases:
  footprint:
    <<: &about
      supplier: Example Oils
      facility: Linz refinery
      country: AT
      product: Oil
      period_start: 2025-01-01
      period_end: 2025-12-31
      dq_technological: 1
      dq_geographical: 2
      dq_temporal: 1
      dq_completeness: 1
      dq_reliability: 2
      secondary_sources: example database 3.1
    boundary: cradle-to-gate
    declared_unit: 1 kg
    pcf_total: "1.15"
    pcf_fossil: "1.15"
    pcf_biogenic: 0
    pcf_dluc: 0
    biogenic_carbon: 0
    pcf_aircraft: 0
    allocation: mass
    recycling_approach: cut-off
    cutoff_mass: 1.5 %
    cutoff_energy: 0.5 %
    cutoff_largest: 0.4 %
    cutoff_emissions: 1 %
    gwp: AR6
    in_house_data: primary
  # (2000 + 200 + 100) kg CO2e for 1000 kg: 2.3 at the gate.
  study:
    <<: *about
    kind: study
    outputs:
      - {name: Oil, amount: 1000 kg, biogenic_carbon: 0}
    flows:
      - {name: Crude, category: raw-materials, amount: 1000 kg, factor: 2 kg CO2e/kg, data: primary}
      - {name: Power, category: energy, amount: 500 kWh, factor: 0.4 kg CO2e/kWh, data: primary}
      - {name: Haul, category: inbound-transport, amount: 1000 tkm, factor: 0.1 kg CO2e/tkm, data: primary}
    exclusions:
      - {category: utilities, reason: The plant uses no water or steam.}
      - {category: waste, reason: The process leaves no residue.}
      - {category: wastewater, reason: The process is dry.}
      - {category: direct-emissions, reason: The plant burns no fuel.}
  network:
    kind: network
    organisation: Example Chemicals
    year: 2026
    sites: [{id: north, grid: north, net_importer: true}]
    nodes: [{id: cracker, site: north, product: ethylene, capacity: 1000 t, recipe: {gas: 10 MJ}}]
    profiles:
      - {id: fossil, input: gas, quantity: 9000 GJ, factor: 60 kg CO2e/GJ, delivered: 2026-03-01, status: actual}
      - {id: bio, input: gas, quantity: 1000 GJ, factor: 10 kg CO2e/GJ, delivered: 2026-03-01, status: actual}
    # The residual is (540 + 10) t CO2e for 1000 t.
    baselines: {ethylene: 0.58 kg CO2e/kg}

breaches:
  - {clause: "3", rule: basis-converts-to-kg, set: {declared_unit: 1 l}}
  - {clause: "3", rule: gwp-as-required, set: {gwp: AR5}}
  - {clause: "3", rule: boundary-as-required, set: {boundary: gate-to-gate}}
  - {clause: "3", rule: nothing-is-added, set: {also_included: overhead}}
  - clause: "3"
    base: study
    add: [{name: Drums, category: packaging, amount: 10 kg, factor: 3 kg CO2e/kg, data: primary}]
    set: {deliveries: [{to: Mannheim, legs: [{mode: road, distance: 500 km, factor: 0.1 kg CO2e/tkm}]}]}
    expect: {pcf_total: 2.3, "separate: packaging": 0.03, "separate: outbound-transport": 0.05}
  - {clause: "3.1", rule: energy-is-covered, set: {cutoff_energy: 3 %}}
  # 30 of 1030 kg are 2.9 %.
  - {clause: "3.1", rule: mass-is-covered, base: study, add: [{name: Additive, category: raw-materials, amount: 30 kg, cut_off: true}]}
  - {clause: "4.1", rule: in-house-data-is-primary, set: {in_house_data: secondary}}
  # Of 1000 + 0.25 * 4000 kWh of exergy, the steam has half: 600 kg CO2e for 4000 kWh.
  - clause: "4.1"
    base: study
    set:
      product: Steam
      allocation: exergy
      outputs: [{name: Power, amount: 1000 kWh, exergy: 100 %}, {name: Steam, amount: 4000 kWh, exergy: 25 %}]
      flows: [{name: Gas, category: energy, amount: 6000 kWh, factor: 0.2 kg CO2e/kWh, data: primary}]
    expect: {pcf_total: 0.15}
  - {clause: "4.1, 4.2", rule: secondary_sources.required, unset: [secondary_sources]}
  - {clause: "4.1, 4.2", rule: secondary-source-is-named, base: study, set: {flows.0.data: secondary}}
  - {clause: "4.3", rule: dq_completeness.required, unset: [dq_completeness]}
  - {clause: "5.2.1", base: study, expect: {pcf_total: 2.3}}
  - {clause: "5.2.1", rule: period-is-a-year, set: {period_start: 2025-07-01}}
  - {clause: "5.2.2", rule: other-key-needs-pcr, set: {allocation: economic}}
  - {clause: "5.2.2", test: "test_ledger_orders.py::test_outputs_keep_their_slate"}
  - {clause: "5.3", test: "test_ledger_orders.py::test_a_loop_makes_what_it_takes_back"}
  - {clause: "5.3.1", test: "test_ledger_books.py::test_an_update_reprices_and_reports"}
  - {clause: "5.3.2", rule: purchases-match-demand, base: network, set: {profiles.0.quantity: 7000 GJ}}
  - {clause: "5.3.2", test: "test_ledger_orders.py::test_a_milligram_too_much_is_refused"}
  - {clause: "5.3.3", rule: network.organisation.required, base: network, unset: [organisation]}
  - {clause: "5.3.3", rule: restricted-variants-exist, base: network, set: {restricted_variants: [hydrogen]}}
  - {clause: "5.3.3", test: "test_ledger_orders.py::test_a_restricted_variant_goes_up_to_the_accepted_share"}
  - {clause: "5.3.3", test: "test_ledger_orders.py::test_electricity_stays_on_its_grid_or_its_own_site"}
  - {clause: "5.3.3", test: "test_ledger_orders.py::test_the_window_runs_from_six_months_before_to_the_end_of_march"}
  - {clause: "5.3.4", test: "test_ledger_orders.py::test_the_best_node_step_by_step_loses_to_the_whole_order"}
  - {clause: "5.4", test: "test_ledger_orders.py::test_the_best_node_step_by_step_loses_to_the_whole_order"}
  - {clause: "5.4", test: "test_ledger_orders.py::test_a_loop_makes_what_it_takes_back"}
  - {clause: "5.5.1", test: "test_ledger_orders.py::test_outputs_keep_their_slate"}
  - {clause: "5.5.2", rule: residual-starts-within-baseline, base: network, set: {baselines.ethylene: 0.5 kg CO2e/kg}}
  - {clause: "5.5.2", test: "test_ledger_orders.py::test_the_baseline_holds_an_order_back"}
  - {clause: "5.5.2", test: "test_ledger_books.py::test_the_ledger_must_cover_95_percent_of_the_inventory"}
  - {clause: "5.6", test: "test_ledger_books.py::test_closing_carries_over_the_same_whenever_it_is_done"}
  - {clause: "5.6", test: "test_ledger_books.py::test_a_confirmed_order_moves_only_by_an_amendment"}
  - {clause: "6.1", rule: biogenic-part-is-reported, set: {biogenic_carbon: "0.2"}, unset: [pcf_biogenic]}
  - {clause: "6.1, 6.3", test: "test_ledger_orders.py::test_a_claim_needs_a_certified_site_and_has_no_residual_check"}
  - {clause: "6.2", rule: pcf_aircraft.required, unset: [pcf_aircraft]}
  - clause: "6.2"
    base: study
    set: {flows.0.factor: {fossil: 2 kg CO2e/kg, dluc: 0.2 kg CO2e/kg, iluc: 0.7 kg CO2e/kg}}
    expect: {pcf_total: 2.5, pcf_dluc: 0.2, pcf_iluc: 0.7}
  - {clause: "6.3", rule: recycling-by-cut-off, set: {recycling_approach: substitution}}
  # 400 of 500 kg CO2 are stored.
  - clause: "6.4"
    base: study
    unset: [exclusions.3]
    add: [&stack {name: Stack, category: direct-emissions, amount: 500 kg, gas: CO2, captured: 400 kg, capture: stored}]
    expect: {pcf_total: 2.4}
  # From biomass, all 600 kg count against the 600 kg taken up, since what is stored stands apart.
  - clause: "6.4"
    base: study
    unset: [exclusions.3]
    add:
      - {name: Wood, category: energy, amount: 300 kg, factor: {fossil: 0 kg CO2e/kg, biogenic: -2 kg CO2e/kg}, data: primary}
      - {<<: *stack, amount: 600 kg, origin: biogenic}
    expect: {pcf_total: 2.3, "separate: removals": -0.4}
  # The maker keeps 100 of its 500 kg. The user bears 400 * 0.2 kg CO2e for the capture.
  - {clause: "6.5", base: study, unset: [exclusions.3], add: [{<<: *stack, capture: utilised}], expect: {pcf_total: 2.4}}
  - clause: "6.5"
    base: study
    add: [{name: Captured CO2, category: raw-materials, amount: 400 kg, gas: CO2, factor: 0.2 kg CO2e/kg, data: primary}]
    expect: {pcf_total: 2.38}
  - {clause: "6.6", rule: pcf-core/total-adds-up, set: {pcf_total: "0.75", compensation: "0.40"}}
  - clause: "6.6"
    rule: pcf-study/factor-is-no-credit
    base: study
    add: [{name: Forest credits, category: energy, amount: 1000 kWh, factor: -1 kg CO2e/kWh, data: primary}]
  # A tenth more crude is 200 kg CO2e. 10 kg of fossil methane weigh 298 by AR6, and 250 by AR4.
  - clause: "9"
    base: study
    unset: [exclusions.3]
    add: [{name: Leak, category: direct-emissions, amount: 10 kg, gas: CH4, origin: fossil}]
    expect: {pcf_total: 2.598, "sensitivity: Crude": 0.2, "alternatives: GWP set: AR4": 2.55}
