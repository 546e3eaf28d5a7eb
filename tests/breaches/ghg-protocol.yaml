# For each clause that the pack covers: a change to a good inventory that breaks it, and the rule that must say so. A
# warning fails the inventory only in a strict run. Where the calculation does what a clause says, the right figures
# stand under expect, in tonnes. add lists more activities, and factors and previous name one of the files.
base:
  kind: inventory
  pack: ghg-protocol
  organisation: Example Works
  year: 2025
  activities:
    - {name: Boiler, scope: 1, method: combustion, amount: 100 t, factor: {CO2: 3 t/t}}
    - name: Power
      scope: 2
      method: purchased-energy
      amount: 1000 MWh
      factor: 0.4 t CO2e/MWh
      market_factor: 0.5 t CO2e/MWh
    - {name: Steel, category: 1, method: average-data, amount: 50 t, factor: 2 t CO2e/t}
    - {name: Moulding, category: 10, method: average-data, product: Resin, amount: 40 t, factor: 0.5 t CO2e/t}
  exclusions:
    - {category: 2, reason: The company has no such activity.}
    - {category: 3, reason: The company has no such activity.}
    - {category: 4, reason: The company has no such activity.}
    - {category: 5, reason: The company has no such activity.}
    - {category: 6, reason: The company has no such activity.}
    - {category: 7, reason: The company has no such activity.}
    - {category: 8, reason: The company has no such activity.}
    - {category: 9, reason: The company has no such activity.}
    - {category: 11, reason: The company has no such activity.}
    - {category: 12, reason: The company has no such activity.}
    - {category: 13, reason: The company has no such activity.}
    - {category: 14, reason: The company has no such activity.}
    - {category: 15, reason: The company has no such activity.}

files:
  uk.csv: |
    ID,Scope,Level 1,Level 2,Level 3,Level 4,Column Text,UOM,GHG/Unit,GHG Conversion Factor 2025
    coal,Scope 1,Fuels,Solid fuels,Coal,,,tonnes,kg CO2e,2400
    methane,Scope 1,Fuels,Solid fuels,Coal,,,tonnes,kg CO2e of CH4 per unit,7
    upstream,Scope 3,WTT- fuels,Solid fuels,Coal,,,tonnes,kg CO2e,400
    straw,Scope 1,Bioenergy,Biomass,Straw,,,tonnes,kg CO2e,40
  own.csv: |
    Key,Factor,GWP
    steel,2 t CO2e/t,AR5
  footprints.csv: |
    Supplier,Product,Declared unit,Boundary,PCF total
    Alder,Steel,1 kg,gate-to-gate,0.4
  2024.yaml: |
    kind: inventory
    pack: ghg-protocol
    organisation: Example Works
    year: 2024
    activities:
      - {name: Boiler, scope: 1, method: reported, amount: 200 t CO2e}
      - {name: Flights, category: 6, method: reported, amount: 10 t CO2e}

