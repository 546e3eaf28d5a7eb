# yaml-language-server: $schema=../schemas/pack.json
# Catena-X has not reviewed or endorsed this pack. Its Rulebook was not read; the facts are the data models'.
# TfS 3 borrows the rules on sums, flags and standing. Only it has technologicalCO2Removals and ccuCarbonContent.
# Clauses are named by their subject. The structure stands in formats/catena-x-*.yaml.
id: catena-x
version: 1.2.0
title: Catena-X footprints, models 7 to 10, with the rules that the schemas leave out
extends: pcf-core
format: catena-x-9
source: {title: "Eclipse Tractus-X, semantic model io.catenax.pcf", name: Catena-X, revision: 7.0.0 to 10.0.0}

parameters:
  most_exempted: {value: 3 %, clause: cut-off}
  fuller_from:
    value: 2025-01-01
    clause: "2025"
    note: >-
      Model 7 does not say which date must reach 2025. We take the reference period, as PACT 2 does, and only warn,
      since the schema leaves these fields optional.
  massless_units: {value: [kilowatt hour, megajoule, ton kilometer, hour, megabit second, megabit, second], clause: basis}
  lightest_litre: {value: 0.4, clause: basis, note: "Inferred: no liquid weighs fewer kg per litre."}
  heaviest_litre: {value: 3, clause: basis, note: "Inferred: hardly any liquid weighs more kg per litre."}
  least_delivery: {value: 0.0005, clause: basis, note: "Inferred: kg CO2e per kg, for some 5 km by road."}
  most_delivery: {value: 3, clause: basis, note: "Inferred: only air freight has more kg CO2e per kg."}
  least_per_kg: {value: 0.1, clause: basis, note: "Inferred: few products have fewer kg CO2e per kg."}

fields:
  # Model 7 need not give the total. The later models' structure demands it.
  pcf_total: {required: false}
  distributionStageBiogenicCO2Uptake: {max: 0, meta: {applies_to: catena-x, clause: signs, invalidates: true}}

overrides:
  pcf-core/total-adds-up: {clause: sums, severity: "off"}
  pcf-core/uptake-matches-carbon: {clause: carbon, severity: "off"}
  pcf-core/fossil-not-negative: {clause: signs, severity: "off"}
  pcf-core/one-record-per-product: {clause: identity, severity: "off"}
  pcf-core/pcr-allocation-names-its-rule: {clause: methodology, severity: warning}

