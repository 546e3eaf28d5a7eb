# For each clause that the pack covers, a whole document that breaks it or gives figures worked by hand. The keys are
# explained in test_breaches.py. The companies and factors are invented.
bases:
  footprint: &oil
    <<: &about
      supplier: Example Oils
      facility: Linz refinery
      country: AT
      product: Oil
      period_start: 2025-01-01
      period_end: 2025-12-31
      functional_unit: 1 kg unpackaged and delivered
      dq_technological: 1
      dq_geographical: 2
      dq_temporal: 1
      dq_completeness: 1
      dq_reliability: 2
      recycled_content: 0 %
      dq_methodology: 2
      primary_sources: plant meters
      pcr: none
      conducted_by: internal
      methodology_document: PCF manual
      reviewed: "yes"
    delivered_to: Mannheim
    boundary: cradle-to-customer
    declared_unit: 1 kg
    pcf_total: "1.15"
    pcf_fossil: "1.15"
    pcf_biogenic: 0
    pcf_dluc: 0
    biogenic_carbon: 0
    remaining_emissions: "1.15"
    allocation: mass
    recycling_approach: cut-off
    cutoff_mass: 1.5 %
    cutoff_energy: 0.5 %
    cutoff_largest: 0.4 %
    cutoff_emissions: 1 %
    gwp: AR6
    in_house_data: primary
    secondary_sources: example database 3.1
  two-products: [*oil, {<<: *oil, product: Grease}]
  three-suppliers: [*oil, {<<: *oil, supplier: Second Oils}, {<<: *oil, supplier: Third Oils}]
  # (2000 + 200 + 100) kg CO2e for 1000 kg: 2.3 at the gate. Delivery adds 0.05.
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
    deliveries:
      - {to: Mannheim, legs: [{mode: road, distance: 500 km, factor: 0.1 kg CO2e/tkm}]}

files:
  last-year.csv: |
    Supplier,Facility,Delivered to,Product,Declared unit,PCF total,Period start,Period end
    Example Oils,Linz refinery,Mannheim,Oil,1 kg,2.40,2024-01-01,2024-12-31

breaches:
  - {clause: "5.4.1", rule: functional_unit.required, unset: [functional_unit]}
  - {clause: "5.4.2", rule: basis-converts-to-kg, set: {declared_unit: 1 l}}
  - {clause: "5.4.3", rule: boundary-as-required, set: {boundary: cradle-to-gate}}
  - {clause: "5.4.3", rule: delivery-is-counted, base: study, set: {deliveries.0.legs.0.distance: 0 km}}
  - {clause: "5.4.3", rule: delivered_to.required, unset: [delivered_to]}
  - {clause: "5.4.3", rule: pcf-core/one-record-per-product, base: two-products, set: {1.product: Oil}}
  - {clause: "5.4.3", rule: pcf_dluc.required, unset: [pcf_dluc]}
  - {clause: "5.4.3", rule: pcf-core/total-adds-up, set: {pcf_dluc: "0.30"}}
  - {clause: "5.4.3", rule: biogenic_carbon.required, unset: [biogenic_carbon]}
  - {clause: "5.4.4", rule: compensation-has-evidence, set: {compensation: "0.40", remaining_emissions: "0.75"}}
  - {clause: "5.4.4", rule: recycled_content.required, unset: [recycled_content]}
  - {clause: "5.4.5", rule: pcf-study/parts-are-accounted-for, base: study, unset: [flows.2]}
  - {clause: "5.4.5", rule: optional-parts-are-described, set: {also_included: packaging}}
  - {clause: "5.5", rule: cutoff-mass, set: {cutoff_mass: 6 %}}
  # 20 of 1020 kg are 2 %.
  - {clause: "5.5", rule: cutoff-single-flow, base: study, add: [{name: Additive, category: raw-materials, amount: 20 kg, cut_off: true}]}
  - {clause: "5.6.1", rule: period-long-enough, set: {period_start: 2025-07-01}}
  - {clause: "5.6.1", rule: period-short-enough, set: {period_start: 2019-01-01}}
  - {clause: "5.6.1", rule: data-are-recent, set: {period_start: 2021-01-01, period_end: 2021-12-31}}
  - {clause: "5.6.1", rule: in-house-data-is-primary, set: {in_house_data: secondary}}
  - {clause: "5.6.1", rule: dq_reliability.required, unset: [dq_reliability]}
  - {clause: "5.6.3", rule: secondary_sources.required, unset: [secondary_sources]}
  - {clause: "5.6.3", rule: secondary-source-is-named, base: study, set: {flows.0.data: secondary}}
  - {clause: "5.6.3", rule: pcf-core/near-last-submission, previous: last-year.csv}
  - {clause: "5.6.4", rule: economic-allocation-needs-spread, set: {allocation: economic, price_spread: 20 %}}
  - clause: "5.6.4"
    rule: flow-key-as-recommended
    base: study
    set:
      flows.1.allocation: economic
      outputs:
        - {name: Oil, amount: 800 kg, biogenic_carbon: 0, price: 3 EUR/kg}
        - {name: Wax, amount: 200 kg, biogenic_carbon: 0, price: 1 EUR/kg}
  - {clause: "5.6.4", rule: recycling-by-cut-off, set: {recycling_approach: substitution}}
  # Tar: 110 kg CO2, and 5 for utilities, less 40 for the power recovered. Rags: 22. Effluent: 11. The rest: nothing.
  - clause: "5.6.5"
    base: study
    unset: [exclusions.2, exclusions.1]
    add:
      - name: Tar
        category: waste
        amount: 50 kg
        treatment: incineration-with-energy-recovery
        fossil_carbon: 0.6
        biogenic_carbon: 0
        factor: 0.1 kg CO2e/kg
        data: primary
        recovered: {amount: 100 kWh, factor: 0.4 kg CO2e/kWh}
      - {name: Rags, category: waste, amount: 12 kg, treatment: surface-landfill, fossil_carbon: 0.5, biogenic_carbon: 0}
      - {name: Sludge, category: waste, amount: 20 kg, treatment: underground-landfill}
      - {name: Scrap, category: waste, amount: 20 kg, treatment: material-recovery}
      - {name: Effluent, category: wastewater, amount: 10 m3, toc: 3 kg}
    expect: {pcf_total: 2.458}
  - {clause: "5.7", rule: latest-ipcc-report, set: {gwp: AR5}}
  - {clause: "5.7", rule: pcf-core/uptake-matches-carbon, set: {biogenic_carbon: "0.6"}}
  # A tenth more crude is 200 kg CO2e, and a tenth more power 20.
  - {clause: "5.8", base: study, expect: {"sensitivity: Crude": 0.2, "sensitivity: Power": 0.02}}
  - {clause: "5.8", rule: pcf-study/mass-balances, base: study, set: {flows.0.amount: 500 kg}}
  - clause: "5.8"
    rule: pcf-core/near-other-suppliers
    base: three-suppliers
    set: {2.pcf_total: "9.00", 2.pcf_fossil: "9.00", 2.remaining_emissions: "9.00"}
  - {clause: "5.9", rule: facility.required, unset: [facility]}
  - {clause: "5.9", rule: reviewed.required, unset: [reviewed]}
  - {clause: "5.9", rule: external-study-names-provider, set: {conducted_by: external}}
