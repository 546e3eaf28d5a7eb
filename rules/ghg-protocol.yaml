# yaml-language-server: $schema=../schemas/pack.json
# GHG Protocol has not reviewed or endorsed this pack. Category 10 is written from its text. The other clauses name the
# document that the method or rule comes from, and for the Scope 3 Guidance its categories.
id: ghg-protocol
version: 1.2.0
title: A company's Scope 1, 2 and 3 inventory by the GHG Protocol
kinds: [inventory]
source:
  title: GHG Protocol standards, and the Technical Guidance for Calculating Scope 3 Emissions
  name: GHG Protocol

parameters:
  default_gwp: {value: AR6, clause: Corporate Standard, note: Methane with no origin is fossil., used_in: calculation}
  not_applicable: {value: [], clause: Scope 3 Standard, note: Parts that need no exclusion., used_in: calculation}
  location_hierarchy: {value: [regional, national], clause: Scope 2 Guidance, used_in: calculation}
  market_hierarchy:
    value: [certificate, contract, supplier-rate, residual-mix, grid-average]
    clause: Scope 2 Guidance
    used_in: calculation
  sensitivity_step: {value: 10 %, clause: Corporate Standard, used_in: calculation}
  gases_in_scopes:
    value: CO2|CH4|N2O|HFC-.*|SF6|NF3|(c-)?C[0-9]*F[0-9]+
    clause: Corporate Standard
    note: The Kyoto basket, as a pattern for the names in gwp100.csv. Other gases stand beside the scopes.
    used_in: calculation
  supplier_methods:
    value: [supplier-specific]
    clause: Scope 3 Guidance
    note: Their factor is the supplier's own. With none, they take the supplier's footprint.
    used_in: calculation
  best_available_methods:
    value: [best-available]
    clause: Scope 3 Guidance
    note: They take a footprint that passes its check, else the row's factor, else its spend.
    used_in: calculation
  significance: {value: 5 %, clause: Corporate Standard, note: The standard leaves this threshold to the company.}
  period_leeway: {value: 0.25, clause: Corporate Standard, note: "In months, for a year of 52 or 53 weeks."}
  large_move: {value: 25 %, clause: Corporate Standard, note: Our own choice. The standard sets none.}
  small_part: {value: 0.1 %, clause: Corporate Standard, note: A move below this share of the total is never large.}
  co2_per_caco3: {value: 0.44, clause: Corporate Standard, note: By the molar masses.}
  co2_per_mgco3: {value: 0.522, clause: Corporate Standard, note: By the molar masses.}
  use_share_rounding: {value: 0.1 %, clause: Scope 3 Guidance 10, note: Three thirds may be written as 33.3 %.}
  naics_fuel: {value: "(2212|32411|2121).*", clause: Scope 3 Standard}
  naics_power: {value: "(2211|22133).*", clause: Scope 3 Standard}
  naics_freight: {value: "(481112|482|483111|484|492).*", clause: Scope 3 Standard}
  naics_waste: {value: "(562).*", clause: Scope 3 Standard}
  naics_travel: {value: "(481111|7211).*", clause: Scope 3 Standard}

fields:
  organisation: &required {required: true, meta: {applies_to: inventory, clause: Corporate Standard}}
  year: *required

