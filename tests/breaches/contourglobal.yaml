# For each clause that the pack covers: a change to a good inventory that breaks it, and the rule that must say so. A
# warning fails the inventory only in a strict run. Where the calculation does what a clause says, the right figures
# stand under expect, in tonnes. add lists more activities.
#
# The base: a plant that was acquired in December burns 100 t * 3 t CO2/t, and buys 1,000 MWh.
base:
  kind: inventory
  pack: contourglobal
  organisation: Example Power
  year: 2025
  consolidation: operational-control
  quarterly_approvals: [Q1 Plant manager, Q2 Plant manager, Q3 Plant manager, Q4 Plant manager]
  annual_approval: Sustainability leads
  generation: {electricity: 2000 MWh, heat: 2000 MWh}
  assets: [{name: Harbour, acquired: "2025-12-10", base_year_emissions: 10 t CO2e}]
  base_year: {year: 2022, emissions: 1000 t CO2e, generation: 5000 MWh, changes: [{name: Harbour}]}
  activities:
    - {name: Boiler, asset: Harbour, month: 2025-12, scope: 1, method: combustion, amount: 100 t, factor: {CO2: 3 t/t}}
    - name: Power
      asset: Harbour
      scope: 2
      method: purchased-energy
      amount: 1000 MWh
      factor: 0.4 t CO2e/MWh
      market_factor: 0.5 t CO2e/MWh
    - {name: Parts, category: 1, method: spend-based, amount: 10000 USD, factor: 0.5 kg CO2e/USD}
  exclusions:
    - {category: 2, reason: The company has no such activity.}
    - {category: 3, reason: The company has no such activity.}
    - {category: 4, reason: The company has no such activity.}
    - {category: 5, reason: The company has no such activity.}
    - {category: 6, reason: The company has no such activity.}
    - {category: 7, reason: The company has no such activity.}
    - {category: 8, reason: The company has no such activity.}
    - {category: 10, reason: The company has no such activity.}
    - {category: 11, reason: The company has no such activity.}
    - {category: 15, reason: The company has no such activity.}

