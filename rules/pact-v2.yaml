# yaml-language-server: $schema=../schemas/pack.json
# Derived from WBCSD's specification; see NOTICE. WBCSD has not reviewed or endorsed this pack.
# Clauses are named by their subject. The structure stands in formats/pact-2.yaml.
id: pact-v2
version: 1.2.0
title: PACT 2.0 to 2.3 footprints, with the rules that the schema leaves out
extends: pcf-core
format: pact-2
source: {title: "WBCSD, Technical Specifications for PCF Data Exchange", name: PACT v2, revision: 2.3.3}

parameters:
  longest_validity: {value: 3 years, clause: validity}
  most_exempted: {value: 5 %, clause: cut-off}
  fuller_from: {value: 2025-01-01, clause: "2025", note: A period that ends at the start of this day does not reach it.}
  massless_units: {value: [kilowatt hour, megajoule, ton kilometer], clause: basis}
  heaviest_litre: {value: 3, clause: basis, note: "Inferred: hardly any liquid weighs more kg per litre."}

fields:
  pcf_total: {required: false}
  pCfExcludingBiogenic: &emission {min: 0, meta: {applies_to: pact-v2, clause: signs, invalidates: true}}
  fossilGhgEmissions: *emission
  dLucGhgEmissions: *emission
  otherBiogenicGhgEmissions: *emission
  iLucGhgEmissions: *emission
  packagingGhgEmissions: *emission

overrides:
  pcf-core/total-adds-up: {clause: sums, severity: "off"}
  pcf-core/uptake-matches-carbon: {clause: carbon, severity: "off"}
  pcf-core/fossil-not-negative: {clause: signs, severity: "off"}
  pcf-core/one-record-per-product: {clause: identity, severity: "off"}
  pcf-core/pcr-allocation-names-its-rule: {clause: methodology, severity: warning}

