# For each clause that the pack says it covers, whole footprints that break it. The companies are invented.
bases:
  model-10:
    scopeOfPcfForm:
    - specVersion: "urn:io.catenax.pcf:datamodel:version:10.0.0"
      partialFullPcf: Cradle-to-gate
    companyAndProductInformation:
    - companyInformation:
      - companyName: Brenmoor Polymers
        companyIds:
        - "urn:BPNL00000000BP01"
      productInformation:
      - productNameCompany: Thickener T9
        productIds:
        - "urn:brenmoor.example:product-id:t9"
        productClassifications:
        - "urn:pact:productclassification:un-cpc:34790"
        productDescription: Polymer thickener
        declaredUnitOfMeasurement: kilogram
        declaredUnitAmount: 1
        productMassPerDeclaredUnit: 1
    pcfAssessmentAndMethodology:
    - dataSourcesAndQuality:
      - primaryDataShare: 60
        secondaryEmissionFactorSources: [ecoinvent 3.11]
        technologicalDQR: 2
        temporalDQR: 1
        geographicalDQR: 2
      pcfAssessmentInformation:
      - technology:
        - ccsTechnologicalCO2CaptureIncluded: false
          boundaryProcessesDescription: Monomers, polymerisation and drums
        idAndVersion:
        - id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b03"
          version: 0
          status: Active
          retroOrProspectivePcfType: Retrospective PCF
        boundarySpecifications:
        - {exemptedEmissionsPercent: 1}
        geography:
        - {geographyRegionOrSubregion: Western Europe, geographyCountry: DE}
        time:
        - referencePeriodStart: "2025-01-01T00:00:00Z"
          referencePeriodEnd: "2025-12-31T23:59:59Z"
          created: "2026-03-02T09:00:00Z"
          validityPeriodStart: "2026-03-02T00:00:00Z"
          validityPeriodEnd: "2027-12-31T00:00:00Z"
      pcfMethodology:
      - massBalancingInformation:
        - massBalancingUsed: true
          massBalancingCertificateScheme: ISCC PLUS
          freeAttributionInMassBalancing: false
        standards:
        - crossSectoralStandards: ISO 14067
          productOrSectorSpecificRules: [Catena-X PCF Rulebook v4]
        gwpCharacterizationFactorDetails:
        - {ipccCharacterizationFactors: AR6}
        allocationInForeground:
        - allocationWasteIncineration: polluter pays principle
          allocationRulesDescription: Mass allocation
    general:
    - {comment: None}
    carbonContent:
    - carbonContentTotal: 0.7
      fossilCarbonContent: 0.4
      biogenicCarbonContent: 0.3
    productLifeCycleStagesAndEmissions:
    - productionStage:
      - pcfIncludingBiogenicUptake: 1.3
        pcfExcludingBiogenicUptake: 2.4
        fossilGhgEmissions: 1.95
        biogenicNonCO2Emissions: 0.1
        biogenicCO2Uptake: -1.1
        landUseChangeGhgEmissions: 0.3
        landManagementBiogenicCO2Emissions: 0
        landManagementBiogenicCO2Removals: 0
        aircraftGhgEmissions: 0.05
      distributionStage:
      - {distributionStageIncluded: false}
      packagingStage:
      - {packagingEmissionsIncluded: true}
  model-7: &model-7
    id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b06"
    specVersion: "urn:io.catenax.pcf:datamodel:version:7.0.0"
    partialFullPcf: Cradle-to-gate
    version: 0
    created: "2025-03-02T09:00:00Z"
    extWBCSD_pfStatus: Active
    companyName: Brenmoor Polymers
    companyIds:
    - "urn:bpn:id:BPNL00000000BP01"
    productIds:
    - "urn:brenmoor.example:product-id:t9"
    extWBCSD_productCodeCpc: "34790"
    productName: Thickener T9
    pcf:
      declaredUnit: kilogram
      unitaryProductAmount: 1
      productMassPerDeclaredUnit: 1
      exemptedEmissionsPercent: 1
      geographyRegionOrSubregion: Western Europe
      referencePeriodStart: "2024-01-01T00:00:00Z"
      referencePeriodEnd: "2024-12-31T23:59:59Z"
      crossSectoralStandardsUsed:
      - {crossSectoralStandard: ISO Standard 14067}
      productOrSectorSpecificRules: []
      extWBCSD_characterizationFactors: AR6
      extTFS_allocationWasteIncineration: cut-off
      secondaryEmissionFactorSources:
      - {secondaryEmissionFactorSource: ecoinvent 3.9}
      extWBCSD_packagingEmissionsIncluded: true
      pcfExcludingBiogenic: 2.0
      pcfIncludingBiogenic: 0.9
      fossilGhgEmissions: 2.0
      biogenicCarbonWithdrawal: -1.1
      carbonContentBiogenic: 0.3
      extWBCSD_fossilCarbonContent: 0.4
      carbonContentTotal: 0.7
  model-7-twice:
    - *model-7
    - {<<: *model-7, id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1bff", productName: Another product}
breaches:
  - {clause: structure, base: model-10, unset: [general]}
  - clause: structure
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.productionStage.0.biogenicCO2Uptake: 1.1
  - {clause: structure, base: model-7, set: {pcf.declaredUnit: tonne}}
  - clause: sums
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.productionStage.0.pcfIncludingBiogenicUptake: 1.1
  - clause: sums
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.productionStage.0.fossilGhgEmissions: 2.5
  - clause: sums
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.packagingStage.0.packagingPcfExcludingBiogenicUptake: 2.5
  - clause: sums
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.packagingStage.0.packagingPcfExcludingBiogenicUptake: 0.1
      productLifeCycleStagesAndEmissions.0.packagingStage.0.packagingFossilGhgEmissions: 0.2
  - clause: sums
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.distributionStage.0.distributionStageIncluded: true
      productLifeCycleStagesAndEmissions.0.distributionStage.0.distributionStagePcfExcludingBiogenicUptake: 0.1
      productLifeCycleStagesAndEmissions.0.distributionStage.0.distributionStagePcfIncludingBiogenicUptake: 0.2
  - {clause: sums, base: model-7, set: {pcf.fossilGhgEmissions: 1.5}}
  - {clause: sums, base: model-7, set: {pcf.pcfIncludingBiogenic: 0.5}}
  - {clause: carbon, base: model-10, set: {carbonContent.0.carbonContentTotal: 0.9}}
  - clause: carbon
    base: model-10
    set:
      carbonContent.0.carbonContentTotal: 1.5
    unset:
      - carbonContent.0.fossilCarbonContent
  - {clause: carbon, base: model-7, set: {pcf.carbonContentBiogenic: 0.1, pcf.carbonContentTotal: 0.5}}
  - clause: signs
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.distributionStage.0.distributionStageBiogenicCO2Uptake: 0.1
  - clause: basis
    base: model-10
    set:
      companyAndProductInformation.0.productInformation.0.declaredUnitAmount: 25
      companyAndProductInformation.0.productInformation.0.productMassPerDeclaredUnit: 25
  - clause: cut-off
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.boundarySpecifications.0.exemptedEmissionsPercent: 3.5
  - {clause: cut-off, base: model-7, set: {pcf.exemptedEmissionsPercent: 3.5}}
  - {clause: shares, base: model-10, set: {pcfAssessmentAndMethodology.0.dataSourcesAndQuality.0.primaryDataShare: 0.6}}
  - {clause: shares, base: model-7, set: {pcf.primaryDataShare: 0.6}}
  - clause: identity
    base: model-10
    set:
      companyAndProductInformation.0.companyInformation.0.companyIds: ["urn:example:1"]
  - {clause: identity, base: model-7-twice, set: {1.id: "7b1f0c52-93d4-4a6e-8c21-5e0a4d7f1b06"}}
  - clause: identity
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.idAndVersion.0.version: 1
  - clause: identity
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.idAndVersion.0.id: "7b1f0c52-93d4-1a6e-8c21-5e0a4d7f1b03"
  - clause: standing
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.idAndVersion.0.status: Deprecated
  - clause: standing
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.time.0.validityPeriodEnd: "2026-06-30T00:00:00Z"
  - {clause: standing, base: model-7, set: {extWBCSD_pfStatus: Deprecated}}
  - {clause: standing, base: model-7, set: {validityPeriodEnd: "2026-06-30T00:00:00Z"}}
  - clause: validity
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.time.0.validityPeriodStart: "2025-06-01T00:00:00Z"
  - {clause: validity, base: model-7, set: {validityPeriodStart: "2024-06-01T00:00:00Z"}}
  - clause: prospective
    base: model-10
    set:
      pcfAssessmentAndMethodology.0.pcfAssessmentInformation.0.idAndVersion.0.retroOrProspectivePcfType: Prospective PCF without forerunner
  - clause: flags
    base: model-10
    unset:
      - pcfAssessmentAndMethodology.0.pcfMethodology.0.massBalancingInformation.0.massBalancingCertificateScheme
  - clause: flags
    base: model-10
    unset:
      - pcfAssessmentAndMethodology.0.pcfMethodology.0.massBalancingInformation.0.freeAttributionInMassBalancing
  - clause: flags
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.packagingStage.0.packagingEmissionsIncluded: false
      productLifeCycleStagesAndEmissions.0.packagingStage.0.packagingPcfExcludingBiogenicUptake: 0.1
  - clause: flags
    base: model-10
    set:
      productLifeCycleStagesAndEmissions.0.distributionStage.0.distributionStagePcfExcludingBiogenicUptake: 0.1
  - {clause: "2025", base: model-7, set: {pcf.referencePeriodEnd: "2025-06-30T23:59:59Z"}}
  - {clause: methodology, base: model-7, set: {pcf.extTFS_allocationWasteIncineration: system expansion}}