rules:
  - id: uptake-adds-up
    applies_to: catena-x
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
    applies_to: catena-x
    clause: sums
    require: >-
      adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
      otherwise(biogenicNonCO2Emissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
      otherwise(landManagementBiogenicCO2Removals, 0), otherwise(technologicalCO2Removals, 0),
      otherwise(aircraftGhgEmissions, 0)) or (otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0)
      + otherwise(biogenicNonCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(aircraftGhgEmissions, 0) < pcfExcludingBiogenicUptake and not (present(fossilGhgEmissions) and
      present(landUseChangeGhgEmissions) and present(biogenicNonCO2Emissions) and
      present(landManagementBiogenicCO2Emissions) and present(landManagementBiogenicCO2Removals) and
      present(aircraftGhgEmissions)))
    field: pcfExcludingBiogenicUptake
    message: >-
      pcfExcludingBiogenicUptake is {pcfExcludingBiogenicUptake}, but its parts add up to
      {otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(aircraftGhgEmissions, 0)}.
    causes:
      - when: >-
          aircraftGhgEmissions > 0 and adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0),
          otherwise(landUseChangeGhgEmissions, 0), otherwise(biogenicNonCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Emissions, 0), otherwise(landManagementBiogenicCO2Removals, 0),
          otherwise(technologicalCO2Removals, 0), otherwise(aircraftGhgEmissions, 0), -aircraftGhgEmissions)
        say: aircraftGhgEmissions seems to be inside fossilGhgEmissions, as in PACT; here it stands beside it.
      - when: >-
          packagingPcfExcludingBiogenicUptake > 0 and adds_up(pcfExcludingBiogenicUptake,
          otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
          otherwise(biogenicNonCO2Emissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Removals, 0), otherwise(technologicalCO2Removals, 0),
          otherwise(aircraftGhgEmissions, 0), packagingPcfExcludingBiogenicUptake)
        say: Packaging seems to have been added twice; it is already inside the production stage.
    fix: Correct the total or the parts.
    note: Parts that exceed the total, or fall short though none is absent.
    examples:
      pass:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 1.5, landUseChangeGhgEmissions: 1.4}
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5}
      fail:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 2.9, landUseChangeGhgEmissions: 1.4}
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5, landUseChangeGhgEmissions: 0,
           biogenicNonCO2Emissions: 0, landManagementBiogenicCO2Emissions: 0, landManagementBiogenicCO2Removals: 0,
           aircraftGhgEmissions: 0}

  - id: parts-explain-total
    applies_to: catena-x
    clause: sums
    severity: warning
    when: >-
      not (present(fossilGhgEmissions) and present(landUseChangeGhgEmissions) and present(biogenicNonCO2Emissions) and
      present(landManagementBiogenicCO2Emissions) and present(landManagementBiogenicCO2Removals) and
      present(aircraftGhgEmissions))
    require: >-
      adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
      otherwise(biogenicNonCO2Emissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
      otherwise(landManagementBiogenicCO2Removals, 0), otherwise(technologicalCO2Removals, 0),
      otherwise(aircraftGhgEmissions, 0)) or otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0)
      + otherwise(biogenicNonCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(aircraftGhgEmissions, 0) > pcfExcludingBiogenicUptake
    field: pcfExcludingBiogenicUptake
    message: >-
      pcfExcludingBiogenicUptake is {pcfExcludingBiogenicUptake}, but the parts that are given add up to
      {otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(aircraftGhgEmissions, 0)}, which leaves {pcfExcludingBiogenicUptake - (otherwise(fossilGhgEmissions, 0)
      + otherwise(landUseChangeGhgEmissions, 0) + otherwise(biogenicNonCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Removals, 0) +
      otherwise(technologicalCO2Removals, 0) + otherwise(aircraftGhgEmissions, 0))} unexplained.
    causes:
      - when: >-
          aircraftGhgEmissions > 0 and adds_up(pcfExcludingBiogenicUptake, otherwise(fossilGhgEmissions, 0),
          otherwise(landUseChangeGhgEmissions, 0), otherwise(biogenicNonCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Emissions, 0), otherwise(landManagementBiogenicCO2Removals, 0),
          otherwise(technologicalCO2Removals, 0), otherwise(aircraftGhgEmissions, 0), -aircraftGhgEmissions)
        say: aircraftGhgEmissions seems to be inside fossilGhgEmissions, as in PACT; here it stands beside it.
      - when: >-
          packagingPcfExcludingBiogenicUptake > 0 and adds_up(pcfExcludingBiogenicUptake,
          otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
          otherwise(biogenicNonCO2Emissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
          otherwise(landManagementBiogenicCO2Removals, 0), otherwise(technologicalCO2Removals, 0),
          otherwise(aircraftGhgEmissions, 0), packagingPcfExcludingBiogenicUptake)
        say: Packaging seems to have been added twice; it is already inside the production stage.
    fix: Report the missing parts. The remainder is not counted in any of them.
    examples:
      pass:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 2.9}
      fail:
        - {pcfExcludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5}

  - id: parts-within-total
    applies_to: catena-x
    clause: sums
    when: >-
      present(pcfIncludingBiogenicUptake) and not present(pcfExcludingBiogenicUptake)
    require: >-
      adds_up(pcfIncludingBiogenicUptake, otherwise(fossilGhgEmissions, 0), otherwise(landUseChangeGhgEmissions, 0),
      otherwise(biogenicNonCO2Emissions, 0), otherwise(landManagementBiogenicCO2Emissions, 0),
      otherwise(landManagementBiogenicCO2Removals, 0), otherwise(technologicalCO2Removals, 0),
      otherwise(aircraftGhgEmissions, 0), otherwise(biogenicCO2Uptake, 0), max(0, pcfIncludingBiogenicUptake -
      (otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(aircraftGhgEmissions, 0) + otherwise(biogenicCO2Uptake, 0))))
    field: pcfIncludingBiogenicUptake
    message: >-
      pcfIncludingBiogenicUptake is {pcfIncludingBiogenicUptake}, but the parts that are given already add up to
      {otherwise(fossilGhgEmissions, 0) + otherwise(landUseChangeGhgEmissions, 0) +
      otherwise(biogenicNonCO2Emissions, 0) + otherwise(landManagementBiogenicCO2Emissions, 0) +
      otherwise(landManagementBiogenicCO2Removals, 0) + otherwise(technologicalCO2Removals, 0) +
      otherwise(aircraftGhgEmissions, 0) + otherwise(biogenicCO2Uptake, 0)}.
    fix: Correct the total, or report the uptake and the removals that it holds.
    note: For a stage that gives no total before uptake. Absent parts may make up any shortfall.
    examples:
      pass:
        - {pcfIncludingBiogenicUptake: 1.9, fossilGhgEmissions: 3,
           biogenicCO2Uptake: -1.1}
        - {pcfIncludingBiogenicUptake: 2.9, fossilGhgEmissions: 0.5}
      fail:
        - {pcfIncludingBiogenicUptake: 1, fossilGhgEmissions: 3}

  - id: packaging-uptake-adds-up
    applies_to: catena-x
    clause: sums
    when: present(packagingPcfExcludingBiogenicUptake) and present(packagingPcfIncludingBiogenicUptake)
    require: >-
      adds_up(packagingPcfIncludingBiogenicUptake, packagingPcfExcludingBiogenicUptake,
      otherwise(packagingBiogenicCO2Uptake, 0))
    field: packagingPcfIncludingBiogenicUptake
    message: >-
      packagingPcfIncludingBiogenicUptake is {packagingPcfIncludingBiogenicUptake}, but
      packagingPcfExcludingBiogenicUptake {packagingPcfExcludingBiogenicUptake} + packagingBiogenicCO2Uptake
      {otherwise(packagingBiogenicCO2Uptake, 0)} give {packagingPcfExcludingBiogenicUptake +
      otherwise(packagingBiogenicCO2Uptake, 0)}.
    causes:
      - when: adds_up(packagingPcfIncludingBiogenicUptake, packagingPcfExcludingBiogenicUptake)
        say: The uptake has not been subtracted.
      - when: >-
          adds_up(packagingPcfIncludingBiogenicUptake, packagingPcfExcludingBiogenicUptake,
          -packagingBiogenicCO2Uptake)
        say: The uptake has been added with the wrong sign.
    fix: Correct the total, or report the uptake.
    examples:
      pass:
        - {packagingPcfIncludingBiogenicUptake: 8.32, packagingPcfExcludingBiogenicUptake: 19.32,
           packagingBiogenicCO2Uptake: -11.00}
        - {packagingPcfIncludingBiogenicUptake: 2, packagingPcfExcludingBiogenicUptake: 2}
      fail:
        - {packagingPcfIncludingBiogenicUptake: 19.32, packagingPcfExcludingBiogenicUptake: 19.32,
           packagingBiogenicCO2Uptake: -11.00}
        - {packagingPcfIncludingBiogenicUptake: 1, packagingPcfExcludingBiogenicUptake: 2}

  - id: packaging-parts-add-up
    applies_to: catena-x
    clause: sums
    when: present(packagingPcfExcludingBiogenicUptake)
    require: >-
      adds_up(packagingPcfExcludingBiogenicUptake, otherwise(packagingFossilGhgEmissions, 0),
      otherwise(packagingLandUseChangeGhgEmissions, 0), otherwise(packagingBiogenicNonCO2Emissions, 0),
      otherwise(packagingLandManagementBiogenicCO2Emissions, 0), otherwise(packagingLandManagementBiogenicCO2Removals,
      0), otherwise(packagingAircraftGhgEmissions, 0)) or (otherwise(packagingFossilGhgEmissions, 0) +
      otherwise(packagingLandUseChangeGhgEmissions, 0) + otherwise(packagingBiogenicNonCO2Emissions, 0) +
      otherwise(packagingLandManagementBiogenicCO2Emissions, 0) +
      otherwise(packagingLandManagementBiogenicCO2Removals, 0) + otherwise(packagingAircraftGhgEmissions, 0) <
      packagingPcfExcludingBiogenicUptake and not (present(packagingFossilGhgEmissions) and
      present(packagingLandUseChangeGhgEmissions) and present(packagingBiogenicNonCO2Emissions) and
      present(packagingLandManagementBiogenicCO2Emissions) and present(packagingLandManagementBiogenicCO2Removals) and
      present(packagingAircraftGhgEmissions)))
    field: packagingPcfExcludingBiogenicUptake
    message: >-
      packagingPcfExcludingBiogenicUptake is {packagingPcfExcludingBiogenicUptake}, but its parts add up to
      {otherwise(packagingFossilGhgEmissions, 0) + otherwise(packagingLandUseChangeGhgEmissions, 0) +
      otherwise(packagingBiogenicNonCO2Emissions, 0) + otherwise(packagingLandManagementBiogenicCO2Emissions, 0) +
      otherwise(packagingLandManagementBiogenicCO2Removals, 0) + otherwise(packagingAircraftGhgEmissions, 0)}.
    fix: Correct the total or the parts.
    note: Parts that exceed the total, or fall short though none is absent.
    examples:
      pass:
        - {packagingPcfExcludingBiogenicUptake: 2.9, packagingFossilGhgEmissions: 1.5,
           packagingLandUseChangeGhgEmissions: 1.4}
        - {packagingPcfExcludingBiogenicUptake: 2.9, packagingFossilGhgEmissions: 0.5}
      fail:
        - {packagingPcfExcludingBiogenicUptake: 2.9, packagingFossilGhgEmissions: 2.9,
           packagingLandUseChangeGhgEmissions: 1.4}
        - {packagingPcfExcludingBiogenicUptake: 2.9, packagingFossilGhgEmissions: 0.5,
           packagingLandUseChangeGhgEmissions: 0, packagingBiogenicNonCO2Emissions: 0,
           packagingLandManagementBiogenicCO2Emissions: 0, packagingLandManagementBiogenicCO2Removals: 0,
           packagingAircraftGhgEmissions: 0}

  - id: distribution-uptake-adds-up
    applies_to: catena-x
    clause: sums
    when: >-
      present(distributionStagePcfExcludingBiogenicUptake) and present(distributionStagePcfIncludingBiogenicUptake)
    require: >-
      adds_up(distributionStagePcfIncludingBiogenicUptake, distributionStagePcfExcludingBiogenicUptake,
      otherwise(distributionStageBiogenicCO2Uptake, 0))
    field: distributionStagePcfIncludingBiogenicUptake
    message: >-
      distributionStagePcfIncludingBiogenicUptake is {distributionStagePcfIncludingBiogenicUptake}, but
      distributionStagePcfExcludingBiogenicUptake {distributionStagePcfExcludingBiogenicUptake} +
      distributionStageBiogenicCO2Uptake {otherwise(distributionStageBiogenicCO2Uptake, 0)} give
      {distributionStagePcfExcludingBiogenicUptake + otherwise(distributionStageBiogenicCO2Uptake, 0)}.
    causes:
      - when: adds_up(distributionStagePcfIncludingBiogenicUptake, distributionStagePcfExcludingBiogenicUptake)
        say: The uptake has not been subtracted.
      - when: >-
          adds_up(distributionStagePcfIncludingBiogenicUptake, distributionStagePcfExcludingBiogenicUptake,
          -distributionStageBiogenicCO2Uptake)
        say: The uptake has been added with the wrong sign.
    fix: Correct the total, or report the uptake.
    examples:
      pass:
        - {distributionStagePcfIncludingBiogenicUptake: 8.32, distributionStagePcfExcludingBiogenicUptake: 19.32,
           distributionStageBiogenicCO2Uptake: -11.00}
        - {distributionStagePcfIncludingBiogenicUptake: 2, distributionStagePcfExcludingBiogenicUptake: 2}
      fail:
        - {distributionStagePcfIncludingBiogenicUptake: 19.32, distributionStagePcfExcludingBiogenicUptake: 19.32,
           distributionStageBiogenicCO2Uptake: -11.00}
        - {distributionStagePcfIncludingBiogenicUptake: 1, distributionStagePcfExcludingBiogenicUptake: 2}

  - id: distribution-parts-add-up
    applies_to: catena-x
    clause: sums
    when: present(distributionStagePcfExcludingBiogenicUptake)
    require: >-
      adds_up(distributionStagePcfExcludingBiogenicUptake, otherwise(distributionStageFossilGhgEmissions, 0),
      otherwise(distributionStageLandUseChangeGhgEmissions, 0), otherwise(distributionStageBiogenicNonCO2Emissions,
      0), otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0),
      otherwise(distributionStageLandManagementBiogenicCO2Removals, 0),
      otherwise(distributionStageAircraftGhgEmissions, 0)) or (otherwise(distributionStageFossilGhgEmissions, 0) +
      otherwise(distributionStageLandUseChangeGhgEmissions, 0) + otherwise(distributionStageBiogenicNonCO2Emissions,
      0) + otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0) +
      otherwise(distributionStageLandManagementBiogenicCO2Removals, 0) +
      otherwise(distributionStageAircraftGhgEmissions, 0) < distributionStagePcfExcludingBiogenicUptake and not
      (present(distributionStageFossilGhgEmissions) and present(distributionStageLandUseChangeGhgEmissions) and
      present(distributionStageBiogenicNonCO2Emissions) and
      present(distributionStageLandManagementBiogenicCO2Emissions) and
      present(distributionStageLandManagementBiogenicCO2Removals) and present(distributionStageAircraftGhgEmissions)))
    field: distributionStagePcfExcludingBiogenicUptake
    message: >-
      distributionStagePcfExcludingBiogenicUptake is {distributionStagePcfExcludingBiogenicUptake}, but its parts add
      up to {otherwise(distributionStageFossilGhgEmissions, 0) + otherwise(distributionStageLandUseChangeGhgEmissions,
      0) + otherwise(distributionStageBiogenicNonCO2Emissions, 0) +
      otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0) +
      otherwise(distributionStageLandManagementBiogenicCO2Removals, 0) +
      otherwise(distributionStageAircraftGhgEmissions, 0)}.
    fix: Correct the total or the parts.
    note: Parts that exceed the total, or fall short though none is absent.
    examples:
      pass:
        - {distributionStagePcfExcludingBiogenicUptake: 2.9, distributionStageFossilGhgEmissions: 1.5,
           distributionStageLandUseChangeGhgEmissions: 1.4}
        - {distributionStagePcfExcludingBiogenicUptake: 2.9, distributionStageFossilGhgEmissions: 0.5}
      fail:
        - {distributionStagePcfExcludingBiogenicUptake: 2.9, distributionStageFossilGhgEmissions: 2.9,
           distributionStageLandUseChangeGhgEmissions: 1.4}
        - {distributionStagePcfExcludingBiogenicUptake: 2.9, distributionStageFossilGhgEmissions: 0.5,
           distributionStageLandUseChangeGhgEmissions: 0, distributionStageBiogenicNonCO2Emissions: 0,
           distributionStageLandManagementBiogenicCO2Emissions: 0,
           distributionStageLandManagementBiogenicCO2Removals: 0, distributionStageAircraftGhgEmissions: 0}

  - id: distribution-parts-within-total
    applies_to: catena-x
    clause: sums
    when: >-
      present(distributionStagePcfIncludingBiogenicUptake) and not present(distributionStagePcfExcludingBiogenicUptake)
    require: >-
      adds_up(distributionStagePcfIncludingBiogenicUptake, otherwise(distributionStageFossilGhgEmissions, 0),
      otherwise(distributionStageLandUseChangeGhgEmissions, 0), otherwise(distributionStageBiogenicNonCO2Emissions, 0),
      otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0),
      otherwise(distributionStageLandManagementBiogenicCO2Removals, 0),
      otherwise(distributionStageAircraftGhgEmissions, 0), otherwise(distributionStageBiogenicCO2Uptake, 0), max(0,
      distributionStagePcfIncludingBiogenicUptake - (otherwise(distributionStageFossilGhgEmissions, 0) +
      otherwise(distributionStageLandUseChangeGhgEmissions, 0) + otherwise(distributionStageBiogenicNonCO2Emissions, 0)
      + otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0) +
      otherwise(distributionStageLandManagementBiogenicCO2Removals, 0) +
      otherwise(distributionStageAircraftGhgEmissions, 0) + otherwise(distributionStageBiogenicCO2Uptake, 0))))
    field: distributionStagePcfIncludingBiogenicUptake
    message: >-
      distributionStagePcfIncludingBiogenicUptake is {distributionStagePcfIncludingBiogenicUptake}, but the parts that
      are given already add up to {otherwise(distributionStageFossilGhgEmissions, 0) +
      otherwise(distributionStageLandUseChangeGhgEmissions, 0) + otherwise(distributionStageBiogenicNonCO2Emissions, 0)
      + otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0) +
      otherwise(distributionStageLandManagementBiogenicCO2Removals, 0) +
      otherwise(distributionStageAircraftGhgEmissions, 0) + otherwise(distributionStageBiogenicCO2Uptake, 0)}.
    fix: Correct the total, or report the uptake and the removals that it holds.
    note: For a stage that gives no total before uptake. Absent parts may make up any shortfall.
    examples:
      pass:
        - {distributionStagePcfIncludingBiogenicUptake: 1.9, distributionStageFossilGhgEmissions: 3,
           distributionStageBiogenicCO2Uptake: -1.1}
        - {distributionStagePcfIncludingBiogenicUptake: 2.9, distributionStageFossilGhgEmissions: 0.5}
      fail:
        - {distributionStagePcfIncludingBiogenicUptake: 1, distributionStageFossilGhgEmissions: 3}

  - id: distribution-has-total
    applies_to: catena-x
    clause: sums
    severity: warning
    when: otherwise(distributionStageFossilGhgEmissions, 0) + otherwise(distributionStageAircraftGhgEmissions, 0) > 0
    require: present(distributionStagePcfExcludingBiogenicUptake) or present(distributionStagePcfIncludingBiogenicUptake)
    field: distributionStagePcfExcludingBiogenicUptake
    message: The distribution stage gives parts and no total. Their sum is taken as the delivery, and may be incomplete.
    fix: Give its total before uptake.
    examples:
      pass:
        - {distributionStageFossilGhgEmissions: 0.1, distributionStagePcfExcludingBiogenicUptake: 0.1}
        - {distributionStageFossilGhgEmissions: 0}
      fail:
        - {distributionStageFossilGhgEmissions: 0.1}

  - id: packaging-within-production
    applies_to: catena-x
    clause: sums
    when: >-
      present(packagingPcfExcludingBiogenicUptake)
      and (not present(packagingEmissionsIncluded) or packagingEmissionsIncluded)
    require: packagingPcfExcludingBiogenicUptake <= pcfExcludingBiogenicUptake
    field: packagingPcfExcludingBiogenicUptake
    message: >-
      packagingPcfExcludingBiogenicUptake is {packagingPcfExcludingBiogenicUptake}, more than
      pcfExcludingBiogenicUptake {pcfExcludingBiogenicUptake}, which holds it.
    fix: Count packaging in the production stage too.
    examples:
      pass:
        - {packagingEmissionsIncluded: yes, packagingPcfExcludingBiogenicUptake: 1, pcfExcludingBiogenicUptake: 1}
      fail:
        - {packagingEmissionsIncluded: yes, packagingPcfExcludingBiogenicUptake: 1.1, pcfExcludingBiogenicUptake: 1}

  - id: uptake-is-stated
    applies_to: catena-x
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
    applies_to: catena-x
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
    applies_to: catena-x
    clause: carbon
    when: >-
      present(recycledCarbonContent) and (present(carbonContentTotal) or (present(fossilCarbonContent)
      and (present(biogenicCarbonContent) or otherwise(biogenicCO2Uptake, 0) == 0)))
    require: >-
      recycledCarbonContent <= carbonContentTotal if present(carbonContentTotal)
      else adds_up(recycledCarbonContent, fossilCarbonContent, otherwise(biogenicCarbonContent, 0),
      min(0, recycledCarbonContent - fossilCarbonContent - otherwise(biogenicCarbonContent, 0)))
    field: recycledCarbonContent
    message: >-
      recycledCarbonContent is {recycledCarbonContent}, more than all the product's carbon, which is
      {otherwise(carbonContentTotal, fossilCarbonContent + otherwise(biogenicCarbonContent, 0))} (an inferred rule).
    fix: Count this carbon in the fossil or the biogenic carbon too, and give all of them as kg C.
    note: Inferred. With an uptake and no biogenic carbon given, the product's whole carbon is unknown.
    examples:
      pass:
        - {recycledCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {recycledCarbonContent: 0.10, fossilCarbonContent: 0.40}
        - {recycledCarbonContent: 0.70, carbonContentTotal: 0.70}
        - {recycledCarbonContent: 0.667, fossilCarbonContent: 0.333, biogenicCarbonContent: 0.333}
        - {recycledCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCO2Uptake: -1.1}
      fail:
        - {recycledCarbonContent: 0.75, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {recycledCarbonContent: 0.70, fossilCarbonContent: 0.40}
        - {recycledCarbonContent: 0.75, carbonContentTotal: 0.70}

  - id: captured-carbon-within-mass
    applies_to: catena-x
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
    applies_to: catena-x
    clause: carbon
    when: >-
      present(ccuCarbonContent) and (present(carbonContentTotal) or (present(fossilCarbonContent)
      and (present(biogenicCarbonContent) or otherwise(biogenicCO2Uptake, 0) == 0)))
    require: >-
      ccuCarbonContent <= carbonContentTotal if present(carbonContentTotal)
      else adds_up(ccuCarbonContent, fossilCarbonContent, otherwise(biogenicCarbonContent, 0),
      min(0, ccuCarbonContent - fossilCarbonContent - otherwise(biogenicCarbonContent, 0)))
    field: ccuCarbonContent
    message: >-
      ccuCarbonContent is {ccuCarbonContent}, more than all the product's carbon, which is
      {otherwise(carbonContentTotal, fossilCarbonContent + otherwise(biogenicCarbonContent, 0))} (an inferred rule).
    fix: Count this carbon in the fossil or the biogenic carbon too, and give all of them as kg C.
    note: Inferred. With an uptake and no biogenic carbon given, the product's whole carbon is unknown.
    examples:
      pass:
        - {ccuCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {ccuCarbonContent: 0.10, fossilCarbonContent: 0.40}
        - {ccuCarbonContent: 0.70, carbonContentTotal: 0.70}
        - {ccuCarbonContent: 0.667, fossilCarbonContent: 0.333, biogenicCarbonContent: 0.333}
        - {ccuCarbonContent: 0.70, fossilCarbonContent: 0.40, biogenicCO2Uptake: -1.1}
      fail:
        - {ccuCarbonContent: 0.75, fossilCarbonContent: 0.40, biogenicCarbonContent: 0.30}
        - {ccuCarbonContent: 0.70, fossilCarbonContent: 0.40}
        - {ccuCarbonContent: 0.75, carbonContentTotal: 0.70}

  - id: uptake-matches-carbon
    applies_to: catena-x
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

  - id: figures-are-for-the-whole-amount
    applies_to: catena-x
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

  - id: delivery-is-plausible
    applies_to: catena-x
    clause: basis
    severity: warning
    when: otherwise(distributionStagePcfExcludingBiogenicUptake, 0) > 0 and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: >-
      distributionStagePcfExcludingBiogenicUptake >= least_delivery * productMassPerDeclaredUnit and
      distributionStagePcfExcludingBiogenicUptake <=
      max(most_delivery * productMassPerDeclaredUnit, otherwise(pcfExcludingBiogenicUptake, 0))
    field: distributionStagePcfExcludingBiogenicUptake
    message: >-
      distributionStagePcfExcludingBiogenicUptake is {distributionStagePcfExcludingBiogenicUptake} for
      {productMassPerDeclaredUnit} kg of product, which is implausible for a delivery (an inferred rule).
    fix: Give it in kg CO2e for the same amount as the other figures, and not per kg or per tonne.
    note: Inferred. Air freight, or a delivery next door, can raise it without fault.
    examples:
      pass:
        - {distributionStagePcfExcludingBiogenicUptake: 3, productMassPerDeclaredUnit: 1}
        - {distributionStagePcfExcludingBiogenicUptake: 0.5, productMassPerDeclaredUnit: 1000}
        - {distributionStagePcfExcludingBiogenicUptake: 0, productMassPerDeclaredUnit: 1}
        - {distributionStagePcfExcludingBiogenicUptake: 1, productMassPerDeclaredUnit: 0}
      fail:
        - {distributionStagePcfExcludingBiogenicUptake: 3.1, productMassPerDeclaredUnit: 1}
        - {distributionStagePcfExcludingBiogenicUptake: 0.4, productMassPerDeclaredUnit: 1000}

  - id: delivery-is-plausible-in-7
    applies_to: catena-x-7
    clause: basis
    severity: warning
    when: otherwise(distributionStagePcfExcludingBiogenic, 0) > 0 and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: >-
      distributionStagePcfExcludingBiogenic >= least_delivery * productMassPerDeclaredUnit and
      distributionStagePcfExcludingBiogenic <=
      max(most_delivery * productMassPerDeclaredUnit, otherwise(pcfExcludingBiogenic, 0))
    field: distributionStagePcfExcludingBiogenic
    message: >-
      distributionStagePcfExcludingBiogenic is {distributionStagePcfExcludingBiogenic} for
      {productMassPerDeclaredUnit} kg of product, which is implausible for a delivery (an inferred rule).
    fix: Give it in kg CO2e for the same amount as the other figures, and not per kg or per tonne.
    note: Inferred. Air freight, or a delivery next door, can raise it without fault.
    examples:
      pass:
        - {distributionStagePcfExcludingBiogenic: 3, productMassPerDeclaredUnit: 1}
        - {distributionStagePcfExcludingBiogenic: 0.5, productMassPerDeclaredUnit: 1000}
        - {distributionStagePcfExcludingBiogenic: 0, productMassPerDeclaredUnit: 1}
        - {distributionStagePcfExcludingBiogenic: 1, productMassPerDeclaredUnit: 0}
      fail:
        - {distributionStagePcfExcludingBiogenic: 3.1, productMassPerDeclaredUnit: 1}
        - {distributionStagePcfExcludingBiogenic: 0.4, productMassPerDeclaredUnit: 1000}

  - id: litre-is-not-too-heavy
    applies_to: catena-x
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
    applies_to: catena-x
    clause: basis
    severity: warning
    when: present(productMassPerDeclaredUnit) and declaredUnitOfMeasurement in massless_units
    require: productMassPerDeclaredUnit == 0
    field: productMassPerDeclaredUnit
    message: >-
      productMassPerDeclaredUnit is {productMassPerDeclaredUnit}, but {declaredUnitOfMeasurement} measures energy or a
      service. The figures were divided by that mass (an inferred rule).
    fix: Write 0, or declare a fuel by its mass or volume.
    note: Inferred from PACT.
    examples:
      pass:
        - {declaredUnitOfMeasurement: kilowatt hour, productMassPerDeclaredUnit: 0}
        - {declaredUnitOfMeasurement: liter, productMassPerDeclaredUnit: 0.9}
      fail:
        - {declaredUnitOfMeasurement: megajoule, productMassPerDeclaredUnit: 1}

  - id: few-emissions-exempted
    applies_to: catena-x
    clause: cut-off
    require: exemptedEmissionsPercent / 100 <= most_exempted
    field: exemptedEmissionsPercent
    message: exemptedEmissionsPercent is {exemptedEmissionsPercent}, more than the {most_exempted} allowed.
    fix: Include more of the emissions that were left out.
    note: The schemas allow 5 or 10.
    examples:
      pass:
        - {exemptedEmissionsPercent: 3}
      fail:
        - {exemptedEmissionsPercent: 3.1}

  - id: company-has-bpnl
    applies_to: catena-x
    clause: identity
    require: any(matches(each, ".*BPNL[0-9A-Za-z]{12}") for each in companyIds)
    field: companyIds
    message: None of the companyIds is a business partner number (BPNL).
    fix: Add it, as in urn:bpn:id:BPNL000000000001.
    examples:
      pass:
        - {companyIds: ["urn:x:1", "urn:bpn:id:BPNL00000000ExA4"]}
      fail:
        - {companyIds: ["urn:x:1"]}

  - id: carbon-adds-up
    applies_to: catena-x
    clause: carbon
    when: present(carbonContentTotal)
    require: adds_up(carbonContentTotal, fossilCarbonContent, biogenicCarbonContent)
    field: carbonContentTotal
    message: >-
      carbonContentTotal is {carbonContentTotal}, but fossilCarbonContent {fossilCarbonContent} +
      biogenicCarbonContent {biogenicCarbonContent} give {fossilCarbonContent + biogenicCarbonContent} (an inferred
      rule).
    fix: Correct the total or its parts.
    note: Inferred.
    examples:
      pass:
        - {carbonContentTotal: 0.52, fossilCarbonContent: 0.1, biogenicCarbonContent: 0.42}
      fail:
        - {carbonContentTotal: 0.52, fossilCarbonContent: 0.1, biogenicCarbonContent: 0}

  - id: total-carbon-within-mass
    applies_to: catena-x
    clause: carbon
    when: present(carbonContentTotal) and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: carbonContentTotal <= productMassPerDeclaredUnit
    field: carbonContentTotal
    message: >-
      carbonContentTotal is {carbonContentTotal}, more than productMassPerDeclaredUnit {productMassPerDeclaredUnit}
      (an inferred rule).
    fix: Give the carbon as kg C, and for the same amount of product as the mass.
    note: Inferred.
    examples:
      pass:
        - {carbonContentTotal: 0.9, productMassPerDeclaredUnit: 0.9}
        - {carbonContentTotal: 0.9, productMassPerDeclaredUnit: 0}
      fail:
        - {carbonContentTotal: 0.91, productMassPerDeclaredUnit: 0.9}

  - id: share-is-a-percentage
    applies_to: catena-x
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
    applies_to: catena-x
    clause: identity
    unique: [id, "otherwise(version, 0)"]
    field: id
    message: The id {id} is already that of the footprint in {earlier}.
    fix: Give each footprint its own id.
    note: Inferred.
    examples:
      pass: [[{id: a}, {id: b}]]
      fail: [[{id: a}, {id: a}]]

  - id: validity-follows-period
    applies_to: catena-x
    clause: validity
    severity: warning
    when: present(validityPeriodStart) and matches(retroOrProspectivePcfType, "Retrospective PCF.*")
    require: validityPeriodStart >= referencePeriodEnd
    field: validityPeriodStart
    message: validityPeriodStart is {validityPeriodStart}, before the reference period ends on {referencePeriodEnd}.
    fix: Let the validity start at or after referencePeriodEnd.
    note: >-
      The models demand it, but their own examples break it. Model 8's list runs the retrospective type together with
      the next one, and we take that text as retrospective.
    examples:
      pass:
        - {validityPeriodStart: 2026-01-01, referencePeriodEnd: 2026-01-01,
           retroOrProspectivePcfType: Retrospective PCF}
        - {validityPeriodStart: 2025-12-31, referencePeriodEnd: 2026-01-01, retroOrProspectivePcfType: Progressive PCF}
      fail:
        - {validityPeriodStart: 2025-12-31, referencePeriodEnd: 2026-01-01,
           retroOrProspectivePcfType: Retrospective PCF}
        - {validityPeriodStart: 2025-12-31, referencePeriodEnd: 2026-01-01,
           retroOrProspectivePcfType: "Retrospective PCF, Prospective PCF without forerunner"}

  - id: validity-in-order
    applies_to: catena-x
    clause: validity
    severity: warning
    when: present(validityPeriodStart) and present(validityPeriodEnd)
    require: validityPeriodEnd >= validityPeriodStart
    field: validityPeriodEnd
    message: validityPeriodEnd is {validityPeriodEnd}, before the validity starts on {validityPeriodStart}.
    fix: Correct the dates.
    note: Inferred.
    examples:
      pass:
        - {validityPeriodEnd: 2026-01-01, validityPeriodStart: 2026-01-01}
      fail:
        - {validityPeriodEnd: 2025-12-31, validityPeriodStart: 2026-01-01}

  - id: id-is-uuid-v4
    applies_to: catena-x
    clause: identity
    severity: warning
    require: matches(lower(id), "(urn:uuid:)?.{14}4.{4}[89ab].{16}")
    field: id
    message: The id {id} is not a UUID of version 4.
    fix: Generate a random UUID.
    note: Models 8 to 10 demand it. Their schemas take any UUID.
    examples:
      pass:
        - {id: 0b6f5a34-92c1-4d7e-8a10-6e2d4c8b7202}
        - {id: "urn:uuid:0B6F5A34-92C1-4D7E-BA10-6E2D4C8B7202"}
      fail:
        - {id: 0b6f5a34-92c1-1d7e-8a10-6e2d4c8b7202}
        - {id: 0b6f5a34-92c1-4d7e-0a10-6e2d4c8b7202}
        - {id: "urn:uuid:0b6f5434-9281-1d7e-8a10-6e2d4c8b7202"}

  - id: version-is-zero
    applies_to: catena-x
    clause: identity
    severity: warning
    require: version == 0
    field: version
    message: version is {version}, but Catena-X does not number a footprint's versions.
    fix: Write 0, and give an updated footprint a new id.
    note: Models 8 to 10 demand it. Their schemas take any version.
    examples:
      pass:
        - {version: 0}
      fail:
        - {version: 1}

  - id: status-is-active
    applies_to: catena-x
    clause: standing
    severity: warning
    when: present(status)
    require: lower(status) != "deprecated"
    field: status
    message: status is {status}, and a deprecated footprint should not be used.
    fix: Send the footprint that replaces this one.
    note: Models 8 to 10 demand it for an exchange. Their schemas allow Deprecated, for a company's own systems.
    examples:
      pass:
        - {status: Active}
      fail:
        - {status: Deprecated}

  - id: already-valid
    applies_to: catena-x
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
    applies_to: catena-x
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

  - id: is-of-past-production
    applies_to: catena-x
    clause: standing
    severity: warning
    when: present(retroOrProspectivePcfType)
    require: not matches(lower(retroOrProspectivePcfType), "(prospective|progressive).*")
    field: retroOrProspectivePcfType
    message: >-
      retroOrProspectivePcfType is {retroOrProspectivePcfType}, so the figures rest on a forecast and not only on
      measured production.
    fix: Where measured data are required, send a retrospective footprint.
    note: The models allow every type, but buyers' methodologies ask for measured data.
    examples:
      pass:
        - {retroOrProspectivePcfType: Retrospective PCF}
        - {retroOrProspectivePcfType: "Retrospective PCF, Prospective PCF without forerunner"}
      fail:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner}
        - {retroOrProspectivePcfType: Progressive PCF}

  - id: prospective-has-no-share
    applies_to: catena-x
    clause: prospective
    when: &prospective matches(retroOrProspectivePcfType, "Prospective PCF.*")
    require: otherwise(primaryDataShare, 0) == 0
    field: primaryDataShare
    message: primaryDataShare is {primaryDataShare}, but a prospective footprint can claim no primary data.
    fix: Write 0 or leave it out, or correct retroOrProspectivePcfType.
    note: This and the rules on ratings hold for the three prospective types, and not for a progressive footprint.
    examples:
      pass:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner, primaryDataShare: 0}
        - {retroOrProspectivePcfType: Prospective PCF without forerunner}
        - {retroOrProspectivePcfType: Progressive PCF, primaryDataShare: 1}
        - {retroOrProspectivePcfType: "Retrospective PCF, Prospective PCF without forerunner", primaryDataShare: 1}
      fail:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner, primaryDataShare: 1}

  - id: prospective-has-no-technological-rating
    applies_to: catena-x
    clause: prospective
    when: *prospective
    require: not present(technologicalDQR)
    field: technologicalDQR
    message: technologicalDQR is given, but a prospective footprint is not rated.
    fix: Leave it out, or correct retroOrProspectivePcfType.
    examples:
      pass:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner}
        - {retroOrProspectivePcfType: Retrospective PCF, technologicalDQR: 1}
      fail:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner, technologicalDQR: 1}

  - id: prospective-has-no-temporal-rating
    applies_to: catena-x
    clause: prospective
    when: *prospective
    require: not present(temporalDQR)
    field: temporalDQR
    message: temporalDQR is given, but a prospective footprint is not rated.
    fix: Leave it out, or correct retroOrProspectivePcfType.
    examples:
      pass:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner}
        - {retroOrProspectivePcfType: Retrospective PCF, temporalDQR: 1}
      fail:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner, temporalDQR: 1}

  - id: prospective-has-no-geographical-rating
    applies_to: catena-x
    clause: prospective
    when: *prospective
    require: not present(geographicalDQR)
    field: geographicalDQR
    message: geographicalDQR is given, but a prospective footprint is not rated.
    fix: Leave it out, or correct retroOrProspectivePcfType.
    examples:
      pass:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner}
        - {retroOrProspectivePcfType: Retrospective PCF, geographicalDQR: 1}
      fail:
        - {retroOrProspectivePcfType: Prospective PCF without forerunner, geographicalDQR: 1}

  - id: mass-balance-has-scheme
    applies_to: catena-x
    clause: flags
    severity: warning
    when: present(massBalancingUsed) and massBalancingUsed
    require: is_answer(massBalancingCertificateScheme, non_answers)
    field: massBalancingCertificateScheme
    message: massBalancingUsed is true, but massBalancingCertificateScheme names no scheme.
    fix: Name the scheme that certifies the mass balance, such as ISCC PLUS.
    note: The models demand it, but the schemas of 8 and 10 leave it optional.
    examples:
      pass:
        - {massBalancingUsed: yes, massBalancingCertificateScheme: ISCC PLUS}
        - {massBalancingUsed: no}
      fail:
        - {massBalancingUsed: yes}
        - {massBalancingUsed: yes, massBalancingCertificateScheme: not applicable}

  - id: mass-balance-states-attribution
    applies_to: catena-x
    clause: flags
    severity: warning
    when: present(massBalancingUsed) and massBalancingUsed
    require: present(freeAttributionInMassBalancing)
    field: freeAttributionInMassBalancing
    message: massBalancingUsed is true, but freeAttributionInMassBalancing says neither true nor false.
    fix: State whether the mass balance attributes freely.
    note: The models demand it, but their schemas allow a blank or "not applicable".
    examples:
      pass:
        - {massBalancingUsed: yes, freeAttributionInMassBalancing: no}
        - {massBalancingUsed: no}
      fail:
        - {massBalancingUsed: yes}

  - id: packaging-as-flagged
    applies_to: catena-x
    clause: flags
    severity: warning
    when: present(packagingEmissionsIncluded) and not packagingEmissionsIncluded
    require: >-
      otherwise(packagingPcfExcludingBiogenicUptake, 0) == 0
      and otherwise(packagingPcfIncludingBiogenicUptake, 0) == 0
      and otherwise(packagingFossilGhgEmissions, 0) == 0
      and otherwise(packagingBiogenicNonCO2Emissions, 0) == 0
      and otherwise(packagingBiogenicCO2Uptake, 0) == 0
      and otherwise(packagingLandUseChangeGhgEmissions, 0) == 0
      and otherwise(packagingLandManagementBiogenicCO2Emissions, 0) == 0
      and otherwise(packagingLandManagementBiogenicCO2Removals, 0) == 0
      and otherwise(packagingAircraftGhgEmissions, 0) == 0
    field: packagingEmissionsIncluded
    message: packagingEmissionsIncluded is false, but the packaging stage gives a figure. The flag was believed.
    fix: Set the flag to true if packaging is counted, or leave its figures out.
    note: Inferred. The models do not forbid it, and their own example does it for distribution.
    examples:
      pass:
        - {packagingEmissionsIncluded: no, packagingPcfExcludingBiogenicUptake: 0}
        - {packagingEmissionsIncluded: yes, packagingPcfExcludingBiogenicUptake: 0.6}
      fail:
        - {packagingEmissionsIncluded: no, packagingPcfExcludingBiogenicUptake: 0.6}
        - {packagingEmissionsIncluded: no, packagingPcfIncludingBiogenicUptake: 0.6}
        - {packagingEmissionsIncluded: no, packagingFossilGhgEmissions: 0.3}

  - id: distribution-as-flagged
    applies_to: catena-x
    clause: flags
    severity: warning
    when: present(distributionStageIncluded) and not distributionStageIncluded
    require: >-
      otherwise(distributionStagePcfExcludingBiogenicUptake, 0) == 0
      and otherwise(distributionStagePcfIncludingBiogenicUptake, 0) == 0
      and otherwise(distributionStageFossilGhgEmissions, 0) == 0
      and otherwise(distributionStageBiogenicNonCO2Emissions, 0) == 0
      and otherwise(distributionStageBiogenicCO2Uptake, 0) == 0
      and otherwise(distributionStageLandUseChangeGhgEmissions, 0) == 0
      and otherwise(distributionStageLandManagementBiogenicCO2Emissions, 0) == 0
      and otherwise(distributionStageLandManagementBiogenicCO2Removals, 0) == 0
      and otherwise(distributionStageAircraftGhgEmissions, 0) == 0
    field: distributionStageIncluded
    message: distributionStageIncluded is false, but the distribution stage gives a figure. It is not used.
    fix: Set the flag to true if distribution is counted, or leave its figures out.
    note: Inferred. The models do not forbid it, and their own example does it for distribution.
    examples:
      pass:
        - {distributionStageIncluded: no, distributionStagePcfExcludingBiogenicUptake: 0}
        - {distributionStageIncluded: yes, distributionStagePcfExcludingBiogenicUptake: 0.6}
      fail:
        - {distributionStageIncluded: no, distributionStagePcfExcludingBiogenicUptake: 0.6}
        - {distributionStageIncluded: no, distributionStagePcfIncludingBiogenicUptake: 0.6}
        - {distributionStageIncluded: no, distributionStageFossilGhgEmissions: 0.3}

  - id: parts-add-up-in-7
    applies_to: catena-x-7
    clause: sums
    severity: warning
    when: present(pcfIncludingBiogenic)
    require: >-
      adds_up(pcfIncludingBiogenic, otherwise(pcfExcludingBiogenic, 0), otherwise(dlucGhgEmissions, 0),
      otherwise(biogenicCarbonEmissionsOtherThanCO2, 0), otherwise(extTFS_luGhgEmissions, 0),
      otherwise(biogenicCarbonWithdrawal, 0))
    field: pcfIncludingBiogenic
    message: >-
      pcfIncludingBiogenic is {pcfIncludingBiogenic}, but its parts add up to {otherwise(pcfExcludingBiogenic, 0) +
      otherwise(dlucGhgEmissions, 0) + otherwise(biogenicCarbonEmissionsOtherThanCO2, 0) +
      otherwise(extTFS_luGhgEmissions, 0) + otherwise(biogenicCarbonWithdrawal, 0)} (an inferred rule).
    fix: Check the total, and report every part. The remainder is not counted in any of them.
    note: Inferred. Model 7 states no sum, so a mismatch only warns.
    examples:
      pass:
        - {pcfIncludingBiogenic: 1, pcfExcludingBiogenic: 2, biogenicCarbonWithdrawal: -1}
      fail:
        - {pcfIncludingBiogenic: 1, pcfExcludingBiogenic: 2}

  - id: distribution-adds-up-in-7
    applies_to: catena-x-7
    clause: sums
    severity: warning
    when: >-
      present(distributionStagePcfIncludingBiogenic)
      and (present(distributionStagePcfExcludingBiogenic) or present(distributionStageFossilGhgEmissions))
    require: >-
      adds_up(distributionStagePcfIncludingBiogenic,
      otherwise(distributionStagePcfExcludingBiogenic, distributionStageFossilGhgEmissions),
      otherwise(extTFS_distributionStageDlucGhgEmissions, 0), otherwise(extTFS_distributionStageLuGhgEmissions, 0),
      otherwise(distributionStageBiogenicCarbonEmissionsOtherThanCO2, 0),
      otherwise(distributionStageBiogenicCarbonWithdrawal, 0))
    field: distributionStagePcfIncludingBiogenic
    message: >-
      distributionStagePcfIncludingBiogenic is {distributionStagePcfIncludingBiogenic}, but its parts add up to
      {otherwise(distributionStagePcfExcludingBiogenic, distributionStageFossilGhgEmissions) +
      otherwise(extTFS_distributionStageDlucGhgEmissions, 0) + otherwise(extTFS_distributionStageLuGhgEmissions, 0) +
      otherwise(distributionStageBiogenicCarbonEmissionsOtherThanCO2, 0) +
      otherwise(distributionStageBiogenicCarbonWithdrawal, 0)} (an inferred rule). The delivery is taken from the higher.
    fix: Check the stage's total, and report every part.
    note: Inferred. Model 7 states no sum, so a mismatch only warns.
    examples:
      pass:
        - {distributionStagePcfIncludingBiogenic: 0.20, distributionStagePcfExcludingBiogenic: 0.08,
           extTFS_distributionStageDlucGhgEmissions: 0.12}
        - {distributionStagePcfIncludingBiogenic: 0.20}
      fail:
        - {distributionStagePcfIncludingBiogenic: 0.80, distributionStagePcfExcludingBiogenic: 0.08}
        - {distributionStagePcfIncludingBiogenic: 0.08, distributionStageFossilGhgEmissions: 0.80}

  - id: distribution-fossil-in-7
    applies_to: catena-x-7
    clause: sums
    severity: warning
    when: present(distributionStagePcfExcludingBiogenic) and present(distributionStageFossilGhgEmissions)
    require: adds_up(distributionStagePcfExcludingBiogenic, distributionStageFossilGhgEmissions)
    field: distributionStageFossilGhgEmissions
    message: >-
      distributionStageFossilGhgEmissions is {distributionStageFossilGhgEmissions} and
      distributionStagePcfExcludingBiogenic {distributionStagePcfExcludingBiogenic}, but in model 7 they are one figure
      (an inferred rule). The delivery is taken from the higher.
    fix: Give the same figure in both.
    note: Inferred from the production stage.
    examples:
      pass:
        - {distributionStagePcfExcludingBiogenic: 0.08, distributionStageFossilGhgEmissions: 0.08}
      fail:
        - {distributionStagePcfExcludingBiogenic: 0.08, distributionStageFossilGhgEmissions: 0.80}

  - id: distribution-holds-its-parts-in-7
    applies_to: catena-x-7
    clause: sums
    severity: warning
    when: >-
      otherwise(distributionStageAircraftGhgEmissions, 0) + otherwise(extTFS_distributionStageDlucGhgEmissions, 0)
      + otherwise(distributionStageBiogenicCarbonEmissionsOtherThanCO2, 0) > 0
    require: >-
      max(otherwise(distributionStagePcfExcludingBiogenic, 0), otherwise(distributionStageFossilGhgEmissions, 0),
      otherwise(distributionStagePcfIncludingBiogenic, 0)) >= otherwise(distributionStageAircraftGhgEmissions, 0)
      and (present(distributionStagePcfExcludingBiogenic) or present(distributionStageFossilGhgEmissions)
      or present(distributionStagePcfIncludingBiogenic))
    field: distributionStagePcfExcludingBiogenic
    message: The distribution stage gives parts, and no total that holds them, so they are not counted in the delivery.
    fix: Give the stage's totals, with aircraft emissions inside them.
    note: Inferred.
    examples:
      pass:
        - {distributionStageAircraftGhgEmissions: 0.5, distributionStagePcfExcludingBiogenic: 0.5}
        - {distributionStageAircraftGhgEmissions: 0}
      fail:
        - {distributionStageAircraftGhgEmissions: 0.5, distributionStagePcfExcludingBiogenic: 0.1}
        - {extTFS_distributionStageDlucGhgEmissions: 0.1}

  - id: uptake-matches-carbon-in-7
    applies_to: catena-x-7
    clause: carbon
    severity: warning
    when: present(biogenicCarbonWithdrawal) and present(carbonContentBiogenic)
    require: >-
      abs(biogenicCarbonWithdrawal * 12 + carbonContentBiogenic * 44) <= uptake_tolerance * carbonContentBiogenic * 44
    field: biogenicCarbonWithdrawal
    message: >-
      biogenicCarbonWithdrawal is {biogenicCarbonWithdrawal}, but carbonContentBiogenic of {carbonContentBiogenic}
      stands for {-carbonContentBiogenic * 44 / 12} (an inferred rule).
    causes:
      - when: abs(biogenicCarbonWithdrawal + carbonContentBiogenic) <= uptake_tolerance * carbonContentBiogenic
        say: The carbon seems to be given as CO2, or the uptake as carbon.
    fix: Give the uptake as -44/12 of the biogenic carbon, for the same amount of product.
    note: Inferred.
    examples:
      pass:
        - {biogenicCarbonWithdrawal: -1.98, carbonContentBiogenic: 0.6}
        - {biogenicCarbonWithdrawal: 0, carbonContentBiogenic: 0}
      fail:
        - {biogenicCarbonWithdrawal: -1.97, carbonContentBiogenic: 0.6}

  - id: few-emissions-exempted-in-7
    applies_to: catena-x-7
    clause: cut-off
    require: exemptedEmissionsPercent / 100 <= most_exempted
    field: exemptedEmissionsPercent
    message: exemptedEmissionsPercent is {exemptedEmissionsPercent}, more than the {most_exempted} allowed.
    fix: Include more of the emissions that were left out.
    note: The schemas allow 5 or 10.
    examples:
      pass:
        - {exemptedEmissionsPercent: 3}
      fail:
        - {exemptedEmissionsPercent: 3.1}

  - id: company-has-bpnl-in-7
    applies_to: catena-x-7
    clause: identity
    require: any(matches(each, ".*BPNL[0-9A-Za-z]{12}") for each in companyIds)
    field: companyIds
    message: None of the companyIds is a business partner number (BPNL).
    fix: Add it, as in urn:bpn:id:BPNL000000000001.
    examples:
      pass:
        - {companyIds: ["urn:x:1", "urn:bpn:id:BPNL00000000ExA4"]}
      fail:
        - {companyIds: ["urn:x:1"]}

  - id: carbon-adds-up-in-7
    applies_to: catena-x-7
    clause: carbon
    when: present(carbonContentTotal)
    require: adds_up(carbonContentTotal, extWBCSD_fossilCarbonContent, carbonContentBiogenic)
    field: carbonContentTotal
    message: >-
      carbonContentTotal is {carbonContentTotal}, but extWBCSD_fossilCarbonContent {extWBCSD_fossilCarbonContent} +
      carbonContentBiogenic {carbonContentBiogenic} give {extWBCSD_fossilCarbonContent + carbonContentBiogenic} (an
      inferred rule).
    fix: Correct the total or its parts.
    note: Inferred.
    examples:
      pass:
        - {carbonContentTotal: 0.52, extWBCSD_fossilCarbonContent: 0.1, carbonContentBiogenic: 0.42}
      fail:
        - {carbonContentTotal: 0.52, extWBCSD_fossilCarbonContent: 0.1, carbonContentBiogenic: 0}

  - id: total-carbon-within-mass-in-7
    applies_to: catena-x-7
    clause: carbon
    when: present(carbonContentTotal) and otherwise(productMassPerDeclaredUnit, 0) > 0
    require: carbonContentTotal <= productMassPerDeclaredUnit
    field: carbonContentTotal
    message: >-
      carbonContentTotal is {carbonContentTotal}, more than productMassPerDeclaredUnit {productMassPerDeclaredUnit}
      (an inferred rule).
    fix: Give the carbon as kg C, and for the same amount of product as the mass.
    note: Inferred.
    examples:
      pass:
        - {carbonContentTotal: 0.9, productMassPerDeclaredUnit: 0.9}
        - {carbonContentTotal: 0.9, productMassPerDeclaredUnit: 0}
      fail:
        - {carbonContentTotal: 0.91, productMassPerDeclaredUnit: 0.9}

  - id: status-is-active-in-7
    applies_to: catena-x-7
    clause: standing
    severity: warning
    require: extWBCSD_pfStatus != "Deprecated"
    field: extWBCSD_pfStatus
    message: extWBCSD_pfStatus is {extWBCSD_pfStatus}, and a deprecated footprint should not be used.
    fix: Send the footprint that replaces this one.
    examples:
      pass:
        - {extWBCSD_pfStatus: Active}
      fail:
        - {extWBCSD_pfStatus: Deprecated}

  - id: already-valid-in-7
    applies_to: catena-x-7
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

  - id: still-valid-in-7
    applies_to: catena-x-7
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

  - id: share-is-a-percentage-in-7
    applies_to: catena-x-7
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

  - id: validity-follows-period-in-7
    applies_to: catena-x-7
    clause: validity
    severity: warning
    when: present(validityPeriodStart)
    require: validityPeriodStart >= referencePeriodEnd
    field: validityPeriodStart
    message: validityPeriodStart is {validityPeriodStart}, before the reference period ends on {referencePeriodEnd}.
    fix: Let the validity start at or after referencePeriodEnd.
    note: The model demands it, but its own example breaks it.
    examples:
      pass:
        - {validityPeriodStart: 2026-01-01, referencePeriodEnd: 2026-01-01}
      fail:
        - {validityPeriodStart: 2025-12-31, referencePeriodEnd: 2026-01-01}

  - id: one-record-per-id-in-7
    applies_to: catena-x-7
    clause: identity
    severity: warning
    unique: [id, "otherwise(version, 0)"]
    field: id
    message: The id {id} is already that of the footprint in {earlier}.
    fix: Give each footprint its own id.
    note: Inferred. Model 7 takes its identifier from PACT 2, and does not itself say that it is unique.
    examples:
      pass: [[{id: a}, {id: b}], [{id: a, version: 0}, {id: a, version: 1}]]
      fail: [[{id: a}, {id: a}]]

  - id: fossil-is-the-total-in-7
    applies_to: catena-x-7
    clause: sums
    severity: warning
    when: present(fossilGhgEmissions)
    require: adds_up(pcfExcludingBiogenic, fossilGhgEmissions)
    field: fossilGhgEmissions
    message: >-
      fossilGhgEmissions is {fossilGhgEmissions} and pcfExcludingBiogenic {pcfExcludingBiogenic}, but in model 7 they
      are one figure. The latter is taken as the fossil part.
    fix: Give the same figure in both.
    note: The model defines them as equal, but its own example breaks that.
    examples:
      pass:
        - {pcfExcludingBiogenic: 2.00, fossilGhgEmissions: 2.00}
      fail:
        - {pcfExcludingBiogenic: 2.00, fossilGhgEmissions: 1.98}

  - id: burnt-waste-is-cut-off-in-7
    applies_to: catena-x-7
    clause: methodology
    severity: warning
    require: extTFS_allocationWasteIncineration == "cut-off"
    field: extTFS_allocationWasteIncineration
    message: extTFS_allocationWasteIncineration is {extTFS_allocationWasteIncineration}, but model 7 asks for cut-off.
    fix: Compute the footprint with the cut-off approach for burnt waste, and say so here.
    note: The model demands it, but its schema allows two other approaches.
    examples:
      pass:
        - {extTFS_allocationWasteIncineration: cut-off}
      fail:
        - {extTFS_allocationWasteIncineration: reverse cut-off}

  - id: total-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(pcfIncludingBiogenic)
    field: pcfIncludingBiogenic
    message: pcfIncludingBiogenic is missing, and the reference period reaches past {fuller_from}.
    fix: Give the total with biogenic emissions and the withdrawal.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, pcfIncludingBiogenic: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: fossil-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(fossilGhgEmissions)
    field: fossilGhgEmissions
    message: fossilGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, equal to pcfExcludingBiogenic.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, fossilGhgEmissions: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: non-co2-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(biogenicCarbonEmissionsOtherThanCO2)
    field: biogenicCarbonEmissionsOtherThanCO2
    message: biogenicCarbonEmissionsOtherThanCO2 is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, biogenicCarbonEmissionsOtherThanCO2: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: withdrawal-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(biogenicCarbonWithdrawal)
    field: biogenicCarbonWithdrawal
    message: biogenicCarbonWithdrawal is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, biogenicCarbonWithdrawal: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: dluc-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(dlucGhgEmissions)
    field: dlucGhgEmissions
    message: dlucGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, dlucGhgEmissions: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: land-use-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(extTFS_luGhgEmissions)
    field: extTFS_luGhgEmissions
    message: extTFS_luGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, extTFS_luGhgEmissions: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: aircraft-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(aircraftGhgEmissions)
    field: aircraftGhgEmissions
    message: aircraftGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, aircraftGhgEmissions: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: total-carbon-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(carbonContentTotal)
    field: carbonContentTotal
    message: carbonContentTotal is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, carbonContentTotal: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: fossil-carbon-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(extWBCSD_fossilCarbonContent)
    field: extWBCSD_fossilCarbonContent
    message: extWBCSD_fossilCarbonContent is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, extWBCSD_fossilCarbonContent: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: biogenic-carbon-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(carbonContentBiogenic)
    field: carbonContentBiogenic
    message: carbonContentBiogenic is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, as 0 if there is none.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, carbonContentBiogenic: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: primary-data-share-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(primaryDataShare)
    field: primaryDataShare
    message: primaryDataShare is missing, and the reference period reaches past {fuller_from}.
    fix: Give the percentage of the footprint that rests on primary data.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, primaryDataShare: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: rating-coverage-from-2025-in-7
    applies_to: catena-x-7
    clause: "2025"
    severity: warning
    when: referencePeriodEnd > fuller_from
    require: present(coveragePercent)
    field: coveragePercent
    message: coveragePercent is missing, and the reference period reaches past {fuller_from}.
    fix: Give it, under dataQualityRating.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, coveragePercent: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

