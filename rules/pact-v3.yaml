# yaml-language-server: $schema=../schemas/pack.json
# Derived from WBCSD's specification; see NOTICE. WBCSD has not reviewed or endorsed this pack.
# Clauses are named by their subject. The structure stands in formats/pact-3.yaml.
id: pact-v3
version: 1.2.0
title: PACT 3.0 footprints, with the rules that the schema leaves out
extends: pcf-core
format: pact-3
source: {title: "WBCSD, Technical Specifications for PCF Data Exchange", name: PACT v3, revision: 3.0.3}

parameters:
  longest_validity: {value: 3 years, clause: validity}
  massless_units: {value: [kilowatt hour, megajoule, ton kilometer, hour, megabit second], clause: basis}
  lightest_litre: {value: 0.4, clause: basis, note: "Inferred: no liquid weighs fewer kg per litre."}
  heaviest_litre: {value: 3, clause: basis, note: "Inferred: hardly any liquid weighs more kg per litre."}
  least_delivery: {value: 0.0005, clause: basis, note: "Inferred: kg CO2e per kg, for some 5 km by road."}
  most_delivery: {value: 3, clause: basis, note: "Inferred: only air freight has more kg CO2e per kg."}
  least_per_kg: {value: 0.1, clause: basis, note: "Inferred: few products have fewer kg CO2e per kg."}

fields:
  fossilGhgEmissions: &emission {min: 0, meta: {applies_to: pact-v3, clause: signs, invalidates: true}}
  landUseChangeGhgEmissions: *emission
  landCarbonLeakage: *emission
  landManagementFossilGhgEmissions: *emission
  landManagementBiogenicCO2Emissions: *emission
  biogenicNonCO2Emissions: *emission
  landAreaOccupation: *emission
  packagingGhgEmissions: *emission
  packagingBiogenicCarbonContent: *emission
  outboundLogisticsGhgEmissions: *emission
  recycledCarbonContent: *emission
  ccuCarbonContent: *emission
  landManagementBiogenicCO2Removals: &removal {max: 0, meta: {applies_to: pact-v3, clause: signs, invalidates: true}}
  technologicalCO2Removals: *removal
  ccsTechnologicalCO2Capture: *removal
  technologicalDQR: &rating {min: 1, max: 5, meta: {applies_to: pact-v3, clause: shares, invalidates: true}}
  geographicalDQR: *rating
  temporalDQR: *rating

overrides:
  pcf-core/total-adds-up: {clause: sums, severity: "off"}
  pcf-core/uptake-matches-carbon: {clause: carbon, severity: "off"}
  pcf-core/fossil-not-negative: {clause: signs, severity: "off"}
  pcf-core/one-record-per-product: {clause: identity, severity: "off"}
  pcf-core/pcr-allocation-names-its-rule: {clause: methodology, severity: warning}

