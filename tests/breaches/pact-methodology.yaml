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
      reviewed: "yes"
    boundary: cradle-to-gate
    declared_unit: 1 kg
    pcf_total: "1.15"
    pcf_fossil: "1.15"
    pcf_biogenic: 0
    pcf_dluc: 0
    biogenic_carbon: 0
    gwp: AR6
    allocation: mass
    co_product_ratio: 2
    cutoff_emissions: 1 %
    primary_data_share: 60 %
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

breaches:
  - {clause: "3.2.2", rule: latest-ipcc-report, set: {gwp: AR5}}
  - {clause: "3.2.3", rule: boundary-ends-at-the-gate, set: {boundary: cradle-to-customer}}
  - {clause: "3.2.3", rule: still-valid, set: {period_start: 2022-01-01, period_end: 2022-12-31}}
  - {clause: "3.2.3", rule: period_start.required, unset: [period_start]}
  - {clause: "3.2.4", rule: unit-is-listed, set: {declared_unit: 1 m}}
  - {clause: "3.2.4", rule: mass-is-given, set: {declared_unit: 1 piece}}
  - {clause: "3.3.1", rule: both-totals-are-given, set: {biogenic_carbon: "0.3", pcf_biogenic: "-1.10", pcf_total: "0.05"}}
  - {clause: "3.3.1", rule: uptake-lowers-the-total, set: {pcf_excluding_uptake: "0.90"}}
  - {clause: "3.3.1.1", rule: pcf-study/parts-are-accounted-for, base: study, unset: [flows.2]}
  - {clause: "3.3.1.1", rule: what-stays-out-is-small, base: study, add: [{name: Reactor, category: capital-goods, amount: 500 kg CO2e}]}
  - {clause: "3.3.1.2", rule: exemptions-are-small, set: {cutoff_emissions: 4 %}}
  # 100 of 2300 kg CO2e are 4.3 %.
  - {clause: "3.3.1.2", rule: exemptions-are-small, base: study, set: {flows.2.cut_off: true}}
  - {clause: "3.3.1.4", rule: declared-wide-ratio-goes-by-value, set: {co_product_ratio: 6}}
  # The outputs are worth 2400 and 200.
  - clause: "3.3.1.4"
    rule: wide-ratio-goes-by-value
    base: study
    set:
      allocation: mass
      outputs:
        - {name: Oil, amount: 800 kg, biogenic_carbon: 0, price: 3 EUR/kg}
        - {name: Wax, amount: 200 kg, biogenic_carbon: 0, price: 1 EUR/kg}
  - {clause: "3.3.2.2", rule: recycling-by-cut-off, set: {recycling_approach: substitution}}
  - {clause: "3.3.2.2", rule: pcf-study/factor-is-no-credit, base: study, set: {flows.1.factor: -0.4 kg CO2e/kWh}}
  # 30 kg of carbon burn to 110 kg CO2. Only the discarded lot is the plant's.
  - clause: "3.3.2.2"
    base: study
    add:
      - &tar {name: Tar, category: waste, amount: 50 kg, treatment: incineration, fossil_carbon: 0.6, biogenic_carbon: 0}
      - {<<: *tar, name: Tar as fuel, amount: 20 kg, treatment: incineration-with-energy-recovery}
    expect: {pcf_total: 2.41}
  - {clause: "3.3.2.4", rule: biogenic_carbon.required, unset: [biogenic_carbon]}
  - {clause: "3.3.2.4", rule: uptake-follows-the-carbon, set: {pcf_excluding_uptake: "2.25"}}
  # Of 500 kg CO2, 400 are stored or passed on. The user bears 400 * 0.2 kg CO2e for the capture.
  - clause: "3.3.2.5"
    base: study
    add: [&stack {name: Stack, category: direct-emissions, amount: 500 kg, gas: CO2, captured: 400 kg, capture: stored}]
    expect: {pcf_total: 2.4}
  - {clause: "3.3.2.5", base: study, add: [{<<: *stack, capture: utilised}], expect: {pcf_total: 2.4}}
  - clause: "3.3.2.5"
    base: study
    add: [{name: Captured CO2, category: raw-materials, amount: 400 kg, gas: CO2, factor: 0.2 kg CO2e/kg, data: primary}]
    expect: {pcf_total: 2.38}
  - {clause: "4.1", rule: secondary-source-is-named, base: study, set: {flows.0.data: secondary}}
  - {clause: "4.2.2", rule: primary_data_share.required, unset: [primary_data_share]}
  - {clause: "4.2.3", rule: dq_temporal.max, set: {dq_temporal: 6}}
  - clause: "4.2.3"
    rule: best-technology-needs-primary-data
    base: study
    set: {flows.0.data: secondary, flows.0.source: example database 3.1, flows.0.dq_technological: 1}
  - {clause: "5.3", rule: model-is-verified, set: {reviewed: "no"}}