rules:
  - id: amount-is-positive
    applies_to: pact-v2
    clause: basis
    require: unitaryProductAmount > 0
    field: unitaryProductAmount
    message: unitaryProductAmount is {unitaryProductAmount}, but it must be above 0.
    fix: Give the number of declared units in the product as sold.
    examples:
      pass:
        - {unitaryProductAmount: 0.5}
      fail:
        - {unitaryProductAmount: 0}

  - id: uptake-is-negative
    applies_to: pact-v2
    clause: signs
    when: present(biogenicCarbonWithdrawal)
    require: biogenicCarbonWithdrawal <= 0
    field: biogenicCarbonWithdrawal
    invalidates: true
    message: >-
      biogenicCarbonWithdrawal is {biogenicCarbonWithdrawal}, which has the wrong sign: uptake is zero or negative.
    fix: Write {-biogenicCarbonWithdrawal}, and correct pCfIncludingBiogenic to match.
    examples:
      pass:
        - {biogenicCarbonWithdrawal: 0}
      fail:
        - {biogenicCarbonWithdrawal: 0.1}

  - id: parts-add-up
    applies_to: pact-v2
    clause: sums
    severity: warning
    when: present(pCfIncludingBiogenic)
    require: >-
      adds_up(pCfIncludingBiogenic, otherwise(fossilGhgEmissions, 0), otherwise(dLucGhgEmissions, 0),
      otherwise(landManagementGhgEmissions, 0), otherwise(otherBiogenicGhgEmissions, 0),
      otherwise(biogenicCarbonWithdrawal, 0))
    field: pCfIncludingBiogenic
    message: >-
      pCfIncludingBiogenic is {pCfIncludingBiogenic}, but its parts add up to {otherwise(fossilGhgEmissions, 0) +
      otherwise(dLucGhgEmissions, 0) + otherwise(landManagementGhgEmissions, 0) + otherwise(otherBiogenicGhgEmissions,
      0) + otherwise(biogenicCarbonWithdrawal, 0)} (an inferred rule).
    causes:
      - when: >-
          unitaryProductAmount > 1 and adds_up(pCfIncludingBiogenic, unitaryProductAmount *
          sum([otherwise(fossilGhgEmissions, 0), otherwise(dLucGhgEmissions, 0), otherwise(landManagementGhgEmissions,
          0), otherwise(otherBiogenicGhgEmissions, 0), otherwise(biogenicCarbonWithdrawal, 0)]))
        say: The total seems to be for the whole amount, not per unit.
    fix: Check the total, and report every part. The remainder is not counted in any of them.
    note: Inferred. The specification states no sum, so a mismatch only warns.
    examples:
      pass:
        - {pCfIncludingBiogenic: 1.35, fossilGhgEmissions: 1.6, dLucGhgEmissions: 0.12,
           biogenicCarbonWithdrawal: -0.37}
      fail:
        - {pCfIncludingBiogenic: 1.9, fossilGhgEmissions: 1.55}

  - id: fossil-within-total
    applies_to: pact-v2
    clause: sums
    require: fossilGhgEmissions <= pCfExcludingBiogenic or adds_up(pCfExcludingBiogenic, fossilGhgEmissions)
    field: fossilGhgEmissions
    message: >-
      fossilGhgEmissions is {fossilGhgEmissions}, more than pCfExcludingBiogenic {pCfExcludingBiogenic}, which holds
      it (an inferred rule).
    fix: Correct one of them.
    note: Inferred.
    examples:
      pass:
        - {fossilGhgEmissions: 1.6, pCfExcludingBiogenic: 1.7}
        - {fossilGhgEmissions: 1.702, pCfExcludingBiogenic: 1.7}
      fail:
        - {fossilGhgEmissions: 1.8, pCfExcludingBiogenic: 1.7}

  - id: parts-explain-total
    applies_to: pact-v2
    clause: sums
    severity: warning
    when: present(dLucGhgEmissions) and present(landManagementGhgEmissions) and present(otherBiogenicGhgEmissions)
    require: >-
      pCfExcludingBiogenic <= fossilGhgEmissions + dLucGhgEmissions + otherBiogenicGhgEmissions +
      abs(landManagementGhgEmissions) or adds_up(pCfExcludingBiogenic, fossilGhgEmissions, dLucGhgEmissions,
      otherBiogenicGhgEmissions, landManagementGhgEmissions)
    field: pCfExcludingBiogenic
    message: >-
      pCfExcludingBiogenic is {pCfExcludingBiogenic}, more than all the emissions that are given (an inferred rule).
    fix: Check the total, and give it for one declared unit.
    note: Inferred. The specification does not say which parts this total holds, so it may be less than their sum.
    examples:
      pass:
        - {pCfExcludingBiogenic: 1.7, fossilGhgEmissions: 1.6, dLucGhgEmissions: 0.1, landManagementGhgEmissions: 0,
           otherBiogenicGhgEmissions: 0.02}
        - {pCfExcludingBiogenic: 1.8, fossilGhgEmissions: 1.6, dLucGhgEmissions: 0, landManagementGhgEmissions: -0.2,
           otherBiogenicGhgEmissions: 0}
      fail:
        - {pCfExcludingBiogenic: 17, fossilGhgEmissions: 1.6, dLucGhgEmissions: 0.1, landManagementGhgEmissions: 0,
           otherBiogenicGhgEmissions: 0.02}

  - id: uptake-matches-carbon
    applies_to: pact-v2
    clause: carbon
    severity: warning
    when: present(biogenicCarbonWithdrawal) and present(biogenicCarbonContent)
    require: >-
      abs(biogenicCarbonWithdrawal * 12 + biogenicCarbonContent * 44) <= uptake_tolerance * biogenicCarbonContent * 44
    field: biogenicCarbonWithdrawal
    message: >-
      biogenicCarbonWithdrawal is {biogenicCarbonWithdrawal}, but biogenicCarbonContent of {biogenicCarbonContent}
      stands for {-biogenicCarbonContent * 44 / 12} (an inferred rule).
    causes:
      - when: abs(biogenicCarbonWithdrawal + biogenicCarbonContent) <= uptake_tolerance * biogenicCarbonContent
        say: The carbon seems to be given as CO2, or the uptake as carbon.
    fix: Give the uptake as -44/12 of the biogenic carbon, for the same amount of product.
    note: Inferred.
    examples:
      pass:
        - {biogenicCarbonWithdrawal: -1.98, biogenicCarbonContent: 0.6}
        - {biogenicCarbonWithdrawal: 0, biogenicCarbonContent: 0}
      fail:
        - {biogenicCarbonWithdrawal: -1.97, biogenicCarbonContent: 0.6}

  - id: validity-follows-period
    applies_to: pact-v2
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
    applies_to: pact-v2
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
    applies_to: pact-v2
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
    applies_to: pact-v2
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

  - id: validity-has-start
    applies_to: pact-v2
    clause: validity
    severity: warning
    when: present(validityPeriodEnd)
    require: present(validityPeriodStart)
    field: validityPeriodStart
    message: validityPeriodEnd is given, but validityPeriodStart is missing.
    fix: Give both dates, or neither.
    note: The text demands both, but the schema leaves each optional.
    examples:
      pass:
        - {validityPeriodStart: 2026-01-01, validityPeriodEnd: 2027-01-01}
        - {referencePeriodEnd: 2026-01-01}
      fail:
        - {validityPeriodEnd: 2027-01-01}

  - id: validity-has-end
    applies_to: pact-v2
    clause: validity
    severity: warning
    when: present(validityPeriodStart)
    require: present(validityPeriodEnd)
    field: validityPeriodEnd
    message: validityPeriodStart is given, but validityPeriodEnd is missing.
    fix: Give both dates, or neither.
    note: The text demands both, but the schema leaves each optional.
    examples:
      pass:
        - {validityPeriodStart: 2026-01-01, validityPeriodEnd: 2027-01-01}
        - {referencePeriodEnd: 2026-01-01}
      fail:
        - {validityPeriodStart: 2027-01-01}

  - id: status-is-active
    applies_to: pact-v2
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
    applies_to: pact-v2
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
    applies_to: pact-v2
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
    applies_to: pact-v2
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
    applies_to: pact-v2
    clause: flags
    when: present(packagingEmissionsIncluded) and not packagingEmissionsIncluded
    require: otherwise(packagingGhgEmissions, 0) == 0
    field: packagingGhgEmissions
    message: packagingEmissionsIncluded is false, but packagingGhgEmissions gives a figure.
    fix: Set the flag to true if packaging is counted, or leave the figure out.
    note: A figure of 0 claims nothing, and is accepted.
    examples:
      pass:
        - {packagingEmissionsIncluded: no, packagingGhgEmissions: 0}
        - {packagingEmissionsIncluded: yes, packagingGhgEmissions: 0.6}
      fail:
        - {packagingEmissionsIncluded: no, packagingGhgEmissions: 0.6}

  - id: energy-has-no-mass
    applies_to: pact-v2
    clause: basis
    severity: warning
    when: present(productMassPerDeclaredUnit) and declaredUnit in massless_units
    require: productMassPerDeclaredUnit == 0
    field: productMassPerDeclaredUnit
    message: >-
      productMassPerDeclaredUnit is {productMassPerDeclaredUnit}, but {declaredUnit} measures energy or a service,
      whose mass is given as 0.
    fix: Write 0, or declare a fuel by its mass or volume.
    examples:
      pass:
        - {declaredUnit: kilowatt hour, productMassPerDeclaredUnit: 0}
        - {declaredUnit: liter, productMassPerDeclaredUnit: 0.9}
      fail:
        - {declaredUnit: megajoule, productMassPerDeclaredUnit: 1}

  - id: mass-is-per-unit
    applies_to: pact-v2
    clause: basis
    severity: warning
    when: declaredUnit == "liter" and unitaryProductAmount > 1 and present(productMassPerDeclaredUnit)
    require: productMassPerDeclaredUnit <= heaviest_litre
    field: productMassPerDeclaredUnit
    message: >-
      productMassPerDeclaredUnit is {productMassPerDeclaredUnit}, which seems to be the mass of the whole amount, not
      of one liter (an inferred rule).
    fix: Give the mass and every figure for one declared unit.
    note: Inferred.
    examples:
      pass:
        - {declaredUnit: liter, unitaryProductAmount: 12, productMassPerDeclaredUnit: 3}
        - {declaredUnit: liter, unitaryProductAmount: 1, productMassPerDeclaredUnit: 13.5}
      fail:
        - {declaredUnit: liter, unitaryProductAmount: 12, productMassPerDeclaredUnit: 3.1}

  - id: share-is-a-percentage
    applies_to: pact-v2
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

  - id: few-emissions-exempted
    applies_to: pact-v2
    clause: cut-off
    require: exemptedEmissionsPercent / 100 <= most_exempted
    field: exemptedEmissionsPercent
    message: exemptedEmissionsPercent is {exemptedEmissionsPercent}, more than the {most_exempted} allowed.
    fix: Include more of the emissions that were left out.
    examples:
      pass:
        - {exemptedEmissionsPercent: 5}
      fail:
        - {exemptedEmissionsPercent: 5.1}

  - id: id-is-uuid-v4
    applies_to: pact-v2
    clause: identity
    require: matches(lower(id), ".{14}4.{4}[89ab].*")
    field: id
    message: The id {id} is not a UUID of version 4.
    fix: Generate a random UUID.
    examples:
      pass:
        - {id: 0b6f5a34-92c1-4d7e-8a10-6e2d4c8b7202}
      fail:
        - {id: 0b6f5a34-92c1-1d7e-8a10-6e2d4c8b7202}
        - {id: 0b6f5a34-92c1-4d7e-0a10-6e2d4c8b7202}

  - id: one-record-per-id
    applies_to: pact-v2
    clause: identity
    unique: [id, "otherwise(version, 0)"]
    field: id
    message: The id {id} is already that of the footprint in {earlier}.
    fix: Give each footprint its own id.
    note: Inferred.
    examples:
      pass: [[{id: a}, {id: b}]]
      fail: [[{id: a}, {id: a}]]

  - id: assurance-has-coverage
    applies_to: pact-v2
    clause: assurance
    severity: warning
    when: present(assurance) and assurance
    require: present(coverage)
    field: coverage
    message: assurance is true, but its coverage is missing.
    fix: Give it, as the assurance statement has it.
    note: Only a footprint that was not assured may leave it out, but the schema leaves it optional.
    examples:
      pass:
        - {assurance: yes, coverage: product level}
        - {assurance: no}
      fail:
        - {assurance: yes}

  - id: assurance-has-level
    applies_to: pact-v2
    clause: assurance
    severity: warning
    when: present(assurance) and assurance
    require: present(level)
    field: level
    message: assurance is true, but its level is missing.
    fix: Give it, as the assurance statement has it.
    note: Only a footprint that was not assured may leave it out, but the schema leaves it optional.
    examples:
      pass:
        - {assurance: yes, level: limited}
        - {assurance: no}
      fail:
        - {assurance: yes}

  - id: assurance-has-boundary
    applies_to: pact-v2
    clause: assurance
    severity: warning
    when: present(assurance) and assurance
    require: present(boundary)
    field: boundary
    message: assurance is true, but its boundary is missing.
    fix: Give it, as the assurance statement has it.
    note: Only a footprint that was not assured may leave it out, but the schema leaves it optional.
    examples:
      pass:
        - {assurance: yes, boundary: Cradle-to-Gate}
        - {assurance: no}
      fail:
        - {assurance: yes}

  - id: data-quality-is-stated
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd <= fuller_from
    require: present(primaryDataShare) or present(dqi)
    field: primaryDataShare
    message: Neither primaryDataShare nor dqi is given.
    fix: Give at least one of them.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-01, primaryDataShare: 35}
        - {referencePeriodEnd: 2024-01-01, dqi: yes}
      fail:
        - {referencePeriodEnd: 2025-01-01}

  - id: pcfincluding-biogenic-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(pCfIncludingBiogenic)
    field: pCfIncludingBiogenic
    message: pCfIncludingBiogenic is missing, and the reference period reaches past {fuller_from}.
    fix: Give it.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, pCfIncludingBiogenic: 1}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: dluc-ghg-emissions-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(dLucGhgEmissions)
    field: dLucGhgEmissions
    message: dLucGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, dLucGhgEmissions: 1}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: land-management-ghg-emissions-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(landManagementGhgEmissions)
    field: landManagementGhgEmissions
    message: landManagementGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, landManagementGhgEmissions: 1}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: other-biogenic-ghg-emissions-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(otherBiogenicGhgEmissions)
    field: otherBiogenicGhgEmissions
    message: otherBiogenicGhgEmissions is missing, and the reference period reaches past {fuller_from}.
    fix: Give it.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, otherBiogenicGhgEmissions: 1}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: biogenic-carbon-withdrawal-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(biogenicCarbonWithdrawal)
    field: biogenicCarbonWithdrawal
    message: biogenicCarbonWithdrawal is missing, and the reference period reaches past {fuller_from}.
    fix: Give it.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, biogenicCarbonWithdrawal: 0}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: biogenic-accounting-methodology-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(biogenicAccountingMethodology)
    field: biogenicAccountingMethodology
    message: biogenicAccountingMethodology is missing, and the reference period reaches past {fuller_from}.
    fix: >-
      Add it under pcf in the PACT 2 file, as PEF, ISO, GHGP or Quantis. No other format has it, so convert cannot.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, biogenicAccountingMethodology: ISO}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: primary-data-share-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(primaryDataShare)
    field: primaryDataShare
    message: primaryDataShare is missing, and the reference period reaches past {fuller_from}.
    fix: Give it.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, primaryDataShare: 1}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

  - id: dqi-from-2025
    applies_to: pact-v2
    clause: "2025"
    when: referencePeriodEnd > fuller_from
    require: present(dqi)
    field: dqi
    message: dqi is missing, and the reference period reaches past {fuller_from}.
    fix: >-
      Add it under pcf in the PACT 2 file, with coveragePercent and five ratings from 1 to 3. No rating is converted.
    examples:
      pass:
        - {referencePeriodEnd: 2025-01-02, dqi: yes}
        - {referencePeriodEnd: 2025-01-01}
      fail:
        - {referencePeriodEnd: 2025-01-02}

