# yaml-language-server: $schema=../schemas/pack.json
# Clauses are paraphrased. ContourGlobal has not reviewed or endorsed this pack.
id: contourglobal
version: 1.2.0
title: A power company's inventory by ContourGlobal's policy
extends: ghg-protocol
source: {title: "ContourGlobal, Greenhouse Gas Emissions Calculation Policy", name: ContourGlobal}

parameters:
  policy_base_year: {value: 2022, clause: "3.4"}
  significance: {value: 5 %, clause: "3.4"}
  default_gwp: {value: AR6, clause: "6.0"}
  gases_in_scopes: {value: ".*", clause: "6.0", note: The policy counts CFCs and HCFCs too.}
  co2_per_caco3: {value: 0.44, clause: "6.0"}
  co2_per_mgco3: {value: 0.522, clause: "6.0"}
  location_hierarchy: {value: [regional, national], clause: "7.0"}
  market_hierarchy: {value: [certificate, contract, supplier-rate, residual-mix, grid-average], clause: "7.0"}
  spend_parts: {value: [category 1, category 2, category 4, category 6], clause: "8.0"}
  not_applicable: {value: [category 9, category 12, category 13, category 14], clause: "8.0"}
  grid_loss_as_printed:
    value: no
    clause: 8.0, category 3
    note: >-
      The policy prints the lost energy as purchased / (1 - loss rate), which is the energy generated: 12.5 times too
      much at 8 %. Unless this is yes, the energy purchased is taken off again.
  first_waste_year: {value: 2015, clause: "8.0, category 5"}
  policy_decay_rate: {value: 0.17, clause: "8.0, category 5", note: "The IPCC's for bulk waste in the wet tropics."}
  mine_methane: {value: 2 m3/t, clause: "8.0, category 3"}
  methane_density: {value: 0.67 kg/m3, clause: "8.0, category 3", note: "The IPCC's conversion factor."}
  mine_gwp: {value: AR5, clause: "8.0, category 3", note: "The policy names that report for this methane alone."}

fields:
  quarterly_approvals: {type: list, meta: {applies_to: inventory, clause: "4.0"}}
  annual_approval: {type: string, meta: {applies_to: inventory, clause: "4.0"}}
  metered: &reading {type: number, meta: {applies_to: activity, clause: "6.0", help: "A number in the amount's unit."}}
  invoiced: *reading
  uncertainty: {type: number, meta: {applies_to: activity, clause: "6.0", unit: "%", help: Of both meters together.}}

overrides:
  ghg-protocol/base-year-follows-changes: {clause: "3.4", severity: "off"}  # base-year-is-recalculated replaces it.
  ghg-protocol/instruments-within-energy: {clause: "7.0"}
  ghg-protocol/rest-has-residual-mix: {clause: "7.0"}