clauses:
  - clause: structure
    asks: Fields have their types and values, and the required ones are there.
    covered_by: calculation
    calculated_in: structure
  - clause: sums
    asks: >-
      From model 8, in each stage the parts, aircraft among them, add up, and packaging is inside the production stage.
      In model 7 the fossil part is the total before biogenic and, inferred, each stage's parts add up.
    covered_by: rule
    rules: [uptake-adds-up, parts-add-up, parts-explain-total, packaging-uptake-adds-up, packaging-parts-add-up,
            distribution-uptake-adds-up, distribution-parts-add-up, packaging-within-production, parts-add-up-in-7,
            fossil-is-the-total-in-7, parts-within-total, distribution-parts-within-total, distribution-has-total,
            distribution-adds-up-in-7, distribution-fossil-in-7, distribution-holds-its-parts-in-7]
  - clause: carbon
    asks: Inferred, all carbon is fossil or biogenic and within the mass, and the uptake is that of the biogenic.
    covered_by: rule
    rules: [carbon-adds-up, carbon-adds-up-in-7, total-carbon-within-mass, total-carbon-within-mass-in-7,
            uptake-matches-carbon, uptake-matches-carbon-in-7, uptake-is-stated, recycled-carbon-within-mass,
            recycled-carbon-within-carbon, captured-carbon-within-mass, captured-carbon-within-carbon]
  - clause: signs
    asks: The uptake in distribution is zero or negative. The structure holds all other signs.
    covered_by: rule
    rules: [catena-x.distributionStageBiogenicCO2Uptake.max]
  - clause: basis
    asks: >-
      From model 8, figures and mass do not seem to be for less than the whole declared amount, and energy and services
      have no mass.
    covered_by: rule
    rules: [figures-are-for-the-whole-amount, litre-is-not-too-heavy,
            delivery-is-plausible, delivery-is-plausible-in-7, energy-has-no-mass]
  - clause: basis
    asks: The mass leaves out packaging, and distribution is not counted in the production stage.
    covered_by: judgement
  - clause: cut-off
    asks: At most 3 % of the emissions are exempted.
    covered_by: rule
    rules: [few-emissions-exempted, few-emissions-exempted-in-7]
  - clause: shares
    asks: Shares are percentages.
    covered_by: rule
    rules: [share-is-a-percentage, share-is-a-percentage-in-7]
  - clause: identity
    asks: The company is named by its business partner number, and each footprint has its own id.
    covered_by: rule
    rules: [company-has-bpnl, company-has-bpnl-in-7, one-record-per-id, one-record-per-id-in-7]
  - clause: identity
    asks: From model 8 the id is a random UUID, and the version 0.
    covered_by: rule
    rules: [id-is-uuid-v4, version-is-zero]
  - clause: standing
    asks: A footprint is active, not past its validity and, for a buyer, no forecast.
    covered_by: rule
    rules: [status-is-active, already-valid, already-valid-in-7,
            status-is-active-in-7, still-valid, still-valid-in-7, is-of-past-production]
  - {clause: identity, asks: From model 8 an updated footprint has a new id., covered_by: judgement}
  - clause: validity
    asks: Validity starts no earlier than the reference period ends; from model 8, if the footprint is retrospective.
    covered_by: rule
    rules: [validity-follows-period, validity-in-order, validity-follows-period-in-7]
  - clause: validity
    asks: Validity best lasts a year or more, and the figure is reviewed yearly.
    covered_by: judgement
  - clause: prospective
    asks: A prospective footprint has no ratings, and no primary data share other than 0.
    covered_by: rule
    rules: [prospective-has-no-share, prospective-has-no-technological-rating, prospective-has-no-temporal-rating,
            prospective-has-no-geographical-rating]
  - clause: prospective
    asks: Its period best starts with production and lasts a year, and its validity ends with it.
    covered_by: judgement
  - clause: flags
    asks: A mass balance names its certification scheme, and says whether it attributes freely.
    covered_by: rule
    rules: [mass-balance-has-scheme, mass-balance-states-attribution]
  - clause: flags
    asks: Inferred, from model 8 packaging and distribution have no figures where their flags are false.
    covered_by: rule
    rules: [packaging-as-flagged, distribution-as-flagged]
  - clause: flags
    asks: >-
      Packaging is included by default, in model 7 unless it is cut off, and distribution where the sender pays for it.
      Any mass balancing is declared, and so is any capture and storage of CO2.
    covered_by: judgement
  - clause: "2025"
    asks: >-
      From 2025 model 7 gives the total with biogenic carbon, its parts, the carbon contents, the primary data share and
      how much its ratings cover.
    covered_by: rule
    rules: [total-from-2025-in-7, fossil-from-2025-in-7, non-co2-from-2025-in-7, withdrawal-from-2025-in-7,
            dluc-from-2025-in-7, land-use-from-2025-in-7, aircraft-from-2025-in-7, total-carbon-from-2025-in-7,
            fossil-carbon-from-2025-in-7, biogenic-carbon-from-2025-in-7, primary-data-share-from-2025-in-7,
            rating-coverage-from-2025-in-7]
  - clause: methodology
    asks: The footprint follows the Catena-X Rulebook, which this pack does not apply.
    covered_by: judgement
  - clause: methodology
    asks: >-
      Exemptions are explained, and land use change is statistical only where no direct figure exists. From model 8,
      burnt waste follows the polluter pays principle.
    covered_by: judgement
  - clause: methodology
    asks: In model 7 burnt waste is declared to follow the cut-off approach.
    covered_by: rule
    rules: [burnt-waste-is-cut-off-in-7]
  - clause: methodology
    asks: In model 7 the operator of a product's rules is Other.
    covered_by: judgement