clauses:
  - clause: structure
    asks: Fields have their types and values, the required ones are there, and one level of geography at most.
    covered_by: calculation
    calculated_in: structure
  - clause: sums
    asks: Inferred, the parts add up to the total, and the fossil part is within the total before biogenic.
    covered_by: rule
    rules: [parts-add-up, parts-explain-total, fossil-within-total]
  - clause: signs
    asks: The withdrawal is zero or negative, and emissions zero or positive.
    covered_by: rule
    rules: [uptake-is-negative, pact-v2.pCfExcludingBiogenic.min, pact-v2.fossilGhgEmissions.min,
            pact-v2.dLucGhgEmissions.min, pact-v2.otherBiogenicGhgEmissions.min, pact-v2.iLucGhgEmissions.min,
            pact-v2.packagingGhgEmissions.min]
  - clause: carbon
    asks: Inferred, the withdrawal is that of the biogenic carbon.
    covered_by: rule
    rules: [uptake-matches-carbon]
  - clause: validity
    asks: Validity starts once the reference period is over, and ends within three years of that.
    covered_by: rule
    rules: [validity-follows-period, validity-in-order, validity-short-enough, validity-starts-in-time]
  - clause: validity
    asks: A stated validity has both its dates.
    covered_by: rule
    rules: [validity-has-start, validity-has-end]
  - clause: standing
    asks: A recipient uses no footprint that is deprecated or past its validity, which is three years unless stated.
    covered_by: rule
    rules: [status-is-active, already-valid, still-valid, still-valid-by-default]
  - clause: flags
    asks: Packaging has no figure where its flag is false.
    covered_by: rule
    rules: [packaging-as-flagged]
  - clause: basis
    asks: >-
      The amount is above 0, a liquid's mass does not seem to be for more than one litre, and energy and services have
      no mass.
    covered_by: rule
    rules: [amount-is-positive, energy-has-no-mass, mass-is-per-unit]
  - clause: basis
    asks: Every figure is for one declared unit, and the mass leaves out packaging.
    covered_by: judgement
  - clause: shares
    asks: Shares are percentages.
    covered_by: rule
    rules: [share-is-a-percentage]
  - clause: cut-off
    asks: At most 5 % of the emissions are exempted.
    covered_by: rule
    rules: [few-emissions-exempted]
  - clause: identity
    asks: Each footprint has its own random UUID.
    covered_by: rule
    rules: [id-is-uuid-v4, one-record-per-id]
  - clause: identity
    asks: >-
      A minor change gives a higher version and the time of its update, and any other change a new footprint. A
      deprecated one stays as it is.
    covered_by: judgement
  - clause: assurance
    asks: An assurance that was carried out gives its coverage, level and boundary.
    covered_by: rule
    rules: [assurance-has-coverage, assurance-has-level, assurance-has-boundary]
  - {clause: extensions, asks: "An extension's data fit its schema, which is public.", covered_by: judgement}
  - clause: "2025"
    asks: >-
      From 2025 the biogenic and land figures and both measures of data quality are required; before, one measure.
    covered_by: rule
    rules: [data-quality-is-stated, pcfincluding-biogenic-from-2025, dluc-ghg-emissions-from-2025,
            land-management-ghg-emissions-from-2025, other-biogenic-ghg-emissions-from-2025,
            biogenic-carbon-withdrawal-from-2025, biogenic-accounting-methodology-from-2025,
            primary-data-share-from-2025, dqi-from-2025]
  - clause: methodology
    asks: The footprint follows the PACT Methodology, which this pack does not apply.
    covered_by: judgement
  - clause: methodology
    asks: >-
      Secondary sources are listed if and only if any were used. Land use change is statistical only where no direct
      figure exists.
    covered_by: judgement
  - clause: methodology
    asks: >-
      The latest IPCC report is used where it can be. From 2.3 the standards are listed in their new field too, and only
      a rule whose operator is Other names one.
    covered_by: judgement