methods:
  - id: combustion
    aliases: [stationary, stationary-combustion]
    clause: "6.0"
    says: Stationary combustion, net of captured CO2. Methane counts as fossil, even from biomass.
    for: [scope 1, category 8, category 10, category 15]
    fuel_defaults: energy
    inputs:
      <<: &plain
        amount: {unit: amount}
        factor: {unit: emissions/amount}
        share: {unit: "%", default: 100 %, help: The part that is the company's.}
        origin: {unit: text, default: fossil}
      oxidation: {unit: "%", default: 100 %, help: It applies to CO2 alone.}
      captured: {unit: kg CO2, default: 0, help: CO2 taken from the flue gas.}
      opening_stock: {unit: amount, help: With the stocks the amount is what was bought.}
      closing_stock: {unit: amount}
    steps:
      consumed: >-
        amount + opening_stock - closing_stock if present(opening_stock) or present(closing_stock) else amount
      co2: >-
        only(consumed * factor, "CO2") * oxidation - emit(captured, "CO2") if present(oxidation) or present(captured)
        else only(consumed * factor, "CO2")
    formula: (of_origin(co2, origin) + without(consumed * factor, "CO2")) * share

  - id: mobile
    aliases: [mobile-combustion]
    clause: "6.0"
    says: The company's own vehicles and machines, and leased ones in category 8. Methane counts as fossil.
    for: [scope 1, category 8, category 15]
    fuel_defaults: road
    inputs:
      <<: *plain
      biofuel_share: {unit: "%", default: 0 %, help: That share of the CO2 is biogenic.}
      urea: {unit: kg, default: 0, help: The additive solution that was used.}
      urea_purity: {unit: "%", default: 32.5 %}
    steps:
      co2: only(amount * factor, "CO2")
      split: of_origin(co2 * (1 - biofuel_share), origin) + of_origin(co2 * biofuel_share, "biogenic")
      from_urea: emit(urea * urea_purity * 44 / 60, "CO2")
    formula: (split + without(amount * factor, "CO2") + from_urea) * share

  - id: spend-based
    clause: "8.0"
    says: Money spent, or in category 10 the revenue from CO2 sold, times a factor per unit of money.
    for: [category 1, category 2, category 4, category 6, category 9, category 10]
    inputs:
      amount: {unit: money}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %}
    formula: amount * factor * share

  - id: upstream-electricity
    clause: 8.0, category 3
    says: >-
      The upstream emissions of the energy bought and lost, and the generation of what was lost at the market-based
      factor.
    for: [category 3]
    inputs:
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %}
      well_to_tank: {unit: emissions/amount, help: The upstream factor.}
      loss_rate: {unit: "%", help: Lost in transmission and distribution.}
    steps:
      lost: amount / (1 - loss_rate) if grid_loss_as_printed else amount / (1 - loss_rate) - amount
    formula: ((amount + lost) * well_to_tank + lost * factor) * share

  - id: coal-mining
    clause: 8.0, category 3
    says: The methane of surface mining, and the mine's own electricity.
    for: [category 3]
    inputs:
      amount: {unit: kg}
      mine_electricity: {unit: MJ/kg, help: Such as 0.02 MWh/t.}
      grid_factor: {unit: emissions/MJ}
      share: {unit: "%", default: 100 %}
    formula: >-
      (with_gwp(emit(amount * mine_methane * methane_density, "CH4"), mine_gwp) + amount * mine_electricity *
      grid_factor) * share

  - id: landfill-decay
    clause: 8.0, category 5
    says: >-
      First-order decay, by default at the rate of a wet tropical climate. The policy's volume 4 is the IPCC's volume
      5.
    for: [category 5]
    inputs:
      deposits: {unit: kg, by_year: true, help: The waste landfilled in each year.}
      doc: {unit: "%", table: landfill, table_key: waste_type, help: Degradable organic carbon; or give waste_type.}
      docf: {unit: "%", default: 0.5}
      mcf: {unit: "%", table: landfill, table_key: site_type, help: The methane correction factor; or give site_type.}
      decay_rate: {unit: number, table: landfill, table_key: climate, default: 0.17, help: Per year; or give climate.}
      methane_share: {unit: "%", default: 0.5}
      recovered: {unit: kg CH4, default: 0, help: Methane recovered in the year.}
      cover_oxidation: {unit: "%", default: 0}
      origin: {unit: text, default: biogenic}
      share: {unit: "%", default: 100 %}
    steps:
      left: sum(each.amount * exp(-decay_rate * (year - 1 - each.year)) for each in deposits if each.year < year)
      decomposed: left * doc * docf * mcf * (1 - exp(-decay_rate))
    formula: >-
      of_origin(emit((decomposed * methane_share * 16 / 12 - recovered) * (1 - cover_oxidation), "CH4"), origin) *
      share

