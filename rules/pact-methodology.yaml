# yaml-language-server: $schema=../schemas/pack.json
# Clauses are paraphrased. WBCSD has not reviewed or endorsed this pack.
#
# The pack rests on WBCSD's draft of version 3 (15 April 2025), whose clause numbers it uses, and on two released
# documents: the alignment checklists (April 2025) and the how-to guide (February 2026). The released methodology was
# not read. What only the draft says is marked "Draft only", and gives at most a warning.
id: pact-methodology
version: 1.0.0
title: Product carbon footprints by the PACT Methodology, version 3
extends: pcf-study
source:
  title: WBCSD, PACT Methodology
  name: PACT Methodology
  revision: 3, from the draft of April 2025 and the released checklists and guide

parameters:
  required_gwp:
    value: AR6
    clause: "3.2.2"
    note: The latest IPCC report. A new one binds from the second year after its release.
  default_gwp: {value: AR6, clause: "3.2.2"}
  required_boundary: {value: cradle-to-gate, clause: "3.2.3"}
  longest_validity: {value: 3 years, clause: "3.2.3", note: Counted from the last day of the reference period.}
  separate_parts: {value: [outbound-transport], clause: "3.2.3"}
  declared_dimensions:
    value: [mass, volume, energy, freight, area, count, time, bandwidth time]
    clause: "3.2.4"
  included_parts:
    value:
      [raw-materials, energy, utilities, direct-emissions, waste, wastewater, inbound-transport, internal-transport,
       packaging]
    clause: "3.3.1.1"
    note: Draft only, for packaging.
  optional_parts: {value: [capital-goods, overhead], clause: "3.3.1.1", note: Draft only.}
  expected_parts: {value: [raw-materials, energy, inbound-transport], clause: "3.3.1.1"}
  most_exempted:
    value: 3 %
    clause: "3.3.1.2"
    note: Exactly this much is accepted. One clause of the draft says "less than", but its examples and the guide do not.
  cutoff_with_uptake: {value: no, clause: "3.3.1.2", note: A study's exempted share is of its total without uptake.}
  economic_ratio: {value: 5, clause: "3.3.1.4", note: Exactly this ratio still goes by a physical key.}
  ratio_of_unit_prices:
    value: no
    clause: "3.3.1.4"
    note: >-
      The prose speaks of market prices, but the worked figures take the ratio of each output's total value: 50 in
      Figure 12, where unit prices would give 2,400. We follow the figures. With yes, the ratio is of unit prices.
  general_standards:
    value: '(?i)(\W|\d|and|the|iso|ghg|greenhouse gas|protocol|product|life cycle|standard|pas|pact|pathfinder|framework|methodology|v)++'
    clause: "3.1.2"
    note: A pattern for names such as ISO 14067, which rank below this text and so are no product rule.
  default_allocation: {value: mass, clause: "3.3.1.4"}
  default_recycling: {value: cut-off, clause: "3.3.2.2"}
  recovery_credit: {value: no, clause: "3.3.2.2"}
  little_biogenic_carbon: {value: 5 %, clause: "3.3.2.4", note: Of the product's mass.}
  little_biogenic_emissions: {value: 3 %, clause: "3.3.2.4", note: Of the total without uptake.}
  capture_deducted: {value: [stored, utilised], clause: "3.3.2.5", note: "Draft only, for storage."}
  removals_apart: {value: no, clause: "3.3.2.5", note: Draft only.}
  ratings_due: {value: 2027-12-31, clause: "4.2.3"}
  time_rated_1: {value: 366 days, clause: "4.2.3", note: The longest gap between the ends of the two periods.}
  time_rated_2: {value: 731 days, clause: "4.2.3"}
  time_rated_3: {value: 1096 days, clause: "4.2.3"}
  time_rated_4: {value: 1461 days, clause: "4.2.3"}

fields:
  gwp: {required: true, meta: {clause: "3.2.2"}}
  boundary: {required: true, meta: {clause: "3.2.3"}}
  period_start: &disclosed {required: true, meta: {clause: "3.2.3", severity: warning}}
  period_end: *disclosed
  valid_until:
    type: date
    meta: {label: Valid until, aliases: [Validity period end], clause: "3.2.3", help: The last day of validity.}
  cutoff_emissions: {required: true, meta: {clause: "3.3.1.2", aliases: [Exempted emissions]}}
  allocation: {required: true, meta: {clause: "3.3.1.4"}}
  co_product_ratio:
    type: number
    min: 1
    meta:
      label: Co-product ratio
      clause: "3.3.1.4"
      invalidates: true
      help: The highest over the lowest economic value of the outputs.
  biogenic_carbon: {required: true, meta: {clause: "3.3.2.4", severity: warning}}
  primary_data_share: {required: true, meta: {clause: "4.2.2"}}
  dq_technological: &five-points {max: 5, meta: {clause: "4.2.3", invalidates: true}}
  dq_geographical: *five-points
  dq_temporal: *five-points

overrides:
  pcf-core/pcf_total.required: {clause: "3.3.1"}
  pcf-study/parts-are-accounted-for: {clause: "3.3.1.1"}
  pcf-study/opted-in-parts-are-optional: {clause: "3.2.3"}
  pcf-study/factor-is-no-credit: {clause: "3.3.2.2", severity: error}
  pcf-study/leg-factor-is-no-credit: {clause: "3.3.2.2", severity: error}

allocation:
  - key: economic
    clause: "3.3.1.4"
    when: present(value_ratio) and (price_ratio if ratio_of_unit_prices else value_ratio) > economic_ratio
  - {key: mass, clause: "3.3.1.4", note: "The physical key, where the study names no other."}

waste:
  - id: incineration-with-energy-recovery
    clause: "3.3.2.2"
    recovers: energy
    fossil: 0 if otherwise(study.waste_incineration, "cut-off") == "cut-off" else mass * fossil_carbon * 44 / 12
    biogenic: mass * biogenic_carbon * 44 / 12 if present(biogenic_carbon) else 0
    note: >-
      By the cut-off approach, whoever uses the energy bears the burning, and takes the waste's biogenic uptake with it.
      Waste that is only discarded is the plant's own, and is computed as in pcf-study.

ratings:
  - fields: [primary_data_share]
    clause: "4.2.2"
    weight: abs(emissions_before_uptake)
    unrated: 1 if otherwise(factor_data, "secondary") == "primary" and not from_footprint else 0
    note: A supplier's footprint that gives no share counts as 0.
  - fields: [dq_technological, dq_geographical]
    clause: "4.2.3"
    weight: abs(emissions_before_uptake)
    unrated: 5
    note: Draft only, for the 5 of a flow with no rating.
  - fields: [dq_temporal]
    clause: "4.2.3"
    weight: abs(emissions_before_uptake)
    unrated: >-
      5 if not (present(factor_date) and present(study.period_end))
      else 1 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_1
      else 2 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_2
      else 3 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_3
      else 4 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_4
      else 5

results:
  - id: pcf_packaging
    applies_to: study
    label: Packaging, inside the total
    clause: "3.3.1.1"
    unit: kg CO2e/kg
    formula: sum(flow.emissions for flow in flows if flow.category == "packaging") / product_mass
    note: Draft only.

rules:
  - id: latest-ipcc-report
    clause: "3.2.2"
    require: gwp == required_gwp
    field: gwp
    message: The warming potentials are from {gwp}, but the latest IPCC report is {required_gwp}.
    fix: Recalculate with the 100-year values of {required_gwp}.
    examples:
      pass: [{gwp: AR6}]
      fail: [{gwp: AR5}]

  - id: boundary-ends-at-the-gate
    clause: "3.2.3"
    require: boundary == required_boundary and not (present(also_included) and "outbound-transport" in also_included)
    field: boundary
    message: The footprint must be {required_boundary}, with no outbound transport in its total.
    causes:
      - {when: boundary != required_boundary, say: "Its boundary is {boundary}."}
    fix: End the total at your own gate, and give the delivery apart under the heading "PCF delivery".
    examples:
      pass: [{boundary: cradle-to-gate}, {boundary: cradle-to-gate, also_included: packaging}]
      fail: [{boundary: cradle-to-customer}, {boundary: cradle-to-gate, also_included: outbound-transport}]

  - id: country-has-its-code
    clause: "3.2.3"
    severity: warning
    when: present(country)
    require: is_country(country)
    field: country
    message: The country is {country}, which is no code of ISO 3166-1.
    fix: Give its two-letter code, such as DE or GB.
    examples:
      pass: [{country: GB}]
      fail: [{country: XY}]

  - id: factor-rests-on-latest-report
    applies_to: flow
    <<: &factor-report
      clause: "3.2.2"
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

  - id: still-valid
    clause: "3.2.3"
    require: today <= last_day(period_end) + longest_validity
    field: period_end
    message: >-
      The period ended on {period_end}, so the footprint was valid until {last_day(period_end) + longest_validity} at
      the latest.
    fix: Recalculate it with recent data.
    examples:
      pass: [{period_end: 2023-12-31, today: 2026-12-31}]
      fail: [{period_end: 2023-12-31, today: 2027-01-01}]

  - id: stated-validity-holds
    clause: "3.2.3"
    when: present(valid_until)
    require: today <= valid_until and valid_until <= period_end + longest_validity
    field: valid_until
    message: The footprint is said to be valid until {valid_until}.
    causes:
      - {when: valid_until < today, say: That day has passed.}
      - {when: present(period_end), say: "That is more than {longest_validity} after its period ends."}
    fix: Recalculate a footprint that has lapsed, and claim at most {longest_validity}.
    examples:
      pass: [{period_end: 2025-12-31, valid_until: 2028-12-31, today: 2028-12-31}]
      fail:
        - {period_end: 2025-12-31, valid_until: 2029-01-01, today: 2026-12-21}
        - {period_end: 2025-12-31, valid_until: 2026-12-20, today: 2026-12-21}

  - id: supplier-footprint-is-valid
    applies_to: flow
    clause: "3.2.3"
    severity: warning
    when: is_counted and from_footprint
    require: last_day(factor_date) + longest_validity >= last_day(study.period_end)
    field: factor
    message: >-
      The footprint of {name} is for a period that ended on {factor_date}, and so lapsed before the study's own period
      ended.
    fix: Ask the supplier for a recent footprint.
    note: Draft only.
    examples:
      pass: [{is_counted: yes, from_footprint: yes, factor_date: 2022-12-31, study: {period_end: 2025-12-31}}]
      fail: [{is_counted: yes, from_footprint: yes, factor_date: 2022-12-30, study: {period_end: 2025-12-31}}]

  - id: unit-is-listed
    clause: "3.2.4"
    severity: warning
    require: declared_dimension in declared_dimensions
    field: declared_unit
    message: The figures are for {declared_unit}, which is no unit that PACT lists.
    fix: Report per kg, l, m3, kWh, MJ, tkm, m2 or piece; or for a service, per hour or megabit second.
    note: Draft only, in part.
    examples:
      pass: [{declared_unit: 1 l}]
      fail: [{declared_unit: 1 m}]

  - id: mass-is-given
    clause: "3.2.4"
    severity: warning
    when: declared_dimension in ["volume", "area", "count"]
    require: per_kg
    field: declared_unit
    message: The figures are for {declared_unit}, and its mass is missing.
    fix: Give it, without the packaging, under the heading "Mass per unit".
    note: Draft only, in part.
    examples:
      pass: [{declared_unit: 1 l, mass_per_unit: 0.87}, {declared_unit: 1 kWh}]
      fail: [{declared_unit: 1 piece}]

  - id: both-totals-are-given
    clause: "3.3.1"
    require: >-
      present(pcf_excluding_uptake)
      or (present(biogenic_carbon) and (biogenic_carbon == 0 or biogenic_carbon < little_biogenic_carbon))
    field: pcf_excluding_uptake
    message: The total without biogenic uptake is missing.
    fix: >-
      Give it under the heading "PCF excluding uptake". One total is enough only with a biogenic carbon content under
      {little_biogenic_carbon}.
    examples:
      pass: [{pcf_total: 1, pcf_excluding_uptake: 2}, {pcf_total: 1, biogenic_carbon: 0.049}]
      fail: [{pcf_total: 1}, {pcf_total: 1, biogenic_carbon: 0.05}]

  - id: uptake-lowers-the-total
    clause: "3.3.1"
    when: present(pcf_excluding_uptake)
    require: pcf_total < pcf_excluding_uptake or adds_up(pcf_total, pcf_excluding_uptake)
    field: pcf_total
    message: The total with biogenic uptake is {pcf_total}, above the {pcf_excluding_uptake} without it.
    fix: Check whether the two are swapped. Uptake counts negative.
    examples:
      pass: [{pcf_total: 1, pcf_excluding_uptake: 2}, {pcf_total: 2, pcf_excluding_uptake: 2}]
      fail: [{pcf_total: 2.1, pcf_excluding_uptake: 2}]

  - id: total-without-uptake-holds-its-parts
    clause: "3.3.1"
    when: present(pcf_excluding_uptake) and present(pcf_fossil) and not is_calculated
    require: >-
      pcf_excluding_uptake > pcf_fossil + otherwise(pcf_dluc, 0)
      or adds_up(pcf_excluding_uptake, pcf_fossil, otherwise(pcf_dluc, 0))
    severity: warning
    field: pcf_excluding_uptake
    message: >-
      The total without uptake is {pcf_excluding_uptake}, less than the fossil and land use parts, which make
      {pcf_fossil + otherwise(pcf_dluc, 0)}.
    fix: Correct it. If removals explain the gap, say so in the comments.
    examples:
      pass:
        - {pcf_total: 1, pcf_excluding_uptake: 2.1, pcf_fossil: 2}
        - {pcf_total: 1, pcf_excluding_uptake: 2, pcf_fossil: 2}
      fail: [{pcf_total: 1, pcf_excluding_uptake: 2, pcf_fossil: 2, pcf_dluc: 0.1}]

  - id: uptake-follows-the-carbon
    clause: "3.3.2.4"
    severity: warning
    when: present(pcf_excluding_uptake) and present(biogenic_carbon)
    require: >-
      abs(pcf_excluding_uptake - pcf_total - biogenic_carbon * 44 / 12) <= uptake_tolerance * biogenic_carbon * 44 / 12
      or abs(pcf_excluding_uptake - pcf_total - biogenic_carbon * 44 / 12) <= uptake_gap
    field: pcf_total
    message: >-
      The two totals lie {pcf_excluding_uptake - pcf_total} apart, but a biogenic carbon content of {biogenic_carbon}
      stands for an uptake of {biogenic_carbon * 44 / 12 as pcf_total}.
    fix: Let the uptake follow the carbon that the product itself holds.
    note: Draft only.
    examples:
      pass:
        - {pcf_total: 0, pcf_excluding_uptake: 2.42, biogenic_carbon: 0.6}
        - {pcf_total: 1.95, pcf_excluding_uptake: 2, biogenic_carbon: 0}
      fail: [{pcf_total: 0, pcf_excluding_uptake: 2.43, biogenic_carbon: 0.6}]

  - id: what-stays-out-is-small
    applies_to: study
    clause: "3.3.1.1"
    severity: warning
    when: any(flow.category in optional_parts and not flow.is_inside and present(flow.emissions_left_out) for flow in flows)
    require: >-
      (1 - most_exempted) * sum(abs(flow.emissions_left_out) for flow in flows if present(flow.emissions_left_out)
      and (flow.is_inside or flow.category in optional_parts))
      <= most_exempted * sum(abs(flow.emissions_before_uptake) for flow in flows)
    field: flows
    message: The capital goods and overhead that are left out, with all that is exempted, exceed {most_exempted} of the footprint.
    fix: List them under also_included.
    note: Draft only.
    examples:
      pass:
        - &plant
          kind: study
          outputs: [{name: Amine, amount: 1 t}]
          flows:
            - &alcohol {name: Alcohol, category: raw-materials, amount: 970 kg, factor: 1 kg CO2e/kg}
            - {name: Reactor, category: capital-goods, amount: 30 kg CO2e}
      fail: [{<<: *plant, flows: [*alcohol, {name: Reactor, category: capital-goods, amount: 31 kg CO2e}]}]

  - id: exemptions-are-small
    clause: "3.3.1.2"
    require: cutoff_emissions <= most_exempted
    field: cutoff_emissions
    message: "{cutoff_emissions} of the emissions are exempted, more than the {most_exempted} allowed."
    fix: Include more of the flows that were left out.
    examples:
      pass: [{cutoff_emissions: 3 %}]
      fail: [{cutoff_emissions: 3.01 %}]

  - id: exemption-is-estimated
    applies_to: flow
    clause: "3.3.1.2"
    when: cut_off and is_inside
    require: present(emissions_share)
    field: cut_off
    message: "{name} is exempted with no estimate, so the exempted share cannot be reported."
    fix: Give it an estimated factor. It stays out of the result.
    examples:
      pass: [{cut_off: yes, is_inside: yes, emissions_share: 0.1 %}]
      fail: [{cut_off: yes, is_inside: yes}]

  - id: values-are-known
    applies_to: study
    clause: "3.3.1.4"
    when: is_allocated and not present(allocation)
    require: present(price_ratio) if ratio_of_unit_prices else present(value_ratio)
    field: outputs
    message: The outputs' values decide the allocation key, and they cannot be compared. The figures are by mass.
    fix: Give each output its price, all in one currency.
    examples:
      pass: [{is_allocated: yes, value_ratio: 2}, {is_allocated: yes, allocation: mass}]
      fail: [{is_allocated: yes}]

  - id: wide-ratio-goes-by-value
    applies_to: study
    clause: "3.3.1.4"
    when: any(key not in ["economic", "pcr"] for key in keys_used) and not (is_answer(pcr, non_answers) and not matches(pcr, general_standards))
    require: (price_ratio if ratio_of_unit_prices else value_ratio) <= economic_ratio
    field: allocation
    message: >-
      The flows are shared by {keys_used}, but the outputs' values lie a factor of
      {price_ratio if ratio_of_unit_prices else value_ratio} apart. Above {economic_ratio} every key must be economic.
    fix: Allocate by economic value, or name the product rule that says otherwise under pcr.
    examples:
      pass: [{keys_used: [mass], value_ratio: 5}]
      fail: [{keys_used: [economic, mass], value_ratio: 5.01}]

  - id: narrow-ratio-goes-by-a-physical-key
    applies_to: study
    clause: "3.3.1.4"
    severity: warning
    when: is_allocated and study.allocation == "economic" and not (is_answer(pcr, non_answers) and not matches(pcr, general_standards))
    require: (price_ratio if ratio_of_unit_prices else value_ratio) > economic_ratio
    field: allocation
    message: >-
      The allocation is economic, but the outputs' values lie only a factor of
      {price_ratio if ratio_of_unit_prices else value_ratio} apart.
    fix: Allocate by a physical key, unless none links the outputs with the emissions.
    examples:
      pass: [{is_allocated: yes, value_ratio: 5.01, study: {allocation: economic}}]
      fail: [{is_allocated: yes, value_ratio: 5, study: {allocation: economic}}]

  - id: declared-wide-ratio-goes-by-value
    clause: "3.3.1.4"
    when: >-
      not is_calculated and allocation in ["mass", "energy", "volume", "exergy", "physical"]
      and not (is_answer(pcr, non_answers) and not matches(pcr, general_standards))
    require: >-
      (price_spread + 1 if ratio_of_unit_prices and not present(co_product_ratio) else co_product_ratio) <= economic_ratio
    field: allocation
    message: The allocation is {allocation}, but the outputs' values lie more than a factor of {economic_ratio} apart.
    fix: Allocate by economic value, or name the product rule that says otherwise.
    examples:
      pass: [{allocation: mass, co_product_ratio: 5}, {allocation: mass, co_product_ratio: 8, pcr: PCR for basic chemicals}]
      fail: [{allocation: mass, co_product_ratio: 5.01}, {allocation: mass, co_product_ratio: 8, pcr: "ISO 14067:2018"}]

  - id: declared-narrow-ratio-goes-by-a-physical-key
    clause: "3.3.1.4"
    severity: warning
    when: not is_calculated and allocation == "economic" and not (is_answer(pcr, non_answers) and not matches(pcr, general_standards))
    require: >-
      (price_spread + 1 if ratio_of_unit_prices and not present(co_product_ratio) else co_product_ratio) > economic_ratio
    field: allocation
    message: The allocation is economic, but the outputs' values lie no more than a factor of {economic_ratio} apart.
    fix: Allocate by a physical key, unless none links the outputs with the emissions.
    examples:
      pass: [{allocation: economic, co_product_ratio: 5.01}]
      fail: [{allocation: economic, co_product_ratio: 5}]

  - id: recycling-by-cut-off
    clause: "3.3.2.2"
    severity: warning
    require: otherwise(recycling_approach, "cut-off") != "substitution"
    field: recycling_approach
    message: Recycled material is credited by substitution, but the cut-off approach is expected.
    fix: Let recycled input carry no burden and earn no credit.
    examples:
      pass: [{recycling_approach: cut-off}]
      fail: [{recycling_approach: substitution}]

  - id: nothing-avoided-is-counted
    applies_to: flow
    clause: "3.3.2.2"
    when: is_counted and present(recovered.amount)
    require: study.recycling_approach != "substitution" or treatment not in waste_recycled
    field: recovered.amount
    message: "{name} earns a credit for the material that it replaces. Avoided emissions never enter the footprint."
    fix: Use the cut-off approach.
    examples:
      pass:
        - &scrap {is_counted: yes, treatment: material-recovery, recovered: {amount: 1 t}, study: {recycling_approach: cut-off}}
      fail: [{<<: *scrap, study: {recycling_approach: substitution}}]

  - id: biogenic-and-land-parts-are-given
    clause: "3.3.2.4"
    when: biogenic_carbon >= little_biogenic_carbon
    require: >-
      (present(pcf_fossil) and present(pcf_dluc))
      or (present(pcf_fossil) and pcf_excluding_uptake - pcf_fossil < little_biogenic_emissions * pcf_excluding_uptake)
    field: pcf_dluc
    message: >-
      The product holds {biogenic_carbon} of biogenic carbon, so its fossil emissions and those from land use change
      must be given apart.
    fix: Give both. If there is no land use change, write 0.
    examples:
      pass:
        - {biogenic_carbon: 0.05, pcf_fossil: 1, pcf_dluc: 0}
        - {biogenic_carbon: 0.049}
        - {biogenic_carbon: 0.05, pcf_total: 0.8, pcf_fossil: 0.971, pcf_excluding_uptake: 1}
      fail: [{biogenic_carbon: 0.05, pcf_total: 0.8, pcf_fossil: 0.97, pcf_excluding_uptake: 1}]

  - id: secondary-source-is-named
    applies_to: flow
    clause: "4.1"
    severity: warning
    when: is_counted and has_factor and otherwise(factor_data, "secondary") == "secondary"
    require: is_answer(factor_source, non_answers)
    field: source
    message: The factor of {name} is secondary data with no source named.
    fix: Name the database and its version under source.
    examples:
      pass: [{is_counted: yes, has_factor: yes, factor_data: secondary, factor_source: example database 3.1}]
      fail: [{is_counted: yes, has_factor: yes, factor_data: secondary}]

  - id: leg-source-is-named
    applies_to: leg
    clause: "4.1"
    severity: warning
    when: is_counted and otherwise(factor_data, "") == "secondary"
    require: is_answer(factor_source, non_answers)
    field: source
    message: The factor of {name} is secondary data with no source named.
    fix: Name the database or publication under source.
    examples:
      pass: [{is_counted: yes, factor_data: secondary, factor_source: example database}]
      fail: [{is_counted: yes, factor_data: secondary}]

  - id: best-technology-needs-primary-data
    applies_to: flow
    clause: "4.2.3"
    severity: warning
    when: is_counted and present(dq_technological) and otherwise(factor_data, "secondary") == "secondary"
    require: dq_technological > 2
    field: dq_technological
    message: "{name} is rated {dq_technological} for technology, but 1 and 2 need primary data."
    fix: Rate it 3 or worse, or get primary data.
    examples:
      pass: [{is_counted: yes, factor_data: secondary, dq_technological: 3}]
      fail: [{is_counted: yes, factor_data: secondary, dq_technological: 2}]

  - id: time-rating-fits-the-age
    applies_to: flow
    clause: "4.2.3"
    severity: warning
    when: is_counted and not from_footprint and present(dq_temporal) and present(factor_date) and present(study.period_end)
    require: >-
      dq_temporal >= (
      1 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_1
      else 2 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_2
      else 3 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_3
      else 4 if abs(last_day(study.period_end) - last_day(factor_date)) <= time_rated_4
      else 5)
    field: dq_temporal
    message: "{name} is rated {dq_temporal} for time, but its data end on {factor_date}, too long ago for that."
    fix: Correct the rating or the year, or leave the rating out so that it follows from the year.
    examples:
      pass:
        - &aged {is_counted: yes, from_footprint: no, dq_temporal: 1, factor_date: 2024-06-14, study: {period_end: 2025-06-15}}
        - {<<: *aged, dq_temporal: 2, factor_date: 2023-06-15}
        - {<<: *aged, dq_temporal: 3, factor_date: 2022-06-15}
        - {<<: *aged, dq_temporal: 4, factor_date: 2021-06-15}
      fail:
        - {<<: *aged, factor_date: 2024-06-13}
        - {<<: *aged, dq_temporal: 2, factor_date: 2023-06-14}
        - {<<: *aged, dq_temporal: 3, factor_date: 2022-06-14}
        - {<<: *aged, dq_temporal: 4, factor_date: 2021-06-14}

  - id: ratings-are-given
    clause: "4.2.3"
    when: today >= ratings_due
    require: present(dq_technological) and present(dq_geographical) and present(dq_temporal)
    field: dq_technological
    message: Since {ratings_due} a footprint needs its ratings for technology, geography and time.
    fix: Give all three, each from 1 (best) to 5.
    examples:
      pass:
        - {today: 2027-12-30}
        - {dq_technological: 5, dq_geographical: 5, dq_temporal: 5, today: 2027-12-31}
      fail: [{dq_technological: 1, dq_geographical: 1, today: 2027-12-31}]

  - id: model-is-verified
    clause: "5.3"
    severity: warning
    require: present(reviewed) and reviewed
    field: reviewed
    message: Nothing says that a third party has verified the calculation model.
    fix: Have it verified, and write yes under the heading "Reviewed".
    note: A warning, since the draft gives small firms two more years, and a footprint does not say how large its firm is.
    examples:
      pass: [{reviewed: yes}]
      fail: [{reviewed: no}, {}]

clauses:
  - clause: "3.1.2"
    asks: A valid product rule comes first, then a sector rule, then this text. Departures from it are stated.
    covered_by: judgement
  - clause: "3.2.2"
    asks: Gases are weighted by the 100-year warming potentials of the latest IPCC report, which is named.
    covered_by: rule
    rules: [gwp.required, latest-ipcc-report, factor-rests-on-latest-report, leg-factor-rests-on-latest-report]
  - {clause: "3.2.2", asks: Every gas that the text lists is counted., covered_by: judgement}
  - clause: "3.2.3"
    asks: The boundary runs from the cradle to the production gate. Outbound logistics stand apart.
    covered_by: rule
    rules: [boundary.required, boundary-ends-at-the-gate]
  - clause: "3.2.3"
    asks: The reference period and the country are disclosed, and a footprint is valid for three years at most.
    covered_by: rule
    rules:
      [period_start.required, period_end.required, country-has-its-code, still-valid, stated-validity-holds,
       supplier-footprint-is-valid]
  - clause: "3.2.3"
    asks: A change of 10 % leads to a new calculation, and a footprint for several sites is weighted by production.
    covered_by: judgement
  - clause: "3.2.4"
    asks: The declared unit is one that the text lists, with its mass.
    covered_by: rule
    rules: [unit-is-listed, mass-is-given]
  - clause: "3.3.1"
    asks: There are two totals, with biogenic uptake and without.
    covered_by: rule
    rules:
      [pcf-core/pcf_total.required, both-totals-are-given, uptake-lowers-the-total, total-without-uptake-holds-its-parts]
  - clause: "3.3.1.1"
    asks: A study counts its materials, energy, transport and packaging. Capital goods and overhead stay out if small.
    covered_by: rule
    rules: [pcf-study/parts-are-accounted-for, what-stays-out-is-small]
  - clause: "3.3.1.2"
    asks: All exemptions together stay within 3 % of the footprint, and their share is reported.
    covered_by: rule
    rules: [cutoff_emissions.required, exemptions-are-small, exemption-is-estimated]
  - {clause: "3.3.1.2", asks: What suppliers exempted is taken into account., covered_by: judgement}
  - clause: "3.3.1.4"
    asks: The allocation is disclosed. It is economic where values lie more than a factor of 5 apart, and else physical.
    covered_by: rule
    rules:
      [allocation.required, co_product_ratio.min, values-are-known, wide-ratio-goes-by-value,
       narrow-ratio-goes-by-a-physical-key, declared-wide-ratio-goes-by-value,
       declared-narrow-ratio-goes-by-a-physical-key]
  - clause: "3.3.1.4"
    asks: >-
      Each co-product really is one. Subdivision was tried first, substitution rests on a sector's consensus, and
      volatile prices are averaged.
    covered_by: judgement
  - {clause: "3.3.2.1", asks: Transport counts from well to wheel and with its storage., covered_by: judgement}
  - clause: "3.3.2.2"
    asks: Recycling follows the cut-off approach, and avoided emissions are never included.
    covered_by: rule
    rules:
      [recycling-by-cut-off, nothing-avoided-is-counted, pcf-study/factor-is-no-credit, pcf-study/leg-factor-is-no-credit]
  - clause: "3.3.2.2"
    asks: Discarded waste is the plant's. Where energy is recovered, its user bears the burning.
    covered_by: calculation
    calculated_in: study
  - {clause: "3.3.2.3", asks: Electricity is market-based and covers its whole life cycle., covered_by: judgement}
  - clause: "3.3.2.4"
    asks: The biogenic carbon is given, the uptake follows it, and land use change is shown unless both are small.
    covered_by: rule
    rules: [biogenic_carbon.required, uptake-follows-the-carbon, biogenic-and-land-parts-are-given]
  - clause: "3.3.2.4"
    asks: Land use change looks 20 years back. From the end of 2027, land management counts too.
    covered_by: judgement
  - clause: "3.3.2.5"
    asks: CO2 that is stored or passed to a user is deducted. The user bears its capture.
    covered_by: calculation
    calculated_in: study
  - {clause: "3.3.2.5", asks: Storage lasts 100 years and is traced and monitored., covered_by: judgement}
  - {clause: "4.1", asks: A secondary source is named., covered_by: rule, rules: [secondary-source-is-named, leg-source-is-named]}
  - {clause: "4.1", asks: "Primary data come first, and a secondary source is sound.", covered_by: judgement}
  - clause: "4.2.2"
    asks: The primary data share is reported. A study's is weighted by each flow's emissions without uptake.
    covered_by: rule
    rules: [primary_data_share.required]
  - clause: "4.2.3"
    asks: Technology, geography and time are rated from 1 to 5, at the latest from the end of 2027.
    covered_by: rule
    rules: [dq_technological.max, dq_geographical.max, dq_temporal.max, ratings-are-given,
            best-technology-needs-primary-data, time-rating-fits-the-age]
  - {clause: "5.3", asks: A third party verifies the calculation model., covered_by: rule, rules: [model-is-verified]}

report:
  - title: What PACT asks to be reported
    clause: "3"
    fields:
      [supplier, product, country, declared_unit, period_start, period_end, valid_until, boundary, gwp, pcf_total,
       pcf_excluding_uptake, pcf_fossil, pcf_biogenic, pcf_dluc, biogenic_carbon, cutoff_emissions, allocation,
       primary_data_share, dq_technological, dq_geographical, dq_temporal, secondary_sources, reviewed, comments]
