# yaml-language-server: $schema=../schemas/pack.json
# Clauses are paraphrased. FUCHS has not reviewed or endorsed this pack.
id: fuchs-supplier
version: 1.2.0
title: Raw material carbon footprints submitted to FUCHS
extends: pcf-study
source:
  title: CF-S SUS 1.1 Methodology for Product Carbon Footprint Calculation
  name: FUCHS
  revision: 1, January 2023
  expires: 2027-01-31

parameters:
  required_boundary:
    value: cradle-to-customer
    clause: "5.4.3"
    note: The text says cradle-to-gate, and means the buyer's inbound gate. Delivery is therefore included.
  optional_parts: {value: [packaging, capital-goods, overhead], clause: "5.4.5"}
  included_parts:
    value:
      [raw-materials, energy, utilities, direct-emissions, waste, wastewater, inbound-transport, internal-transport,
       outbound-transport]
    clause: "5.4.5"
  expected_parts: {value: [raw-materials, energy, utilities, waste, wastewater, inbound-transport], clause: "5.4.5"}
  in_house_parts: {value: [direct-emissions, waste, wastewater], clause: "5.6.1"}
  default_allocation:
    value: mass
    clause: "5.6.4"
    note: The key that a study asks for is the one applied. Stored biogenic carbon follows the carbon, not the key.
  default_recycling: {value: cut-off, clause: "5.6.4"}
  waste_oxidised: {value: [incineration, incineration-with-energy-recovery, surface-landfill], clause: "5.6.5"}
  waste_inert: {value: [underground-landfill], clause: "5.6.5"}
  waste_recycled: {value: [material-recovery], clause: "5.6.5", note: The text's reference to 5.7.4 means 5.6.4.}
  recovery_credit: {value: yes, clause: "5.6.5", note: Given where a flow claims it.}
  default_gwp: {value: AR6, clause: "5.7"}
  removals_apart: {value: no, clause: "5.4.3", note: The biogenic part holds emissions and removals alike.}
  cutoff_single: {value: 1 %, clause: "5.5", note: A flow of exactly this share may not be left out.}
  cutoff_total: {value: 5 %, clause: "5.5", note: Exactly this share may be left out.}
  period_shortest: {value: 12 months, clause: "5.6.1"}
  period_longest: {value: 5 years, clause: "5.6.1"}
  data_age: {value: 3 years, clause: "5.6.1", note: Counted from the end of the period.}
  economic_spread:
    value: 20 %
    clause: "5.6.4"
    note: The spread is (highest - lowest) / lowest unit price, and exactly this much is not enough.
  latest_gwp: {value: AR6, clause: "5.7"}
  change_limit: {value: 30 %, clause: "5.6.3", note: The text asks for a plausibility check. The figure is this pack's.}
  benchmark_factor: {value: 3, clause: "5.8", note: The text asks for a benchmark. The figure is this pack's.}

# Clause 5.9 says "should" of its whole list. What 5.4 and 5.6 also request, and what identifies a submission, is an
# error when missing. The quality ratings and the review questions are warnings.
fields:
  supplier: &named {required: true, meta: {clause: "5.9", needs_name: true}}
  facility: *named
  allocation: &listed {required: true, meta: {clause: "5.9"}}
  boundary: *listed
  functional_unit: {required: true, meta: {clause: "5.4.1"}}
  delivered_to: {required: true, meta: {clause: "5.4.3", needs_name: true}}
  pcf_fossil: &requested {required: true, meta: {clause: "5.4.3"}}
  pcf_biogenic: *requested
  pcf_dluc: *requested
  biogenic_carbon: *requested
  remaining_emissions: {required: true, meta: {clause: "5.4.4"}}
  recycled_content: {required: true, meta: {clause: "5.4.4"}}
  period_start: {required: true, meta: {clause: "5.6.1"}}
  period_end: {required: true, meta: {clause: "5.6.1"}}
  secondary_sources: {required: true, meta: {clause: "5.6.3"}}

  country: &expected {required: true, meta: {clause: "5.9", severity: warning}}
  primary_sources: {required: true, meta: {clause: "5.9", severity: warning, needs_name: true}}
  dq_technological: *expected
  dq_geographical: *expected
  dq_temporal: *expected
  dq_completeness: *expected
  dq_reliability: *expected
  dq_methodology: *expected
  pcr: *expected
  conducted_by: *expected
  methodology_document: *expected
  reviewed: *expected

overrides:
  pcf-core/product.required: {clause: "5.9"}
  pcf-core/declared_unit.required: {clause: "5.4.2"}
  pcf-core/pcf_total.required: {clause: "5.4.3"}
  pcf-core/total-adds-up: {clause: "5.4.3"}
  pcf-core/one-record-per-product: {clause: "5.4.3"}
  pcf-core/files-agree: {clause: "5.4.3"}
  pcf-core/biogenic-carbon-within-mass: {clause: "5.4.3"}
  pcf-core/remainder-adds-up: {clause: "5.4.4"}
  pcf-core/recycled_content.min: {clause: "5.4.4"}
  pcf-core/recycled_content.max: {clause: "5.4.4"}
  pcf-core/uptake-matches-carbon: {clause: "5.7"}
  pcf-core/no-slip-of-units: {clause: "5.6.3"}
  pcf-core/near-last-submission: {clause: "5.6.3"}
  pcf-core/product-still-reported: {clause: "5.6.3"}
  pcf-core/near-other-suppliers: {clause: "5.8"}
  pcf-study/parts-are-accounted-for: {clause: "5.4.5"}
  pcf-study/source-complies: {clause: "5.6.3"}
  pcf-study/carbon-has-a-source: {clause: "5.4.5"}
  pcf-study/source-is-beyond-doubt: {clause: "5.6.3"}
  pcf-study/recycled-content-balances: {clause: "5.4.4"}
  pcf-study/biogenic-carbon-balances: {clause: "5.7"}
  pcf-study/recovered-energy-balances: {clause: "5.8"}
  pcf-study/mass-balances: {clause: "5.8"}
  pcf-study/carbon-balances: {clause: "5.8"}
  pcf-study/energy-balances: {clause: "5.8"}

waste:
  - id: oxidised
    clause: "5.6.5"
    treatments: waste_oxidised
    fossil: mass * fossil_carbon * 44 / 12
    biogenic: mass * biogenic_carbon * 44 / 12
    note: All the carbon becomes CO2. The treatment's utilities and support fuel are added through the flow's factor.
  - {id: inert, clause: "5.6.5", treatments: waste_inert}
  - {id: recycled, clause: "5.6.5", treatments: waste_recycled, recovers: material}
  - id: organic-carbon
    clause: "5.6.5"
    for: [wastewater]
    when: present(toc)
    steps: {is_biogenic: 'otherwise(origin, "fossil") in ["biogenic", "air"]'}
    fossil: 0 if is_biogenic else toc * 44 / 12
    biogenic: toc * 44 / 12 if is_biogenic else 0

inferences:
  - from: pcf_delivery
    clause: "5.4.1"
    when: >-
      required_boundary == "cradle-to-customer" and boundary == "cradle-to-gate" and pcf_delivery > 0
      and present(pcf_total) and not (present(also_included) and "outbound-transport" in also_included)
    set:
      pcf_total: pcf_total + pcf_delivery
      pcf_fossil: pcf_fossil + pcf_delivery
      pcf_excluding_uptake: pcf_excluding_uptake + pcf_delivery
      remaining_emissions: remaining_emissions + pcf_delivery
      boundary: '"cradle-to-customer"'
    message: >-
      The delivery of {pcf_delivery} was added to the cradle-to-gate total of {pcf_total} and to its fossil part. The
      footprint counts as cradle-to-customer, with a total of {pcf_total + pcf_delivery}.
    fix: If the total already holds the delivery, give the boundary as cradle-to-customer.
    note: The text asks for average transport to the buyer. A delivery of 0 does not make a footprint a delivered one.

rules:
  - id: basis-converts-to-kg
    clause: "5.4.2"
    require: per_kg
    field: declared_unit
    invalidates: true
    message: The figures are for {declared_unit}, and without its mass they cannot be brought to 1 kg.
    fix: Report per 1 kg of unpackaged material, or give the mass per unit.
    examples:
      pass: [{declared_unit: 1 kg}, {declared_unit: 1 t}, {declared_unit: 1 l, mass_per_unit: 0.87}]
      fail: [{declared_unit: 1 l}, {declared_unit: 1 piece, mass_per_unit: 0}]

  - id: basis-is-one-kg
    clause: "5.4.2"
    severity: warning
    when: per_kg
    require: is_calculated or (declared_dimension == "mass" and declared_mass == 1)
    field: declared_unit
    message: The figures are for {declared_unit}. They were converted to 1 kg.
    fix: Report per 1 kg of unpackaged material.
    note: The text asks for 1 kg. A basis that converts exactly is converted, with this warning.
    examples:
      pass: [{declared_unit: 1 kg}, {declared_unit: 1000 g}]
      fail: [{declared_unit: 1 t}, {declared_unit: 1 l, mass_per_unit: 1}]

  - id: boundary-as-required
    clause: "5.4.3"
    require: boundary == required_boundary
    field: boundary
    message: The boundary is {boundary}, but it must be {required_boundary}.
    causes:
      - when: boundary == "cradle-to-gate" and required_boundary == "cradle-to-customer"
        say: The transport to the buyer's inbound gate is left out.
    fix: Recalculate the footprint for that boundary, and write {required_boundary}.
    examples:
      pass: [{boundary: cradle-to-customer}]
      fail: [{boundary: cradle-to-gate}, {boundary: gate-to-gate}, {boundary: cradle-to-grave}]

  - id: compensation-has-evidence
    clause: "5.4.4"
    when: compensation > 0
    require: is_answer(compensation_evidence, non_answers)
    field: compensation_evidence
    message: Compensation of {compensation} is claimed with no evidence named.
    fix: Name the retired certificates or the project's certification, or do not deduct the compensation.
    examples:
      pass:
        - {compensation: 0.4, compensation_evidence: retirement certificate 2025-117}
        - {compensation: 0.4, compensation_evidence: No. 2025-0417}
        - {compensation: 0}
      fail:
        - {compensation: 0.01}
        - {compensation: 0.4, compensation_evidence: None}
        - {compensation: 0.4, compensation_evidence: no evidence available}

  - id: optional-parts-are-described
    clause: "5.4.5"
    when: present(also_included) and any(part in optional_parts for part in also_included)
    require: is_answer(boundary_note, non_answers)
    field: boundary_note
    message: >-
      The footprint also includes {[part for part in also_included if part in optional_parts]}, with no note on what
      that covers.
    fix: Describe the added parts in the boundary note, or leave them out of the footprint.
    examples:
      pass: [{also_included: packaging, boundary_note: 200 l steel drums}, {also_included: energy}]
      fail: [{also_included: packaging}, {also_included: [energy, capital-goods]}, {also_included: overhead}]

  - id: cutoff-single-flow
    clause: "5.5"
    require: >-
      cutoff_largest < cutoff_single
      or (not present(cutoff_largest) and cutoff_mass < cutoff_single and cutoff_energy < cutoff_single)
    field: cutoff_largest
    message: A flow of {cutoff_largest} is cut off, but each flow left out must be under {cutoff_single}.
    fix: Include that flow, with an estimate if there are no data.
    note: With no largest flow given, totals under the limit show that each flow is under it too.
    examples:
      pass: [{cutoff_largest: 0.99 %}, {cutoff_mass: 0.9 %, cutoff_energy: 0 %}]
      fail: [{cutoff_largest: 1 %}]

  - id: cutoff-mass
    clause: "5.5"
    require: cutoff_mass <= cutoff_total
    field: cutoff_mass
    message: "{cutoff_mass} of the input mass is cut off, more than the {cutoff_total} allowed."
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_mass: 5 %}]
      fail: [{cutoff_mass: 5.01 %}]

  - id: cutoff-energy
    clause: "5.5"
    require: cutoff_energy <= cutoff_total
    field: cutoff_energy
    message: "{cutoff_energy} of the input energy is cut off, more than the {cutoff_total} allowed."
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_energy: 5 %}]
      fail: [{cutoff_energy: 5.01 %}]

  - id: cutoff-emissions
    clause: "5.5"
    severity: warning
    when: present(cutoff_emissions)
    require: cutoff_emissions <= cutoff_total
    field: cutoff_emissions
    message: "{cutoff_emissions} of the emissions are cut off, more than the {cutoff_total} that may be left out."
    fix: Include the flows that matter to the climate, however little they weigh.
    examples:
      pass: [{cutoff_emissions: 5 %}]
      fail: [{cutoff_emissions: 5.01 %}]

  - id: estimated-cutoff-is-small
    applies_to: study
    clause: "5.5"
    severity: warning
    when: present(cutoff_at_least)
    require: cutoff_at_least <= cutoff_total
    field: flows
    message: The flows that are cut off with an estimate alone make {cutoff_at_least} of the emissions, over {cutoff_total}.
    fix: Include the flows that matter to the climate, however little they weigh.
    examples:
      pass: [{cutoff_at_least: 5 %}]
      fail: [{cutoff_at_least: 5.01 %}]

  - id: delivery-is-counted
    applies_to: study
    clause: "5.4.3"
    severity: warning
    when: present(delivery_emissions)
    require: delivery_emissions > 0
    field: deliveries
    message: The footprint is given as delivered, but it counts no transport to the buyer.
    fix: Give the legs of the delivery. It counts whoever arranges it or pays for it.
    examples:
      pass: [{delivery_emissions: 1}]
      fail: [{delivery_emissions: 0}]

  - id: secondary-share-has-sources
    clause: "5.6.3"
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

  - id: in-house-data-is-primary
    clause: "5.6.1"
    require: in_house_data == "primary"
    field: in_house_data
    message: The data for in-house processes are {in_house_data}, but they must all be primary.
    fix: Use measured or company data for every process that you own or control.
    examples:
      pass: [{in_house_data: primary}]
      fail: [{in_house_data: secondary}, {in_house_data: mixed}]

  - id: period-is-measured
    clause: "5.6.1"
    require: period_start <= today and year(last_day(period_end)) <= year(today)
    field: period_end
    invalidates: true
    message: The period from {period_start} to {period_end} lies too far ahead for its data to have been measured.
    fix: Give the period that the data come from, not the one for which the footprint is valid.
    note: A period that ends later in the running year gets only the warning of pcf-core.
    examples:
      pass: [{period_start: 2026-12-21, period_end: 2027-01-01, today: 2026-12-21}]
      fail:
        - {period_start: 2026-12-22, period_end: 2026-12-31, today: 2026-12-21}
        - {period_start: 2026-06-01, period_end: 2027-05-31, today: 2026-12-21}

  - id: period-long-enough
    clause: "5.6.1"
    require: months_between(period_start, period_end) >= period_shortest
    field: period_end
    message: The period from {period_start} to {period_end} is shorter than {period_shortest}.
    fix: Use data that cover at least {period_shortest}, so that the seasons even out.
    note: Both 31 December and the following 1 January close a calendar year.
    examples:
      pass:
        - {period_start: 2025-01-01, period_end: 2025-12-31}
        - {period_start: 2025-01-01, period_end: 2026-01-01}
        - {period_start: 2024-07-15, period_end: 2025-07-14}
      fail: [{period_start: 2025-01-01, period_end: 2025-12-30}]

  - id: period-short-enough
    clause: "5.6.1"
    require: months_between(period_start, period_end) <= period_longest
    field: period_end
    message: The period from {period_start} to {period_end} is longer than {period_longest}.
    fix: Average over the last {period_longest} at most.
    examples:
      pass: [{period_start: 2021-01-01, period_end: 2025-12-31}, {period_start: 2021-01-01, period_end: 2026-01-01}]
      fail: [{period_start: 2021-01-01, period_end: 2026-01-02}]

  - id: period-reaches-last-year
    clause: "5.6.1"
    when: present(calculated_on)
    require: year(last_day(period_end)) >= year(calculated_on) - 1
    field: period_end
    message: >-
      The footprint was calculated in {year(calculated_on)}, but the last day of its period is {last_day(period_end)},
      before {year(calculated_on) - 1}.
    fix: Recalculate with data that include the previous calendar year.
    note: A period that ends inside that year reaches it, so a financial year is accepted.
    examples:
      pass: [{period_end: 2025-12-31, calculated_on: 2026-03-01}, {period_end: 2025-06-30, calculated_on: 2026-03-01}]
      fail: [{period_end: 2024-12-31, calculated_on: 2026-03-01}, {period_end: 2025-01-01, calculated_on: 2026-03-01}]

  - id: data-are-recent
    clause: "5.6.1"
    severity: warning
    require: months_between(period_end, today) <= data_age
    field: period_end
    message: The period ended on {period_end}, more than {data_age} ago.
    fix: Recalculate with the most recent data.
    examples:
      pass: [{period_end: 2023-12-21, today: 2026-12-21}]
      fail: [{period_end: 2023-12-20, today: 2026-12-21}]

  - id: economic-allocation-states-spread
    clause: "5.6.4"
    when: allocation == "economic"
    require: present(price_spread)
    field: price_spread
    message: Allocation is economic, but the price spread that would allow it is missing.
    fix: Give (highest - lowest) / lowest unit price of the co-products, or allocate by mass or energy.
    examples:
      pass: [{allocation: economic, price_spread: 35 %}, {allocation: mass}]
      fail: [{allocation: economic}]

  - id: economic-allocation-needs-spread
    clause: "5.6.4"
    when: allocation == "economic"
    require: price_spread > economic_spread
    field: allocation
    message: Allocation is economic at a price spread of {price_spread}, but that needs more than {economic_spread}.
    fix: Allocate by a physical relationship, such as mass or energy.
    note: An error, since the text calls the hierarchy strict. Above the spread, economic is allowed and never forced.
    examples:
      pass: [{allocation: economic, price_spread: 20.1 %}, {allocation: mass, price_spread: 300 %}]
      fail: [{allocation: economic, price_spread: 20 %}]

  - id: recycling-by-cut-off
    clause: "5.6.4"
    severity: warning
    require: recycling_approach != "substitution"
    field: recycling_approach
    message: Recycled material is credited by substitution, but the cut-off approach is expected.
    fix: Let recycled input carry no burden and earn no credit.
    examples:
      pass: [{recycling_approach: cut-off}, {recycling_approach: none}]
      fail: [{recycling_approach: substitution}]

  - id: latest-ipcc-report
    clause: "5.7"
    severity: warning
    require: gwp == latest_gwp
    field: gwp
    message: The warming potentials are from {gwp}, but the latest IPCC report is {latest_gwp}.
    fix: Recalculate with the 100-year values of {latest_gwp}.
    examples:
      pass: [{gwp: AR6}]
      fail: [{gwp: AR5}, {gwp: AR4}]

  - id: external-study-names-provider
    clause: "5.9"
    severity: warning
    when: conducted_by == "external"
    require: is_answer(service_provider)
    field: service_provider
    message: The study was conducted externally, but the service provider is not named.
    fix: Name it under the heading "Service provider".
    examples:
      pass: [{conducted_by: external, service_provider: Example Consulting}, {conducted_by: internal}]
      fail: [{conducted_by: external}]

  - id: other-cut-off-is-small
    applies_to: flow
    clause: "5.5"
    when: cut_off and is_inside and not present(input_share)
    require: others_cut_off <= cutoff_total
    field: cut_off
    message: "{name} is cut off. With the like of it that omits {others_cut_off} of the emissions, over {cutoff_total}."
    fix: Include the flow.
    note: Only inputs have a share of mass or energy. All other flows are judged together by their bearing on the climate.
    examples:
      pass: [{cut_off: yes, is_inside: yes, others_cut_off: 5 %}, {cut_off: yes, is_inside: yes, input_share: 0.5 %}]
      fail: [{cut_off: yes, is_inside: yes, others_cut_off: 5.1 %}]

  - id: other-cut-off-is-estimated
    applies_to: flow
    clause: "5.5"
    severity: warning
    when: cut_off and is_inside and category not in ["raw-materials", "energy"]
    require: present(input_share) or present(emissions_share)
    field: cut_off
    message: "{name} is cut off with no share of mass or energy, and no estimate, to show that it is small."
    fix: Give it an estimated factor, or include it.
    examples:
      pass: [{cut_off: yes, is_inside: yes, category: waste, emissions_share: 0.1 %}]
      fail: [{cut_off: yes, is_inside: yes, category: waste}]

  - id: flow-data-are-recent
    applies_to: flow
    clause: "5.6.1"
    severity: warning
    when: is_counted and present(factor_date)
    require: months_between(factor_date, today) <= data_age
    field: year
    message: The data behind {name} end on {factor_date}, more than {data_age} ago.
    fix: Use the most recent data.
    examples:
      pass: [{is_counted: yes, factor_date: 2023-12-21, today: 2026-12-21}]
      fail: [{is_counted: yes, factor_date: 2023-12-20, today: 2026-12-21}]

  - id: secondary-source-is-named
    applies_to: flow
    clause: "5.6.3"
    when: is_counted and has_factor and otherwise(factor_data, "") == "secondary"
    require: is_answer(factor_source, non_answers)
    field: source
    message: The factor of {name} is secondary data with no source named.
    fix: Name the database or publication under source.
    examples:
      pass: [{is_counted: yes, has_factor: yes, factor_data: secondary, factor_source: example database}]
      fail: [{is_counted: yes, has_factor: yes, factor_data: secondary}]

  - id: leg-source-is-named
    applies_to: leg
    clause: "5.6.3"
    when: is_counted and otherwise(factor_data, "") == "secondary"
    require: is_answer(factor_source, non_answers)
    field: source
    message: The factor of {name} is secondary data with no source named.
    fix: Name the database or publication under source.
    examples:
      pass: [{is_counted: yes, factor_data: secondary, factor_source: example database}]
      fail: [{is_counted: yes, factor_data: secondary}]

  - id: factor-rests-on-latest-report
    applies_to: flow
    <<: &factor-report
      clause: "5.7"
      severity: warning
      when: is_counted and present(factor_gwp)
      require: factor_gwp == latest_gwp
      field: factor
      message: The factor of {name} rests on the warming potentials of {factor_gwp}, not of {latest_gwp}.
      fix: Ask for a factor by {latest_gwp}.
      examples:
        pass: [{is_counted: yes, factor_gwp: AR6}]
        fail: [{is_counted: yes, factor_gwp: AR4}]

  - {id: leg-factor-rests-on-latest-report, applies_to: leg, <<: *factor-report}

  - id: flow-key-as-recommended
    applies_to: flow
    clause: "5.6.4"
    severity: warning
    when: is_counted and present(allocation) and category in ["energy", "waste", "raw-materials", "utilities"]
    require: allocation == "mass" if category in ["energy", "waste"] else allocation not in ["economic", "pcr"]
    field: allocation
    message: "{name} has its own key, {allocation}, which is not the one recommended for {category}."
    fix: Allocate energy and waste by mass, and raw materials and utilities by a physical relationship.
    examples:
      pass:
        - {is_counted: yes, category: energy, allocation: mass}
        - {is_counted: yes, category: utilities, allocation: volume}
      fail:
        - {is_counted: yes, category: waste, allocation: energy}
        - {is_counted: yes, category: raw-materials, allocation: economic}

