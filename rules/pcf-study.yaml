# yaml-language-server: $schema=../schemas/pack.json
id: pcf-study
version: 1.2.0
title: A plain cradle-to-gate calculation, on which the methodologies' packs build
extends: pcf-core
kinds: [footprint, study]
source:
  title: Common choices and the laws of conservation, numbered by this pack
  name: pcf-study

parameters:
  # A part of the boundary that is in none of these three lists is excluded.
  included_parts:
    value: [raw-materials, energy, utilities, direct-emissions, waste, wastewater, inbound-transport, internal-transport]
    clause: "1"
    used_in: calculation
  optional_parts:
    value: [outbound-transport, packaging, capital-goods, overhead]
    clause: "1"
    note: Counted only if the study lists them under also_included.
    used_in: calculation
  separate_parts: {value: [], clause: "1", note: "Computed, and reported beside the total.", used_in: calculation}
  expected_parts:
    value: [raw-materials, energy]
    clause: "1"
    note: Each needs a flow, or a reason under exclusions.
    used_in: calculation

  cutoff_mass_parts: {value: [raw-materials], clause: "1", note: A cut-off by mass is a share of these., used_in: calculation}
  cutoff_energy_parts:
    value: [energy, utilities]
    clause: "1"
    note: A cut-off by energy is a share of these. Each flow of the first must have an energy.
    used_in: calculation
  cutoff_with_uptake:
    value: yes
    clause: "1"
    note: Whether a flow's biogenic uptake counts in its share of the emissions.
    used_in: calculation

  default_allocation: {value: mass, clause: "2", used_in: calculation}
  default_recycling: {value: cut-off, clause: "2", used_in: calculation}
  formulation_tolerance: {value: 0.1 %, clause: "2", note: Room for rounded shares., used_in: calculation}

  waste_oxidised:
    value: [incineration, incineration-with-energy-recovery, surface-landfill]
    clause: "3"
    used_in: calculation
  waste_inert: {value: [underground-landfill], clause: "3", used_in: calculation}
  waste_recycled: {value: [material-recovery], clause: "3", used_in: calculation}
  energy_recovery: {value: [incineration-with-energy-recovery], clause: "3", used_in: calculation}
  recovery_credit: {value: no, clause: "3", used_in: calculation}

  default_gwp: {value: AR6, clause: "4", used_in: calculation}
  capture_deducted:
    value: [stored, utilised]
    clause: "4"
    note: Fossil CO2 that is captured for these ends is not emitted by the plant.
    used_in: calculation
  removals_apart:
    value: yes
    clause: "4"
    note: Stored CO2 from biomass or the air is reported beside the total, and does not lower it.
    used_in: calculation

  aircraft_apart: {value: no, clause: "4", note: Whether a result shows its aircraft emissions., used_in: calculation}
  uptake_parts:
    value: [raw-materials, energy, utilities, packaging, capital-goods]
    clause: "5"
    note: What is bought can bring biogenic uptake. In any other flow, a negative biogenic part is a credit.
  air_modes:
    value: [air, aircraft, airfreight, aircargo, airplane, aeroplane, plane, flight, aviation, flown, luftfracht, flugzeug, avion]
    clause: "4"
    note: A leg whose mode has one of these words is also declared as aircraft emissions, even beside another mode.
    used_in: calculation
  surface_modes:
    value: [truck, trucks, lorry, trailer, van, hgv, tanker, road, rail, train, wagon, ship, sea, barge, vessel, container]
    clause: "4"
    note: With one of these, a longer phrase such as "air-ride truck" describes a vehicle, and is no flight.
    used_in: calculation

  supplier_pack: {value: pcf-core, clause: "5", note: It judges the footprints that give factors., used_in: calculation}
  in_house_parts: {value: [direct-emissions, waste, wastewater], clause: "5", used_in: calculation}
  treatment_parts:
    value: [waste, wastewater]
    clause: "5"
    note: A factor on these is for another party's treatment works, and so may be secondary.
    used_in: calculation
  source_doubts:
    value:
      [total-is-plausible, uptake-matches-carbon, fossil-not-negative, status-is-active, status-is-active-in-7,
       still-valid, still-valid-by-default, still-valid-in-7, epd-is-valid, replaced, factor-is-no-credit,
       leg-factor-is-no-credit, source-is-beyond-doubt, biogenic-carbon-balances, stored-carbon-was-taken-up,
       recovered-energy-balances, own-line-balances, cutoff-emissions, delivery-is-counted,
       suppliers-delivery-is-found, material-is-counted-once, recycling-by-cut-off, refused-credit]
    clause: "5"
    note: The warnings of a supplier's footprint, or of a premix, that are passed on. All of another study's are.
    used_in: calculation
  unrated_share:
    value: 5 %
    clause: "5"
    note: A quality rating is unknown if the flows without one contribute more than this.
    used_in: calculation

  balance_tolerance: {value: 5 %, clause: "6", note: No methodology sets one; this leaves room for metering errors.}
  highest_heat_of_carbon:
    value: 75 MJ/kg
    clause: "6"
    note: For each kg of carbon in methane, for waste that gives its carbon and no heating value.
  highest_heating_value: {value: 142 MJ/kg, clause: "6", note: "That of hydrogen, for waste that gives none."}
  sensitivity_step: {value: 10 %, clause: "6", used_in: calculation}

