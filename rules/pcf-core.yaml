# yaml-language-server: $schema=../schemas/pack.json
id: pcf-core
version: 1.2.0
title: What holds for any product carbon footprint
source:
  title: Arithmetic and physical limits, numbered by this pack
  name: pcf-core

parameters:
  rounding_limit:
    value: 0.005 kg CO2e/kg
    clause: "2"
    note: >-
      In a sum each non-zero figure stands for half its last written digit either way, and at most for this much, so
      that a figure written as 1 cannot hide a gap of 0.5.
  rounding_share:
    value: 0.5 %
    clause: "2"
    note: Where the mass is unknown there is no limit per kg, and a figure may stand for this share of itself instead.
  mass_tolerance: {value: 0.5 %, clause: "1", note: Room for a rounded mass per unit beside a declared unit of mass.}
  carbon_limit: {value: 1 kg C/kg, clause: "5"}
  carbon_rounding: {value: 0.01 kg C/kg, clause: "5", note: Two contents given to two decimals can add up to 1.01.}
  uptake_tolerance: {value: 10 %, clause: "6"}
  uptake_gap: {value: 0.05 kg CO2e/kg, clause: "6"}
  epd_rounding:
    value: 1 %
    clause: "9"
    note: EPDs are printed to three digits, so a total and its parts may each be off by half of this.
  change_limit: {value: 30 %, clause: "10", note: Of the last submission's total. Exactly this much is accepted.}
  change_gap: {value: 0.05 kg CO2e/kg, clause: "10", note: "Near zero, a small move is a large share."}
  slip_factor: {value: 1000, clause: "10", note: "From g to kg, or from kg to t."}
  slip_leeway: {value: 2, clause: "10", note: A slip is likely where the ratio lies within this factor of slip_factor.}
  benchmark_factor: {value: 3, clause: "10", note: Times the suppliers' median or a part of it.}
  benchmark_gap: {value: 0.25 kg CO2e/kg, clause: "10", note: "Near zero, a small gap is a large factor."}
  benchmark_suppliers: {value: 3, clause: "10", note: "Of two that disagree, neither can be blamed."}
  repeat_share: {value: 0.5 %, clause: "8", note: Two files may round one total differently.}
  repeat_gap: {value: 0.005 kg CO2e/kg, clause: "8", note: Half the last digit of a total given to two decimals.}
  largest_total:
    value: 100 kg CO2e/kg
    clause: "11"
    note: Precious metals and some active ingredients lie above it, so their buyers should raise it.
  largest_article_total:
    value: 1000 kg CO2e/kg
    clause: "11"
    note: For a product that is declared by the piece. Electronics reach some hundreds.
  smallest_total:
    value: 0.01 kg CO2e/kg
    clause: "11"
    note: Water, sand and gravel lie below it, so their buyers should lower it.
  small_units: {value: [1 l, 1 kWh, 1 MJ, 1 tkm], clause: "11"}
  largest_unit_total: {value: 100 kg CO2e, clause: "11", note: "For one of small_units, where the mass is unknown."}
  non_answers:
    value:
      [none, "no", nil, "0", "yes", "true", "false", x, pending, missing, not yet, to follow, in progress, on request,
       available on request, no evidence, no proof, no certificate, none available, none yet, tba, todo, draft,
       placeholder]
    clause: "1"
    note: Where a proof, a rule or a source is asked for, these name none. Nor does a denial or a placeholder.

fields:
  product: {required: true, meta: {clause: "1"}}
  declared_unit: {required: true, meta: {clause: "1"}}
  pcf_total:
    required: true
    meta:
      clause: "1"
      if_missing:
        - when: present(pcf_excluding_uptake) and not present(biogenic_carbon) and otherwise(pcf_biogenic, 0) >= 0
          say: >-
            The file gives {pcf_excluding_uptake} without biogenic uptake. That is the total only if the product holds
            no biogenic carbon, and the file does not say whether it does. If it holds none, give a biogenic carbon
            content of 0.
        - when: present(pcf_excluding_uptake) and biogenic_carbon > 0 and otherwise(pcf_biogenic, 0) >= 0
          say: >-
            The file gives {pcf_excluding_uptake} without biogenic uptake, but the product holds biogenic carbon and its
            uptake is not stated. That carbon stands for {-biogenic_carbon * 44 / 12 as pcf_excluding_uptake}, which
            would make the total {pcf_excluding_uptake - biogenic_carbon * 44 / 12 as pcf_excluding_uptake}.
        - when: present(pcf_excluding_uptake)
          say: >-
            The file gives {pcf_excluding_uptake} without biogenic uptake, and its other figures do not settle how much
            uptake the total holds.

  mass_per_unit: &not-negative {min: 0, meta: {clause: "3", invalidates: true}}
  pcf_aircraft: *not-negative
  pcf_delivery: *not-negative
  biogenic_carbon: *not-negative
  fossil_carbon: *not-negative
  compensation: {<<: *not-negative, default: 0}  # A blank means that none is claimed.

  price_spread: {min: 0 %, meta: {clause: "4", invalidates: true}}
  recycled_content: &share {min: 0 %, max: 100 %, meta: {clause: "4", invalidates: true}}
  primary_data_share: *share
  cutoff_mass: *share
  cutoff_energy: *share
  cutoff_emissions: *share
  cutoff_largest: *share
  dq_technological: &rating {min: 1, max: 4, meta: {clause: "4", invalidates: true}}
  dq_geographical: *rating
  dq_temporal: *rating
  dq_completeness: *rating
  dq_reliability: *rating
  dq_methodology: *rating

inferences:
  - from: pcf_excluding_uptake
    clause: "1"
    when: >-
      not present(pcf_total) and biogenic_carbon == 0 and pcf_biogenic > 0
      and adds_up(pcf_excluding_uptake, pcf_fossil, otherwise(pcf_dluc, 0))
      and not adds_up(pcf_excluding_uptake, pcf_fossil, pcf_biogenic, otherwise(pcf_dluc, 0))
    set: {pcf_total: pcf_excluding_uptake + pcf_biogenic}
    message: >-
      No PCF total is given. The parts show that {pcf_excluding_uptake} leaves out the biogenic emissions of
      {pcf_biogenic}, so the total is taken as {pcf_excluding_uptake + pcf_biogenic}.
    fix: &state-the-total If that is not the total, give it under the heading "PCF total".
    note: Some senders leave out all that is biogenic, as PACT 2 does, and not only the uptake.

  - from: pcf_excluding_uptake
    clause: "1"
    when: not present(pcf_total) and biogenic_carbon == 0 and otherwise(pcf_biogenic, 0) >= 0
    set: {pcf_total: pcf_excluding_uptake}
    message: >-
      No PCF total is given. The product holds no biogenic carbon, so the figure without uptake,
      {pcf_excluding_uptake}, is taken as the total.
    fix: *state-the-total
    note: A biogenic part of 0 does not show that there is no biogenic carbon, since it may leave the uptake out too.

  - from: pcf_excluding_uptake
    clause: "1"
    when: >-
      not present(pcf_total) and pcf_biogenic < 0 and otherwise(biogenic_carbon, 1) > 0
      and (not present(pcf_fossil) or not present(pcf_dluc) or adds_up(pcf_excluding_uptake, pcf_fossil, pcf_dluc))
    set: {pcf_total: pcf_excluding_uptake + pcf_biogenic}
    message: >-
      No PCF total is given. It is taken as {pcf_excluding_uptake + pcf_biogenic}: {pcf_excluding_uptake} without uptake,
      plus the biogenic part of {pcf_biogenic}.
    fix: *state-the-total
    note: >-
      A negative biogenic part is taken as the uptake, unless the other parts show that the figure already holds some
      of it. No uptake is credited from the carbon content alone.

  - from: pcf_delivery
    clause: "2"
    when: pcf_delivery > 0 and otherwise(boundary, "cradle-to-gate") in ["cradle-to-customer", "cradle-to-grave"]
    message: The delivery of {pcf_delivery} is taken to be inside the total already, since the boundary is {boundary}.
    fix: If the total ends at your own gate, give the boundary as cradle-to-gate.

  - from: pcf_delivery
    clause: "2"
    when: pcf_delivery > 0
    message: The delivery of {pcf_delivery} is reported beside the total, and was not added to it.
    fix: If the total already holds it, give the boundary as cradle-to-customer.

rules:
  - id: mass-fits-unit
    clause: "1"
    when: present(mass_per_unit) and declared_dimension == "mass"
    require: abs(mass_per_unit - declared_mass) <= mass_tolerance * declared_mass
    field: mass_per_unit
    message: The declared unit is {declared_unit}, but its mass is given as {mass_per_unit}.
    fix: Correct the declared unit, or leave the mass per unit blank.
    examples:
      pass:
        - {declared_unit: 1 t, mass_per_unit: 1000}
        - {declared_unit: 1 t, mass_per_unit: 1005}
        - {declared_unit: 1 l, mass_per_unit: 0.87}
      fail:
        - {declared_unit: 1 kg, mass_per_unit: 0.87}
        - {declared_unit: 1 t, mass_per_unit: 1006}

  - id: goods-have-mass
    clause: "1"
    severity: warning
    when: present(mass_per_unit) and present(declared_unit) and declared_dimension in ["volume", "area", "length", "count"]
    require: mass_per_unit > 0
    field: mass_per_unit
    message: The mass of {declared_unit} is given as 0, so the figures cannot be brought to 1 kg.
    fix: Give the mass, or leave it blank if it is unknown or the product is a service.
    examples:
      pass: [{declared_unit: 1 piece, mass_per_unit: 1.2}, {declared_unit: 1 kWh, mass_per_unit: 0}]
      fail: [{declared_unit: 1 piece, mass_per_unit: 0}]

  - id: total-is-plausible
    clause: "11"
    severity: warning
    when: per_kg or declared_unit in small_units or pcf_total == 0
    require: >-
      ((abs(pcf_total) <= largest_total or (declared_dimension == "count" and abs(pcf_total) <= largest_article_total))
       and (abs(pcf_total) >= smallest_total
            or otherwise(pcf_fossil, 0) >= smallest_total
            or otherwise(biogenic_carbon, 0) * 1 >= smallest_total
            or (pcf_total != 0 and otherwise(boundary, "cradle-to-gate") == "gate-to-gate")))
      if per_kg
      else (abs(pcf_total) <= largest_unit_total and (pcf_total != 0 or otherwise(pcf_fossil, 0) > 0))
    field: pcf_total
    message: PCF total is {pcf_total}, which is implausible for that amount of product.
    causes:
      - when: pcf_total == 0
        say: Hardly anything is made with no emissions, so 0 may stand for a figure that is not known.
      - when: abs(pcf_total) > largest_total or not per_kg
        say: >-
          It is likely per tonne, in g CO2e, or written with another decimal mark, and so {slip_factor} times too large.
          It would then be {pcf_total / slip_factor as pcf_total}.
      - when: abs(pcf_total) < smallest_total
        say: >-
          It is likely in t CO2e, or for a smaller amount of product, and so {slip_factor} times too small. It would
          then be {pcf_total * slip_factor as pcf_total}.
    fix: Check the figure, its unit and the declared unit. If all are right, tell the buyer what sets this product apart.
    note: >-
      A total near zero is accepted where uptake may cancel the emissions. A small one is accepted for a single plant
      (gate-to-gate).
    examples:
      pass:
        - {pcf_total: 100}
        - {pcf_total: 0.01}
        - {pcf_total: -2.16}
        - {declared_unit: 1 t, pcf_total: 1150}
        - {declared_unit: 1 m3, pcf_total: 310}
        - {declared_unit: 1 piece, mass_per_unit: 0.2, pcf_total: 200}
        - {declared_unit: 1 l, pcf_total: 100}
        - {declared_unit: 1 kWh, pcf_total: 0.004}
        - {pcf_total: 0, pcf_fossil: 0.01}
        - {pcf_total: 0.002, biogenic_carbon: 0.01}
        - {pcf_total: 0.002, boundary: gate-to-gate}
      fail:
        - {pcf_total: 1150}
        - {pcf_total: 101}
        - {pcf_total: -610, biogenic_carbon: 0.61}
        - {pcf_total: 0.00115}
        - {pcf_total: 0.009, pcf_fossil: 0.009}
        - {declared_unit: 1 t, pcf_total: 1.15}
        - {declared_unit: 1 l, pcf_total: 101}
        - {declared_unit: 1 piece, mass_per_unit: 0.2, pcf_total: 201}
        - {pcf_total: 0, pcf_fossil: 0, pcf_biogenic: 0, pcf_dluc: 0, boundary: gate-to-gate}
        - {declared_unit: 1 piece, pcf_total: 0}

  - id: total-adds-up
    clause: "2"
    require: adds_up(pcf_total, pcf_fossil, pcf_biogenic, pcf_dluc)
    field: pcf_total
    message: >-
      PCF total is {pcf_total}, but fossil {pcf_fossil} + biogenic {pcf_biogenic} + dLUC {pcf_dluc} give
      {pcf_fossil + pcf_biogenic + pcf_dluc} ({abs(pcf_total - pcf_fossil - pcf_biogenic - pcf_dluc)} apart).
    causes:
      - when: compensation > 0 and adds_up(pcf_total, pcf_fossil, pcf_biogenic, pcf_dluc, -compensation)
        say: The compensation seems to have been deducted; offsets stay outside a PCF.
      - when: adds_up(pcf_total, pcf_fossil, pcf_dluc)
        say: The biogenic part seems to have been left out of the total.
      - when: adds_up(pcf_total, pcf_fossil, pcf_biogenic)
        say: The dLUC part seems to have been left out of the total.
      - when: adds_up(pcf_total, pcf_fossil, -pcf_biogenic, pcf_dluc)
        say: The biogenic part seems to have the wrong sign; uptake counts negative.
      - when: adds_up(pcf_total, pcf_fossil, pcf_biogenic, pcf_dluc, pcf_iluc)
        say: Indirect land use change seems to have been added; it stands beside the total.
      - when: adds_up(pcf_total, pcf_fossil, pcf_biogenic, pcf_dluc, pcf_aircraft)
        say: Aircraft emissions seem to have been added; they belong inside the fossil part.
    fix: Correct the total, or report the missing part.
    examples:
      pass:
        - {pcf_total: -0.61, pcf_fossil: 1.42, pcf_biogenic: -2.21, pcf_dluc: 0.18}
        - {pcf_total: 1.27, pcf_fossil: 1.23, pcf_biogenic: 0.01, pcf_dluc: 0.01}
        - {pcf_total: 1.16, pcf_fossil: 1.15, pcf_biogenic: 0, pcf_dluc: 0}
        - {declared_unit: 1 t, pcf_total: 1151, pcf_fossil: 1150, pcf_biogenic: 0, pcf_dluc: 0}
        - {declared_unit: 1 piece, pcf_total: 161, pcf_fossil: 160, pcf_biogenic: 0, pcf_dluc: 0}
        - {declared_unit: 1 piece, pcf_total: 50, pcf_fossil: 50.25, pcf_biogenic: 0, pcf_dluc: 0}
      fail:
        - {pcf_total: 1.50, pcf_fossil: 1.15, pcf_biogenic: 0, pcf_dluc: 0}
        - {pcf_total: 1.28, pcf_fossil: 1.23, pcf_biogenic: 0.01, pcf_dluc: 0.01}
        - {pcf_total: 1.152, pcf_fossil: 1.150, pcf_biogenic: 0, pcf_dluc: 0}
        - {pcf_total: 1, pcf_fossil: 1.0051, pcf_biogenic: 0, pcf_dluc: 0}
        - {declared_unit: 1 t, pcf_total: 1152, pcf_fossil: 1150, pcf_biogenic: 0, pcf_dluc: 0}
        - {declared_unit: 1 piece, pcf_total: 50, pcf_fossil: 50.26, pcf_biogenic: 0, pcf_dluc: 0}

  - id: offsets-are-not-netted
    clause: "2"
    when: >-
      not (present(pcf_biogenic) and present(pcf_dluc)) and compensation > 0 and present(pcf_fossil)
      and (present(pcf_biogenic) or otherwise(biogenic_carbon, 0) * 44 / 12 < compensation)
    require: >-
      adds_up(pcf_total, pcf_fossil, otherwise(pcf_biogenic, 0), otherwise(pcf_dluc, 0))
      or not adds_up(pcf_total, pcf_fossil, otherwise(pcf_biogenic, 0), otherwise(pcf_dluc, 0), -compensation)
    field: pcf_total
    message: PCF total is {pcf_total}, which is the parts that are given less the compensation of {compensation}.
    fix: Leave offsets out of the total. What is left after them goes under the remaining emissions.
    note: With every part given, total-adds-up says the same.
    examples:
      pass:
        - {pcf_total: 0.150, pcf_fossil: 0.150, biogenic_carbon: 0, compensation: 0.050}
        - {pcf_total: 0.15, pcf_fossil: 0.15, pcf_biogenic: 0}
        - {pcf_total: 0.89, pcf_fossil: 1, biogenic_carbon: 0.03, compensation: 0.11}
      fail: [{pcf_total: 0.100, pcf_fossil: 0.150, pcf_dluc: 0, biogenic_carbon: 0, compensation: 0.050}]

  - id: remainder-adds-up
    clause: "2"
    when: present(remaining_emissions)
    require: >-
      adds_up(remaining_emissions, pcf_total, -compensation)
      or (present(pcf_fossil) and present(pcf_biogenic) and present(pcf_dluc)
          and not adds_up(pcf_total, pcf_fossil, pcf_biogenic, pcf_dluc)
          and adds_up(remaining_emissions, pcf_fossil, pcf_biogenic, pcf_dluc, -compensation))
    field: remaining_emissions
    message: >-
      Remaining emissions are {remaining_emissions}, but the total {pcf_total} less compensation {compensation} leaves
      {pcf_total - compensation} ({abs(remaining_emissions - pcf_total + compensation)} apart).
    fix: Correct the remaining emissions, or report the compensation that was deducted.
    note: A remainder that follows from the parts is not blamed for a total that does not.
    examples:
      pass:
        - {remaining_emissions: 1.15, pcf_total: 1.50, pcf_fossil: 1.15, pcf_biogenic: 0, pcf_dluc: 0}
        - {remaining_emissions: 0.75, pcf_total: 1.15, compensation: 0.40}
        - {remaining_emissions: 1.15, pcf_total: 1.15}
      fail:
        - {remaining_emissions: 0.90, pcf_total: 1.15}
        - {remaining_emissions: 0.90, pcf_total: 1.50, pcf_fossil: 1.15, pcf_biogenic: 0, pcf_dluc: 0}
        - {remaining_emissions: 1.15, pcf_total: 1.15, compensation: 0.40}

  - id: fossil-not-negative
    clause: "3"
    severity: warning
    when: present(pcf_fossil)
    require: pcf_fossil >= 0
    field: pcf_fossil
    message: PCF fossil is {pcf_fossil}. It is negative only if credits or captured CO2 exceed all fossil emissions.
    fix: Check the sign. Uptake by plants belongs in the biogenic part, and offsets in compensation.
    note: A warning, because system expansion and carbon capture can make the figure negative.
    examples:
      pass: [{pcf_fossil: 1.15}, {pcf_fossil: 0}]
      fail: [{pcf_fossil: -0.01}]

  - id: aircraft-within-fossil
    clause: "2"
    when: present(pcf_aircraft) and pcf_aircraft > 0 and pcf_fossil >= 0
    require: pcf_aircraft <= pcf_fossil or adds_up(pcf_fossil, pcf_aircraft)
    field: pcf_aircraft
    message: Aircraft emissions are {pcf_aircraft}, more than the fossil part {pcf_fossil} that holds them.
    fix: Include the aircraft emissions in the fossil part and the total, or correct them.
    examples:
      pass: [{pcf_aircraft: 0.05, pcf_fossil: 1.15}, {pcf_aircraft: 1.152, pcf_fossil: 1.15}, {pcf_aircraft: 0}]
      fail: [{pcf_aircraft: 1.2, pcf_fossil: 1.15}, {pcf_aircraft: 0.1, pcf_fossil: 0}]

  - id: largest-cutoff-within-total
    clause: "4"
    severity: warning
    when: present(cutoff_largest)
    require: cutoff_largest <= cutoff_mass or cutoff_largest <= cutoff_energy
    field: cutoff_largest
    message: >-
      The largest flow cut off is {cutoff_largest}, more than all that is cut off by mass ({cutoff_mass}) or by energy
      ({cutoff_energy}).
    fix: Count that flow in the total cut off, or correct its share.
    examples:
      pass:
        - {cutoff_largest: 0.5 %, cutoff_mass: 0.5 %, cutoff_energy: 0 %}
        - {cutoff_largest: 0.5 %, cutoff_mass: 0 %, cutoff_energy: 0.5 %}
      fail: [{cutoff_largest: 0.9 %, cutoff_mass: 0.5 %, cutoff_energy: 0.5 %}]

  - id: primary-data-have-a-share
    clause: "4"
    severity: warning
    when: present(primary_data_share) and present(in_house_data) and not is_calculated
    require: primary_data_share > 0 or in_house_data != "primary"
    field: primary_data_share
    message: The primary data share is 0 %, though the data for in-house processes are given as primary.
    fix: Correct the share, or say that the in-house data are secondary.
    examples:
      pass: [{primary_data_share: 1 %, in_house_data: primary}, {primary_data_share: 0 %, in_house_data: secondary}]
      fail: [{primary_data_share: 0 %, in_house_data: primary}]

  - id: biogenic-carbon-within-mass
    clause: "5"
    when: present(biogenic_carbon)
    require: biogenic_carbon <= carbon_limit
    field: biogenic_carbon
    invalidates: true
    message: Biogenic carbon content is {biogenic_carbon}, more than the product weighs.
    causes:
      - when: biogenic_carbon * 12 / 44 <= carbon_limit
        say: If that is CO2, the carbon in it is {biogenic_carbon * 12 / 44 as biogenic_carbon}.
    fix: Give the mass of carbon, not that of CO2 and not a percentage.
    examples:
      pass: [{biogenic_carbon: 1}, {declared_unit: 1 t, biogenic_carbon: 610}]
      fail: [{biogenic_carbon: 1.001}, {declared_unit: 1 l, mass_per_unit: 0.87, biogenic_carbon: 0.9}]

  - id: fossil-carbon-within-mass
    clause: "5"
    when: present(fossil_carbon)
    require: fossil_carbon <= carbon_limit
    field: fossil_carbon
    invalidates: true
    message: Fossil carbon content is {fossil_carbon}, more than the product weighs.
    causes:
      - when: fossil_carbon * 12 / 44 <= carbon_limit
        say: If that is CO2, the carbon in it is {fossil_carbon * 12 / 44 as fossil_carbon}.
    fix: Give the mass of carbon, not that of CO2 and not a percentage.
    examples:
      pass: [{fossil_carbon: 1}]
      fail: [{fossil_carbon: 1.001}]

  - id: carbon-within-mass
    clause: "5"
    when: present(biogenic_carbon) and present(fossil_carbon)
    require: biogenic_carbon + fossil_carbon <= carbon_limit + carbon_rounding
    field: biogenic_carbon
    invalidates: true
    message: >-
      Biogenic carbon {biogenic_carbon} and fossil carbon {fossil_carbon} make {biogenic_carbon + fossil_carbon}, more
      than the product weighs.
    fix: Give both as masses of carbon, not of CO2 and not as shares of all the carbon.
    examples:
      pass: [{biogenic_carbon: 0.61, fossil_carbon: 0.40}]
      fail:
        - {biogenic_carbon: 0.61, fossil_carbon: 0.41}
        - {biogenic_carbon: 0.61, fossil_carbon: 0.401}

  - id: uptake-matches-carbon
    clause: "6"
    severity: warning
    when: >-
      present(pcf_biogenic) and present(biogenic_carbon)
      and otherwise(boundary, "cradle-to-gate") not in ["gate-to-gate", "cradle-to-grave"]
    require: >-
      abs(pcf_biogenic * 12 + biogenic_carbon * 44) <= uptake_tolerance * biogenic_carbon * 44
      or abs(pcf_biogenic * 12 + biogenic_carbon * 44) <= uptake_gap * 12
    field: pcf_biogenic
    message: >-
      PCF biogenic is {pcf_biogenic}, but a biogenic carbon content of {biogenic_carbon} stands for an uptake of
      {-biogenic_carbon * 44 / 12 as pcf_biogenic}.
    causes:
      - when: abs(pcf_biogenic * 12 / 44 - biogenic_carbon) <= uptake_tolerance * biogenic_carbon
        say: The sign seems to be wrong, since uptake counts negative.
      - when: abs(pcf_biogenic * 1 + biogenic_carbon) <= uptake_tolerance * biogenic_carbon
        say: The carbon content seems to be given as CO2, or the uptake as carbon.
      - when: biogenic_carbon == 0 and pcf_biogenic < 0
        say: The carbon content seems to have been left out.
      - when: biogenic_carbon > 0 and pcf_biogenic >= 0
        say: The uptake seems to have been left out.
    fix: >-
      Count CO2 taken up as negative and CO2 emitted as positive, and give the content as carbon. If biogenic methane
      or soil carbon explains the gap, say so in the comments.
    note: >-
      Up to the gate, the net biogenic CO2 is what the product still holds: 44/12 of its carbon. A gap is reported when
      it exceeds both tolerances. Over a whole life or one plant the two are not linked.
    examples:
      pass:
        - {pcf_biogenic: -2.21, biogenic_carbon: 0.61}
        - {pcf_biogenic: -1.98, biogenic_carbon: 0.6}
        - {pcf_biogenic: 0.05, biogenic_carbon: 0}
        - {pcf_biogenic: 0, biogenic_carbon: 0.61, boundary: cradle-to-grave}
      fail:
        - {pcf_biogenic: 0, biogenic_carbon: 0.61}
        - {pcf_biogenic: -1.97, biogenic_carbon: 0.6}
        - {pcf_biogenic: -0.73, biogenic_carbon: 0.73}
        - {pcf_biogenic: 0.051, biogenic_carbon: 0}

  - id: pcr-allocation-names-its-rule
    clause: "1"
    when: otherwise(allocation, "none") == "pcr"
    require: is_answer(pcr, non_answers)
    field: pcr
    message: The allocation follows a product category rule, but none is named.
    fix: Name the rule and its version.
    examples:
      pass: [{allocation: pcr, pcr: Steam cracker allocation 2017}, {allocation: mass}]
      fail: [{allocation: pcr}, {allocation: pcr, pcr: none}, {allocation: pcr, pcr: No PCR applied}]

  - id: period-in-order
    clause: "7"
    when: present(period_start) or present(period_end)
    require: period_start <= period_end
    field: period_end
    invalidates: true
    message: The period ends on {period_end}, before it starts on {period_start}.
    fix: Correct the dates, or swap them.
    examples:
      pass: [{period_start: 2025, period_end: 2025}, {period_start: 2025-06-01, period_end: 2025-06-01}]
      fail: [{period_start: 2025-12-31, period_end: 2025-01-01}]

  - id: period-is-over
    clause: "7"
    severity: warning
    when: present(period_end)
    require: last_day(period_end) <= today
    field: period_end
    message: The period ends on {period_end}, which is after today, {today}, so some of its data are a forecast.
    fix: Give the period that the data come from, not the one for which the footprint is valid.
    examples:
      pass: [{period_end: 2026-12-21, today: 2026-12-21}, {period_end: 2027-01-01, today: 2026-12-31}]
      fail: [{period_end: 2026-12-22, today: 2026-12-21}]

  - id: one-record-per-product
    clause: "8"
    unique:
      - supplier
      - product
      - otherwise(facility, "")
      - otherwise(delivered_to, "")
      - period_start
      - last_day(period_end)
    field: product
    message: >-
      {product} from {supplier} is already reported in {earlier}, for the same facility, site supplied and period. The
      first record stands.
    fix: Remove this record, or give the facility, site supplied or period that sets it apart.
    note: Case and spacing do not set two records apart. Only records of one file are compared.
    examples:
      pass:
        - [&oil {supplier: A, product: Oil, period_start: 2025, period_end: 2025}, {<<: *oil, delivered_to: Kiel}]
        - [*oil, {<<: *oil, facility: Linz}]
        - [*oil, {<<: *oil, supplier: B}]
        - [*oil, {<<: *oil, product: Grease}]
        - [*oil, {<<: *oil, period_start: 2024}]
        - [*oil, {<<: *oil, period_end: 2026}]
      fail:
        - [*oil, *oil]
        - [*oil, {<<: *oil, product: OIL, period_end: 2026-01-01}]

  - id: files-agree
    applies_to: repeat
    clause: "8"
    severity: warning
    require: >-
      abs(pcf_total - other_total) <= repeat_share * abs(other_total)
      or (is_per_kg and abs(pcf_total - other_total) <= repeat_gap)
    field: pcf_total
    message: >-
      {product} from {supplier} comes to {pcf_total} {total_unit} here, but to {other_total} in {other_place}, for the
      same facility, site supplied and period.
    fix: Ask which figure stands and remove the other file, or give the facility, site or period that sets them apart.
    note: A blank facility, site or period matches only a blank. A deprecated or replaced footprint does not count.
    examples:
      pass:
        - {pcf_total: 201, other_total: 200, is_per_kg: no}
        - {pcf_total: 0.115, other_total: 0.12, is_per_kg: yes}
      fail:
        - {pcf_total: 2.9, other_total: 1.4, is_per_kg: yes}
        - {pcf_total: 201.1, other_total: 200, is_per_kg: no}
        - {pcf_total: 0.114, other_total: 0.12, is_per_kg: yes}
        - {pcf_total: 0.115, other_total: 0.12, is_per_kg: no}

  - &epd-parts
    id: epd-parts-add-up
    applies_to: epd_module
    clause: "9"
    when: in_product_stage and present(pcf_fossil) and present(pcf_biogenic)
    require: >-
      abs(pcf_total - pcf_fossil - pcf_biogenic - pcf_dluc)
      <= epd_rounding * (abs(pcf_fossil) + abs(pcf_biogenic) + abs(pcf_dluc))
    field: pcf_total
    message: >-
      In module {name} GWP-total is {pcf_total} kg CO2e, but its fossil, biogenic and land use parts give
      {pcf_fossil + pcf_biogenic + pcf_dluc}.
    fix: Have the EPD corrected.
    examples:
      pass:
        - {in_product_stage: yes, pcf_total: 101, pcf_fossil: 90, pcf_biogenic: 6, pcf_dluc: 4}
      fail:
        - {in_product_stage: yes, pcf_total: 101.1, pcf_fossil: 90, pcf_biogenic: 6, pcf_dluc: 4}

  - <<: *epd-parts
    id: epd-later-parts-add-up
    severity: warning
    when: not in_product_stage and present(pcf_fossil) and present(pcf_biogenic)
    examples:
      pass:
        - {in_product_stage: no, pcf_total: -99, pcf_fossil: -90, pcf_biogenic: -6, pcf_dluc: -4}
      fail:
        - {in_product_stage: no, pcf_total: -98.9, pcf_fossil: -90, pcf_biogenic: -6, pcf_dluc: -4}

  - id: epd-modules-add-up
    applies_to: epd_module
    clause: "9"
    when: present(sum_of_modules)
    require: abs(pcf_total - sum_of_modules) <= epd_rounding * size_of_modules
    field: pcf_total
    message: Module {name} is {pcf_total} kg CO2e, but A1 + A2 + A3 give {sum_of_modules}.
    fix: Have the EPD corrected.
    examples:
      pass:
        - {pcf_total: -648, sum_of_modules: -640, size_of_modules: 800}
      fail:
        - {pcf_total: -649, sum_of_modules: -640, size_of_modules: 800}

  - id: epd-properties-agree
    applies_to: epd
    clause: "9"
    severity: warning
    when: present(mass_gap)
    require: mass_gap <= epd_rounding
    note: Only where the EPD is brought to 1 kg. A project compares the properties that scale it there.
    message: >-
      The EPD's properties contradict each other. Its declared amount weighs {mass_used}, but {mass_otherwise}.
    fix: The first is used for the figures per kg. Have the EPD corrected.
    examples:
      pass:
        - {mass_gap: 1 %}
      fail:
        - {mass_gap: 1.1 %}

  - id: epd-is-valid
    applies_to: epd
    clause: "9"
    severity: warning
    require: today <= valid_until
    field: valid_until
    note: An EPD that gives only a year is valid to the end of it.
    message: The EPD of {name} expired on {valid_until}.
    fix: Ask for its current edition.
    examples:
      pass:
        - {today: 2026-12-31, valid_until: 2026-12-31}
      fail:
        - {today: 2027-01-01, valid_until: 2026-12-31}

  - id: no-slip-of-units
    applies_to: resubmission
    clause: "10"
    severity: warning
    require: &no-slip >-
      pcf_total * previous_total <= 0
      or max(abs(pcf_total), abs(previous_total)) * slip_leeway < min(abs(pcf_total), abs(previous_total)) * slip_factor
      or max(abs(pcf_total), abs(previous_total)) > min(abs(pcf_total), abs(previous_total)) * slip_factor * slip_leeway
    field: pcf_total
    message: >-
      PCF total is {written_total}, but was {previous_total} {total_unit} in {previous_place}. One of them is likely
      a slip by a factor of {slip_factor}.
    fix: Check the unit and the declared unit for g, kg and t, and check the decimal mark.
    examples:
      pass:
        - {pcf_total: 499, previous_total: 1}
        - {pcf_total: 2001, previous_total: 1}
        - {pcf_total: 1.15, previous_total: 0}
        - {pcf_total: 1.15, previous_total: -0.001}
        - {pcf_total: 0, previous_total: 0}
      fail:
        - {pcf_total: 500, previous_total: 1}
        - {pcf_total: 0.0012, previous_total: 1.15}
        - {pcf_total: -610, previous_total: -0.61}
        - {pcf_total: 2000, previous_total: 1}

  - id: near-last-submission
    applies_to: resubmission
    clause: "10"
    severity: warning
    when: *no-slip
    require: >-
      abs(pcf_total - previous_total) <= change_limit * abs(previous_total)
      or (is_per_kg and abs(pcf_total - previous_total) <= change_gap)
    field: pcf_total
    message: >-
      PCF total is {written_total}, but was {previous_total} {total_unit} in {previous_place}. It has moved by
      {abs(pcf_total - previous_total)}, which is more than {change_limit}.
    fix: Correct the figure, or tell the buyer what changed in the process, the data or the method.
    examples:
      pass:
        - {pcf_total: 1.3, previous_total: 1, is_per_kg: yes}
        - {pcf_total: -0.7, previous_total: -1, is_per_kg: yes}
        - {pcf_total: 0.04, previous_total: -0.01, is_per_kg: yes}
        - {pcf_total: 1150, previous_total: 1.15, is_per_kg: yes}
        - {pcf_total: 500, previous_total: 1, is_per_kg: yes}
        - {pcf_total: 2000, previous_total: 1, is_per_kg: yes}
      fail:
        - {pcf_total: 1.31, previous_total: 1, is_per_kg: yes}
        - {pcf_total: 0.61, previous_total: -0.61, is_per_kg: yes}
        - {pcf_total: 0.04, previous_total: 0.01, is_per_kg: no}
        - {pcf_total: 0.051, previous_total: 0, is_per_kg: yes}
        - {pcf_total: 0, previous_total: 1, is_per_kg: yes}

  - id: product-still-reported
    applies_to: previous_product
    clause: "10"
    severity: warning
    require: is_reported
    field: product
    message: "{product} ({route}) was submitted before, and is missing now."
    fix: Ask whether it is still supplied. If it was renamed, give the same product ID in both files.
    note: Only the products of suppliers that have a footprint in the run are looked for.
    examples:
      pass: [{is_reported: yes}]
      fail: [{is_reported: no}]

  - id: near-other-suppliers
    applies_to: benchmark
    clause: "10"
    severity: warning
    when: suppliers >= benchmark_suppliers
    require: >-
      (pcf_total * median_total >= 0
       and max(abs(pcf_total), abs(median_total)) <= benchmark_factor * min(abs(pcf_total), abs(median_total)))
      or (is_per_kg and abs(pcf_total - median_total) <= benchmark_gap)
    field: pcf_total
    message: >-
      {product} from {supplier} comes to {pcf_total} {total_unit}, far from the other suppliers' figures: the middle
      one of all {suppliers} is {median_total}.
    causes:
      - when: pcf_total * median_total < 0
        say: The sign differs; check how biogenic uptake is counted.
      - when: >-
          slip_factor / slip_leeway <= max(pcf_total / median_total, median_total / pcf_total)
          <= slip_factor * slip_leeway
        say: That is likely a slip by a factor of {slip_factor}.
    fix: Check the figure and its unit, or tell the buyer what sets this product apart.
    examples:
      pass:
        - {pcf_total: 3, median_total: 1, suppliers: 3, is_per_kg: yes}
        - {pcf_total: -0.1, median_total: 0.15, suppliers: 3, is_per_kg: yes}
        - {pcf_total: 9, median_total: 1, suppliers: 2, is_per_kg: yes}
        - {pcf_total: 0, median_total: 0, suppliers: 3, is_per_kg: no}
      fail:
        - {pcf_total: 3.01, median_total: 1, suppliers: 3, is_per_kg: yes}
        - {pcf_total: 0.33, median_total: 1, suppliers: 3, is_per_kg: yes}
        - {pcf_total: -1, median_total: 1, suppliers: 3, is_per_kg: yes}
        - {pcf_total: -0.11, median_total: 0.15, suppliers: 3, is_per_kg: yes}

clauses:
  - clause: "1"
    asks: A footprint names its product, its total, the amount that the total is for, and any rule that it leans on.
    covered_by: rule
    rules: [product.required, declared_unit.required, pcf_total.required, mass-fits-unit, goods-have-mass,
            pcr-allocation-names-its-rule]
  - clause: "2"
    asks: Parts add up to their total within rounding, and what remains is the total less compensation.
    covered_by: rule
    rules: [total-adds-up, offsets-are-not-netted, remainder-adds-up, aircraft-within-fossil]
  - clause: "3"
    asks: >-
      Masses, carbon contents, aircraft emissions, delivery and compensation are not negative, and fossil emissions
      rarely.
    covered_by: rule
    rules:
      [mass_per_unit.min, pcf_aircraft.min, pcf_delivery.min, biogenic_carbon.min, fossil_carbon.min,
       compensation.min, fossil-not-negative]
  - clause: "4"
    asks: Shares lie between 0 and 100 %, and ratings between 1 and 4.
    covered_by: rule
    rules:
      [price_spread.min, recycled_content.min, recycled_content.max, primary_data_share.min, primary_data_share.max,
       cutoff_mass.min, cutoff_mass.max, cutoff_energy.min, cutoff_energy.max, cutoff_emissions.min,
       cutoff_emissions.max, cutoff_largest.min, cutoff_largest.max, largest-cutoff-within-total,
       dq_technological.min, dq_technological.max, dq_geographical.min, dq_geographical.max, dq_temporal.min,
       dq_temporal.max, dq_completeness.min, dq_completeness.max, dq_reliability.min, dq_reliability.max,
       dq_methodology.min, dq_methodology.max, primary-data-have-a-share]
  - clause: "5"
    asks: A product holds no more carbon than it weighs.
    covered_by: rule
    rules: [biogenic-carbon-within-mass, fossil-carbon-within-mass, carbon-within-mass]
  - clause: "6"
    asks: Up to the gate, the biogenic part reflects the carbon that the product holds.
    covered_by: rule
    rules: [uptake-matches-carbon]
  - clause: "7"
    asks: A period starts before it ends, and is over.
    covered_by: rule
    rules: [period-in-order, period-is-over]
  - clause: "8"
    asks: A file reports each product once for a facility, site supplied and period, and two files agree on it.
    covered_by: rule
    rules: [one-record-per-product, files-agree]
  - clause: "9"
    asks: An EPD's parts add up to its totals, A1, A2 and A3 add up to A1-A3, its properties agree, and it has not expired.
    covered_by: rule
    rules: [epd-parts-add-up, epd-later-parts-add-up, epd-modules-add-up, epd-properties-agree, epd-is-valid]
  - clause: "10"
    asks: A footprint lies near its last submission and near other suppliers' figures, and no product goes missing.
    covered_by: rule
    rules: [no-slip-of-units, near-last-submission, product-still-reported, near-other-suppliers]
  - clause: "11"
    asks: A total is of a plausible size for the amount of product that it is for.
    covered_by: rule
    rules: [total-is-plausible]