breaches:
  - {clause: &corporate Corporate Standard, rule: inventory.organisation.required, unset: [organisation]}
  - {clause: *corporate, rule: inventory.year.required, unset: [year]}
  - {clause: *corporate, rule: month-is-in-year, set: {activities.0.month: 2024-12}}
  - clause: *corporate
    rule: month-is-in-year
    set: {activities.1.period_start: "2025-12-02", activities.1.period_end: "2026-01-01"}
  - {clause: *corporate, rule: period-is-a-year, set: {period_start: "2025-01-01", period_end: "2025-09-30"}}

  - clause: *corporate
    rule: row-is-not-repeated
    add: [&van {name: Van, scope: 1, method: mobile, month: "2025-03-04", amount: 50 l, factor: 2.5 kg CO2e/l}, *van]
  - clause: *corporate
    rule: days-are-billed-once
    add:
      - &bill
        name: Estimate
        asset: Mill
        scope: 1
        method: combustion
        period_start: "2025-01-01"
        period_end: "2025-06-30"
        amount: 90 MWh
        factor: 0.2 t CO2e/MWh
      - {<<: *bill, name: Reading, period_start: "2025-06-01", amount: 20 MWh}
  - clause: *corporate
    rule: carbonates-are-within-whole
    add: [{name: Limestone, scope: 1, method: sorbent, amount: 1 t, caco3: 95 %, mgco3: 10 %}]
  - clause: *corporate
    rule: leak-is-within-refill
    add: [{name: Chiller, scope: 1, method: fugitive, gas: HFC-134a, amount: 1 kg, factor: 1530 kg/kg}]

  - clause: *corporate
    rule: factor-is-of-its-scope
    factors: uk.csv
    set: {activities.0.factor_key: upstream}
    unset: &factor [activities.0.factor]
  - clause: *corporate
    rule: table-is-of-the-year
    factors: uk.csv
    set: {year: 2026, activities.0.factor_key: coal}
    unset: *factor
  - {clause: *corporate, rule: factor-has-all-gases, factors: uk.csv, set: {activities.0.factor_key: methane}, unset: *factor}
  - {clause: *corporate, rule: other-gases-are-small, set: {activities.0.factor.CO2e: 4 t/t}}

  - {clause: *corporate, rule: base-year-is-compared, set: {base_year: {year: 2020}}}
  - clause: *corporate
    rule: base-year-follows-changes
    set: {base_year: {year: 2020, emissions: 1000 t CO2e, changes: [{name: Mill, emissions: -50 t CO2e}]}}
  - {clause: *corporate, rule: near-previous-year, previous: 2024.yaml}
  - {clause: *corporate, rule: same-parts-as-previous-year, previous: 2024.yaml}

  - {clause: *corporate, rule: one-gwp-set, set: {activities.2.gwp: AR4}}
  - clause: *corporate
    rule: table-has-same-gwp-set
    factors: own.csv
    set: {activities.2.factor_key: steel}
    unset: [activities.2.factor]

  - {clause: *corporate, rule: biogenic-co2-is-apart, set: {activities.0.origin: biogenic, activities.0.factor: 2 t CO2e/t}}
  - {clause: *corporate, rule: co2-is-given-apart, set: {activities.0.oxidation: 98 %, activities.0.factor: 3 t CO2e/t}}
  - {clause: *corporate, rule: bioenergy-has-its-co2, factors: uk.csv, set: {activities.0.factor_key: straw}, unset: *factor}
  - clause: *corporate
    rule: credit-is-a-refund
    add: [{name: Trees planted, category: 1, method: average-data, amount: -5 t, factor: 2 t CO2e/t}]

  # 300 of the boiler, 10 * 0.8 of the kiln, 2 kg * 1,530, and the wood's 0.01 t of methane * 27. Neither the wood's
  # 10 * 1.7 of CO2, nor the R-22, nor the offset is in the scope.
  - clause: *corporate
    add:
      - {name: Kiln, scope: 1, method: process, amount: 10 t, factor: 0.8 t CO2/t}
      - {name: Chiller, scope: 1, method: fugitive, gas: HFC-134a, amount: 2 kg}
      - {name: Old chiller, scope: 1, method: fugitive, gas: R-22, amount: 5 kg}
      - {name: Wood, scope: 1, method: combustion, origin: biogenic, amount: 10 t, factor: {CO2: 1.7 t/t, CH4: 1 kg/t}}
      - {name: Forest, method: offset, amount: 100 t CO2e}
    expect: {scope1: 311.33, biogenic_co2: 17}

  # The regional factor, and 400 MWh at 0 with 600 MWh at the supplier's 0.2.
  - clause: &scope2 Scope 2 Guidance
    set:
      activities.1.location: [{level: national, factor: 0.4 t CO2e/MWh}, {level: regional, factor: 0.3 t CO2e/MWh}]
      activities.1.market:
        - {instrument: residual-mix, factor: 0.6 t CO2e/MWh}
        - {instrument: supplier-rate, factor: 0.2 t CO2e/MWh}
        - {instrument: certificate, amount: 400 MWh, factor: 0 t CO2e/MWh}
    unset: [activities.1.factor, activities.1.market_factor]
    expect: {scope2_location: 300, scope2_market: 120}
  - clause: *scope2
    rule: instruments-within-energy
    set: {activities.1.market: [{instrument: certificate, amount: 1001 MWh, factor: 0 t CO2e/MWh}]}
  - clause: *scope2
    rule: certificate-has-amount
    set: {activities.1.market: [{instrument: certificate, factor: 0 t CO2e/MWh}]}
    unset: [activities.1.market_factor]
  - {clause: *scope2, rule: rest-has-residual-mix, unset: [activities.1.market_factor]}
  - {clause: *scope2, rule: basis-is-stated, add: [{name: "Heat, market-based", scope: 2, method: reported, amount: 9 t CO2e}]}

  - {clause: &scope3 Scope 3 Standard, rule: parts-are-accounted-for, unset: [exclusions.0]}
  - {clause: *scope3, rule: exclusion-has-reason, set: {exclusions.0.reason: none}}
  - {clause: *scope3, rule: exclusion-is-not-reported, add: [{name: Press, category: 2, method: reported, amount: 1 t CO2e}]}
  - {clause: *scope3, rule: counted-once, set: {activities.2.name: Boiler, activities.2.amount: 100 t}}
  - clause: *scope3
    rule: purchase-is-not-elsewhere
    add: [{name: Utility, category: 1, method: spend-based, naics: "221112", amount: 900 USD, factor: 3 kg CO2e/USD}]

  - {clause: &guidance Scope 3 Guidance, rule: method-suits-part, set: {activities.2.method: waste-type-specific}}
  - clause: *guidance
    rule: vehicle-is-shared-once
    add: [{name: Cars, category: 7, method: distance-based, amount: 900 pkm, people_per_vehicle: 2, factor: 0.1 kg CO2e/pkm}]
    unset: [exclusions.5]
  - clause: *guidance
    rule: prices-are-of-one-year
    add: [{name: Paper, category: 1, method: spend-based, amount: 900 USD, factor: 1 kg CO2e/2022 USD}]
  - clause: *guidance
    rule: footprint-is-upstream
    set: {footprints: [footprints.csv], activities.2.method: supplier-specific}
    unset: [activities.2.factor]

  # Steel is 100 in each. Then 40 * 0.5; the same at a share of 25 %; the processor's own figure; and a fifth of its
  # 100 MWh * 0.4 and 5 t * 3.
  - {clause: &processing Scope 3 Guidance 10, expect: {scope3: 120}}
  - {clause: *processing, set: {activities.3.share: 25 %}, expect: {scope3: 105}}
  - {clause: *processing, set: {activities.3: {category: 10, method: reported, amount: 7 t CO2e}}, expect: {scope3: 107}}
  - clause: *processing
    unset: [activities.3]
    add:
      - &site {category: 10, method: site-specific, own_mass: 40 t, final_mass: 200 t, amount: 100 MWh, factor: 0.4 t CO2e/MWh}
      - {<<: *site, amount: 5 t, factor: 3 t CO2e/t}
    expect: {scope3: 111}
  - {clause: *processing, rule: share-is-within-whole, set: {activities.3.own_mass: 40 t, activities.3.final_mass: 39 t}}
  - {clause: *processing, rule: uses-add-up, set: {activities.3.use_share: 80 %}}
  - {clause: *processing, rule: exclusion-has-reason, set: {exclusions.0: {category: 10}, activities.3.category: 2}}
