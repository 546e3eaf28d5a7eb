# yaml-language-server: $schema=../schemas/pack.json
# Clauses are paraphrased. Dow has not reviewed or endorsed this pack.
# What the text puts in square brackets is Dow's own practice: a default at most, and never a rule.
id: cfl
version: 1.2.0
title: Product carbon footprints by the Carbon Footprint Ledger methodology
extends: pcf-study
kinds: [footprint, study, network]
source:
  title: Dow, Product Carbon Footprint Calculation Methodology (Carbon Footprint Ledger)
  name: CFL
  revision: 1.0, July 2024

parameters:
  required_boundary: {value: cradle-to-gate, clause: "3"}
  included_parts:
    value: [raw-materials, energy, utilities, direct-emissions, waste, wastewater, inbound-transport, internal-transport]
    clause: "3"
    note: Leaving out transport between sites is Dow's own cut-off. A study that lists it has it counted.
  optional_parts: {value: [], clause: "3"}
  separate_parts: {value: [packaging, outbound-transport], clause: "3"}
  expected_parts: {value: [raw-materials, utilities, energy, direct-emissions, inbound-transport, waste], clause: "3"}
  default_gwp: {value: AR6, clause: "3"}
  required_gwp: {value: AR6, clause: "3"}
  aircraft_apart: {value: yes, clause: "6.2"}
  coverage_mass: {value: 98 %, clause: "3.1"}
  coverage_energy: {value: 98 %, clause: "3.1", note: "By higher heating value, in which a study gives its fuels."}
  coverage_emissions:
    value: 95 %
    clause: "3.1"
    note: The text measures this against the company's inventory. For one product it is that product's emissions.
  in_house_parts: {value: [direct-emissions, waste, wastewater], clause: "4.1"}
  usual_period: {value: 12 months, clause: "5.2.1"}
  default_allocation: {value: mass, clause: "5.2.2"}
  steam_names:
    value: (?i).*(steam|dampf|vapeur|vapor|stoom|\bheat\b|wärme|hot water).*
    clause: "4.1"
    note: A pattern for the names of outputs that carry energy, though they are metered by mass.
  recovery_credit:
    value: no
    clause: "5.2.2"
    note: The text has no such credit.
  biogenic_threshold: {value: 0.01 kg C/kg, clause: "6.1", note: Read as 1 % of the product's mass.}
  biogenic_unreported:
    value: 0.05 kg CO2e/kg
    clause: "6.1"
    note: The most that a biogenic part left blank may explain, being the uptake of 1 % carbon and some rounding.
  default_recycling: {value: cut-off, clause: "6.3"}
  capture_deducted: {value: [stored, utilised], clause: "6.4, 6.5"}
  removals_apart: {value: yes, clause: "6.4"}
  ledger_scheme: {value: Carbon Footprint Ledger, clause: "5.3.2", used_in: calculation}
  window_months_before: {value: 6, clause: "5.3.3", used_in: calculation}
  window_months_into_next_year:
    value: 3
    clause: "5.3.3"
    note: The text's words and its "-6 to +15 months" agree only for a January purchase. The words are the stricter.
    used_in: calculation
  grid_bound_inputs: {value: [electricity, steam, power], clause: "5.3.3", used_in: calculation}
  purchase_tolerance: {value: 0.5 %, clause: "5.3.2", note: Our own room for rounded recipes. Beyond it no year closes.}
  most_uptake_per_gj:
    value: 160
    clause: "6.1"
    note: Our own bound, in kg CO2, for the biogenic credit of a purchase. Carbon monoxide holds about 155.
    used_in: calculation
  most_uptake_per_m3:
    value: 8300
    clause: "6.1"
    note: Our own bound, in kg CO2, for the biogenic credit of a purchase. Solid graphite holds about that.
    used_in: calculation
  ledger_coverage: {value: 95 %, clause: "5.5.2", used_in: calculation}
  ledger_coverage_parts:
    value: [scope 1, scope 2, category 1, category 3, category 4, category 5]
    clause: "5.5.2"
    note: This clause omits category 5, which clause 3.1 and annex A include. Scope 2 is market-based.
    used_in: calculation
  claims_without_residual_check: {value: [bio-based, recycled], clause: "6.1, 6.3", used_in: calculation}
  limits_of_use:
    value: >-
      The footprint holds for this quantity alone, and says nothing of the product's physical content. It is
      confidential, and may support neither a comparison with competing products nor a marketing claim.
    clause: "8"
    used_in: calculation

fields:
  organisation: &of-network {required: true, meta: {applies_to: network, clause: "5.3.3"}}
  year: *of-network
  boundary: {required: true, meta: {clause: "3"}}
  allocation: {required: true, meta: {clause: "5.2.2"}}
  pcf_fossil: {required: true, meta: {clause: "6.1"}}
  biogenic_carbon: {required: true, meta: {clause: "6.1"}}
  pcf_dluc: {required: true, meta: {clause: "6.2"}}
  pcf_aircraft: {required: true, meta: {clause: "6.2"}}

  secondary_sources: {required: true, meta: {clause: "4.1", severity: warning}}
  # The ratings must be assessed, but nothing says that a footprint must carry them.
  dq_technological: &rated {required: true, meta: {clause: "4.3", severity: warning}}
  dq_geographical: *rated
  dq_temporal: *rated
  dq_completeness: *rated
  dq_reliability: *rated

overrides:
  pcf-core/declared_unit.required: {clause: "3"}
  pcf-study/parts-are-accounted-for: {clause: "3"}
  pcf-study/opted-in-parts-are-optional: {clause: "3"}
  pcf-study/source-complies: {clause: "4.1"}
  pcf-core/uptake-matches-carbon: {clause: "6.1"}
  pcf-core/total-adds-up: {clause: "6.6"}
  pcf-core/offsets-are-not-netted: {clause: "6.6"}
  pcf-study/factor-is-no-credit: {clause: "6.6"}
  pcf-study/leg-factor-is-no-credit: {clause: "6.6"}
  pcf-study/carbon-has-a-source: {clause: "3.1"}

waste:
  - id: oxidised
    clause: "3"
    treatments: waste_oxidised
    fossil: mass * fossil_carbon * 44 / 12
    biogenic: mass * biogenic_carbon * 44 / 12
    note: The text puts waste treatment inside the boundary, and gives no model for it. This is the usual one.
  - {id: inert, clause: "3", treatments: waste_inert}
  - {id: recycled, clause: "3", treatments: waste_recycled, recovers: material}
  - id: organic-carbon
    clause: "3"
    for: [wastewater]
    when: present(toc)
    steps: {is_biogenic: 'otherwise(origin, "fossil") in ["biogenic", "air"]'}
    fossil: 0 if is_biogenic else toc * 44 / 12
    biogenic: toc * 44 / 12 if is_biogenic else 0

rules:
  - id: basis-converts-to-kg
    clause: "3"
    when: declared_dimension != "energy"
    require: per_kg
    field: declared_unit
    invalidates: true
    message: The figures are for {declared_unit}, and without its mass they cannot be brought to 1 kg.
    fix: Report per 1 kg of bulk product, or give the mass per unit.
    note: A site's own power and steam (4.1) stay per unit of energy.
    examples:
      pass: [{declared_unit: 1 t}, {declared_unit: 1 l, mass_per_unit: 0.87}, {declared_unit: 1 MWh}]
      fail: [{declared_unit: 1 l}]

  - id: basis-is-one-kg
    clause: "3"
    severity: warning
    when: per_kg
    require: is_calculated or (declared_dimension == "mass" and declared_mass == 1)
    field: declared_unit
    message: The figures are for {declared_unit}. They were converted to 1 kg.
    fix: Report per 1 kg of bulk product.
    examples:
      pass: [{declared_unit: 1 kg}]
      fail: [{declared_unit: 1 t}, {declared_unit: 1 l, mass_per_unit: 1}]

  - id: boundary-as-required
    clause: "3"
    require: boundary == required_boundary
    field: boundary
    message: The boundary is {boundary}, but it must be {required_boundary}.
    fix: Recalculate the footprint for the bulk product at the gate. Report delivery apart.
    examples:
      pass: [{boundary: cradle-to-gate}]
      fail: [{boundary: cradle-to-customer}, {boundary: gate-to-gate}]

  - id: nothing-is-added
    clause: "3"
    when: present(also_included)
    require: all(part in included_parts or part in optional_parts for part in also_included)
    field: also_included
    message: The footprint also includes {[part for part in also_included if part not in included_parts]}.
    fix: Take it out of the footprint. Packaging and delivery may be reported apart.
    examples:
      pass: [{also_included: internal-transport}]
      fail: [{also_included: packaging}, {also_included: [energy, overhead]}]

  - id: gwp-as-required
    clause: "3"
    severity: warning
    require: gwp == required_gwp
    field: gwp
    message: The warming potentials are from {gwp}, not from {required_gwp}.
    fix: Recalculate with the 100-year values of {required_gwp}.
    note: An older report is a warning under every pack, since suppliers' databases follow the IPCC late.
    examples:
      pass: [{gwp: AR6}]
      fail: [{gwp: AR5}]

  - id: mass-is-covered
    clause: "3.1"
    require: 1 - cutoff_mass >= coverage_mass
    field: cutoff_mass
    message: "{cutoff_mass} of the input mass is cut off, but at least {coverage_mass} must be covered."
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_mass: 2 %}]
      fail: [{cutoff_mass: 2.01 %}]

  - id: energy-is-covered
    clause: "3.1"
    require: 1 - cutoff_energy >= coverage_energy
    field: cutoff_energy
    message: "{cutoff_energy} of the input energy is cut off, but at least {coverage_energy} must be covered."
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_energy: 2 %}]
      fail: [{cutoff_energy: 2.01 %}]

  - id: emissions-are-covered
    clause: "3.1"
    require: 1 - cutoff_emissions >= coverage_emissions
    field: cutoff_emissions
    message: "{cutoff_emissions} of the emissions are cut off, but at least {coverage_emissions} must be covered."
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_emissions: 5 %}]
      fail: [{cutoff_emissions: 5.01 %}]

  - id: largest-cut-off-is-covered
    clause: "3.1"
    when: present(cutoff_largest) and not is_calculated
    require: 1 - cutoff_largest >= min(coverage_mass, coverage_energy)
    field: cutoff_largest
    message: >-
      One flow of {cutoff_largest} is cut off, but at least {min(coverage_mass, coverage_energy)} of the mass and of the
      energy must be covered.
    fix: Include that flow, with an estimate if there are no data.
    examples:
      pass: [{cutoff_largest: 2 %}]
      fail: [{cutoff_largest: 2.01 %}]

  - id: estimated-cutoff-is-small
    applies_to: study
    clause: "3.1"
    when: present(cutoff_at_least)
    require: 1 - cutoff_at_least >= coverage_emissions
    field: flows
    message: >-
      The flows that are cut off with an estimate alone make {cutoff_at_least} of the emissions, but at least
      {coverage_emissions} must be covered.
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_at_least: 5 %}]
      fail: [{cutoff_at_least: 5.01 %}]

  - id: factor-rests-on-latest-report
    applies_to: flow
    <<: &factor-report
      clause: "3"
      severity: warning
      when: is_counted and present(factor_gwp)
      require: factor_gwp == required_gwp
      field: factor
      message: The factor of {name} rests on the warming potentials of {factor_gwp}, not of {required_gwp}.
      fix: Ask for a factor by {required_gwp}.
      examples:
        pass: [{is_counted: yes, factor_gwp: AR6}]
        fail: [{is_counted: yes, factor_gwp: AR4}]

  - {id: leg-factor-rests-on-latest-report, applies_to: leg, <<: *factor-report}

  - id: cut-off-is-estimated
    applies_to: flow
    clause: "3.1"
    severity: warning
    when: cut_off and is_inside
    require: present(emissions_share)
    field: cut_off
    message: "{name} is cut off with no estimate, so the share of emissions covered cannot be assessed."
    fix: Give it an estimated factor. It stays out of the result.
    examples:
      pass: [{cut_off: yes, is_inside: yes, emissions_share: 0.1 %}]
      fail: [{cut_off: yes, is_inside: yes}]

  - id: in-house-data-is-primary
    clause: "4.1"
    require: in_house_data == "primary"
    field: in_house_data
    message: The data for in-house processes are {in_house_data}, but they must all be primary.
    fix: Use measured or company data for your own operations.
    note: The text asks for primary data where they are available, which for one's own operations they are.
    examples:
      pass: [{in_house_data: primary}]
      fail: [{in_house_data: secondary}, {in_house_data: mixed}]

  - id: secondary-source-is-named
    applies_to: flow
    clause: "4.2"
    severity: warning
    when: is_counted and has_factor and otherwise(factor_data, "") == "secondary"
    require: is_answer(factor_source, non_answers)
    field: source
    message: The factor of {name} is secondary data with no source named.
    fix: Name the database, publication or model under source.
    examples:
      pass: [{is_counted: yes, has_factor: yes, factor_data: secondary, factor_source: example database}]
      fail: [{is_counted: yes, has_factor: yes, factor_data: secondary}]

  - id: leg-source-is-named
    applies_to: leg
    clause: "4.2"
    severity: warning
    when: is_counted and otherwise(factor_data, "") == "secondary"
    require: is_answer(factor_source, non_answers)
    field: source
    message: The factor of {name} is secondary data with no source named.
    fix: Name the database or publication under source.
    examples:
      pass: [{is_counted: yes, factor_data: secondary, factor_source: example database}]
      fail: [{is_counted: yes, factor_data: secondary}]

  - id: secondary-share-has-sources
    clause: "4.2"
    severity: warning
    when: present(primary_data_share) and primary_data_share < 1 and present(secondary_sources) and not is_calculated
    require: is_answer(secondary_sources, non_answers)
    field: secondary_sources
    message: Only {primary_data_share} of the data are primary, but no source is named for the rest.
    fix: Name the databases or publications that the secondary data come from.
    examples:
      pass:
        - {primary_data_share: 99 %, secondary_sources: example database}
        - {primary_data_share: 100 %, secondary_sources: none}
      fail: [{primary_data_share: 99 %, secondary_sources: none}]

  - id: period-is-a-year
    clause: "5.2.1"
    severity: warning
    require: months_between(period_start, period_end) >= usual_period
    field: period_end
    message: The period from {period_start} to {period_end} is shorter than the usual {usual_period}.
    fix: Use a whole year's data.
    examples:
      pass: [{period_start: 2025-01-01, period_end: 2025-12-31}]
      fail: [{period_start: 2025-01-01, period_end: 2025-12-30}]

  - id: other-key-needs-pcr
    clause: "5.2.2"
    when: >-
      allocation not in [default_allocation, "none", "subdivision", "pcr"]
      and not (allocation == "exergy" and (is_calculated or declared_dimension == "energy" or matches(product, steam_names)))
    require: is_answer(pcr, non_answers)
    field: allocation
    message: The allocation is {allocation}, but anything other than {default_allocation} needs a named category rule.
    fix: Allocate by {default_allocation}, or name the product category rule or sector agreement under pcr.
    note: Subdivision avoids allocation (5.2), and a site's own power and steam are split by exergy (4.1).
    examples:
      pass:
        - {allocation: economic, pcr: Sector rule for oleochemicals}
        - {allocation: mass}
        - {allocation: subdivision}
        - {allocation: exergy, declared_unit: 1 MWh}
      fail: [{allocation: economic}, {allocation: system-expansion, pcr: none}, {allocation: exergy, product: Wax}]

  - id: exergy-is-for-power-and-steam
    applies_to: study
    clause: "5.2.2"
    when: '"exergy" in keys_used and not is_answer(pcr, non_answers)'
    require: >-
      len(keys_used) == 1 and all(
        output.is_energy or (
          otherwise(output.fossil_carbon, 0) + otherwise(output.biogenic_carbon, 0) == 0
          and (matches(output.name, steam_names) or (not has_materials and any(other.is_energy for other in outputs))))
        for output in outputs)
    field: allocation
    message: The allocation is exergy, but that key alone, and only for power and steam, needs no named category rule.
    fix: Allocate by {default_allocation}, or name the product category rule or sector agreement under pcr.
    examples:
      pass:
        - &power-plant
          kind: study
          allocation: exergy
          product: Power
          outputs: [&power {name: Power, amount: 1 MWh, exergy: 100 %}, {name: LP steam, amount: 1 t, exergy: 1 MJ/kg}]
          flows: [{name: Gas, category: energy, amount: 3 MWh, factor: 0.2 kg CO2e/kWh}]
      fail: [{<<: *power-plant, outputs: [*power, {name: Coke, amount: 1 t, exergy: 30 MJ/kg, fossil_carbon: 0.9}]}]

  - id: credit-needs-pcr
    applies_to: study
    clause: "5.2.2"
    when: displaces and is_allocated
    require: is_answer(pcr, non_answers)
    field: outputs
    message: A co-product earns a credit for what it displaces. Beside a key too, that needs a named category rule.
    fix: Let it share the burden by {default_allocation}, or name the product category rule or sector agreement under pcr.
    examples:
      pass: [{displaces: yes, is_allocated: yes, pcr: Sector rule for waxes}]
      fail: [{displaces: yes, is_allocated: yes, pcr: none}]

  - id: biogenic-part-is-reported
    clause: "6.1"
    when: biogenic_carbon >= biogenic_threshold
    require: present(pcf_biogenic)
    field: pcf_biogenic
    message: The product holds {biogenic_carbon} of biogenic carbon, but its biogenic part is missing.
    fix: Report biogenic uptake and emissions apart from the fossil part.
    examples:
      pass: [{biogenic_carbon: 0.01, pcf_biogenic: -0.037}, {biogenic_carbon: 0.009}]
      fail: [{biogenic_carbon: 0.01}]

  - id: unreported-biogenic-part-is-small
    clause: "6.1"
    when: not present(pcf_biogenic) and biogenic_carbon < biogenic_threshold
    require: >-
      abs(pcf_total - pcf_fossil - pcf_dluc) <= biogenic_unreported
      or adds_up(pcf_total, pcf_fossil, pcf_dluc, -compensation)
    field: pcf_total
    message: >-
      PCF total is {pcf_total}, but fossil {pcf_fossil} + dLUC {pcf_dluc} give {pcf_fossil + pcf_dluc}, and no biogenic
      part explains the rest.
    fix: Correct the total, or report the biogenic part.
    note: A gap that is the compensation is left to pcf-core/offsets-are-not-netted.
    examples:
      pass:
        - {biogenic_carbon: 0, pcf_total: 1.2, pcf_fossil: 1.15, pcf_dluc: 0}
        - {biogenic_carbon: 0.01, pcf_total: 1.09, pcf_fossil: 1.15, pcf_dluc: 0}
      fail: [{biogenic_carbon: 0, pcf_total: 1.09, pcf_fossil: 1.15, pcf_dluc: 0}]

  - id: recycling-by-cut-off
    clause: "6.3"
    severity: warning
    require: recycling_approach != "substitution"
    field: recycling_approach
    message: Recycled material is credited by substitution, but the methodology follows the cut-off approach.
    fix: Let recycled input carry no burden and earn no credit.
    examples:
      pass: [{recycling_approach: cut-off}]
      fail: [{recycling_approach: substitution}]

  - id: burnt-waste-earns-no-credit
    clause: "5.2.2"
    severity: warning
    when: present(waste_incineration) and not is_answer(pcr, non_answers)
    require: waste_incineration != "system-expansion"
    field: waste_incineration
    message: Energy from burnt waste is credited by system expansion, but the emissions of waste are to be allocated.
    fix: Recalculate without the credit, or name the product rule that allows it.
    examples:
      pass: [{waste_incineration: cut-off}]
      fail: [{waste_incineration: system-expansion}]

  - id: purchases-match-demand
    applies_to: supply
    clause: "5.3.2"
    severity: warning
    require: surplus >= -purchase_tolerance and (is_made or surplus <= purchase_tolerance)
    field: name
    message: >-
      There is {available} of {name}, and at full capacity the recipes take {needed}.
    fix: Complete the purchases, or correct the capacities. Until they match, the products do not carry the total.
    examples:
      pass: [{is_made: no, surplus: 0.5 %}, {is_made: no, surplus: -0.5 %}, {is_made: yes, surplus: 50 %}]
      fail: [{is_made: no, surplus: 0.6 %}, {is_made: yes, surplus: -0.6 %}]

  - id: purchase-is-in-the-year
    applies_to: profile
    clause: "5.3.3"
    severity: warning
    require: is_in_year
    field: delivered
    message: "{id} is delivered on {delivered}, so its balancing window has no day in the network's year."
    fix: Check the date. The year's orders and residual leave this purchase out.
    examples:
      pass: [{is_in_year: yes}]
      fail: [{is_in_year: no}]

  - id: purchase-is-no-credit
    applies_to: profile
    clause: "6.6"
    severity: warning
    require: len(negative_parts) == 0
    field: factor
    message: "{id} has a negative factor ({negative_parts}), which lowers footprints like a credit."
    fix: Check the sign. Offsets stay outside a footprint, and the uptake of biomass is the biogenic part of a factor.
    examples: &no-credit
      pass: [{negative_parts: []}]
      fail: [{negative_parts: [fossil]}]

  - id: node-is-no-credit
    applies_to: node
    clause: "6.6"
    severity: warning
    require: len(negative_parts) == 0
    field: direct
    message: "{id} has negative direct emissions ({negative_parts}), which lower footprints like a credit."
    fix: Check the sign. Offsets and avoided emissions stay outside a footprint.
    examples: *no-credit

  - id: purchase-is-beyond-doubt
    applies_to: profile
    clause: "6.6"
    severity: warning
    require: not present(factor_doubt)
    field: factor
    message: "The factor of {id} is questionable. {factor_doubt}"
    fix: Check the figure and its unit, or have the supplier correct it.
    examples:
      pass: [{id: gas}]
      fail: [{factor_doubt: The footprint is deprecated.}]

  - id: restricted-variants-exist
    applies_to: network
    clause: "5.3.3"
    severity: warning
    require: len(absent_variants) == 0
    field: restricted_variants
    message: No profile is of the restricted variant {absent_variants}.
    fix: Check its spelling. A profile spelt another way goes to every node.
    examples:
      pass: [{absent_variants: []}]
      fail: [{absent_variants: [hydrogen]}]

  - id: residual-starts-within-baseline
    applies_to: residual_limit
    clause: "5.5.2"
    severity: warning
    require: residual <= limit
    field: baseline
    message: Before any order 1 kg of {product} carries {residual}, above its baseline of {limit}.
    fix: Check the baseline. No checked order will raise this residual further.
    examples:
      pass: [{residual: 0.58, limit: 0.58}]
      fail: [{residual: 0.59, limit: 0.58}]