results:
  - id: intensity_electricity
    applies_to: inventory
    label: Intensity of electricity
    clause: "1.0"
    unit: t CO2e/MWh
    formula: (scope1 + scope2_market) / generation.electricity
    note: The policy does not say which Scope 2. The headline is market-based.
  - id: intensity_energy
    applies_to: inventory
    label: Intensity of energy
    clause: "1.0"
    unit: t CO2e/MWh
    formula: (scope1 + scope2_market) / (generation.electricity + generation.heat)
  - id: intensity_electricity_location
    applies_to: inventory
    label: Intensity of electricity, location-based
    clause: "1.0"
    unit: t CO2e/MWh
    formula: (scope1 + scope2_location) / generation.electricity
  - id: intensity_energy_location
    applies_to: inventory
    label: Intensity of energy, location-based
    clause: "1.0"
    unit: t CO2e/MWh
    formula: (scope1 + scope2_location) / (generation.electricity + generation.heat)
  - id: base_year_change
    applies_to: inventory
    label: Change to the base year's emissions
    clause: "3.4"
    unit: "%"
    formula: sum(each.emissions for each in base_year.changes) / base_year.emissions
  - id: base_year_generation_change
    applies_to: inventory
    label: Change to the base year's generation
    clause: "3.4"
    unit: "%"
    formula: sum(each.generation for each in base_year.changes) / base_year.generation
  - id: base_year_emissions
    applies_to: inventory
    label: Base year, as it now stands
    clause: "3.4"
    unit: t CO2e
    formula: >-
      base_year.emissions * (1 + base_year_change) if abs(base_year_change) >= significance or
      (present(base_year_generation_change) and abs(base_year_generation_change) >= significance) else
      base_year.emissions
    note: Changes are added up with their signs. Exactly the threshold is significant.

