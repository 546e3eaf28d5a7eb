# For each clause that the pack says it covers, whole footprints that break it. The companies are invented.
bases:
  ester: &ester
    id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b01"
    specVersion: "3.0.0"
    created: "2026-03-02T09:00:00Z"
    status: Active
    companyName: Norvale Esters
    companyIds:
    - "urn:pact:norvale.example:supplier-id:1"
    - "urn:BPNL00000000NV01"
    productDescription: Polyol ester base fluid, in bulk
    productIds:
    - "urn:pact:norvale.example:product-id:e46"
    productClassifications:
    - "urn:pact:productclassification:un-cpc:34140"
    productNameCompany: Ester E46
    pcf:
      declaredUnitOfMeasurement: kilogram
      declaredUnitAmount: "1"
      productMassPerDeclaredUnit: "1"
      referencePeriodStart: "2025-01-01T00:00:00Z"
      referencePeriodEnd: "2026-01-01T00:00:00Z"
      geographyCountry: NL
      boundaryProcessesDescription: Feedstock, esterification and utilities
      pcfExcludingBiogenicUptake: "2.400"
      pcfIncludingBiogenicUptake: "1.300"
      fossilGhgEmissions: "2.000"
      landUseChangeGhgEmissions: "0.300"
      landManagementBiogenicCO2Emissions: "0"
      landManagementBiogenicCO2Removals: "0"
      biogenicNonCO2Emissions: "0.100"
      biogenicCO2Uptake: "-1.100"
      biogenicCarbonContent: "0.300"
      fossilCarbonContent: "0.400"
      packagingEmissionsIncluded: false
      ccsTechnologicalCO2CaptureIncluded: false
      ipccCharacterizationFactors: [AR6]
      crossSectoralStandards: [ISO14067]
      exemptedEmissionsPercent: "1"
      allocationRulesDescription: Mass allocation
      secondaryEmissionFactorSources:
      - {name: ecoinvent, version: "3.11"}
      primaryDataShare: "60"
  ester-twice:
    - *ester
    - {<<: *ester, id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1bff", productNameCompany: Another product}
breaches:
  - {clause: structure, base: ester, unset: [companyIds]}
  - {clause: structure, base: ester, set: {pcf.declaredUnitOfMeasurement: tonne}}
  - {clause: structure, base: ester, set: {pcf.geographyRegionOrSubregion: Europe}}
  - {clause: sums, base: ester, set: {pcf.pcfIncludingBiogenicUptake: "1.100"}}
  - {clause: sums, base: ester, set: {pcf.fossilGhgEmissions: "2.500"}}
  - {clause: sums, base: ester, unset: [pcf.landUseChangeGhgEmissions]}
  - {clause: sums, base: ester, set: {pcf.landManagementFossilGhgEmissions: "2.100"}}
  - {clause: signs, base: ester, set: {pcf.biogenicCO2Uptake: "1.100", pcf.pcfIncludingBiogenicUptake: "3.500"}}
  - {clause: signs, base: ester, set: {pcf.biogenicNonCO2Emissions: "-0.100", pcf.fossilGhgEmissions: "2.200"}}
  - {clause: signs, base: ester, set: {pcf.landManagementBiogenicCO2Removals: "0.100", pcf.fossilGhgEmissions: "1.900"}}
  - {clause: signs, base: ester, set: {pcf.outboundLogisticsGhgEmissions: "-0.100"}}
  - {clause: signs, base: ester, set: {pcf.aircraftGhgEmissions: "-0.100"}}
  - {clause: sums, base: ester, set: {pcf.packagingEmissionsIncluded: true, pcf.packagingGhgEmissions: "5"}}
  - {clause: carbon, base: ester, set: {pcf.recycledCarbonContent: "30"}}
  - {clause: carbon, base: ester, set: {pcf.pcfIncludingBiogenicUptake: "2.400"}, unset: [pcf.biogenicCO2Uptake]}
  - {clause: carbon, base: ester, set: {pcf.biogenicCarbonContent: "0.100"}}
  - {clause: validity, base: ester, set: {validityPeriodStart: "2025-06-01T00:00:00Z"}}
  - {clause: validity, base: ester, set: {validityPeriodEnd: "2029-06-01T00:00:00Z"}}
  - {clause: standing, base: ester, set: {status: Deprecated}}
  - {clause: standing, base: ester, set: {validityPeriodEnd: "2026-06-30T00:00:00Z"}}
  - clause: standing
    base: ester
    set:
      pcf.referencePeriodStart: "2022-01-01T00:00:00Z"
      pcf.referencePeriodEnd: "2023-01-01T00:00:00Z"
  - {clause: flags, base: ester, set: {pcf.packagingGhgEmissions: "0.100"}}
  - {clause: flags, base: ester, set: {pcf.ccsTechnologicalCO2Capture: "-0.100", pcf.fossilGhgEmissions: "2.100"}}
  - {clause: flags, base: ester, set: {pcf.technologicalCO2Removals: "-0.100", pcf.fossilGhgEmissions: "2.100"}}
  - {clause: flags, base: ester, unset: [pcf.packagingEmissionsIncluded]}
  - {clause: flags, base: ester, unset: [pcf.ccsTechnologicalCO2CaptureIncluded]}
  - {clause: basis, base: ester, set: {pcf.declaredUnitOfMeasurement: megajoule}}
  - {clause: basis, base: ester, set: {pcf.declaredUnitAmount: "25", pcf.productMassPerDeclaredUnit: "25"}}
  - {clause: shares, base: ester, set: {pcf.primaryDataShare: "0.6"}}
  - {clause: shares, base: ester, set: {pcf.primaryDataShare: "160"}}
  - {clause: shares, base: ester, set: {pcf.dqi: {technologicalDQR: "6", geographicalDQR: "1", temporalDQR: "1"}}}
  - {clause: shares, base: ester, unset: [pcf.primaryDataShare]}
  - {clause: identity, base: ester-twice, set: {1.id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b01"}}
