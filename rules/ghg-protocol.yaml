# yaml-language-server: $schema=../schemas/pack.json
# GHG Protocol has not reviewed or endorsed this pack. Category 10 is written from its text. The other clauses name the
# document that the method or rule comes from, and for the Scope 3 Guidance its categories.
id: ghg-protocol
version: 1.1.0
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
    says: A total computed elsewhere. In Scope 2 it counts on both bases.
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

  - id: hybrid
    clause: Scope 3 Guidance 1, 2
    says: One line for each of the supplier's energy, materials, transport and waste, and the rest by averages.
    for: [category 1, category 2]
    inputs: *plain
    formula: of_origin(amount * factor * share, origin)

  - id: average-data
    clause: Scope 3 Guidance 1 to 15
    says: >-
      The amount times an average factor. In category 10, share or the two masses allocate where the final product has
      other inputs, and one line for each end use takes its use_share of the sales.
    for: [category 1, category 2, category 3, category 4, category 5, category 7, category 8, category 9, category 10,
          category 13, category 14, category 15]
    inputs:
      <<: *plain
      days: {unit: number, default: 1, help: "Of commuting, or of storage with a factor per day."}
      trips: {unit: number, default: 1, help: A return journey is two.}
      use_share: {unit: "%", default: 100 %, help: "The share of one end use, treatment, sector or mode."}
      own_mass: {unit: kg, help: The intermediate's part of final_mass.}
      final_mass: {unit: kg, help: "Of all that is processed together, to allocate by mass."}
    steps:
      mass_share: own_mass / final_mass if present(own_mass) or present(final_mass) else 1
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
      {name} is a negative amount of money, and lowers its category.
    fix: Keep it only if it refunds a purchase in this ledger. Offsets take the method offset.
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
    when: present(month)
    require: in_year
    field: month
    message: >-
      {name} is dated {month}, outside the inventory's year.
    fix: Move it to its own year.
    examples:
      pass:
        - {month: 2025-03, in_year: yes}
      fail:
        - {month: 2024-12, in_year: no}

clauses:
  - clause: Corporate Standard
    asks: An inventory names its company and its year, and holds only that year.
    covered_by: rule
    rules: [inventory.organisation.required, inventory.year.required, month-is-in-year]
  - clause: Corporate Standard
    asks: One set of warming potentials is used throughout.
    covered_by: rule
    rules: [one-gwp-set, table-has-same-gwp-set]
  - clause: Corporate Standard
    asks: Biomass is given by gas, so that its CO2 can stand apart, and negative spend is a refund and no offset.
    covered_by: rule
    rules: [biogenic-co2-is-apart, co2-is-given-apart, credit-is-a-refund]
  - clause: Corporate Standard
    asks: The consolidation approach is applied consistently, and the inventory is complete within it.
    covered_by: judgement
  - clause: Corporate Standard
    asks: Scope 1 adds up combustion, processes and leaks. CO2 from biomass, and offsets, stay outside the scopes.
    covered_by: calculation
  - clause: Scope 2 Guidance
    asks: Scope 2 is given on both bases, each by the best factor in its hierarchy.
    covered_by: calculation
  - clause: Scope 2 Guidance
    asks: Instruments cover no more than was bought, and the rest takes the residual mix.
    covered_by: rule
    rules: [instruments-within-energy, certificate-has-amount, rest-has-residual-mix]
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
    rules: [method-suits-part, vehicle-is-shared-once, prices-are-of-one-year]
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
      [organisation, year, consolidation, gwp, scope1, scope2_location, scope2_market, scope3, biogenic_co2,
       missing_parts, exclusions, comments]