clauses:
  - clause: "5.4.1"
    asks: A functional unit is stated.
    covered_by: rule
    rules: [functional_unit.required]
  - clause: "5.4.1"
    asks: >-
      It describes 1 kg of the material by its properties, unpackaged and delivered, and the material's documents
      mention any further functions.
    covered_by: judgement
  - clause: "5.4.2"
    asks: The figures are for 1 kg of unpackaged raw material.
    covered_by: rule
    rules: [pcf-core/declared_unit.required, basis-converts-to-kg, basis-is-one-kg]
  - clause: "5.4.3"
    asks: The scope runs from extraction to the buyer's inbound gate.
    covered_by: rule
    rules: [boundary.required, boundary-as-required, delivery-is-counted]
  - clause: "5.4.3"
    asks: A result names the site supplied, and no material has two for one site.
    covered_by: rule
    rules: [delivered_to.required, pcf-core/one-record-per-product, pcf-core/files-agree]
  - clause: "5.4.3"
    asks: The total is the sum of a fossil, a biogenic and a dLUC part, each given. Aircraft need not be given apart.
    covered_by: rule
    rules:
      [pcf-core/pcf_total.required, pcf_fossil.required, pcf_biogenic.required, pcf_dluc.required,
       pcf-core/total-adds-up]
  - clause: "5.4.3"
    asks: The biogenic carbon content is given, as carbon.
    covered_by: rule
    rules: [biogenic_carbon.required, pcf-core/biogenic-carbon-within-mass]
  - {clause: "5.4.3", asks: Every material and every site supplied has its result., covered_by: judgement}
  - clause: "5.4.4"
    asks: The emissions that remain after upstream compensation are given, and compensation has its evidence.
    covered_by: rule
    rules: [remaining_emissions.required, pcf-core/remainder-adds-up, compensation-has-evidence]
  - clause: "5.4.4"
    asks: The evidence for compensation is in the supplier's hands, is genuine, and rests on primary data.
    covered_by: judgement
  - clause: "5.4.4"
    asks: The share of the material that comes from waste or used products is given.
    covered_by: rule
    rules: [recycled_content.required, pcf-core/recycled_content.min, pcf-core/recycled_content.max,
            pcf-study/recycled-content-balances]
  - clause: "5.4.5"
    asks: A study counts raw materials with their transport, energy, water, waste and wastewater, or says why not.
    covered_by: rule
    rules: [pcf-study/parts-are-accounted-for, pcf-study/carbon-has-a-source]
  - clause: "5.4.5"
    asks: >-
      A declared footprint really counts them too, and any footprint counts storage and all transport up to the buyer.
    covered_by: judgement
  - clause: "5.4.5"
    asks: Packaging, capital goods and overhead are left out, or else what was added is described.
    covered_by: rule
    rules: [optional-parts-are-described]
  - clause: "5.5"
    asks: Each flow left out is under 1 % of mass and of energy, and all of them together at most 5 %.
    covered_by: rule
    rules:
      [cutoff-single-flow, cutoff-mass, cutoff-energy, cutoff-emissions, estimated-cutoff-is-small,
       other-cut-off-is-small, other-cut-off-is-estimated]
  - clause: "5.5"
    asks: A small flow is included where it has data, and experts weigh whether one left out matters to the climate.
    covered_by: judgement
  - clause: "5.6.1"
    asks: Primary data cover at least the previous year and at most five, and are best no older than three.
    covered_by: rule
    rules:
      [period_start.required, period_end.required, period-is-measured, period-long-enough, period-short-enough,
       period-reaches-last-year, data-are-recent, flow-data-are-recent]
  - clause: "5.6.1"
    asks: Processes that the supplier owns or controls use primary data only.
    covered_by: rule
    rules: [in-house-data-is-primary]
  - clause: "5.6.1"
    asks: The data are rated for technology, geography, time, completeness, reliability and method.
    covered_by: rule
    rules:
      [dq_technological.required, dq_geographical.required, dq_temporal.required, dq_completeness.required,
       dq_reliability.required, dq_methodology.required]
  - clause: "5.6.1"
    asks: The ratings fit the quality matrix, and the datasets are representative and follow one method.
    covered_by: judgement
  - clause: "5.6.2"
    asks: Direct emissions are collected site by site, and validated against other sources and the laws of physics.
    covered_by: judgement
  - clause: "5.6.3"
    asks: The sources of secondary data are named, and footprints from suppliers are checked before they are used.
    covered_by: rule
    rules:
      [secondary_sources.required, secondary-share-has-sources, secondary-source-is-named, leg-source-is-named,
       pcf-study/source-complies, pcf-study/source-is-beyond-doubt]
  - clause: "5.6.3"
    asks: >-
      Footprints by ISO 14067 from the supplier's own suppliers come first, and then the most specific secondary data.
      The buyer checks each submission for plausibility.
    covered_by: judgement
  - clause: "5.6.3"
    asks: A submission is cross-checked against the last one, where that is at hand.
    covered_by: rule
    rules: [pcf-core/no-slip-of-units, pcf-core/near-last-submission, pcf-core/product-still-reported]
  - clause: "5.6.4"
    asks: Allocation by value is used only where unit prices lie more than 20 % apart.
    covered_by: rule
    rules: [allocation.required, economic-allocation-states-spread, economic-allocation-needs-spread]
  - clause: "5.6.4"
    asks: >-
      Subdivision and then system expansion were tried before any key, and the key suits the product: energy for fuels,
      volume for gases.
    covered_by: judgement
  - clause: "5.6.4"
    asks: Energy and waste are best allocated by mass, and raw materials and utilities by physical relationships.
    covered_by: rule
    rules: [flow-key-as-recommended]
  - clause: "5.6.4"
    asks: Recycled material follows the cut-off approach.
    covered_by: rule
    rules: [recycling-by-cut-off]
  - clause: "5.6.4"
    asks: Only flows that can be shown to be recycled are treated as free of burden.
    covered_by: judgement
  - clause: "5.6.5"
    asks: >-
      Waste that is burned or landfilled at the surface, and known organic carbon in wastewater, count in full as CO2,
      with the treatment's utilities. Material recovery and underground landfill carry nothing, and recovered energy
      may be credited.
    covered_by: calculation
  - clause: "5.6.5"
    asks: A declared footprint models its waste in that way too.
    covered_by: judgement
  - clause: "5.7"
    asks: Gases are weighted by the 100-year warming potentials of the latest IPCC report.
    covered_by: rule
    rules: [latest-ipcc-report, factor-rests-on-latest-report, leg-factor-rests-on-latest-report]
  - clause: "5.7"
    asks: Biogenic CO2 counts -1 when taken up and +1 when emitted, so the biogenic part fits the carbon content.
    covered_by: rule
    rules: [pcf-core/uptake-matches-carbon, pcf-study/biogenic-carbon-balances]
  - clause: "5.7"
    asks: All relevant gases are counted, carbon is tracked by its origin, and so are changes in soil and biomass stocks.
    covered_by: judgement
  - clause: "5.8"
    asks: A study's sensitivity to its inputs, the allocation and the boundary is computed on request.
    covered_by: calculation
    calculated_in: sensitivity
  - clause: "5.8"
    asks: A study's mass, carbon and energy balance.
    covered_by: rule
    rules: [pcf-study/mass-balances, pcf-study/carbon-balances, pcf-study/energy-balances,
            pcf-study/recovered-energy-balances]
  - clause: "5.8"
    asks: A result is set beside other suppliers' figures for the product, where the run has them.
    covered_by: rule
    rules: [pcf-core/near-other-suppliers]
  - clause: "5.8"
    asks: >-
      The data are complete and fit the goal, other datasets and cut-offs were tried, the stoichiometry holds, gaps to a
      benchmark are explained, and conclusions and limits are stated.
    covered_by: judgement
  - clause: "5.9"
    asks: The report names the supplier, the product, and the facility with its location.
    covered_by: rule
    rules: [supplier.required, pcf-core/product.required, facility.required, country.required]
  - clause: "5.9"
    asks: >-
      It says which category rule applied, who did the study, whether there is a methodology document, whether it was
      reviewed, and where the primary data come from.
    covered_by: rule
    rules:
      [pcr.required, conducted_by.required, external-study-names-provider, methodology_document.required,
       reviewed.required, primary_sources.required]
  - clause: "5.9"
    asks: The methodology document and the proof of compensation that the report names have been supplied.
    covered_by: judgement
  - clause: "5.2, 5.10"
    asks: Results are best not made public, and back no broad comparison of products.
    covered_by: judgement

report:
  - title: What FUCHS asks to be reported
    clause: "5.9"
    fields:
      [supplier, product, facility, country, delivered_to, allocation, boundary, functional_unit, pcf_total, pcf_fossil,
       pcf_biogenic, pcf_dluc, biogenic_carbon, recycled_content, remaining_emissions, compensation,
       compensation_evidence, dq_technological, dq_geographical, dq_temporal, dq_completeness, dq_reliability,
       dq_methodology, pcr, conducted_by, methodology_document, service_provider, reviewed, primary_sources,
       secondary_sources, comments]