waste:
  - id: oxidised
    clause: "3"
    treatments: waste_oxidised
    fossil: mass * fossil_carbon * 44 / 12
    biogenic: mass * biogenic_carbon * 44 / 12
  - {id: inert, clause: "3", treatments: waste_inert}
  - {id: recycled, clause: "3", treatments: waste_recycled, recovers: material}
  - id: organic-carbon
    clause: "3"
    for: [wastewater]
    when: present(toc)
    steps: {is_biogenic: 'otherwise(origin, "fossil") in ["biogenic", "air"]'}
    fossil: 0 if is_biogenic else toc * 44 / 12
    biogenic: toc * 44 / 12 if is_biogenic else 0

ratings:
  - fields: [dq_technological, dq_geographical, dq_temporal, dq_completeness, dq_reliability, dq_methodology]
    clause: "5"
    weight: abs(emissions)
  - fields: [primary_data_share]
    clause: "5"
    weight: abs(emissions_before_uptake)
    unrated: 1 if otherwise(factor_data, "secondary") == "primary" and not from_footprint else 0
    note: As in the PACT Methodology, 4.2.2. A supplier's footprint that gives no share counts as 0.

rules:
  - id: parts-are-accounted-for
    applies_to: study
    clause: "1"
    severity: warning
    require: len(missing_parts) == 0
    field: flows
    message: The study has no flow for {missing_parts}, and gives no reason.
    fix: "Add the flows, or say why there are none, as in exclusions: [{{category: waste, reason: ...}}]."
    examples:
      pass: [{missing_parts: []}]
      fail: [{missing_parts: [waste]}]

  - id: opted-in-parts-are-optional
    applies_to: study
    clause: "1"
    severity: warning
    require: len(refused_parts) == 0
    field: also_included
    message: The study asks to include {refused_parts}, which this methodology keeps out of the total.
    fix: Remove it from also_included, if the study is meant for this methodology alone.
    examples:
      pass: [{refused_parts: []}]
      fail: [{refused_parts: [packaging]}]

  - id: carbon-has-a-source
    applies_to: study
    clause: "1"
    when: '"raw-materials" in included_parts and not has_materials'
    require: otherwise(study.fossil_carbon, 0) + otherwise(study.biogenic_carbon, 0) == 0
    field: flows
    message: The product holds carbon, but no raw material is counted for it.
    fix: List its raw materials, with estimated factors if there are no data. A reason for leaving them out is not enough.
    examples:
      pass: [{has_materials: no, study: {fossil_carbon: 0}}]
      fail: [{has_materials: no, study: {fossil_carbon: 0.85}}, {has_materials: no, study: {biogenic_carbon: 0.4}}]

  - id: goods-have-materials
    applies_to: study
    clause: "1"
    severity: warning
    when: '"raw-materials" in included_parts and not has_materials and not is_energy'
    require: present(study.fossil_carbon) or otherwise(study.biogenic_carbon, 0) > 0
    field: flows
    message: No raw material is counted for the product, and the study does not say that it holds no carbon.
    fix: "List its raw materials. For steam or a gas from the air, give the output fossil_carbon: 0."
    examples:
      pass:
        - {has_materials: no, is_energy: no, study: {fossil_carbon: 0}}
        - {has_materials: no, is_energy: no, study: {biogenic_carbon: 0.4}}
      fail: [{has_materials: no, is_energy: no, study: {biogenic_carbon: 0}}]

  - id: factor-is-no-credit
    applies_to: flow
    <<: &credit
      clause: "5"
      severity: warning
      when: is_counted and has_factor
      field: factor
      fix: Check the sign. Give offsets under compensation, and the uptake of biomass as the biogenic part of its factor.
    require: factor_credit == 0 and (factor_uptake == 0 or category in uptake_parts)
    message: "{name} has a negative factor, which lowers the total like a credit. Offsets stay outside a footprint."
    examples:
      pass: [{is_counted: yes, has_factor: yes, factor_credit: 0, factor_uptake: 2, category: raw-materials}]
      fail:
        - {is_counted: yes, has_factor: yes, factor_credit: 1, factor_uptake: 0, category: raw-materials}
        - {is_counted: yes, has_factor: yes, factor_credit: 0, factor_uptake: 1, category: direct-emissions}

  - id: leg-factor-is-no-credit
    applies_to: leg
    <<: *credit
    require: factor_credit + factor_uptake == 0
    message: "{name} has a negative factor, which lowers the total like a credit. Offsets stay outside a footprint."
    examples:
      pass: [{is_counted: yes, has_factor: yes, factor_credit: 0, factor_uptake: 0}]
      fail: [{is_counted: yes, has_factor: yes, factor_credit: 1, factor_uptake: 0}]

  - id: source-is-beyond-doubt
    applies_to: flow
    clause: "5"
    severity: warning
    when: is_counted and has_factor
    require: not present(factor_doubt)
    field: factor
    message: "The factor of {name} comes from a footprint that has a warning. {factor_doubt}"
    fix: Have that footprint corrected or renewed, or use another factor.
    examples:
      pass: [{is_counted: yes, has_factor: yes}]
      fail: [{is_counted: yes, has_factor: yes, factor_doubt: The footprint is deprecated.}]

  - id: source-complies
    applies_to: flow
    clause: "5"
    when: is_counted and has_factor
    require: not present(factor_error)
    field: factor
    message: "The factor of {name} comes from a footprint that fails its own check. {factor_error}"
    fix: Have that footprint corrected, use another factor, or waive this rule for the flow.
    examples:
      pass: [{is_counted: yes, has_factor: yes}]
      fail: [{is_counted: yes, has_factor: yes, factor_error: PCF dLUC is missing.}]

  - id: source-runs-from-the-cradle
    applies_to: flow
    clause: "5"
    when: is_counted and present(factor_boundary)
    require: factor_boundary in ["cradle-to-gate", "cradle-to-customer"]
    field: factor
    message: The factor of {name} comes from a {factor_boundary} footprint, which is not that of a purchased material.
    fix: Ask the supplier for a footprint from the cradle to its gate or to yours.
    examples:
      pass: [{is_counted: yes, factor_boundary: cradle-to-gate}, {is_counted: yes, factor_boundary: cradle-to-customer}]
      fail: [{is_counted: yes, factor_boundary: gate-to-gate}]

  - id: source-is-for-this-site
    applies_to: flow
    clause: "5"
    severity: warning
    when: is_counted and present(factor_site)
    require: is_for_this_site
    field: site
    message: The factor of {name} includes delivery to {factor_site}, which is not the study's facility.
    fix: Ask the supplier for this site's footprint. If it is the same place, name it under site.
    examples:
      pass: [{is_counted: yes, factor_site: Mannheim, is_for_this_site: yes}]
      fail: [{is_counted: yes, factor_site: Harvey, is_for_this_site: no}]

  - id: suppliers-delivery-is-found
    applies_to: flow
    clause: "5"
    severity: warning
    when: is_counted and from_footprint and "inbound-transport" in included_parts
    require: not present(missed_deliveries)
    field: site
    message: >-
      {name} is taken at its supplier's gate, with no transport. That study delivers to {missed_deliveries}, which is
      not this flow's site or the study's facility.
    fix: Name one of those under site, or give the flow its own legs and no site.
    examples:
      pass: [{is_counted: yes, from_footprint: yes}]
      fail: [{is_counted: yes, from_footprint: yes, missed_deliveries: Kiel}]

  - id: outbound-is-counted-once
    applies_to: study
    clause: "5"
    severity: warning
    require: not ships_twice
    field: deliveries
    message: The study counts outbound transport both as a flow and in the legs of a delivery.
    fix: Remove the flow, unless it is for another stretch of the way.
    examples:
      pass: [{ships_twice: no}]
      fail: [{ships_twice: yes}]

  - id: material-is-counted-once
    applies_to: study
    clause: "6"
    severity: warning
    require: len(listed_twice) == 0
    field: flows
    message: The site's flows list {listed_twice}, which the formulation already counts.
    fix: Remove it from the flows, unless that amount is used beside the formulations, as for flushing.
    examples:
      pass: [{listed_twice: []}]
      fail: [{listed_twice: [Base oil]}]

  - id: delivery-is-counted-once
    applies_to: study
    clause: "5"
    severity: warning
    require: not delivered_twice
    field: flows
    message: The study counts inbound transport, though the footprints of the raw materials already include it.
    fix: Remove that flow or those legs, unless they carry something else.
    examples:
      pass: [{delivered_twice: no}]
      fail: [{delivered_twice: yes}]

  - id: factor-states-its-data
    applies_to: flow
    clause: "5"
    severity: warning
    when: is_counted and has_factor
    require: present(factor_data)
    field: data
    message: The flow {name} does not say whether its factor is primary or secondary, so it counts as secondary.
    fix: "Add data: primary or data: secondary, and the source."
    examples:
      pass: [{is_counted: yes, has_factor: yes, factor_data: primary}]
      fail: [{is_counted: yes, has_factor: yes}]

  - id: mass-balances
    applies_to: study
    clause: "6"
    severity: warning
    require: >-
      mass_out <= mass_in + balance_tolerance * mass_in
      and mass_in <= mass_out + mass_emitted + balance_tolerance * mass_in
    field: outputs
    message: The raw materials weigh {mass_in}, but the outputs and waste weigh {mass_out}.
    fix: >-
      Check the amounts and their units. Give air or water that is taken up or given off as air_and_water_in and
      air_and_water_out.
    examples:
      pass:
        - {mass_in: 100, mass_out: 105, mass_emitted: 0}
        - {mass_in: 100, mass_out: 95, mass_emitted: 0}
        - {mass_in: 100, mass_out: 60, mass_emitted: 300}
      fail: [{mass_in: 100, mass_out: 106, mass_emitted: 50}, {mass_in: 100, mass_out: 84, mass_emitted: 10}]

  - id: own-line-balances
    applies_to: study
    clause: "6"
    severity: warning
    when: present(own_mass_in) and present(product_mass)
    require: product_mass <= own_mass_in + balance_tolerance * own_mass_in
    field: flows
    message: The product weighs {product_mass}, but the raw materials that are not for another output weigh {own_mass_in}.
    fix: Check which output each raw material is for.
    examples:
      pass: [{own_mass_in: 100, product_mass: 105}]
      fail: [{own_mass_in: 100, product_mass: 106}]

  - id: carbon-balances
    applies_to: study
    clause: "6"
    severity: warning
    require: >-
      carbon_out <= carbon_in + balance_tolerance * carbon_in
      and carbon_in <= carbon_out + carbon_emitted + balance_tolerance * carbon_in
    field: outputs
    message: >-
      The raw materials hold {carbon_in} of carbon, but the outputs and waste hold {carbon_out}, and direct emissions
      {carbon_emitted}.
    fix: Check the carbon contents, and list any carbon that leaves as CO2.
    note: Direct emissions may come from fuel, so they can explain missing carbon and never count as a surplus.
    examples:
      pass:
        - {carbon_in: 100, carbon_out: 105, carbon_emitted: 40}
        - {carbon_in: 100, carbon_out: 85, carbon_emitted: 10}
      fail: [{carbon_in: 100, carbon_out: 106, carbon_emitted: 0}, {carbon_in: 100, carbon_out: 84, carbon_emitted: 10}]

  - id: energy-balances
    applies_to: study
    clause: "6"
    severity: warning
    require: energy_out <= energy_in + balance_tolerance * energy_in
    field: outputs
    message: The outputs hold {energy_out}, more than the {energy_in} that go in.
    fix: Check the amounts and the heating values.
    examples:
      pass: [{energy_in: 100, energy_out: 105}]
      fail: [{energy_in: 100, energy_out: 106}]

  - id: biogenic-carbon-balances
    applies_to: study
    clause: "6"
    severity: warning
    when: biogenic_carbon_out > 0 and has_materials
    require: biogenic_carbon_out <= biogenic_carbon_in + balance_tolerance * biogenic_carbon_in
    field: outputs
    message: >-
      The outputs are said to hold {biogenic_carbon_out} of biogenic carbon, but the raw materials hold at most
      {biogenic_carbon_in}.
    fix: Check the carbon contents and their origin.
    examples:
      pass:
        - {has_materials: yes, biogenic_carbon_in: 100, biogenic_carbon_out: 105}
        - {has_materials: yes, biogenic_carbon_out: 0}
      fail: [{has_materials: yes, biogenic_carbon_in: 100, biogenic_carbon_out: 106}]

  - id: fuel-releases-its-uptake
    applies_to: study
    clause: "6"
    severity: warning
    require: fuel_uptake <= biogenic_released + balance_tolerance * biogenic_released
    field: flows
    message: >-
      Energy and utilities are credited with a biogenic uptake of {fuel_uptake}, but the biogenic direct emissions
      beyond those of the raw materials are only {biogenic_released}. What is burnt gives its uptake back.
    fix: "List that CO2 under direct-emissions, with origin: biogenic."
    examples:
      pass: [{fuel_uptake: 105, biogenic_released: 100}]
      fail: [{fuel_uptake: 106, biogenic_released: 100}]

  - id: stored-carbon-was-taken-up
    applies_to: study
    clause: "6"
    severity: warning
    when: is_allocated and biogenic_carbon_out > 0
    require: has_uptake
    field: outputs
    message: >-
      The outputs are credited with {biogenic_carbon_out} of biogenic carbon, but no factor brings its uptake. The
      outputs that hold less of it pay for that credit.
    fix: "Give the biomass a factor with its biogenic part, or write factor_lacks_uptake: yes with its biogenic_carbon."
    examples:
      pass:
        - {is_allocated: yes, biogenic_carbon_out: 1, has_uptake: yes}
        - {is_allocated: yes, biogenic_carbon_out: 0}
      fail: [{is_allocated: yes, biogenic_carbon_out: 1, has_uptake: no}]

  - id: recycled-content-balances
    applies_to: study
    clause: "6"
    severity: warning
    when: recycled_out > 0
    require: recycled_out <= recycled_in + balance_tolerance * recycled_in
    field: recycled_content
    message: >-
      The outputs are said to hold {recycled_out} of recycled material, but the raw materials hold at most {recycled_in}.
    fix: Check the recycled contents.
    examples:
      pass:
        - {recycled_in: 100, recycled_out: 105}
        - {recycled_out: 0}
      fail: [{recycled_in: 100, recycled_out: 106}]

  - id: recovered-energy-balances
    applies_to: flow
    clause: "6"
    severity: warning
    when: is_counted and present(recovered_energy)
    require: >-
      recovered_energy <= (
        energy if present(energy)
        else mass * (otherwise(fossil_carbon, 0) + otherwise(biogenic_carbon, 0)) * highest_heat_of_carbon
        if present(fossil_carbon) or present(biogenic_carbon) else mass * highest_heating_value)
    field: recovered.amount
    message: "{name} gives back {recovered_energy}, more than its mass can hold by its heating value or its carbon."
    fix: Check the amount recovered and its unit, and give the heating_value. Support fuel is no part of the waste.
    examples:
      pass:
        - {is_counted: yes, recovered_energy: 300, energy: 300}
        - {is_counted: yes, recovered_energy: 142, mass: 1}
        - {is_counted: yes, recovered_energy: 60, mass: 1, fossil_carbon: 0.8}
      fail:
        - {is_counted: yes, recovered_energy: 301, energy: 300}
        - {is_counted: yes, recovered_energy: 143, mass: 1}
        - {is_counted: yes, recovered_energy: 61, mass: 1, fossil_carbon: 0.8}

  - id: recovered-material-balances
    applies_to: flow
    clause: "6"
    severity: warning
    when: is_counted and present(recovered_mass)
    require: recovered_mass <= mass
    field: recovered.amount
    message: "{name} gives back {recovered_mass} of material, more than the {mass} that it weighs."
    fix: Check the amount recovered and its unit.
    examples:
      pass: [{is_counted: yes, recovered_mass: 10, mass: 10}]
      fail: [{is_counted: yes, recovered_mass: 11, mass: 10}]