clauses:
  - clause: "2"
    asks: The study follows ISO 14067 and the GHG Protocol Product Standard, and best a category rule if there is one.
    covered_by: judgement
  - clause: "3"
    asks: The figures are for 1 kg of unpackaged bulk product.
    covered_by: rule
    rules: [pcf-core/declared_unit.required, basis-converts-to-kg, basis-is-one-kg]
  - clause: "3"
    asks: Gases are weighted by AR6's 100-year potentials.
    covered_by: rule
    rules: [gwp-as-required, factor-rests-on-latest-report, leg-factor-rests-on-latest-report]
  - {clause: "3", asks: Every Kyoto gas is counted., covered_by: judgement}
  - clause: "3"
    asks: The scope runs from the cradle to the maker's gate, with no overhead or infrastructure.
    covered_by: rule
    rules:
      [boundary.required, boundary-as-required, nothing-is-added, pcf-study/parts-are-accounted-for,
       pcf-study/opted-in-parts-are-optional]
  - clause: "3"
    asks: Packaging and delivery, if computed, stand apart from the footprint.
    covered_by: calculation
    calculated_in: study
  - clause: "3"
    asks: >-
      A declared footprint really counts materials with their transport, utilities, energy, direct emissions and waste.
    covered_by: judgement
  - clause: "3.1"
    asks: At least 98 % of the product's input mass, 98 % of its input energy and 95 % of its emissions are covered.
    covered_by: rule
    rules:
      [mass-is-covered, energy-is-covered, emissions-are-covered, largest-cut-off-is-covered, estimated-cutoff-is-small,
       cut-off-is-estimated, pcf-study/carbon-has-a-source]
  - clause: "3.1"
    asks: Those shares hold across all the company's products too, with fuels by their higher heating value.
    covered_by: judgement
  - clause: "4.1"
    asks: Own operations use primary data, and a supplier's footprint is rejected if it is unsound.
    covered_by: rule
    rules: [in-house-data-is-primary, pcf-study/source-complies]
  - clause: "4.1"
    asks: >-
      Suppliers' footprints are used where they exist, are specific to what was bought, and best follow the Pathfinder
      or TfS guidance and give carbon contents and quality ratings.
    covered_by: judgement
  - clause: "4.1"
    asks: A site's own power and steam share their fuel by exergy.
    covered_by: calculation
    calculated_in: study
  - clause: "4.1, 4.2"
    asks: Background databases and other secondary sources are named.
    covered_by: rule
    rules: [secondary_sources.required, secondary-share-has-sources, secondary-source-is-named, leg-source-is-named]
  - clause: "4.2"
    asks: Secondary data only fill gaps, and literature only where no database has the figure.
    covered_by: judgement
  - clause: "4.3"
    asks: The data are rated for technology, geography, time, completeness and reliability.
    covered_by: rule
    rules:
      [dq_technological.required, dq_geographical.required, dq_temporal.required, dq_completeness.required,
       dq_reliability.required]
  - clause: "4.3"
    asks: One method serves all products. Where TfS applies, ratings and the primary data share are reported after 2025.
    covered_by: judgement
  - clause: "5.1"
    asks: The nodes are as fine as the data allow and map every route to a product.
    covered_by: judgement
  - clause: "5.2"
    asks: >-
      Allocation is avoided wherever the data allow a process to be divided, and otherwise follows ISO 14067 and, where
      it applies, the TfS hierarchy.
    covered_by: judgement
  - clause: "5.2.1"
    asks: One output carries all of its process's burden.
    covered_by: calculation
    calculated_in: study
  - {clause: "5.2.1", asks: The period is usually one year., covered_by: rule, rules: [period-is-a-year]}
  - clause: "5.2.2"
    asks: Several outputs share the burden by mass, unless a named category rule or sector agreement says otherwise.
    covered_by: rule
    rules: [allocation.required, other-key-needs-pcr, exergy-is-for-power-and-steam, credit-needs-pcr,
            burnt-waste-earns-no-credit]
  - {clause: "5.2.2", asks: An outside standard supports that rule or agreement., covered_by: judgement}
  - clause: "5.2.2"
    asks: A node's outputs share its inputs in like proportions, and none is attributed beyond its own capacity.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.3"
    asks: A node's footprint is its recipe times the profiles attributed to it.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.3.1"
    asks: A purchase order stands behind each forecast profile, and forecasts are kept up to date.
    covered_by: judgement
  - clause: "5.3.1"
    asks: Provisional footprints are repriced when a forecast changes or becomes actual.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.3.2"
    asks: The purchases match what the recipes take at full capacity.
    covered_by: rule
    rules: [purchases-match-demand]
  - clause: "5.3.2"
    asks: What is claimed in products never exceeds what was put in.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.3.3"
    asks: One organisation balances one year's purchases, and names the variants that only some equipment can take.
    covered_by: rule
    rules: [network.organisation.required, network.year.required, purchase-is-in-the-year, restricted-variants-exist]
  - clause: "5.3.3"
    asks: >-
      A profile goes only to compatible nodes, power and steam only on their grid, and only within its window;
      afterwards it goes to the residual.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.3.3"
    asks: Each node's stated compatibility is true and documented, and inputs stay traceable.
    covered_by: judgement
  - clause: "5.3.4"
    asks: Profiles are attributed freely but never beyond the recipe.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.4"
    asks: An order gets the lowest footprint and what it takes is debited.
    covered_by: calculation
    calculated_in: ledger
  - {clause: "5.4", asks: A low footprint is made only when a customer asks for one., covered_by: judgement}
  - clause: "5.5.1"
    asks: Everyone else gets the average of what remains.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.5.2"
    asks: A residual starts within its baseline.
    covered_by: rule
    rules: [residual-starts-within-baseline]
  - clause: "5.5.2"
    asks: No checked order lifts a residual above its baseline, and the year's footprints cover the corporate inventory.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.5.2"
    asks: Baselines are set for the main intermediates, and are checked again at the year's end.
    covered_by: judgement
  - clause: "5.6"
    asks: A footprint is provisional until it has actuals and an audit reference, and then stays.
    covered_by: calculation
    calculated_in: ledger
  - clause: "5.6"
    asks: >-
      The audit took in the suppliers' profiles and the company's own accounts, and only a significant change of
      standard, data or allocation reopens a confirmed footprint.
    covered_by: judgement
  - clause: "6.1"
    asks: Biogenic carbon is given, and from 1 % of it the biogenic part is reported apart from the fossil.
    covered_by: rule
    rules:
      [biogenic_carbon.required, pcf_fossil.required, biogenic-part-is-reported, unreported-biogenic-part-is-small,
       pcf-core/uptake-matches-carbon]
  - clause: "6.1, 6.3"
    asks: >-
      A mass-balanced bio-based or recycled claim rests on a third party's chain of custody certificate, and keeps to
      that scheme's limits, such as on distance.
    covered_by: judgement
  - clause: "6.1, 6.3"
    asks: Such a claim uses only sites that are stated to be certified.
    covered_by: calculation
    calculated_in: ledger
  - clause: "6.2"
    asks: Direct land use change and aircraft emissions are each declared.
    covered_by: rule
    rules: [pcf_dluc.required, pcf_aircraft.required]
  - clause: "6.2"
    asks: Indirect land use change, if computed, stands apart.
    covered_by: calculation
    calculated_in: study
  - {clause: "6.3", asks: Recycled material follows the cut-off approach., covered_by: rule, rules: [recycling-by-cut-off]}
  - clause: "6.4"
    asks: Stored fossil CO2 benefits the products of its own process. Stored CO2 from biomass or air is tracked apart.
    covered_by: calculation
    calculated_in: study
  - clause: "6.5"
    asks: Fossil CO2 that is put to use leaves the first system and carries only its capture; biogenic CO2 is tracked.
    covered_by: calculation
    calculated_in: study
  - clause: "6.6"
    asks: The total is the sum of its parts, with no offsets deducted.
    covered_by: rule
    rules:
      [pcf-core/total-adds-up, pcf-core/offsets-are-not-netted, pcf-study/factor-is-no-credit,
       pcf-study/leg-factor-is-no-credit, purchase-is-no-credit, node-is-no-credit, purchase-is-beyond-doubt]
  - {clause: "6.6", asks: No offset hides inside a part., covered_by: judgement}
  - clause: "7"
    asks: Materials under US arms export rules are computed only with tools that meet them.
    covered_by: judgement
  - clause: "8"
    asks: >-
      Footprints are given yearly, under a non-disclosure agreement, by default as the residual average, and are best
      assured each year by a third party.
    covered_by: judgement
  - clause: "1, 8"
    asks: >-
      A footprint backs no comparative or marketing claim, and no public claim to follow ISO 14067 or the GHG Protocol
      without the documents that those ask for. It may be unfit for regulatory use.
    covered_by: judgement
  - {clause: "8", asks: A revision of ISO 14067 or the TfS guideline prompts a review., covered_by: judgement}
  - clause: "9"
    asks: A study's sensitivity to the modelling choices is computed on request.
    covered_by: calculation
    calculated_in: sensitivity
  - clause: "9"
    asks: Other datasets were tried, and all customers get the same allocation and datasets.
    covered_by: judgement
  - clause: "10.1"
    asks: >-
      Project credits are not mixed into a footprint, and what is certified to customers is left out of market averages.
    covered_by: judgement

report:
  - title: Product carbon footprint
    clause: "8"
    fields:
      [supplier, product, period_start, period_end, boundary, gwp, allocation, pcf_total, pcf_fossil, pcf_biogenic,
       pcf_dluc, pcf_aircraft, biogenic_carbon, reviewed]
    text: >-
      Limits of use: it is passed on under a non-disclosure agreement, and may support neither a comparison with
      competing products nor a marketing claim. To claim ISO 14067 or the GHG Protocol in public takes their own reports.
  - title: Mass-balance certificate
    clause: "5.6"
    when: mass_balanced
    fields: [supplier, product, pcf_total, mass_balance_scheme, free_attribution, comments]
    text: >-
      The footprint was attributed by mass balance, and says nothing of the product's physical content. Only a
      confirmed one is fit for accounting.
