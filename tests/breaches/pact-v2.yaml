# For each clause that the pack says it covers, whole footprints that break it. The companies are invented.
bases:
  additive: &additive
    id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b02"
    specVersion: "2.3.0"
    version: 1
    created: "2025-03-02T09:00:00Z"
    status: Active
    companyName: Halden Additives
    companyIds:
    - "urn:pact:halden.example:supplier-id:1"
    - "urn:BPNL00000000HA01"
    productDescription: Antiwear additive
    productIds:
    - "urn:pact:halden.example:product-id:aw2"
    productCategoryCpc: "35430"
    productNameCompany: Additive AW2
    comment: ''
    pcf:
      declaredUnit: kilogram
      unitaryProductAmount: "1"
      pCfExcludingBiogenic: "2.400"
      pCfIncludingBiogenic: "1.300"
      fossilGhgEmissions: "2.000"
      fossilCarbonContent: "0.400"
      biogenicCarbonContent: "0.300"
      dLucGhgEmissions: "0.300"
      landManagementGhgEmissions: "0"
      otherBiogenicGhgEmissions: "0.100"
      biogenicCarbonWithdrawal: "-1.100"
      characterizationFactors: AR6
      ipccCharacterizationFactorsSources: [AR6]
      crossSectoralStandardsUsed: [ISO Standard 14067]
      boundaryProcessesDescription: Feedstock and synthesis
      referencePeriodStart: "2024-01-01T00:00:00Z"
      referencePeriodEnd: "2025-01-01T00:00:00Z"
      geographyCountry: DE
      exemptedEmissionsPercent: 1
      exemptedEmissionsDescription: Catalyst
      packagingEmissionsIncluded: false
      primaryDataShare: 60
      crossSectoralStandards: [ISO14067, PAS2050]
  additive-twice:
    - *additive
    - {<<: *additive, id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1bff", productNameCompany: Another product}
breaches:
  - {clause: structure, base: additive, unset: [pcf.fossilGhgEmissions]}
  - {clause: structure, base: additive, set: {created: "2025-03-02T09:00:00+01:00"}}
  - {clause: structure, base: additive, set: {pcf.geographyRegionOrSubregion: Europe}}
  - {clause: sums, base: additive, set: {pcf.pCfIncludingBiogenic: "0.500"}}
  - {clause: sums, base: additive, set: {pcf.pCfExcludingBiogenic: "1.000"}}
  - {clause: signs, base: additive, set: {pcf.biogenicCarbonWithdrawal: "1.100"}}
  - {clause: signs, base: additive, set: {pcf.dLucGhgEmissions: "-0.300"}}
  - {clause: carbon, base: additive, set: {pcf.biogenicCarbonContent: "0.100"}}
  - clause: validity
    base: additive
    set:
      validityPeriodStart: "2024-06-01T00:00:00Z"
      validityPeriodEnd: "2027-06-01T00:00:00Z"
  - clause: validity
    base: additive
    set:
      validityPeriodStart: "2026-06-01T00:00:00Z"
      validityPeriodEnd: "2030-06-01T00:00:00Z"
  - {clause: validity, base: additive, set: {validityPeriodStart: "2026-06-01T00:00:00Z"}}
  - {clause: validity, base: additive, set: {validityPeriodEnd: "2027-06-01T00:00:00Z"}}
  - {clause: standing, base: additive, set: {status: Deprecated}}
  - clause: standing
    base: additive
    set:
      validityPeriodStart: "2026-01-01T00:00:00Z"
      validityPeriodEnd: "2026-06-30T00:00:00Z"
  - {clause: flags, base: additive, set: {pcf.packagingGhgEmissions: "0.100"}}
  - {clause: basis, base: additive, set: {pcf.unitaryProductAmount: "0"}}
  - {clause: basis, base: additive, set: {pcf.declaredUnit: megajoule, pcf.productMassPerDeclaredUnit: "1"}}
  - clause: basis
    base: additive
    set:
      pcf.declaredUnit: liter
      pcf.unitaryProductAmount: "12"
      pcf.productMassPerDeclaredUnit: "10.8"
  - {clause: shares, base: additive, set: {pcf.primaryDataShare: 0.6}}
  - {clause: cut-off, base: additive, set: {pcf.exemptedEmissionsPercent: 5.5}}
  - {clause: identity, base: additive, set: {id: "7b1f0c52-93d4-1a6e-8c21-5e0a4d7f1b02"}}
  - {clause: identity, base: additive-twice, set: {1.id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b02"}}
  - {clause: assurance, base: additive, set: {pcf.assurance: {assurance: true, providerName: Example Audit}}}
  - {clause: "2025", base: additive, unset: [pcf.primaryDataShare]}
  - {clause: "2025", base: additive, set: {pcf.referencePeriodEnd: "2025-07-01T00:00:00Z"}}