rules:
  - id: boundary-is-operational-control
    applies_to: inventory
    clause: "2.0"
    when: present(consolidation)
    require: consolidation == "operational-control"
    field: consolidation
    message: The consolidation is {consolidation}, but the policy uses operational control.
    fix: Report the assets that the company operates, and its stakes in category 15.
    examples:
      pass:
        - {consolidation: operational-control}
      fail:
        - {consolidation: equity-share}

  - id: controlled-assets-count-in-full
    applies_to: activity
    clause: "2.0"
    when: part in ["scope 1", "scope 2"] and present(share)
    require: share == 1
    field: share
    message: >-
      {name} counts at {share}, but an asset under operational control counts in full.
    fix: Remove the share, or move the activity to category 15.
    examples:
      pass:
        - {part: scope 1, share: 100 %}
      fail:
        - {part: scope 2, share: 99 %}

  - id: month-is-under-control
    applies_to: activity
    clause: "2.0"
    when: present(first_day) and year(first_day) != policy_base_year
    require: not before_control
    field: month
    message: >-
      {name} counts for {first_day}, before the month in which {asset} was acquired.
    fix: Count an acquired asset from the start of that month. Of a bill that starts earlier, give the later days alone.
    note: The base year is exempt, since assets acquired later give their figures for all of it.
    examples:
      pass:
        - {first_day: 2025-06-01, before_control: no}
        - {first_day: 2022-06-01, before_control: yes}
      fail:
        - {first_day: 2025-05-31, before_control: yes}

  - id: acquired-asset-has-base-year
    applies_to: asset
    clause: "3.4"
    severity: warning
    when: year(acquired) > policy_base_year
    require: present(base_year_emissions)
    field: base_year_emissions
    message: >-
      {name} was acquired after {policy_base_year}, and gives no emissions for that year.
    fix: Give them, if they exist or can be reconstructed.
    examples:
      pass:
        - {acquired: 2023-01-01, base_year_emissions: 10 t CO2e}
        - {acquired: 2022-12-31}
      fail:
        - {acquired: 2023-01-01}

  - id: acquisition-is-a-change
    applies_to: asset
    clause: "3.4"
    severity: warning
    when: year(acquired) > policy_base_year and otherwise(base_year_emissions, 0) > 0
    require: not is_unlisted_change
    field: base_year_emissions
    message: >-
      {name} was acquired in this year, but is not among the changes that are held against the threshold.
    fix: List it by name under base_year.changes.
    examples:
      pass:
        - {acquired: 2025-01-01, base_year_emissions: 10 t CO2e, is_unlisted_change: no}
        - {acquired: 2022-12-31, base_year_emissions: 10 t CO2e, is_unlisted_change: yes}
        - {acquired: 2025-01-01, is_unlisted_change: yes}
      fail:
        - {acquired: 2025-01-01, base_year_emissions: 10 t CO2e, is_unlisted_change: yes}

  - id: changes-have-a-base
    applies_to: inventory
    clause: "3.4"
    require: len(missing_base) == 0
    field: base_year.changes
    message: Whether the changes are significant cannot be told without {missing_base}.
    fix: Give the base year's total.
    examples:
      pass:
        - {missing_base: []}
      fail:
        - {missing_base: [base_year.emissions]}

  - id: base-year-is-fixed
    applies_to: inventory
    clause: "3.4"
    when: present(base_year.year)
    require: base_year.year == policy_base_year
    field: base_year.year
    message: The base year is {base_year.year}, but the policy sets {policy_base_year}.
    fix: Compare with that year.
    examples:
      pass:
        - {base_year: {year: 2022}}
      fail:
        - {base_year: {year: 2023}}

  - id: base-year-is-recalculated
    applies_to: inventory
    clause: "3.4"
    when: >-
      abs(otherwise(base_year_change, 0)) >= significance or abs(otherwise(base_year_generation_change, 0)) >=
      significance
    require: present(base_year.recalculated) and base_year.recalculated
    field: base_year.changes
    message: The changes reach {significance} of the base year, which has not been recalculated.
    fix: Restate the base year, and set recalculated to yes.
    examples:
      pass:
        - {base_year_change: 5 %, base_year: {recalculated: yes}}
        - {base_year_change: 4.9 %}
      fail:
        - {base_year_change: -5 %}
        - {base_year_change: 1 %, base_year_generation_change: 5 %}

  - id: figures-are-approved
    applies_to: inventory
    clause: "4.0"
    severity: warning
    require: present(quarterly_approvals) and len(quarterly_approvals) >= 4 and present(annual_approval)
    field: annual_approval
    message: The plant managers' four quarterly approvals and the yearly approval are not all recorded.
    fix: List who approved under quarterly_approvals and annual_approval.
    examples:
      pass:
        - {quarterly_approvals: [Q1, Q2, Q3, Q4], annual_approval: Head of Sustainability}
      fail:
        - {quarterly_approvals: [Q1, Q2, Q3], annual_approval: Head of Sustainability}
        - {quarterly_approvals: [Q1, Q2, Q3, Q4]}

  - id: gwp-is-latest
    applies_to: inventory
    clause: "6.0"
    when: present(gwp)
    require: gwp == default_gwp
    field: gwp
    message: The inventory uses {gwp}, but the policy uses {default_gwp}.
    fix: Remove gwp.
    examples:
      pass:
        - {gwp: AR6}
      fail:
        - {gwp: AR5}

  - id: fuel-is-monthly-by-asset
    applies_to: inventory
    clause: "6.0"
    severity: warning
    require: len(not_monthly) == 0
    field: activities
    message: >-
      Fuel is not given for each asset and month: {not_monthly}.
    fix: Give each line its asset and month, with 0 for a month of no use.
    examples:
      pass:
        - {not_monthly: []}
      fail:
        - {not_monthly: [Gas turbine]}

  - id: heating-basis-is-stated
    applies_to: activity
    clause: "6.0"
    severity: warning
    when: present(heating_value)
    require: present(heating_basis)
    field: heating_basis
    message: >-
      {name} does not say whether its heating value is the lower or the higher.
    fix: >-
      Give heating_basis: net or gross, to match its factor.
    examples:
      pass:
        - {heating_value: 7 GJ/t, heating_basis: LHV}
      fail:
        - {heating_value: 7 GJ/t}

  - id: meter-agrees-with-invoice
    applies_to: activity
    clause: "6.0"
    severity: warning
    when: present(metered) and present(invoiced)
    require: abs(metered - invoiced) <= otherwise(uncertainty, 0) * invoiced
    field: metered
    message: >-
      {name} has {metered} metered and {invoiced} invoiced, further apart than any uncertainty that it gives.
    fix: Give the uncertainty of both meters together, or find the cause before reporting.
    examples:
      pass:
        - {metered: 102, invoiced: 100, uncertainty: 2 %}
      fail:
        - {metered: 97.9, invoiced: 100, uncertainty: 2 %}
        - {metered: 50, invoiced: 100}

  - id: factor-is-specific
    applies_to: activity
    clause: "6.0"
    severity: warning
    when: part == "scope 1" and present(uses_defaults)
    require: not uses_defaults
    field: fuel
    message: >-
      {name} takes the IPCC's default factor, the last in the policy's order.
    fix: Use the fuel's own analysis or the local authority's factor, if there is one.
    examples:
      pass:
        - {part: scope 1, uses_defaults: no}
      fail:
        - {part: scope 1, uses_defaults: yes}

  - id: category-uses-policy-method
    applies_to: activity
    clause: "8.0"
    severity: warning
    when: part in spend_parts or part in ["category 3", "category 5", "category 7"]
    require: >-
      method == "reported" or (part in spend_parts and method == "spend-based") or (part == "category 3" and method in
      ["coal-mining", "upstream-fuel", "upstream-electricity"]) or (part == "category 5" and method ==
      "landfill-decay") or (part == "category 7" and method == "distance-based")
    field: method
    message: >-
      {name} uses {method}, which is not the method that the policy sets for {part}.
    fix: >-
      Use spend-based for categories 1, 2, 4 and 6; coal-mining, upstream-fuel or upstream-electricity for 3;
      landfill-decay for 5; and distance-based for 7.
    examples:
      pass:
        - {part: category 1, method: spend-based}
        - {part: category 7, method: distance-based}
        - {part: category 3, method: coal-mining}
        - {part: category 5, method: landfill-decay}
      fail:
        - {part: category 6, method: distance-based}
        - {part: category 7, method: average-data}
        - {part: category 3, method: grid-losses}
        - {part: category 5, method: waste-type-specific}

  - id: deposits-reach-back
    applies_to: activity
    clause: 8.0, category 5
    severity: warning
    when: method == "landfill-decay" and present(first_year)
    require: first_year <= first_waste_year
    field: deposits
    message: >-
      {name} has no deposits before {first_year}, but the policy counts waste from {first_waste_year}.
    fix: Give the earlier years, with 0 t for a year of none.
    examples:
      pass:
        - {method: landfill-decay, first_year: 2015}
      fail:
        - {method: landfill-decay, first_year: 2016}

  - id: decay-is-worst-case
    applies_to: activity
    clause: 8.0, category 5
    severity: warning
    when: present(decay_rate) or present(climate)
    require: decay_rate == policy_decay_rate if present(decay_rate) else is_one_of(climate, ["tropical wet"])
    field: decay_rate
    message: >-
      {name} does not decay at the rate of a wet tropical climate, which the policy assumes everywhere.
    fix: Remove decay_rate and climate.
    examples:
      pass:
        - {decay_rate: 0.17}
        - {climate: tropical wet}
      fail:
        - {decay_rate: 0.09}
        - {climate: temperate dry}

  - id: sold-co2-returns
    applies_to: inventory
    clause: 8.0, category 11
    severity: warning
    when: co2_captured > 0
    require: co2_in_use >= co2_captured
    field: activities
    message: >-
      {co2_captured} of CO2 is netted from Scope 1 as captured, but category 11 has only {co2_in_use}.
    fix: Count all CO2 sold in category 11, with the method contained-gas.
    note: A warning, since some of it may still be in stock.
    examples:
      pass:
        - {co2_captured: 2000 t, co2_in_use: 2000 t}
        - {co2_captured: 0 t}
      fail:
        - {co2_captured: 2000 t, co2_in_use: 1999 t}

  - id: sold-co2-is-all-released
    applies_to: activity
    clause: 8.0, category 11
    when: part == "category 11" and present(released) and is_one_of(otherwise(gas, ""), ["CO2"])
    require: released == 1
    field: released
    message: >-
      {name} releases {released}, but the policy takes all CO2 sold as emitted.
    fix: Remove released.
    examples:
      pass:
        - {part: category 11, gas: CO2, released: 100 %}
      fail:
        - {part: category 11, gas: CO2, released: 99 %}

  - id: investment-has-share
    applies_to: activity
    clause: 8.0, category 15
    when: part == "category 15" and method != "reported"
    require: present(share) or present(invested)
    field: share
    message: >-
      {name} is an investment with no equity share, and was counted in full.
    fix: Give share.
    examples:
      pass:
        - {part: category 15, method: combustion, share: 30 %}
      fail:
        - {part: category 15, method: combustion}

