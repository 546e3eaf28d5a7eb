# For each clause that the pack covers, a whole document that breaks it or gives figures worked by hand. The keys are
# explained in test_breaches.py. The companies and factors are invented.
bases:
  # (2000 + 200 + 100) kg CO2e for 1000 kg: 2.3 at the gate.
  study:
    supplier: Example Oils
    facility: Linz refinery
    country: AT
    product: Oil
    period_start: 2025-01-01
    period_end: 2025-12-31
    kind: study
    outputs:
      - {name: Oil, amount: 1000 kg, biogenic_carbon: 0}
    flows:
      - {name: Crude, category: raw-materials, amount: 1000 kg, factor: 2 kg CO2e/kg, data: primary}
      - {name: Power, category: energy, amount: 500 kWh, factor: 0.4 kg CO2e/kWh, data: primary}
      - {name: Haul, category: inbound-transport, amount: 1000 tkm, factor: 0.1 kg CO2e/tkm, data: primary}

files:
  gate-to-gate.yaml: |
    {product: Additive, declared_unit: 1 kg, pcf_total: 1.2, boundary: gate-to-gate}
  unsound.yaml: |
    {product: Additive, declared_unit: 1 kg, pcf_total: 1.2, pcf_fossil: 3.0, pcf_biogenic: 0, pcf_dluc: 0}

breaches:
  # Drums are optional, and add 30 kg CO2e only if the study opts in.
  - clause: "1"
    add: &drums [{name: Drums, category: packaging, amount: 10 kg, factor: 3 kg CO2e/kg, data: primary}]
    expect: {pcf_total: 2.3}
  - {clause: "1", add: *drums, set: {also_included: [packaging]}, expect: {pcf_total: 2.33}}
  - {clause: "1", rule: parts-are-accounted-for, unset: [flows.1]}
  - clause: "1"
    rule: carbon-has-a-source
    set: {outputs.0.fossil_carbon: 0.85, exclusions: &no-materials [{category: raw-materials, reason: The supplier sent no data.}]}
    unset: [flows.0]
  - {clause: "1", rule: goods-have-materials, set: {exclusions: *no-materials}, unset: [flows.0]}

  # Oil earns 2400 of 2600: 2300 * 12 / 13 / 800.
  - clause: "2"
    set:
      allocation: economic
      outputs:
        - {name: Oil, amount: 800 kg, biogenic_carbon: 0, price: 3 EUR/kg}
        - {name: Wax, amount: 200 kg, biogenic_carbon: 0, price: 1 EUR/kg}
    expect: {pcf_total: 2.653846153846}
  # All 300 kg of biogenic carbon, or 1100 kg CO2, end in the 500 kg of Oil. The fossil part goes by mass.
  - clause: "2"
    set:
      flows.0.factor: {fossil: 2 kg CO2e/kg, biogenic: -1.1 kg CO2e/kg}
      flows.0.biogenic_carbon: 0.3
      outputs: [{name: Oil, amount: 500 kg, biogenic_carbon: 0.6}, {name: Wax, amount: 500 kg, biogenic_carbon: 0}]
    expect: {pcf_fossil: 2.3, pcf_biogenic: -2.2, pcf_total: 0.1}

  # 30 kg of carbon burn to 110 kg CO2, and 3 kg in the water give 11. The buried carbon stays.
  - clause: "3"
    add:
      - {name: Tar, category: waste, amount: 50 kg, treatment: incineration, fossil_carbon: 0.6, biogenic_carbon: 0}
      - {name: Sludge, category: waste, amount: 20 kg, treatment: underground-landfill}
      - {name: Effluent, category: wastewater, amount: 10 m3, toc: 3 kg}
    expect: {pcf_total: 2.421}

  # 10 kg of fossil methane at 29.8, and 500 kg CO2 of which 400 are stored.
  - clause: "4"
    add:
      - {name: Leak, category: direct-emissions, amount: 10 kg, gas: CH4, origin: fossil}
      - {name: Stack, category: direct-emissions, amount: 500 kg, gas: CO2, captured: 400 kg, capture: stored}
    expect: {pcf_total: 2.698}

  - {clause: "5", rule: factor-states-its-data, unset: [flows.0.data]}
  - {clause: "5", rule: factor-is-no-credit, set: {flows.1.factor: -0.4 kg CO2e/kWh}}
  - {clause: "5", rule: source-complies, add: [{name: Additive, category: raw-materials, amount: 10 kg, factor_from: unsound.yaml}]}
  - clause: "5"
    rule: source-runs-from-the-cradle
    add: [{name: Additive, category: raw-materials, amount: 10 kg, factor_from: gate-to-gate.yaml}]

  - {clause: "6", rule: mass-balances, set: {flows.0.amount: 500 kg}}
  - {clause: "6", rule: carbon-balances, set: {flows.0.fossil_carbon: 0.4, flows.0.biogenic_carbon: 0, outputs.0.fossil_carbon: 0.85}}
  - {clause: "6", rule: recycled-content-balances, set: {flows.0.recycled_content: 10 %, recycled_content: 50 %}}