rules:
  - id: uptake-is-negative
    applies_to: pact-v3
    clause: signs
    when: present(biogenicCO2Uptake)
    require: biogenicCO2Uptake <= 0
    field: biogenicCO2Uptake
    invalidates: true
    message: >-
      biogenicCO2Uptake is {biogenicCO2Uptake}, which has the wrong sign: uptake is zero or negative.
    fix: Write {-biogenicCO2Uptake}, and correct pcfIncludingBiogenicUptake to match.
    examples:
      pass:
        - {biogenicCO2Uptake: 0}
      fail:
        - {biogenicCO2Uptake: 0.1}

  - id: uptake-adds-up
    applies_to: pact-v3
    clause: sums
    require: adds_up(pcfIncludingBiogenicUptake, pcfExcludingBiogenicUptake, otherwise(biogenicCO2Uptake, 0))
    field: pcfIncludingBiogenicUptake
    message: >-
      pcfIncludingBiogenicUptake is {pcfIncludingBiogenicUptake}, but pcfExcludingBiogenicUptake
      {pcfExcludingBiogenicUptake} + biogenicCO2Uptake {otherwise(biogenicCO2Uptake, 0)} give
      {pcfExcludingBiogenicUptake + otherwise(biogenicCO2Uptake, 0)}.
    causes:
      - when: adds_up(pcfIncludingBiogenicUptake, pcfExcludingBiogenicUptake)
        say: The uptake has not been subtracted.
      - when: adds_up(pcfIncludingBiogenicUptake, pcfExcludingBiogenicUptake, -biogenicCO2Uptake)
        say: The uptake has been added with the wrong sign.
    fix: Correct the total, or report the uptake.
    examples:
      pass:
        - {pcfIncludingBiogenicUptake: 8.32, pcfExcludingBiogenicUptake: 19.32, biogenicCO2Uptake: -11.00}
        - {pcfIncludingBiogenicUptake: 2, pcfExcludingBiogenicUptake: 2}
      fail:
        - {pcfIncludingBiogenicUptake: 19.32, pcfExcludingBiogenicUptake: 19.32, biogenicCO2Uptake: -11.00}
        - {pcfIncludingBiogenicUptake: 1, pcfExcludingBiogenicUptake: 2}

  - id: parts-add-up
    applies_to: pact-v3
    clause: sums
    require: >-
      adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
      otherwise(landManagementBiogenicCO2Emissions, 0), otherwise(landManagementBiogenicCO2Removals, 0),
      otherwise(biogenicNonCO2Emissions, 0), otherwise(technologicalCO2Removals, 0),
      otherwise(ccsTechnologicalCO2Capture, 0)) or (otherwise(fossilGhgEmissions, 0) +
      otherwise(landUseChangeGhgEmissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(biogenicNonCO2Emissions, 0) +
      otherwise(technologicalCO2Removals, 0) + otherwise(ccsTechnologicalCO2Capture, 0) < pcfExcludingBiogenicUptake
      and not (present(fossilGhgEmissions) and present(landUseChangeGhgEmissions) and
      present(landManagementBiogenicCO2Emissions) and present(landManagementBiogenicCO2Removals) and
      present(biogenicNonCO2Emissions)))
    field: pcfExcludingBiogenicUptake
    message: >-
      pcfExcludingBiogenicUptake is {pcfExcludingBiogenicUptake}, but its parts add up to
      {otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(landManagementBiogenicCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Removals, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(ccsTechnologicalCO2Capture, 0)}.
    causes:
      - when: >-
          landManagementFossilGhgEmissions > 0 and adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions,
          0), otherwise(landUseChangeGhgEmissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Removals, 0), otherwise(biogenicNonCO2Emissions, 0),
          otherwise(technologicalCO2Removals, 0), otherwise(ccsTechnologicalCO2Capture, 0),
          landManagementFossilGhgEmissions)
        say: >-
          landManagementFossilGhgEmissions seems to have been added twice; it is already inside fossilGhgEmissions.
      - when: >-
          aircraftGhgEmissions > 0 and adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0),
          otherwise(landUseChangeGhgEmissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Removals, 0), otherwise(biogenicNonCO2Emissions, 0),
          otherwise(technologicalCO2Removals, 0), otherwise(ccsTechnologicalCO2Capture, 0), aircraftGhgEmissions)
        say: aircraftGhgEmissions seems to have been added twice; it is already inside fossilGhgEmissions.
      - when: >-
          declaredUnitAmount > 1 and adds_up(pcfExcludingBiogenicUptake, declaredUnitAmount *
          sum([otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
          otherwise(landManagementBiogenicCO2Emissions, 0), otherwise(landManagementBiogenicCO2Removals, 0),
          otherwise(biogenicNonCO2Emissions, 0), otherwise(technologicalCO2Removals, 0),
          otherwise(ccsTechnologicalCO2Capture, 0)]))
        say: The parts seem to be per unit, not for the whole amount.
    fix: Correct the total or the parts.
    note: Parts that exceed the total, or fall short though none is absent.
    examples:
      pass:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 1.5, landUseChangeGhgEmissions: 1.4}
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5}
      fail:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 2.9, landUseChangeGhgEmissions: 1.4}
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5, landUseChangeGhgEmissions: 0,
           landManagementBiogenicCO2Emissions: 0, landManagementBiogenicCO2Removals: 0, biogenicNonCO2Emissions: 0}

  - id: parts-explain-total
    applies_to: pact-v3
    clause: sums
    severity: warning
    when: >-
      not (present(fossilGhgEmissions) and present(landUseChangeGhgEmissions) and
      present(landManagementBiogenicCO2Emissions) and present(landManagementBiogenicCO2Removals) and
      present(biogenicNonCO2Emissions))
    require: >-
      adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
      otherwise(landManagementBiogenicCO2Emissions, 0), otherwise(landManagementBiogenicCO2Removals, 0),
      otherwise(biogenicNonCO2Emissions, 0), otherwise(technologicalCO2Removals, 0),
      otherwise(ccsTechnologicalCO2Capture, 0)) or otherwise(fossilGhgEmissions, 0) +
      otherwise(landUseChangeGhgEmissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(biogenicNonCO2Emissions, 0) +
      otherwise(technologicalCO2Removals, 0) + otherwise(ccsTechnologicalCO2Capture, 0) > pcfExcludingBiogenicUptake
    field: pcfExcludingBiogenicUptake
    message: >-
      pcfExcludingBiogenicUptake is {pcfExcludingBiogenicUptake}, but the parts that are given add up to
      {otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(landManagementBiogenicCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Removals, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(ccsTechnologicalCO2Capture, 0)}, which leaves {pcfExcludingBiogenicUptake -
      (otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(landManagementBiogenicCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Removals, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(ccsTechnologicalCO2Capture, 0))} unexplained.
    causes:
      - when: >-
          landManagementFossilGhgEmissions > 0 and adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions,
          0), otherwise(landUseChangeGhgEmissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Removals, 0), otherwise(biogenicNonCO2Emissions, 0),
          otherwise(technologicalCO2Removals, 0), otherwise(ccsTechnologicalCO2Capture, 0),
          landManagementFossilGhgEmissions)
        say: >-
          landManagementFossilGhgEmissions seems to have been added twice; it is already inside fossilGhgEmissions.
      - when: >-
          aircraftGhgEmissions > 0 and adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0),
          otherwise(landUseChangeGhgEmissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Removals, 0), otherwise(biogenicNonCO2Emissions, 0),
          otherwise(technologicalCO2Removals, 0), otherwise(ccsTechnologicalCO2Capture, 0), aircraftGhgEmissions)
        say: aircraftGhgEmissions seems to have been added twice; it is already inside fossilGhgEmissions.
      - when: >-
          declaredUnitAmount > 1 and adds_up(pcfExcludingBiogenicUptake, declaredUnitAmount *
          sum([otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
          otherwise(landManagementBiogenicCO2Emissions, 0), otherwise(landManagementBiogenicCO2Removals, 0),
          otherwise(biogenicNonCO2Emissions, 0), otherwise(technologicalCO2Removals, 0),
          otherwise(ccsTechnologicalCO2Capture, 0)]))
        say: The parts seem to be per unit, not for the whole amount.
    fix: Report the missing parts. The remainder is not counted in any of them.
    examples:
      pass:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 2.9}
      fail:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5}

  - id: land-fossil-within-fossil
    applies_to: pact-v3
    clause: sums
    when: present(landManagementFossilGhgEmissions)
    require: landManagementFossilGhgEmissions <= fossilGhgEmissions
    field: landManagementFossilGhgEmissions
    message: >-
      landManagementFossilGhgEmissions is {landManagementFossilGhgEmissions}, more than fossilGhgEmissions
      {fossilGhgEmissions}, which holds it.
    fix: Count it in fossilGhgEmissions too.
    examples:
      pass:
        - {landManagementFossilGhgEmissions: 1, fossilGhgEmissions: 1}
      fail:
        - {landManagementFossilGhgEmissions: 1.1, fossilGhgEmissions: 1}

  - id: capture-within-fossil
    applies_to: pact-v3
    clause: sums
    severity: warning
    when: present(ccsTechnologicalCO2Capture)
    require: fossilGhgEmissions + ccsTechnologicalCO2Capture >= 0
    field: ccsTechnologicalCO2Capture
    message: >-
      ccsTechnologicalCO2Capture is {ccsTechnologicalCO2Capture}, which takes away more than fossilGhgEmissions
      {fossilGhgEmissions} (an inferred rule).
    fix: Give the fossil emissions before capture. Report CO2 from the air or from biomass as technologicalCO2Removals.
    note: Inferred.
    examples:
      pass:
        - {fossilGhgEmissions: 2, ccsTechnologicalCO2Capture: -2}
      fail:
        - {fossilGhgEmissions: 2, ccsTechnologicalCO2Capture: -2.1}

  - id: packaging-within-total
    applies_to: pact-v3
    clause: sums
    severity: warning
    when: otherwise(packagingGhgEmissions, 0) > 0
    require: packagingGhgEmissions <= pcfExcludingBiogenicUptake
    field: packagingGhgEmissions
    message: >-
      packagingGhgEmissions is {packagingGhgEmissions}, more than pcfExcludingBiogenicUptake
      {pcfExcludingBiogenicUptake}, which holds it (an inferred rule).
    fix: Count packaging in the totals too, for the same amount of product.
    note: Inferred. Large removals can raise it without fault.
    examples:
      pass:
        - {packagingGhgEmissions: 1, pcfExcludingBiogenicUptake: 1}
        - {packagingGhgEmissions: 0, pcfExcludingBiogenicUptake: -1}
      fail:
        - {packagingGhgEmissions: 1.1, pcfExcludingBiogenicUptake: 1}

  - id: uptake-is-stated
    applies_to: pact-v3
    clause: carbon
    severity: warning
    when: otherwise(biogenicCarbonContent, 0) > 0 and pcfIncludingBiogenicUptake == pcfExcludingBiogenicUptake
    require: present(biogenicCO2Uptake)
    field: biogenicCO2Uptake
    message: >-
      biogenicCO2Uptake is missing and both totals are equal, but biogenicCarbonContent of {biogenicCarbonContent}
      stands for an uptake of {-biogenicCarbonContent * 44 / 12} (an inferred rule).
    fix: Give the uptake, and count it in pcfIncludingBiogenicUptake.
    note: Inferred.
    examples:
      pass:
        - {biogenicCarbonContent: 0.3, pcfIncludingBiogenicUptake: 2, pcfExcludingBiogenicUptake: 2, biogenicCO2Uptake: 0}
        - {biogenicCarbonContent: 0, pcfIncludingBiogenicUptake: 2, pcfExcludingBiogenicUptake: 2}
      fail:
        - {biogenicCarbonContent: 0.3, pcfIncludingBiogenicUptake: 2, pcfExcludingBiogenicUptake: 2}

  - id: recycled-carbon-within-mass
    applies_to: pact-v3
    clause: carbon
    when: present(recycledCarbonContent) and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: recycledCarbonContent <= productMassPerDeclaredUnit
    field: recycledCarbonContent
    message: >-
      recycledCarbonContent is {recycledCarbonContent}, more than productMassPerDeclaredUnit
      {productMassPerDeclaredUnit} (an inferred rule).
    fix: Give the carbon as kg C and not as a percentage, for the same amount of product as the mass.
    note: Inferred.
    examples:
      pass:
        - {recycledCarbonContent: 0.9, productMassPerDeclaredUnit: 0.9}
        - {recycledCarbonContent: 0.9, productMassPerDeclaredUnit: 0}
      fail:
        - {recycledCarbonContent: 0.91, productMassPerDeclaredUnit: 0.9}

  - id: recycled-carbon-within-carbon
    applies_to: pact-v3
    clause: carbon
    when: >-
      present(recycledCarbonContent) and (present(biogenicCarbonContent) or otherwise(biogenicCO2Uptake, 0) == 0)
    require: >-
      adds_up(recycledCarbonContent, fossilCarbonContent, otherwise(biogenicCarbonContent, 0),
      min(0, recycledCarbonContent - fossilCarbonContent - otherwise(biogenicCarbonContent, 0)))
    field: recycledCarbonContent
    message: >-
      recycledCarbonContent is {recycledCarbonContent}, more than all the product's carbon, which is
      {fossilCarbonContent + otherwise(biogenicCarbonContent, 0)} (an inferred rule).
    fix: Count this carbon in the fossil or the biogenic carbon too, and give all of them as kg C.
    note: Inferred. With an uptake and no biogenic carbon given, the product's whole carbon is unknown.
    examples:
      pass:
        - {recycledCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {recycledCarbonContent: 0.10, fossilCarbonContent: 0.40}
        - {recycledCarbonContent: 0.667, fossilCarbonContent: 0.333, biogenicCarbonContent: 0.333}
        - {recycledCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCO2Uptake: -1.1}
      fail:
        - {recycledCarbonContent: 0.75, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {recycledCarbonContent: 0.70, fossilCarbonContent: 0.40}

  - id: captured-carbon-within-mass
    applies_to: pact-v3
    clause: carbon
    when: present(ccuCarbonContent) and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: ccuCarbonContent <= productMassPerDeclaredUnit
    field: ccuCarbonContent
    message: >-
      ccuCarbonContent is {ccuCarbonContent}, more than productMassPerDeclaredUnit {productMassPerDeclaredUnit} (an
      inferred rule).
    fix: Give the carbon as kg C and not as CO2 or a percentage, for the same amount of product as the mass.
    note: Inferred.
    examples:
      pass:
        - {ccuCarbonContent: 0.9, productMassPerDeclaredUnit: 0.9}
        - {ccuCarbonContent: 0.9, productMassPerDeclaredUnit: 0}
      fail:
        - {ccuCarbonContent: 0.91, productMassPerDeclaredUnit: 0.9}

  - id: captured-carbon-within-carbon
    applies_to: pact-v3
    clause: carbon
    when: >-
      present(ccuCarbonContent) and (present(biogenicCarbonContent) or otherwise(biogenicCO2Uptake, 0) == 0)
    require: >-
      adds_up(ccuCarbonContent, fossilCarbonContent, otherwise(biogenicCarbonContent, 0),
      min(0, ccuCarbonContent - fossilCarbonContent - otherwise(biogenicCarbonContent, 0)))
    field: ccuCarbonContent
    message: >-
      ccuCarbonContent is {ccuCarbonContent}, more than all the product's carbon, which is
      {fossilCarbonContent + otherwise(biogenicCarbonContent, 0)} (an inferred rule).
    fix: Count this carbon in the fossil or the biogenic carbon too, and give all of them as kg C.
    note: Inferred. With an uptake and no biogenic carbon given, the product's whole carbon is unknown.
    examples:
      pass:
        - {ccuCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {ccuCarbonContent: 0.10, fossilCarbonContent: 0.40}
        - {ccuCarbonContent: 0.667, fossilCarbonContent: 0.333, biogenicCarbonContent: 0.333}
        - {ccuCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCO2Uptake: -1.1}
      fail:
        - {ccuCarbonContent: 0.75, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {ccuCarbonContent: 0.70, fossilCarbonContent: 0.40}

  - id: uptake-matches-carbon
    applies_to: pact-v3
    clause: carbon
    severity: warning
    when: present(biogenicCO2Uptake) and present(biogenicCarbonContent)
    require: >-
      abs(biogenicCO2Uptake * 12 + biogenicCarbonContent * 44) <= uptake_tolerance * biogenicCarbonContent * 44
    field: biogenicCO2Uptake
    message: >-
      biogenicCO2Uptake is {biogenicCO2Uptake}, but biogenicCarbonContent of {biogenicCarbonContent} stands for
      {-biogenicCarbonContent * 44 / 12} (an inferred rule).
    causes:
      - when: abs(biogenicCO2Uptake + biogenicCarbonContent) <= uptake_tolerance * biogenicCarbonContent
        say: The carbon seems to be given as CO2, or the uptake as carbon.
    fix: Give the uptake as -44/12 of the biogenic carbon, for the same amount of product.
    note: Inferred.
    examples:
      pass:
        - {biogenicCO2Uptake: -1.98, biogenicCarbonContent: 0.6}
        - {biogenicCO2Uptake: 0, biogenicCarbonContent: 0}
      fail:
        - {biogenicCO2Uptake: -1.97, biogenicCarbonContent: 0.6}

  - id: validity-follows-period
    applies_to: pact-v3
    clause: validity
    when: present(validityPeriodStart)
    require: validityPeriodStart >= referencePeriodEnd
    field: validityPeriodStart
    message: validityPeriodStart is {validityPeriodStart}, before the reference period ends on {referencePeriodEnd}.
    fix: Let the validity start at or after referencePeriodEnd.
    examples:
      pass:
        - {validityPeriodStart: 2026-01-01, referencePeriodEnd: 2026-01-01}
      fail:
        - {validityPeriodStart: 2025-12-31, referencePeriodEnd: 2026-01-01}

  - id: validity-in-order
    applies_to: pact-v3
    clause: validity
    when: present(validityPeriodEnd)
    require: validityPeriodEnd > otherwise(validityPeriodStart, referencePeriodEnd)
    field: validityPeriodEnd
    message: validityPeriodEnd is {validityPeriodEnd}, which is not after the validity starts.
    fix: Correct the dates.
    examples:
      pass:
        - {validityPeriodEnd: 2026-01-02, validityPeriodStart: 2026-01-01}
      fail:
        - {validityPeriodEnd: 2026-01-01, validityPeriodStart: 2026-01-01}
        - {validityPeriodEnd: 2025-06-01, referencePeriodEnd: 2026-01-01}

  - id: validity-short-enough
    applies_to: pact-v3
    clause: validity
    when: present(validityPeriodEnd)
    require: months_between(referencePeriodEnd, validityPeriodEnd) <= longest_validity
    field: validityPeriodEnd
    message: >-
      validityPeriodEnd is {validityPeriodEnd}, more than {longest_validity} after the reference period ends on
      {referencePeriodEnd}.
    fix: Shorten the validity, or recalculate with newer data.
    examples:
      pass:
        - {referencePeriodEnd: 2026-01-01, validityPeriodEnd: 2029-01-01}
      fail:
        - {referencePeriodEnd: 2026-01-01, validityPeriodEnd: 2029-01-02}

  - id: validity-starts-in-time
    applies_to: pact-v3
    clause: validity
    when: present(validityPeriodStart) and not present(validityPeriodEnd)
    require: months_between(referencePeriodEnd, validityPeriodStart) <= longest_validity
    field: validityPeriodStart
    message: >-
      validityPeriodStart is {validityPeriodStart}, more than {longest_validity} after the reference period ends on
      {referencePeriodEnd}.
    fix: Correct the date, or recalculate with newer data.
    examples:
      pass:
        - {referencePeriodEnd: 2026-01-01, validityPeriodStart: 2028-12-31}
      fail:
        - {referencePeriodEnd: 2026-01-01, validityPeriodStart: 2029-01-02}

  - id: status-is-active
    applies_to: pact-v3
    clause: standing
    severity: warning
    require: status != "Deprecated"
    field: status
    message: status is {status}, and a deprecated footprint should not be used.
    fix: Send the footprint that replaces this one.
    examples:
      pass:
        - {status: Active}
      fail:
        - {status: Deprecated}

  - id: already-valid
    applies_to: pact-v3
    clause: standing
    severity: warning
    when: present(validityPeriodStart)
    require: validityPeriodStart <= today
    field: validityPeriodStart
    message: validityPeriodStart is {validityPeriodStart}, so the footprint is not yet valid for use.
    fix: Send the footprint that is valid today, or correct the date.
    examples:
      pass:
        - {validityPeriodStart: 2026-06-30, today: 2026-06-30}
      fail:
        - {validityPeriodStart: 2026-07-01, today: 2026-06-30}

  - id: still-valid
    applies_to: pact-v3
    clause: standing
    severity: warning
    when: present(validityPeriodEnd)
    require: today <= validityPeriodEnd
    field: validityPeriodEnd
    message: validityPeriodEnd is {validityPeriodEnd}, so the footprint is no longer valid for use.
    fix: Send a current footprint.
    examples:
      pass:
        - {validityPeriodEnd: 2026-06-30, today: 2026-06-30}
      fail:
        - {validityPeriodEnd: 2026-06-30, today: 2026-07-01}

  - id: still-valid-by-default
    applies_to: pact-v3
    clause: standing
    severity: warning
    when: not present(validityPeriodEnd)
    require: months_between(referencePeriodEnd, today) <= longest_validity
    field: referencePeriodEnd
    message: >-
      The footprint states no end of validity, so it was valid for {longest_validity} after referencePeriodEnd,
      {referencePeriodEnd}. That time is past.
    fix: Send a current footprint.
    examples:
      pass:
        - {referencePeriodEnd: 2023-01-01, today: 2026-01-01}
      fail:
        - {referencePeriodEnd: 2023-01-01, today: 2026-01-02}

  - id: packaging-as-flagged
    applies_to: pact-v3
    clause: flags
    when: present(packagingEmissionsIncluded) and not packagingEmissionsIncluded
    require: otherwise(packagingGhgEmissions, 0) == 0 and otherwise(packagingBiogenicCarbonContent, 0) == 0
    field: packagingGhgEmissions
    message: >-
      packagingEmissionsIncluded is false, but packagingGhgEmissions or packagingBiogenicCarbonContent gives a figure.
    fix: Set the flag to true if packaging is counted, or leave the figure out.
    note: A figure of 0 claims nothing, and is accepted.
    examples:
      pass:
        - {packagingEmissionsIncluded: no, packagingGhgEmissions: 0}
        - {packagingEmissionsIncluded: yes, packagingGhgEmissions: 0.6}
      fail:
        - {packagingEmissionsIncluded: no, packagingGhgEmissions: 0.6}
        - {packagingEmissionsIncluded: no, packagingBiogenicCarbonContent: 0.6}

  - id: capture-as-flagged
    applies_to: pact-v3
    clause: flags
    when: present(ccsTechnologicalCO2CaptureIncluded) and not ccsTechnologicalCO2CaptureIncluded
    require: otherwise(ccsTechnologicalCO2Capture, 0) == 0
    field: ccsTechnologicalCO2Capture
    message: ccsTechnologicalCO2CaptureIncluded is false, but ccsTechnologicalCO2Capture gives a figure.
    fix: Set the flag to true if capture is counted, or leave the figure out.
    note: A figure of 0 claims nothing, and is accepted.
    examples:
      pass:
        - {ccsTechnologicalCO2CaptureIncluded: no, ccsTechnologicalCO2Capture: 0}
        - {ccsTechnologicalCO2CaptureIncluded: yes, ccsTechnologicalCO2Capture: -0.6}
      fail:
        - {ccsTechnologicalCO2CaptureIncluded: no, ccsTechnologicalCO2Capture: -0.6}

  - id: removals-as-flagged
    applies_to: pact-v3
    clause: flags
    when: present(ccsTechnologicalCO2CaptureIncluded) and not ccsTechnologicalCO2CaptureIncluded
    require: otherwise(technologicalCO2Removals, 0) == 0
    field: technologicalCO2Removals
    message: ccsTechnologicalCO2CaptureIncluded is false, but technologicalCO2Removals gives a figure.
    fix: Set the flag to true if the removals are counted, or leave the figure out.
    note: A figure of 0 claims nothing, and is accepted.
    examples:
      pass:
        - {ccsTechnologicalCO2CaptureIncluded: no, technologicalCO2Removals: 0}
        - {ccsTechnologicalCO2CaptureIncluded: yes, technologicalCO2Removals: -0.6}
      fail:
        - {ccsTechnologicalCO2CaptureIncluded: no, technologicalCO2Removals: -0.6}

  - id: packaging-flag-is-stated
    applies_to: pact-v3
    clause: flags
    severity: warning
    require: present(packagingEmissionsIncluded)
    field: packagingEmissionsIncluded
    message: packagingEmissionsIncluded is missing.
    fix: Write true if packaging is counted, and otherwise false.
    note: The reporting rules demand it, but the schema leaves it optional.
    examples:
      pass:
        - {packagingEmissionsIncluded: no}
      fail:
        - {declaredUnitAmount: 1}

  - id: capture-flag-is-stated
    applies_to: pact-v3
    clause: flags
    severity: warning
    require: present(ccsTechnologicalCO2CaptureIncluded)
    field: ccsTechnologicalCO2CaptureIncluded
    message: ccsTechnologicalCO2CaptureIncluded is missing.
    fix: Write true if CO2 is captured and stored within the boundary, and otherwise false.
    note: The reporting rules demand it, but the schema leaves it optional.
    examples:
      pass:
        - {ccsTechnologicalCO2CaptureIncluded: no}
      fail:
        - {declaredUnitAmount: 1}

  - id: delivery-is-plausible
    applies_to: pact-v3
    clause: basis
    severity: warning
    when: otherwise(outboundLogisticsGhgEmissions, 0) > 0 and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: >-
      outboundLogisticsGhgEmissions >= least_delivery * productMassPerDeclaredUnit and
      outboundLogisticsGhgEmissions <=
      max(most_delivery * productMassPerDeclaredUnit, otherwise(pcfExcludingBiogenicUptake, 0))
    field: outboundLogisticsGhgEmissions
    message: >-
      outboundLogisticsGhgEmissions is {outboundLogisticsGhgEmissions} for
      {productMassPerDeclaredUnit} kg of product, which is implausible for a delivery (an inferred rule).
    fix: Give it in kg CO2e for the same amount as the other figures, and not per kg or per tonne.
    note: Inferred. Air freight, or a delivery next door, can raise it without fault.
    examples:
      pass:
        - {outboundLogisticsGhgEmissions: 3, productMassPerDeclaredUnit: 1}
        - {outboundLogisticsGhgEmissions: 0.5, productMassPerDeclaredUnit: 1000}
        - {outboundLogisticsGhgEmissions: 0, productMassPerDeclaredUnit: 1}
        - {outboundLogisticsGhgEmissions: 1, productMassPerDeclaredUnit: 0}
      fail:
        - {outboundLogisticsGhgEmissions: 3.1, productMassPerDeclaredUnit: 1}
        - {outboundLogisticsGhgEmissions: 0.4, productMassPerDeclaredUnit: 1000}

  - id: litre-is-not-too-heavy
    applies_to: pact-v3
    clause: basis
    severity: warning
    when: declaredUnitOfMeasurement == "liter" and present(productMassPerDeclaredUnit)
    require: productMassPerDeclaredUnit <= heaviest_litre * declaredUnitAmount
    field: productMassPerDeclaredUnit
    message: >-
      productMassPerDeclaredUnit is {productMassPerDeclaredUnit}, which is too heavy for {declaredUnitAmount} l (an
      inferred rule).
    fix: Give the mass of the declared amount, in kg.
    note: Inferred.
    examples:
      pass:
        - {declaredUnitOfMeasurement: liter, declaredUnitAmount: 10, productMassPerDeclaredUnit: 30}
      fail:
        - {declaredUnitOfMeasurement: liter, declaredUnitAmount: 10, productMassPerDeclaredUnit: 31}

  - id: energy-has-no-mass
    applies_to: pact-v3
    clause: basis
    when: present(productMassPerDeclaredUnit) and declaredUnitOfMeasurement in massless_units
    require: productMassPerDeclaredUnit == 0
    field: productMassPerDeclaredUnit
    message: >-
      productMassPerDeclaredUnit is {productMassPerDeclaredUnit}, but {declaredUnitOfMeasurement} measures energy or a
      service, whose mass is given as 0.
    fix: Write 0, or declare a fuel by its mass or volume.
    examples:
      pass:
        - {declaredUnitOfMeasurement: kilowatt hour, productMassPerDeclaredUnit: 0}
        - {declaredUnitOfMeasurement: liter, productMassPerDeclaredUnit: 0.9}
      fail:
        - {declaredUnitOfMeasurement: megajoule, productMassPerDeclaredUnit: 1}

  - id: figures-are-for-the-whole-amount
    applies_to: pact-v3
    clause: basis
    severity: warning
    when: >-
      declaredUnitAmount > 1 and productMassPerDeclaredUnit > 0 and declaredUnitOfMeasurement in ["liter", "kilogram"]
    require: >-
      (declaredUnitOfMeasurement != "liter" or productMassPerDeclaredUnit >= declaredUnitAmount * lightest_litre) and
      (pcfExcludingBiogenicUptake >= productMassPerDeclaredUnit * least_per_kg or pcfExcludingBiogenicUptake <
      least_per_kg)
    field: declaredUnitAmount
    message: >-
      declaredUnitAmount is {declaredUnitAmount}, but productMassPerDeclaredUnit {productMassPerDeclaredUnit} or
      pcfExcludingBiogenicUptake {pcfExcludingBiogenicUptake} seems to be per unit, not for the whole amount (an
      inferred rule).
    fix: Give the mass and every figure for the whole amount, or set the amount to 1.
    note: Inferred. Gases and bulk minerals can raise it without fault.
    examples:
      pass:
        - {declaredUnitAmount: 10, declaredUnitOfMeasurement: liter, productMassPerDeclaredUnit: 4,
           pcfExcludingBiogenicUptake: 19}
        - {declaredUnitAmount: 1000, declaredUnitOfMeasurement: kilogram, productMassPerDeclaredUnit: 1000,
           pcfExcludingBiogenicUptake: 100}
        - {declaredUnitAmount: 1, declaredUnitOfMeasurement: liter, productMassPerDeclaredUnit: 0.07,
           pcfExcludingBiogenicUptake: 1}
        - {declaredUnitAmount: 10, declaredUnitOfMeasurement: liter, productMassPerDeclaredUnit: 0,
           pcfExcludingBiogenicUptake: 19}
      fail:
        - {declaredUnitAmount: 10, declaredUnitOfMeasurement: liter, productMassPerDeclaredUnit: 3.9,
           pcfExcludingBiogenicUptake: 19}
        - {declaredUnitAmount: 1000, declaredUnitOfMeasurement: kilogram, productMassPerDeclaredUnit: 1000,
           pcfExcludingBiogenicUptake: 99}
        - {declaredUnitAmount: 25, declaredUnitOfMeasurement: kilogram, productMassPerDeclaredUnit: 25,
           pcfExcludingBiogenicUptake: 0.1}

  - id: share-is-stated
    applies_to: pact-v3
    clause: shares
    severity: warning
    require: present(primaryDataShare)
    field: primaryDataShare
    message: primaryDataShare is missing.
    fix: Give the percentage of the footprint that rests on primary data.
    note: The reporting rules demand it, but the schema leaves it optional.
    examples:
      pass:
        - {primaryDataShare: 0}
      fail:
        - {declaredUnitAmount: 1}

  - id: share-is-a-percentage
    applies_to: pact-v3
    clause: shares
    severity: warning
    when: present(primaryDataShare)
    require: primaryDataShare <= 0 or primaryDataShare >= 1
    field: primaryDataShare
    message: primaryDataShare is {primaryDataShare}, which means {primaryDataShare} %. It seems to be a fraction.
    fix: Write {primaryDataShare * 100} if that percentage is meant.
    note: Inferred.
    examples:
      pass:
        - {primaryDataShare: 1}
        - {primaryDataShare: 0}
      fail:
        - {primaryDataShare: 0.99}

  - id: one-record-per-id
    applies_to: pact-v3
    clause: identity
    unique: [id]
    field: id
    message: The id {id} is already that of the footprint in {earlier}.
    fix: Give each footprint its own id.
    note: Inferred.
    examples:
      pass: [[{id: a}, {id: b}]]
      fail: [[{id: a}, {id: a}]]

clauses:
  - clause: structure
    asks: Fields have their types and values, the required ones are there, and one level of geography at most.
    covered_by: calculation
    calculated_in: structure
  - clause: sums
    asks: The parts add up to the total before uptake, and that with the uptake to the total.
    covered_by: rule
    rules: [uptake-adds-up, parts-add-up, parts-explain-total, land-fossil-within-fossil, capture-within-fossil,
            packaging-within-total]
  - clause: signs
    asks: Uptake, removals and capture are zero or negative, and all else zero or positive.
    covered_by: rule
    rules: [uptake-is-negative, pact-v3.fossilGhgEmissions.min, pact-v3.landUseChangeGhgEmissions.min,
            pact-v3.landCarbonLeakage.min, pact-v3.landManagementFossilGhgEmissions.min,
            pact-v3.landManagementBiogenicCO2Emissions.min, pact-v3.biogenicNonCO2Emissions.min,
            pact-v3.landAreaOccupation.min, pact-v3.packagingGhgEmissions.min,
            pact-v3.packagingBiogenicCarbonContent.min, pact-v3.outboundLogisticsGhgEmissions.min,
            pact-v3.recycledCarbonContent.min, pact-v3.ccuCarbonContent.min,
            pact-v3.landManagementBiogenicCO2Removals.max, pact-v3.technologicalCO2Removals.max,
            pact-v3.ccsTechnologicalCO2Capture.max]
  - clause: carbon
    asks: Inferred, the uptake is that of the biogenic carbon, and recycled or captured carbon is part of the whole.
    covered_by: rule
    rules: [uptake-matches-carbon, uptake-is-stated, recycled-carbon-within-mass,
            recycled-carbon-within-carbon, captured-carbon-within-mass, captured-carbon-within-carbon]
  - clause: validity
    asks: Validity starts once the reference period is over, and ends within three years of that.
    covered_by: rule
    rules: [validity-follows-period, validity-in-order, validity-short-enough, validity-starts-in-time]
  - clause: standing
    asks: A recipient uses no footprint that is deprecated or past its validity, which is three years unless stated.
    covered_by: rule
    rules: [status-is-active, already-valid, still-valid, still-valid-by-default]
  - clause: flags
    asks: Packaging, captured CO2 and technological removals have no figure where their flags are false.
    covered_by: rule
    rules: [packaging-as-flagged, capture-as-flagged, removals-as-flagged]
  - clause: flags
    asks: The flags for packaging and for capture are both given.
    covered_by: rule
    rules: [packaging-flag-is-stated, capture-flag-is-stated]
  - clause: flags
    asks: >-
      Where the capture flag is false, an origin of captured CO2 is given only for CO2 that is put to use. A true flag
      has its figures, if they are known.
    covered_by: judgement
  - clause: basis
    asks: >-
      Figures and mass do not seem to be for less than the whole declared amount, and energy and services have no mass.
    covered_by: rule
    rules: [energy-has-no-mass, figures-are-for-the-whole-amount, litre-is-not-too-heavy,
            delivery-is-plausible]
  - clause: basis
    asks: >-
      The mass leaves out packaging. Outbound logistics stand apart, and only where the sender is responsible for them.
    covered_by: judgement
  - clause: shares
    asks: Shares are percentages, and ratings run from 1 to 5.
    covered_by: rule
    rules: [share-is-a-percentage, pact-v3.technologicalDQR.min, pact-v3.technologicalDQR.max,
            pact-v3.geographicalDQR.min, pact-v3.geographicalDQR.max, pact-v3.temporalDQR.min,
            pact-v3.temporalDQR.max]
  - {clause: shares, asks: The primary data share is given., covered_by: rule, rules: [share-is-stated]}
  - clause: identity
    asks: Each footprint has its own id.
    covered_by: rule
    rules: [one-record-per-id]
  - clause: identity
    asks: Any change makes a new footprint with a new id, which best lists the old one. The old one is deprecated.
    covered_by: judgement
  - {clause: extensions, asks: "An extension's data fit its schema, which is public.", covered_by: judgement}
  - clause: methodology
    asks: >-
      The footprint follows the PACT Methodology, which this pack does not apply. It gives the ratings from 2027, and
      the biogenic, land and capture figures that are relevant to its product.
    covered_by: judgement
  - clause: methodology
    asks: >-
      Secondary sources are listed if and only if any were used, and the latest IPCC report is used where it can be.
      Boundary, allocation, exemptions and changes from earlier footprints are best described.
    covered_by: judgement