methods:
  - id: reported
    clause: Corporate Standard
    says: A total computed elsewhere. In Scope 2 it counts on both bases, unless it has a scope2_basis.
    for: [scope 1, scope 2, category 1, category 2, category 3, category 4, category 5, category 6, category 7,
          category 8, category 9, category 10, category 11, category 12, category 13, category 14, category 15]
    inputs:
      amount: {unit: emissions}
      share: {unit: "%", default: 100 %}
      origin: {unit: text, default: fossil}
    formula: of_origin(amount * share, origin)

  - id: process
    clause: Corporate Standard
    says: A mass of gas, or an output times its factor.
    for: [scope 1, category 8, category 10, category 13, category 14, category 15]
    inputs: &plain
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %, help: The part that is the company's.}
      origin: {unit: text, default: fossil}
    formula: of_origin(amount * factor * share, origin)

  - id: fugitive
    clause: Corporate Standard
    says: >-
      A leak: the mass of a gas or blend that was refilled.
    for: [scope 1, category 4, category 9, category 8, category 10, category 13, category 14, category 15]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: combustion
    aliases: [stationary, stationary-combustion]
    clause: Corporate Standard
    says: Stationary combustion.
    for: [scope 1, category 8, category 10, category 13, category 14, category 15]
    fuel_defaults: energy
    inputs:
      <<: *plain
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
    formula: of_origin(co2 + without(consumed * factor, "CO2"), origin) * share

  - id: mobile
    aliases: [mobile-combustion]
    clause: Corporate Standard
    says: Vehicles and machines, by fuel or by distance.
    for: [scope 1, category 8, category 10, category 13, category 14, category 15]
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
    formula: (split + of_origin(without(amount * factor, "CO2"), origin) + from_urea) * share

  - id: sorbent
    clause: Corporate Standard
    says: Carbonates used to clean flue gas.
    for: [scope 1, category 8, category 10, category 13, category 14, category 15]
    inputs:
      amount: {unit: kg}
      caco3: {unit: "%", help: Calcium carbonate by mass.}
      mgco3: {unit: "%", help: Magnesium carbonate by mass; write 0 % for none.}
      opening_stock: {unit: kg}
      closing_stock: {unit: kg}
      share: {unit: "%", default: 100 %}
    steps:
      consumed: >-
        amount + opening_stock - closing_stock if present(opening_stock) or present(closing_stock) else amount
    formula: emit(consumed * (caco3 * co2_per_caco3 + mgco3 * co2_per_mgco3), "CO2") * share

  - id: purchased-energy
    clause: Scope 2 Guidance
    says: Power, steam, heat or cooling, location-based and market-based. In Scope 3 the second counts.
    for: [scope 2, category 8, category 10, category 13, category 14, category 15]
    inputs:
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %}
    formula: amount * factor * share
    market_formula: amount * market_factor * share

  - id: supplier-specific
    clause: Scope 3 Guidance 1, 2, 5
    says: The amount times the supplier's own factor, or the supplier's emissions for it.
    for: [category 1, category 2, category 5]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: best-available
    clause: Scope 3 Guidance 1, 2
    says: The supplier's footprint where one passes its check, else the row's own factor, else its spend.
    for: [category 1, category 2]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: hybrid
    clause: Scope 3 Guidance 1, 2
    says: One line for each of the supplier's energy, materials, transport and waste, and the rest by averages.
    for: [category 1, category 2]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: average-data
    clause: Scope 3 Guidance 1 to 15
    says: >-
      The amount times an average factor. In category 10 the factor is per kg of final product, so the intermediate's
      mass is already allocated: the two masses allocate only an amount that stands for the whole process. One line for
      each end use takes its use_share of the sales.
    for: [category 1, category 2, category 3, category 4, category 5, category 7, category 8, category 9, category 10,
          category 13, category 14, category 15]
    inputs:
      <<: *plain
      days: {unit: number, default: 1, help: "Of commuting, or of storage with a factor per day."}
      trips: {unit: number, default: 1, help: A return journey is two.}
      use_share: {unit: "%", default: 100 %, help: "The share of one end use, treatment, sector or mode."}
      own_mass: {unit: kg, help: The intermediate's part of final_mass.}
      final_mass: {unit: kg, help: "Of all that is processed together, to allocate by mass."}
      amount_mass: {unit: kg, help: "The amount, where that is a mass. It is not given."}
      category: {unit: text, default: "1"}
    steps:
      own_part: own_mass / final_mass if present(own_mass) or present(final_mass) else 1
      mass_share: >-
        1 if own_part < 1 and category == "10" and present(amount_mass) and amount_mass != final_mass else own_part
    formula: of_origin(amount * trips * days * factor * mass_share * share * use_share, origin)

  - id: spend-based
    clause: Scope 3 Guidance 1, 2, 4, 6, 9
    says: Money spent times a factor per unit of money.
    for: [category 1, category 2, category 4, category 6, category 9]
    inputs:
      amount: {unit: money}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %}
    formula: amount * factor * share

  - id: upstream-fuel
    aliases: [upstream-fuels, well-to-tank]
    clause: Scope 3 Guidance 3
    says: Fuel bought times its well-to-tank factor.
    for: [category 3]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: upstream-electricity
    clause: Scope 3 Guidance 3
    says: >-
      Energy bought times its upstream factor. With well_to_tank given apart, factor is that of the energy lost in the
      grid.
    for: [category 3]
    inputs:
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %}
      well_to_tank: {unit: emissions/amount, help: The upstream factor.}
      loss_rate: {unit: "%", help: Lost in transmission and distribution.}
    steps:
      losses: loss_rate * factor if present(loss_rate) else 0
    formula: (amount * (well_to_tank + losses) if present(well_to_tank) else amount * factor) * share

  - id: grid-losses
    clause: Scope 3 Guidance 3
    says: Energy bought times the loss rate and the life-cycle factor.
    for: [category 3]
    inputs:
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", default: 100 %}
      loss_rate: {unit: "%"}
    formula: amount * loss_rate * factor * share

  - id: energy-resold
    clause: Scope 3 Guidance 3
    says: Energy bought for resale times its life-cycle factor.
    for: [category 3]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: fuel-based
    clause: Scope 3 Guidance 4, 6, 7, 9
    says: A carrier's fuel or refrigerant, with the company's share of the load.
    for: [category 4, category 6, category 7, category 9]
    fuel_defaults: road
    inputs:
      <<: *plain
      own_freight: {unit: tkm, help: The company's part of total_freight.}
      total_freight: {unit: tkm, help: All that the vehicle carried.}
    steps:
      load_share: own_freight / total_freight if present(own_freight) or present(total_freight) else 1
    formula: of_origin(amount * factor * load_share * share, origin)

  - id: distance-based
    clause: Scope 3 Guidance 4, 6, 7, 9
    says: A distance, or a mass or a number of people with a distance.
    for: [category 4, category 6, category 7, category 9]
    inputs:
      <<: *plain
      trips: {unit: number, default: 1, help: A return journey is two.}
      days: {unit: number, default: 1, help: On which the trips are made.}
      people_per_vehicle: {unit: number, default: 1, help: "Who share a vehicle, for a factor per vehicle."}
    formula: of_origin(amount * trips * days / people_per_vehicle * factor * share, origin)

  - id: site-specific
    clause: Scope 3 Guidance 4, 9, 10
    says: >-
      One line for each of a warehouse's or a processor's fuels, power, gases and waste, with the company's share.
    for: [category 4, category 9, category 10]
    fuel_defaults: energy
    inputs:
      <<: *plain
      own_volume: {unit: m3, help: The company's part of total_volume.}
      total_volume: {unit: m3, help: Of all goods in the warehouse.}
      own_mass: {unit: kg, help: The intermediate's part of final_mass.}
      final_mass: {unit: kg, help: "Of all that is processed together, to allocate by mass."}
    steps:
      volume_share: own_volume / total_volume if present(own_volume) or present(total_volume) else 1
      mass_share: own_mass / final_mass if present(own_mass) or present(final_mass) else 1
    formula: of_origin(amount * factor * volume_share * mass_share * share, origin)

  - id: waste-type-specific
    clause: Scope 3 Guidance 5, 12
    says: The waste times the factor of its type and treatment, with the share so treated.
    for: [category 5, category 12]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: landfill-decay
    clause: IPCC 2006, volume 5
    says: First-order decay, which starts in the year after the deposit.
    for: [category 5, category 12]
    inputs:
      deposits: {unit: kg, by_year: true, help: The waste landfilled in each year.}
      doc: {unit: "%", table: landfill, table_key: waste_type, help: Degradable organic carbon; or give waste_type.}
      docf: {unit: "%", default: 0.5}
      mcf: {unit: "%", table: landfill, table_key: site_type, help: The methane correction factor; or give site_type.}
      decay_rate: {unit: number, table: landfill, table_key: climate, help: Per year; or give climate.}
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

  - id: hotel-nights
    aliases: [hotel]
    clause: Scope 3 Guidance 6
    says: Nights times a factor per night.
    for: [category 6]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: telework
    aliases: [teleworking]
    clause: Scope 3 Guidance 7
    says: Energy or hours at home times their factor.
    for: [category 7]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: asset-specific
    aliases: [franchise-specific]
    clause: Scope 3 Guidance 8, 13, 14
    says: An asset's energy, gases or emissions, by the share of its occupied area where it has no meter of its own.
    for: [category 8, category 13, category 14]
    fuel_defaults: energy
    inputs:
      <<: *plain
      area: {unit: m2, help: The company's own floor area.}
      building_area: {unit: m2}
      occupancy: {unit: "%", default: 100 %}
    steps:
      area_share: area / (building_area * occupancy) if present(area) or present(building_area) else 1
    formula: of_origin(amount * factor * area_share * share, origin)

  - id: lessor-specific
    aliases: [lessee-specific]
    clause: Scope 3 Guidance 8, 13
    says: The other party's emissions, by the share of the area or assets leased.
    for: [category 8, category 13]
    inputs:
      <<: *plain
      area: {unit: m2, help: The company's own floor area.}
      building_area: {unit: m2}
      occupancy: {unit: "%", default: 100 %}
    steps:
      area_share: area / (building_area * occupancy) if present(area) or present(building_area) else 1
    formula: of_origin(amount * factor * area_share * share, origin)

  - id: direct-use
    aliases: [direct-energy-use]
    clause: Scope 3 Guidance 11
    says: Products sold times their uses over a life and the energy of each use.
    for: [category 11]
    inputs:
      <<: *plain
      uses: {unit: number, default: 1, help: Over a product's life.}
      energy_per_use: {unit: MJ/amount, help: "Such as 1.3 kWh/use. With it, energy_factor replaces factor."}
      energy_factor: {unit: emissions/MJ}
    steps:
      per_use: energy_per_use * energy_factor if present(energy_per_use) else factor
    formula: of_origin(amount * uses * per_use * share, origin)

  - id: indirect-use
    clause: Scope 3 Guidance 11
    says: As direct use, with one line and share for each way of using the product.
    for: [category 11]
    inputs:
      <<: *plain
      uses: {unit: number, default: 1, help: Over a product's life.}
      energy_per_use: {unit: MJ/amount, help: "Such as 1.3 kWh/use. With it, energy_factor replaces factor."}
      energy_factor: {unit: emissions/MJ}
    steps:
      per_use: energy_per_use * energy_factor if present(energy_per_use) else factor
    formula: of_origin(amount * uses * per_use * share, origin)

  - id: fuels-and-feedstocks
    aliases: [sold-fuel]
    clause: Scope 3 Guidance 11
    says: Fuel sold times its combustion factor.
    for: [category 11]
    fuel_defaults: energy
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: contained-gas
    aliases: [contained-gases]
    clause: Scope 3 Guidance 11
    says: The gas in products sold, times the share that is released.
    for: [category 11]
    inputs:
      <<: *plain
      released: {unit: "%", default: 100 %}
    formula: of_origin(amount * factor * released * share, origin)

  - id: intermediate-product
    aliases: [intermediate-products]
    clause: Scope 3 Guidance 11
    says: The final product's emissions in use, by the intermediate's share of its mass.
    for: [category 11]
    inputs:
      <<: *plain
      uses: {unit: number, default: 1}
      own_mass: {unit: kg}
      final_mass: {unit: kg}
    steps:
      mass_share: own_mass / final_mass if present(own_mass) or present(final_mass) else 1
    formula: of_origin(amount * uses * factor * mass_share * share, origin)

  - id: investment-specific
    aliases: [project-specific]
    clause: Scope 3 Guidance 15
    says: An investee's Scope 1 and 2 emissions, by the share held.
    for: [category 15]
    inputs:
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", help: Of the equity; or give invested and project_cost.}
      invested: {unit: money}
      project_cost: {unit: money}
    steps:
      stake: invested / project_cost if present(invested) else share
    formula: amount * factor * stake

  - id: project-lifetime
    clause: Scope 3 Guidance 15
    says: A financed project's yearly emissions over its life, reported apart in the year of the investment.
    apart: lifetime project emissions
    inputs:
      amount: {unit: amount}
      factor: {unit: emissions/amount}
      share: {unit: "%", help: Of the equity; or give invested and project_cost.}
      invested: {unit: money}
      project_cost: {unit: money}
      lifetime: {unit: number, help: In years.}
    steps:
      stake: invested / project_cost if present(invested) else share
    formula: amount * factor * lifetime * stake

  - id: offset
    clause: Corporate Standard
    says: Offsets and avoided emissions, which never lower a scope.
    apart: offsets
    inputs:
      amount: {unit: emissions}
    formula: amount

results:
  - id: total
    applies_to: inventory
    label: Total, market-based
    clause: Scope 2 Guidance
    unit: t CO2e
    formula: scope1 + scope2_market + scope3
  - id: total_location
    applies_to: inventory
    label: Total, location-based
    clause: Scope 2 Guidance
    unit: t CO2e
    formula: scope1 + scope2_location + scope3
  - id: base_year_change
    applies_to: inventory
    label: Change to the base year's emissions
    clause: Corporate Standard
    unit: "%"
    formula: sum(each.emissions for each in base_year.changes) / base_year.emissions
  - id: base_year_generation_change
    applies_to: inventory
    label: Change to the base year's generation
    clause: Corporate Standard
    unit: "%"
    formula: sum(each.generation for each in base_year.changes) / base_year.generation
  - id: base_year_emissions
    applies_to: inventory
    label: Base year, as it now stands
    clause: Corporate Standard
    unit: t CO2e
    formula: >-
      base_year.emissions * (1 + base_year_change) if abs(base_year_change) >= significance else base_year.emissions
  - id: since_base_year
    applies_to: inventory
    label: Total against the base year
    clause: Corporate Standard
    unit: "%"
    formula: total / base_year_emissions - 1

rules:
  - id: parts-are-accounted-for
    applies_to: inventory
    clause: Scope 3 Standard
    severity: warning
    require: len(missing_parts) == 0
    field: exclusions
    message: >-
      These are neither reported nor excluded: {missing_parts}.
    fix: Add their activities, or give each a reason under exclusions.
    examples:
      pass:
        - {missing_parts: []}
      fail:
        - {missing_parts: [category 2]}

  - id: exclusion-has-reason
    applies_to: exclusion
    clause: Scope 3 Standard
    severity: warning
    require: present(reason) and not is_placeholder(reason) and not is_one_of(reason, ["none", "no", "x"])
    field: reason
    message: This exclusion gives no reason.
    fix: Disclose why it is left out. For category 10, say why the end uses are unknown.
    examples:
      pass:
        - {reason: The company has no franchises.}
      fail:
        - {category: 14}
        - {reason: none}

  - id: exclusion-is-not-reported
    applies_to: exclusion
    clause: Scope 3 Standard
    severity: warning
    require: not is_reported
    field: category
    message: This part is excluded, and yet has activities, which are counted.
    fix: Remove the exclusion, or name the one product that it concerns.
    examples:
      pass:
        - {is_reported: no}
      fail:
        - {is_reported: yes}

  - id: method-suits-part
    applies_to: activity
    clause: Scope 3 Guidance
    require: suits_part
    field: method
    message: The method {method} is not one for {part}.
    fix: >-
      Use one of: {suitable_methods}.
    examples:
      pass:
        - {suits_part: yes}
      fail:
        - {suits_part: no}

  - id: share-is-within-whole
    applies_to: activity
    clause: Scope 3 Guidance
    when: present(own_mass) or present(own_volume) or present(own_freight) or present(area) or present(invested)
    require: >-
      (not present(own_mass) or own_mass <= final_mass) and (not present(own_volume) or own_volume <= total_volume) and
      (not present(own_freight) or own_freight <= total_freight) and (not present(area) or area <= building_area *
      otherwise(occupancy, 1)) and (not present(invested) or invested <= project_cost)
    field: name
    message: >-
      {name} has a part that is larger than its whole, and so takes over 100 % of the emissions.
    fix: Check the two masses, volumes, loads, areas or sums of money, and their units.
    examples:
      pass:
        - {own_mass: 1 t, final_mass: 1000 kg}
        - {area: 75 m2, building_area: 100 m2, occupancy: 75 %}
        - {own_volume: 1 m3, total_volume: 1000 l}
        - {own_freight: 1 tkm, total_freight: 1 tkm}
        - {invested: 1 EUR, project_cost: 1 EUR}
      fail:
        - {own_mass: 1001 kg, final_mass: 1 t}
        - {own_volume: 2 m3, total_volume: 1 m3}
        - {own_freight: 2 tkm, total_freight: 1 tkm}
        - {area: 76 m2, building_area: 100 m2, occupancy: 75 %}
        - {invested: 2 EUR, project_cost: 1 EUR}

  - id: uses-add-up
    applies_to: activity
    clause: Scope 3 Guidance 10
    severity: warning
    when: present(use_shares)
    require: abs(use_shares - 1) <= use_share_rounding or (use_shares < 1 and product_is_excluded)
    field: use_share
    message: The lines of {product} in {part} cover {use_shares} of it.
    fix: Give each end use one line. Disclose a rest whose use is unknown under exclusions, with its product.
    examples:
      pass:
        - {use_shares: 99.9 %, product_is_excluded: no}
        - {use_shares: 80 %, product_is_excluded: yes}
      fail:
        - {use_shares: 80 %, product_is_excluded: no}
        - {use_shares: 110 %, product_is_excluded: yes}
        - {use_shares: 99.89 %, product_is_excluded: no}

  - id: vehicle-is-shared-once
    applies_to: activity
    clause: Scope 3 Guidance
    when: present(people_per_vehicle) and present(factor_per)
    require: factor_per != "passenger distance"
    field: people_per_vehicle
    message: >-
      {name} is divided among the people in a vehicle, but its factor is already per passenger.
    fix: Remove people_per_vehicle. Give the travellers as the amount, with their distance.
    examples:
      pass:
        - {people_per_vehicle: 2, factor_per: length}
      fail:
        - {people_per_vehicle: 2, factor_per: passenger distance}

  - id: co2-is-given-apart
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: otherwise(oxidation, 1) < 1 or otherwise(biofuel_share, 0) > 0
    require: not has_lumped_gases
    field: factor
    message: >-
      {name} has an oxidation factor or a biofuel share, which act on CO2 alone. What it gives in CO2e counts in full.
    fix: Give the factor by gas.
    examples:
      pass:
        - {oxidation: 97 %, has_lumped_gases: no}
        - {oxidation: 100 %, biofuel_share: 0 %, has_lumped_gases: yes}
      fail:
        - {oxidation: 97 %, has_lumped_gases: yes}
        - {biofuel_share: 7 %, has_lumped_gases: yes}

  - id: instruments-within-energy
    applies_to: activity
    clause: Scope 2 Guidance
    when: present(covered_share)
    require: covered_share <= 1
    field: market
    message: >-
      The instruments of {name} cover {covered_share} of the energy bought, so there is no market-based figure.
    fix: Claim no more than was bought.
    examples:
      pass:
        - {covered_share: 100 %}
      fail:
        - {covered_share: 100.1 %}

  - id: certificate-has-amount
    applies_to: activity
    clause: Scope 2 Guidance
    severity: warning
    when: present(rest_instrument)
    require: not is_one_of(rest_instrument, ["certificate"])
    field: market
    message: >-
      A certificate of {name} has no amount, and so was taken to cover all that the other instruments leave.
    fix: Give the energy that the certificates are for.
    examples:
      pass:
        - {rest_instrument: residual-mix}
      fail:
        - {rest_instrument: certificate}

  - id: rest-has-residual-mix
    applies_to: activity
    clause: Scope 2 Guidance
    severity: warning
    when: present(uncovered_share)
    require: uncovered_share == 0
    field: market
    message: >-
      {uncovered_share} of {name} has no instrument, and counts at the grid's average on the market basis too.
    fix: Add a market entry with no amount for the supplier's rate or the residual mix, if one is published.
    examples:
      pass:
        - {uncovered_share: 0 %}
      fail:
        - {uncovered_share: 60 %}

  - id: biogenic-co2-is-apart
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: otherwise(origin, "fossil") == "biogenic"
    require: not has_lumped_gases
    field: origin
    message: >-
      {name} is biogenic but comes in CO2e, so its CO2 cannot be told from its other gases, and all of it counts.
    fix: Give it by gas, so that the CO2 stands outside the scopes.
    examples:
      pass:
        - {origin: biogenic, has_lumped_gases: no}
      fail:
        - {origin: biogenic, has_lumped_gases: yes}

  - id: credit-is-a-refund
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: present(is_credit)
    require: not is_credit
    field: amount
    message: >-
      {name} is negative, and lowers its scope or category.
    fix: Keep it only if it is a credit note or reversal for something that is counted. Offsets take the method offset.
    examples:
      pass:
        - {is_credit: no}
      fail:
        - {is_credit: yes}

  - id: counted-once
    applies_to: activity
    clause: Scope 3 Standard
    severity: warning
    require: not present(twin)
    field: name
    message: >-
      {name} has the name and amount of an activity in {twin}, and is likely counted twice.
    fix: Keep it in one place.
    examples:
      pass:
        - {name: Trucks}
      fail:
        - {name: Trucks, twin: "scope 1, line 7"}

  - id: purchase-is-not-elsewhere
    applies_to: activity
    clause: Scope 3 Standard
    severity: warning
    when: part == "category 1" and present(naics)
    require: >-
      not (matches(naics, naics_fuel) and "scope 1" in parts_reported) and not (matches(naics, naics_power) and "scope
      2" in parts_reported) and not (matches(naics, naics_freight) and "category 4" in parts_reported) and not
      (matches(naics, naics_waste) and "category 5" in parts_reported) and not (matches(naics, naics_travel) and
      "category 6" in parts_reported)
    field: naics
    message: >-
      {name} is bought under NAICS {naics}, which another scope or category of this inventory likely counts too.
    fix: Move it there, or make sure that it is not in both.
    examples:
      pass:
        - {part: category 1, naics: "221112", parts_reported: [scope 1]}
        - {part: category 1, naics: "541330", parts_reported: [scope 1, scope 2]}
      fail:
        - {part: category 1, naics: "324110", parts_reported: [scope 1]}
        - {part: category 1, naics: "221112", parts_reported: [scope 2]}
        - {part: category 1, naics: "484121", parts_reported: [category 4]}
        - {part: category 1, naics: "562111", parts_reported: [category 5]}
        - {part: category 1, naics: "481111", parts_reported: [category 6]}

  - id: one-gwp-set
    applies_to: activity
    clause: Corporate Standard
    when: present(gwp)
    require: gwp == inventory_gwp
    field: gwp
    message: >-
      {name} rests on {gwp}, but the inventory uses {inventory_gwp}.
    fix: Give it by gas, or restate it.
    examples:
      pass:
        - {gwp: AR6, inventory_gwp: AR6}
      fail:
        - {gwp: AR5, inventory_gwp: AR6}

  - id: table-has-same-gwp-set
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: present(factor_gwp)
    require: factor_gwp == inventory_gwp
    field: factor
    message: The factor of {name} is in CO2e by {factor_gwp}, but the inventory uses {inventory_gwp}.
    fix: >-
      Use a table by gas, set gwp: {factor_gwp}, or disclose the difference.
    examples:
      pass:
        - {factor_gwp: AR5, inventory_gwp: AR5}
      fail:
        - {factor_gwp: AR5, inventory_gwp: AR6}

  - id: prices-are-of-one-year
    applies_to: activity
    clause: Scope 3 Guidance
    severity: warning
    when: present(factor_price_year)
    require: spend_year == factor_price_year
    field: amount
    message: >-
      {name} is in prices of {spend_year}, and its factor in prices of {factor_price_year}. It was not adjusted.
    fix: Give price_index for both years.
    examples:
      pass:
        - {spend_year: 2022, factor_price_year: 2022}
      fail:
        - {spend_year: 2025, factor_price_year: 2022}

  - id: month-is-in-year
    applies_to: activity
    clause: Corporate Standard
    when: present(in_year)
    require: in_year
    field: month
    message: >-
      {name} is dated {dates}, which is not within the inventory's year. It is counted all the same.
    fix: >-
      Move it to its own year, or write other_periods: leave-out beside the name of its file.
    examples:
      pass:
        - {in_year: yes}
      fail:
        - {in_year: no, dates: 2024-12-01}

  - id: period-is-a-year
    applies_to: inventory
    clause: Corporate Standard
    severity: warning
    when: present(period_months)
    require: abs(period_months - 12) <= period_leeway
    field: period_end
    message: The inventory covers {period_months} months.
    fix: Give the first and the last day of one year.
    examples:
      pass:
        - {period_months: 12}
        - {period_months: 12.25}
      fail:
        - {period_months: 11.7}
        - {period_months: 13}

  - id: row-is-not-repeated
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    require: not present(repeats)
    field: name
    message: >-
      Dated rows are alike in every field, and are all counted: {repeats}.
    fix: >-
      Remove a row that was entered twice. If they differ in a column that is ignored, map that column to note.
    examples:
      pass:
        - {name: Invoice 4711}
      fail:
        - {repeats: line 3 repeats line 2}

  - id: days-are-billed-once
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    require: not present(overlaps)
    field: period_start
    message: >-
      {name} is dated {dates}, and shares its site, its meter and some days with {overlaps}. Both are counted.
    fix: Remove a bill that the other replaces, such as an estimate. If they are of two meters, give each its meter.
    examples:
      pass:
        - {name: Power}
      fail:
        - {dates: 2025-01-01 to 2025-06-30, overlaps: "the row at bills.csv:2"}

  - id: carbonates-are-within-whole
    applies_to: activity
    clause: Corporate Standard
    when: present(caco3) and present(mgco3)
    require: caco3 + mgco3 <= 1
    field: mgco3
    message: >-
      {name} is {caco3} calcium carbonate and {mgco3} magnesium carbonate, which is more than the whole.
    fix: Check both shares.
    examples:
      pass:
        - {caco3: 92 %, mgco3: 8 %}
      fail:
        - {caco3: 92 %, mgco3: 8.1 %}

  - id: leak-is-within-refill
    applies_to: activity
    clause: Corporate Standard
    when: present(gas_per_mass) and method in ["fugitive", "contained-gas"]
    require: gas_per_mass <= 1
    field: factor
    message: >-
      {name} emits {gas_per_mass} kg of {gas} for each kg of its amount.
    fix: >-
      If the factor is a warming potential, write it in kg CO2e/kg, or remove it: the gas has its own.
    examples:
      pass:
        - {method: fugitive, gas_per_mass: 1}
        - {method: process, gas_per_mass: 2}
      fail:
        - {method: fugitive, gas_per_mass: 1.01}
        - {method: contained-gas, gas_per_mass: 2088}

  - id: other-gases-are-small
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: present(other_gases_per_co2)
    require: other_gases_per_co2 < 1
    field: factor
    message: >-
      The factor of {name} has a figure in CO2e that is as large as its CO2, but is not the sum of its gases. It was
      added to them, as other gases.
    fix: If it is their total, keep either it or the gases.
    examples:
      pass:
        - {other_gases_per_co2: 99 %}
      fail:
        - {other_gases_per_co2: 100 %}

  - id: factor-is-of-its-scope
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: present(factor_scope) and part in ["scope 1", "scope 2"]
    require: factor_scope != "3"
    field: factor_key
    message: >-
      {name} is in {part}, but its factor is one for Scope 3.
    fix: Choose the row for that scope, or move the activity to its category.
    examples:
      pass:
        - {part: scope 1, factor_scope: "1"}
        - {part: category 3, factor_scope: "3"}
      fail:
        - {part: scope 1, factor_scope: "3"}
        - {part: scope 2, factor_scope: "3"}

  - id: factor-has-all-gases
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    require: not present(missing_gases)
    field: factor_key
    message: The factor of {name} is a table's row for one gas, and no activity has the rows for {missing_gases}.
    fix: Choose the row in kg CO2e, which is their total.
    examples:
      pass:
        - {name: Boiler}
      fail:
        - {missing_gases: [CO2]}

  - id: bioenergy-has-its-co2
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: present(lacks_biogenic_co2)
    require: not lacks_biogenic_co2
    field: factor_key
    message: >-
      {name} burns bioenergy, but its table gives no biogenic CO2 for it, so that is missing beside the scopes.
    fix: >-
      Add an activity for that CO2, with origin: biogenic.
    examples:
      pass:
        - {lacks_biogenic_co2: no}
      fail:
        - {lacks_biogenic_co2: yes}

  - id: table-is-of-the-year
    applies_to: activity
    clause: Corporate Standard
    severity: warning
    when: present(factor_year) and present(inventory_year)
    require: factor_year == inventory_year
    field: factor_key
    message: The factor of {name} is from the table of {factor_year}, but the inventory is of {inventory_year}.
    fix: Pass that year's table with --factors too, or disclose the difference.
    examples:
      pass:
        - {factor_year: 2025, inventory_year: 2025}
      fail:
        - {factor_year: 2024, inventory_year: 2025}

  - id: basis-is-stated
    applies_to: activity
    clause: Scope 2 Guidance
    severity: warning
    require: not present(basis_in_name)
    field: scope2_basis
    message: >-
      {name} is called {basis_in_name}, but counts on both bases.
    fix: Give it and the figure for the other basis a scope2_basis, or give it another name.
    examples:
      pass:
        - {name: Power}
      fail:
        - {basis_in_name: market-based}

  - id: footprint-is-upstream
    applies_to: activity
    clause: Scope 3 Guidance
    severity: warning
    when: present(footprint_boundary)
    require: footprint_boundary in ["cradle-to-gate", "cradle-to-customer"]
    field: name
    message: >-
      {name} is priced by a footprint that is {footprint_boundary}, which is not what a purchase causes upstream.
    fix: Ask the supplier for a footprint from the cradle to its gate.
    examples:
      pass:
        - {footprint_boundary: cradle-to-gate}
        - {footprint_boundary: cradle-to-customer}
      fail:
        - {footprint_boundary: gate-to-gate}

  - id: base-year-is-compared
    applies_to: inventory
    clause: Corporate Standard
    severity: warning
    when: has_base_year
    require: present(since_base_year)
    field: base_year.emissions
    message: >-
      The inventory was not compared with its base year: that needs the base year's emissions, a figure for each of
      its changes, and all three scopes.
    fix: Give base_year.emissions, and report or exclude each scope.
    examples:
      pass:
        - {has_base_year: yes, since_base_year: -10 %}
        - {has_base_year: no}
      fail:
        - {has_base_year: yes}

  - id: base-year-follows-changes
    applies_to: inventory
    clause: Corporate Standard
    severity: warning
    when: abs(otherwise(base_year_change, 0)) >= significance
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
        - {base_year_change: 5 %, base_year: {recalculated: no}}

  - id: near-previous-year
    applies_to: inventory_move
    clause: Corporate Standard
    severity: warning
    when: present(emissions)
    require: >-
      abs(emissions - previous_emissions) <= large_move * previous_emissions or abs(emissions - previous_emissions) <=
      small_part * previous_total
    field: part
    message: >-
      {part} is {emissions}, but was {previous_emissions} in {previous_year}. It has moved by more than {large_move}.
    fix: Check for a missing or doubled file and for a wrong unit, or disclose the cause.
    examples:
      pass:
        - {emissions: 125 t CO2e, previous_emissions: 100 t CO2e, previous_total: 100 t CO2e}
        - {emissions: 2 t CO2e, previous_emissions: 1 t CO2e, previous_total: 1000 t CO2e}
      fail:
        - {emissions: 74 t CO2e, previous_emissions: 100 t CO2e, previous_total: 100 t CO2e}
        - {emissions: 2.1 t CO2e, previous_emissions: 1 t CO2e, previous_total: 1000 t CO2e}

  - id: same-parts-as-previous-year
    applies_to: inventory_move
    clause: Corporate Standard
    severity: warning
    require: not present(reported_in)
    field: part
    message: >-
      {part} is reported for {reported_in} alone, so the two years do not cover the same.
    fix: Report it for both years, or disclose the change.
    examples:
      pass:
        - {part: Scope 1}
      fail:
        - {part: Category 6, reported_in: "2024"}

clauses:
  - clause: Corporate Standard
    asks: An inventory names its company and its year, and holds only that year.
    covered_by: rule
    rules: [inventory.organisation.required, inventory.year.required, month-is-in-year, period-is-a-year]
  - clause: Corporate Standard
    asks: No row or bill is entered twice, and no share of a sorbent or a refill is more than the whole.
    covered_by: rule
    rules: [row-is-not-repeated, days-are-billed-once, carbonates-are-within-whole, leak-is-within-refill]
  - clause: Corporate Standard
    asks: A factor is for its activity's scope and year, and holds each gas once.
    covered_by: rule
    rules: [factor-is-of-its-scope, table-is-of-the-year, factor-has-all-gases, other-gases-are-small]
  - clause: Corporate Standard
    asks: Emissions are tracked over time, against a base year that is restated after significant changes.
    covered_by: rule
    rules: [base-year-is-compared, base-year-follows-changes, near-previous-year, same-parts-as-previous-year]
  - clause: Corporate Standard
    asks: One set of warming potentials is used throughout.
    covered_by: rule
    rules: [one-gwp-set, table-has-same-gwp-set]
  - clause: Corporate Standard
    asks: Biomass is given by gas, so that its CO2 can stand apart, and a negative row is a credit and no offset.
    covered_by: rule
    rules: [biogenic-co2-is-apart, co2-is-given-apart, bioenergy-has-its-co2, credit-is-a-refund]
  - clause: Corporate Standard
    asks: The consolidation approach is applied consistently, and the inventory is complete within it.
    covered_by: judgement
  - clause: Corporate Standard
    asks: >-
      Scope 1 adds up combustion, processes and leaks. CO2 from biomass, gases outside the Kyoto basket, and offsets
      stay outside the scopes.
    covered_by: calculation
  - clause: Scope 2 Guidance
    asks: Scope 2 is given on both bases, each by the best factor in its hierarchy.
    covered_by: calculation
  - clause: Scope 2 Guidance
    asks: Instruments cover no more than was bought, and the rest takes the residual mix.
    covered_by: rule
    rules: [instruments-within-energy, certificate-has-amount, rest-has-residual-mix, basis-is-stated]
  - clause: Scope 2 Guidance
    asks: The instruments meet the quality criteria.
    covered_by: judgement
  - clause: Scope 3 Standard
    asks: Each scope and category is reported, or its exclusion is disclosed with a reason.
    covered_by: rule
    rules: [parts-are-accounted-for, exclusion-has-reason, exclusion-is-not-reported]
  - clause: Scope 3 Standard
    asks: No activity seems, by its name and amount or its industry code, to stand in two scopes or categories.
    covered_by: rule
    rules: [counted-once, purchase-is-not-elsewhere]
  - clause: Scope 3 Standard
    asks: >-
      Nothing else is counted twice, and the inventory meets the rest of the standards, which this pack does not list
      clause by clause.
    covered_by: judgement
  - clause: Scope 3 Guidance
    asks: Each category uses one of its own methods, and spend is in the prices of its factor.
    covered_by: rule
    rules: [method-suits-part, vehicle-is-shared-once, prices-are-of-one-year, footprint-is-upstream]
  - clause: Scope 3 Guidance 10
    asks: >-
      Processing is computed from the processor's own figure, or its fuel, power, gases, process emissions and waste, or
      else from average factors, times the share that is given.
    covered_by: calculation
  - clause: Scope 3 Guidance 10
    asks: An intermediate's share is within the whole, and the shares of its end uses add up.
    covered_by: rule
    rules: [share-is-within-whole, uses-add-up]
  - clause: Scope 3 Guidance 10
    asks: Processing that is left out, as when its end use is unknown, has a reason.
    covered_by: rule
    rules: [exclusion-has-reason]
  - clause: Scope 3 Guidance 10
    asks: >-
      Every step up to the finished product is covered, site data are used where they can be had, and the average
      factors' boundaries count nothing twice.
    covered_by: judgement
  - clause: Scope 3 Guidance 10
    asks: >-
      The category holds third parties' Scope 1 and 2 emissions from processing the intermediates sold, and an end use
      that is called unknown really is.
    covered_by: judgement
  - clause: Scope 3 Guidance 10
    asks: Wherever a process has other inputs, a share is given, on a basis such as mass or value.
    covered_by: judgement
  - clause: Scope 3 Guidance 10
    asks: >-
      Types and masses sold come from the company's records, and the processors are asked for their data. Fuel and power
      take life-cycle factors, and waste counts as far as it can.
    covered_by: judgement

report:
  - title: Inventory and exclusions
    applies_to: inventory
    clause: Scope 3 Standard
    fields:
      [organisation, year, period_start, period_end, consolidation, gwp, scope1, scope2_location, scope2_market, scope3,
       biogenic_co2, supplier_specific_share, missing_parts, exclusions, comments]
