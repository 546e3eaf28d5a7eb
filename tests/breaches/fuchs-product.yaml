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
      functional_unit: 1 kg unpackaged at the outbound gate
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
    boundary: cradle-to-gate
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
  # (2000 + 200 + 100 + 70) kg CO2e for 1000 kg.
  study:
    <<: *about
    kind: study
    outputs:
      - {name: Oil, amount: 1000 kg, biogenic_carbon: 0}
    flows:
      - {name: Crude, category: raw-materials, amount: 1000 kg, factor: 2 kg CO2e/kg, data: primary}
      - {name: Power, category: energy, amount: 500 kWh, factor: 0.4 kg CO2e/kWh, data: primary}
      - {name: Haul, category: inbound-transport, amount: 1000 tkm, factor: 0.1 kg CO2e/tkm, data: primary}
      - {name: Commuting, category: overhead, amount: 350 km, factor: 0.2 kg CO2e/km, data: primary}
    exclusions:
      - {category: utilities, reason: The plant uses no water or steam.}
      - {category: waste, reason: The process leaves no residue.}
      - {category: wastewater, reason: The process is dry.}

breaches:
  - {clause: "5.3.1", rule: fuchs-supplier/functional_unit.required, unset: [functional_unit]}
  - {clause: "5.3.2", rule: fuchs-supplier/basis-converts-to-kg, set: {declared_unit: 1 l}}
  - {clause: "5.3.3", rule: boundary-ends-at-own-gate, set: {boundary: cradle-to-customer}}
  - {clause: "5.3.3", base: study, expect: {pcf_total: 2.37}}
  # Oil takes the crude, and a quarter of the site's other 370 kg CO2e.
  - clause: "5.3.3"
    base: study
    set:
      flows.0.for: Oil
      outputs: [{name: Oil, amount: 1000 kg, biogenic_carbon: 0}, {name: Grease, amount: 3000 kg, biogenic_carbon: 0}]
    add: [{name: Soap, category: raw-materials, amount: 3000 kg, factor: 5 kg CO2e/kg, data: primary, for: Grease}]
    expect: {pcf_total: 2.0925}
  - {clause: "5.3.3", rule: pcf-core/total-adds-up, set: {pcf_dluc: "0.30"}}
  - {clause: "5.3.4", rule: pcf-study/parts-are-accounted-for, base: study, unset: [flows.3]}
  - {clause: "5.3.4", rule: fuchs-supplier/optional-parts-are-described, set: {also_included: packaging}}
  - {clause: "5.3.5", rule: fuchs-supplier/remaining_emissions.required, unset: [remaining_emissions]}
  - {clause: "5.3.5", rule: pcf-core/remainder-adds-up, set: {remaining_emissions: "0.75"}}