breaches:
  # (300 + 500) / 2,000 and / 4,000; on the location basis 700.
  - clause: "1.0"
    expect: {intensity_electricity: 0.4, intensity_energy: 0.2, intensity_electricity_location: 0.35}

  - {clause: "2.0", rule: boundary-is-operational-control, set: {consolidation: equity-share}}
  - {clause: "2.0", rule: controlled-assets-count-in-full, set: {activities.0.share: 60 %}}
  - {clause: "2.0", rule: month-is-under-control, set: {activities.0.month: 2025-11}}
  - clause: "2.0"
    rule: month-is-under-control
    set: {activities.1.period_start: "2025-01-01", activities.1.period_end: "2025-03-31"}
  - clause: "2.0"
    rule: month-is-under-control
    set: {activities.1.period_start: "2025-11-15", activities.1.period_end: "2025-12-14", activities.1.month: 2025-12}
  - {clause: "2.0", rule: month-is-under-control, set: {assets.0.acquired: "2026-02-01"}, unset: [activities.0.month]}

  - {clause: "3.4", rule: acquired-asset-has-base-year, unset: [assets.0.base_year_emissions, base_year.changes]}
  - {clause: "3.4", rule: acquisition-is-a-change, unset: [base_year.changes]}
  - {clause: "3.4", rule: changes-have-a-base, set: {base_year.changes.0.generation: 9 MWh}, unset: [base_year.generation]}
  - {clause: "3.4", rule: base-year-is-fixed, set: {base_year.year: 2023}}
  - {clause: "3.4", rule: base-year-is-recalculated, set: {assets.0.base_year_emissions: 50 t CO2e}}
  - {clause: "3.4", rule: base-year-is-recalculated, set: {base_year.changes.0.generation: 250 MWh}}

  - {clause: "4.0", rule: figures-are-approved, unset: [quarterly_approvals.3]}
  - {clause: "4.0", rule: figures-are-approved, unset: [annual_approval]}

  - {clause: "6.0", rule: fuel-is-monthly-by-asset, unset: [activities.0.asset]}
  - {clause: "6.0", rule: fuel-is-monthly-by-asset, set: {assets.0.acquired: "2025-11-10"}}
  - clause: "6.0"
    rule: heating-basis-is-stated
    set: {activities.0.heating_value: 40 GJ/t, activities.0.factor.CO2: 75 kg/GJ}
  - clause: "6.0"
    rule: meter-agrees-with-invoice
    set: {activities.0.metered: 100, activities.0.invoiced: 104, activities.0.uncertainty: 2 %}
  - {clause: "6.0", rule: factor-is-specific, set: {activities.0.fuel: natural gas}, unset: [activities.0.factor]}
  - {clause: "6.0", rule: gwp-is-latest, set: {gwp: AR5}}
  # (100 + 30 - 10) * 3 * 0.99 - 50, and 120 kg of methane * 29.8.
  - clause: "6.0"
    set:
      activities.0.opening_stock: 30 t
      activities.0.closing_stock: 10 t
      activities.0.oxidation: 99 %
      activities.0.captured: 50 t CO2
      activities.0.factor.CH4: 1 kg/t
    expect: {scope1: 309.976}
  # Half of the blend is HFC-32 at 771, and half HFC-125 at 3,740.
  - {clause: "6.0", add: [{scope: 1, method: fugitive, gas: R-410A, amount: 2 kg}], expect: {scope1: 304.511}}
  # 100 * (0.9 * 0.44 + 0.05 * 0.522).
  - {clause: "6.0", add: [{scope: 1, method: sorbent, amount: 100 t, caco3: 90 %, mgco3: 5 %}], expect: {scope1: 342.21}}
  # 2.5 * 0.9, and 0.6 * 0.325 * 44 / 60.
  - clause: "6.0"
    add: [{scope: 1, method: mobile, amount: 1000 l, factor: {CO2: 2.5 kg/l}, biofuel_share: 10 %, urea: 600 kg}]
    expect: {scope1: 302.393, biogenic_co2: 0.25}

  - clause: "7.0"
    rule: ghg-protocol/instruments-within-energy
    set: {activities.1.market: [{instrument: contract, amount: 1.1 GWh, factor: 0 t CO2e/MWh}]}
  - {clause: "7.0", rule: ghg-protocol/rest-has-residual-mix, unset: [activities.1.market_factor]}
  # The regional factor, and 250 MWh at 0.1 with 750 MWh at the residual 0.6.
  - clause: "7.0"
    set:
      activities.1.location: [{level: national, factor: 0.4 t CO2e/MWh}, {level: regional, factor: 0.3 t CO2e/MWh}]
      activities.1.market:
        - {instrument: grid-average, factor: 0.4 t CO2e/MWh}
        - {instrument: residual-mix, factor: 0.6 t CO2e/MWh}
        - {instrument: contract, amount: 250 MWh, factor: 0.1 t CO2e/MWh}
    unset: [activities.1.factor, activities.1.market_factor]
    expect: {scope2_location: 300, scope2_market: 475}

  - clause: "8.0"
    rule: category-uses-policy-method
    set: {activities.2: {category: 1, method: average-data, amount: 2 t, factor: 2 t CO2e/t}}
  # The parts are 5 in each. 1,000 t * 2 m3/t * 0.67 kg/m3 of methane at AR5's 30, and 20 MWh * 0.5.
  - clause: "8.0"
    add: [{category: 3, method: coal-mining, amount: 1000 t, mine_electricity: 0.02 MWh/t, grid_factor: 0.5 t CO2e/MWh}]
    expect: {scope3: 55.2}
  - {clause: "8.0", add: [{category: 3, method: upstream-fuel, amount: 100 t, factor: 0.4 t CO2e/t}], expect: {scope3: 45}}
  # Of 1,000 MWh generated, 80 are lost: 1,000 * 0.1 + 80 * 0.5.
  - clause: "8.0"
    add:
      - category: 3
        method: upstream-electricity
        amount: 920 MWh
        loss_rate: 8 %
        well_to_tank: 0.1 t CO2e/MWh
        factor: 0.5 t CO2e/MWh
    expect: {scope3: 145}
  # 100 * 0.15 * 0.5 * (1 - exp(-0.17)) * 0.5 * 16 / 12 t of methane, at 27.
  - clause: "8.0"
    add: [&waste {category: 5, method: landfill-decay, deposits: {"2015": 0 t, "2024": 100 t}, doc: 15 %, mcf: 100 %}]
    expect: {scope3: 26.1052497595}

  - {clause: "8.0, category 5", rule: deposits-reach-back, add: [{<<: *waste, deposits: {"2016": 9 t}}], unset: [exclusions.3]}
  - {clause: "8.0, category 5", rule: decay-is-worst-case, add: [{<<: *waste, decay_rate: 0.05}], unset: [exclusions.3]}

  - {clause: "8.0, category 11", rule: sold-co2-returns, set: {activities.0.captured: 50 t CO2}}
  - clause: "8.0, category 11"
    rule: sold-co2-is-all-released
    add: [{category: 11, method: contained-gas, gas: CO2, amount: 50 t, released: 90 %}]
    unset: [exclusions.8]

  - clause: "8.0, category 15"
    rule: investment-has-share
    add: [{category: 15, method: combustion, amount: 10 t, factor: {CO2: 3 t/t}}]
    unset: [exclusions.9]