clauses:
  - clause: "1"
    asks: Each part of the boundary is included, optional, reported apart or excluded.
    covered_by: calculation
    calculated_in: study
  - clause: "1"
    asks: A part that is expected has a flow or a reason, and only optional parts are opted in.
    covered_by: rule
    rules: [parts-are-accounted-for, opted-in-parts-are-optional]
  - clause: "1"
    asks: Goods are made of raw materials.
    covered_by: rule
    rules: [carbon-has-a-source, goods-have-materials]
  - clause: "2"
    asks: Shared burdens are allocated, and stored carbon follows the carbon.
    covered_by: calculation
    calculated_in: study
  - clause: "3"
    asks: Waste and wastewater count by their treatment and their carbon.
    covered_by: calculation
    calculated_in: study
  - clause: "4"
    asks: Gases count by their warming potentials, less what is captured.
    covered_by: calculation
    calculated_in: study
  - clause: "5"
    asks: A factor says what it rests on and is no credit. A footprint that gives one is sound and runs from the cradle.
    covered_by: rule
    rules: [source-complies, source-runs-from-the-cradle, source-is-for-this-site, delivery-is-counted-once,
            factor-states-its-data, source-is-beyond-doubt, factor-is-no-credit, leg-factor-is-no-credit,
            suppliers-delivery-is-found, outbound-is-counted-once]
  - clause: "6"
    asks: Mass, carbon by its origin and recycled material are conserved, and no energy is made.
    covered_by: rule
    rules:
      [mass-balances, own-line-balances, carbon-balances, energy-balances,
       biogenic-carbon-balances, stored-carbon-was-taken-up,
       recycled-content-balances, recovered-energy-balances, recovered-material-balances, material-is-counted-once,
       fuel-releases-its-uptake]