clauses:
  - clause: "1.0"
    asks: Scopes 1 and 2 are set against the net electricity, and against all net energy, generated.
    covered_by: calculation
  - clause: "1.0"
    asks: Generation is what was exported to clients, as invoices and meters show.
    covered_by: judgement
  - clause: "2.0"
    asks: The boundary is operational control, in full, from the month of acquisition.
    covered_by: rule
    rules: [boundary-is-operational-control, controlled-assets-count-in-full, month-is-under-control]
  - clause: "2.0"
    asks: >-
      All activities under control, and all Kyoto gases, are covered, and an acquired business gives what data it can
      for each year back to 2022.
    covered_by: judgement
  - clause: "3.1"
    asks: Factors are the most relevant and recent for each region, from official sources.
    covered_by: judgement
  - clause: "3.3"
    asks: Each asset reports its waste, commuting, energy in leased offices and revenue from CO2.
    covered_by: judgement
  - clause: "3.4"
    asks: >-
      Assets acquired later give their figures for 2022, which is restated once changes reach 5 % of its emissions or
      energy.
    covered_by: rule
    rules: [acquired-asset-has-base-year, acquisition-is-a-change, changes-have-a-base, base-year-is-fixed,
            base-year-is-recalculated]
  - clause: "3.4"
    asks: Against 2022, Scopes 1 and 2 are to fall 40 % by 2030 and Scope 3 by 15 %, with net zero in 2040.
    covered_by: judgement
  - {clause: "3.4", asks: "Every structural change, change of method and error found is listed.", covered_by: judgement}
  - clause: "4.0"
    asks: Four quarterly approvals and the yearly one are recorded.
    covered_by: rule
    rules: [figures-are-approved]
  - clause: "4.0"
    asks: Each plant's manager gave the former, and both sustainability leads the latter.
    covered_by: judgement
  - clause: "4.0, 5.0"
    asks: >-
      Those who collect the data acknowledge the policy and are trained yearly. The data are stored and reviewed
      centrally.
    covered_by: judgement
  - clause: "6.0"
    asks: Fuel is collected monthly for each asset, with its heating value on a stated basis.
    covered_by: rule
    rules: [fuel-is-monthly-by-asset, heating-basis-is-stated]
  - clause: "6.0"
    asks: Meter and invoice agree within their combined uncertainty.
    covered_by: rule
    rules: [meter-agrees-with-invoice]
  - clause: "6.0"
    asks: >-
      Quantities, heating values and stocks have the best documents to be had, any fuel store reports its stocks, and
      meters and scales are calibrated.
    covered_by: judgement
  - clause: "6.0"
    asks: The IPCC's default factors are a last resort in Scope 1, and potentials are from AR6.
    covered_by: rule
    rules: [factor-is-specific, gwp-is-latest]
  - clause: "6.0"
    asks: >-
      Combustion counts its stocks, an oxidation factor on CO2 that is 1 by default, and CO2 captured; leaks count by
      gas or blend; sorbents by their carbonates; vehicles with biofuel and urea.
    covered_by: calculation
  - clause: "6.0"
    asks: >-
      Emission and oxidation factors come from the plant's own analysis, else the local authority, else a recognised
      guideline.
    covered_by: judgement
  - clause: "6.0"
    asks: >-
      Leaks are screened for, in vehicles too, and reported as incidents. Each is the amount refilled, or the whole
      charge of a unit that is replaced.
    covered_by: judgement
  - clause: "6.0"
    asks: >-
      Wet flue gas cleaning reports its sorbent. Only owned vehicles are in Scope 1, by fuel or failing that by
      distance; machinery goes by fuel unless another method is agreed.
    covered_by: judgement
  - clause: "7.0"
    asks: Instruments cover no more than was bought, and the rest has its own market factor.
    covered_by: rule
    rules: [ghg-protocol/instruments-within-energy, ghg-protocol/rest-has-residual-mix]
  - clause: "7.0"
    asks: Energy bought is backed by invoices or recognised meters, and no better factor was to be had.
    covered_by: judgement
  - clause: "7.0"
    asks: Scope 2 is given on both bases, each by the best of the factors given, in the policy's order.
    covered_by: calculation
  - clause: "8.0"
    asks: Categories 1, 2, 4 and 6 go by spend, 3 and 5 by their own formulas, and 7 by distance.
    covered_by: rule
    rules: [category-uses-policy-method]
  - clause: "8.0"
    asks: Category 3 counts coal mining, well-to-tank and grid losses, and 5 the decay of landfilled waste.
    covered_by: calculation
  - clause: "8.0"
    asks: >-
      Spend is the year's invoices, sorted by material code and ledger account. It takes the EPA's factors, as does
      commuting, which leaves out the company's own vehicles. Categories 9, 12, 13 and 14 still do not apply.
    covered_by: judgement
  - clause: "8.0"
    asks: >-
      Leased vehicles and offices follow the methods of Scopes 1 and 2. Category 10 goes by revenue for CO2, and by the
      processor's verified report for gypsum.
    covered_by: judgement
  - clause: "8.0, category 3"
    asks: >-
      All fuel and power of Scopes 1 and 2 is here too, with DEFRA's well-to-tank factors, the World Bank's loss rates,
      Scope 2's market factor and the mine's own figures.
    covered_by: judgement
  - clause: 8.0, category 5
    asks: Waste counts from 2015, and decays as fast as in the wet tropics.
    covered_by: rule
    rules: [deposits-reach-back, decay-is-worst-case]
  - clause: 8.0, category 5
    asks: The waste is industrial, with the IPCC model's degradable carbon for bulk waste.
    covered_by: judgement
  - clause: "8.0, category 11"
    asks: All CO2 that is captured is taken as sold, and counts as emitted.
    covered_by: rule
    rules: [sold-co2-returns, sold-co2-is-all-released]
  - clause: "8.0, category 15"
    asks: An investee counts by the equity share.
    covered_by: rule
    rules: [investment-has-share]
  - clause: "8.0, category 15"
    asks: Each stake outside operational control gives its fuel, at the IPCC's factors, and its purchased power.
    covered_by: judgement

report:
  - title: Intensities
    applies_to: inventory
    clause: "1.0"
    fields: [generation.electricity, generation.heat, intensity_electricity, intensity_energy]
