# Facts from the Catena-X model io.catenax.pcf 9.0.0 (Eclipse Tractus-X, CC BY 4.0).
pack: catena-x
figures_are_per: amount
shows_review: attestationOfConformance
sums:
  pcf_fossil: [fossil_ground, pcf_aircraft]
  pcf_biogenic: [non_co2, uptake, land_emissions, land_removals]
constants: {specVersion: "urn:io.catenax.pcf:datamodel:version:9.0.0"}
# Footprints are not numbered, whatever their source says.
only_version: 0
# The published schema has this key in the wrong stage too, and its sample fills it in.
ignored_if_zero: {productionStage: packagingLandManagementBiogenicCO2Emissions}
fields:
  scopeOfPcfForm*[1]:
    specVersion*: text
    partialFullPcf*: scope -> boundary
  companyAndProductInformation*[1]:
    companyInformation[1]:
      companyName*: name -> supplier
      companyIds*[!]: uri -> company_ids
    productInformation[1]:
      productNameCompany*: name -> product
      productIds*[!]: uri -> product_ids
      declaredUnitOfMeasurement*: unit-split -> unit
      declaredUnitAmount*: number 0<.. -> amount
      productMassPerDeclaredUnit*: number 0.. -> mass_per_unit
      productClassifications[!]: text -> classifications
      productDescription: text -> description
  pcfAssessmentAndMethodology*[1]:
    dataSourcesAndQuality*[1]:
      primaryDataShare: number 0..100 -> primary_data_share
      secondaryEmissionFactorSources[!]: text -> sources
      technologicalDQR: number 1..5 -> technological_of_5
      temporalDQR: number 1..5 -> temporal_of_5
      geographicalDQR: number 1..5 -> geographical_of_5
    pcfAssessmentInformation[1]:
      technology*[1]:
        ccsTechnologicalCO2CaptureIncluded*: boolean -> has_ccs
        boundaryProcessesDescription: text -> boundary_note
      idAndVersion*[1]:
        id*: uuid-or-urn -> id
        version*: number 0.. -> version
        status*: status -> status
        retroOrProspectivePcfType*: outlook -> outlook
        precedingPfIds[]: object
      boundarySpecifications*[1]:
        exemptedEmissionsPercent*: number 0..10 -> cutoff_emissions
        exemptedEmissionsDescription: text -> cutoff_note
      geography*[1]:
        geographyRegionOrSubregion*: region-or-global -> region
        geographyCountrySubdivision: text -> subdivision
        geographyCountry: country -> country
      time*[1]:
        referencePeriodStart*: local-time -> period_start
        referencePeriodEnd*: local-time -> period_end
        created*: local-time -> created
        validityPeriodStart: local-time -> valid_from
        validityPeriodEnd*: local-time -> valid_to
    verificationAndCertificationShares[1]:
      programCertificationShare: number 0..100 -> certified_share
      productVerificationShare3rdParty: number 0..100 -> third_party_share
      productVerificationShare2ndParty: number 0..100 -> second_party_share
      productVerificationShare1stParty: number 0..100 -> first_party_share
    pcfMethodology[1]:
      massBalancingInformation*[1]:
        massBalancingUsed*: boolean -> mass_balanced
        freeAttributionInMassBalancing*: attribution -> free_attribution
        massBalancingCertificateScheme*: name -> mass_balance_scheme
      standards*[1]:
        crossSectoralStandards*[]: text like catena-standard -> standards
        productOrSectorSpecificRules*[!]: text -> rules
      gwpCharacterizationFactorDetails*[1]:
        ipccCharacterizationFactors*: report -> gwp
      allocationInForeground*[1]:
        allocationWasteIncineration*: incineration -> waste_incineration
        allocationRulesDescription: text -> allocation_note
        allocationRecycledCarbon: recycled-carbon -> recycling_approach
  general*[1]:
    comment: text -> comments
    pcfLegalStatement: text -> legal_statement
  carbonContent*[1]:
    carbonContentTotal: number 0.. -> total_carbon
    fossilCarbonContent: number 0.. -> fossil_carbon
    biogenicCarbonContent: number 0.. -> biogenic_carbon
    packagingBiogenicCarbonContent: number 0.. -> packaging_carbon
    recycledCarbonContent: number 0.. -> recycled_carbon
  productLifeCycleStagesAndEmissions*[1]:
    productionStage*[1]:
      pcfIncludingBiogenicUptake*: number -> pcf_total
      pcfExcludingBiogenicUptake*: number 0.. -> before_uptake
      fossilGhgEmissions: number 0.. -> fossil_ground
      biogenicNonCO2Emissions: number 0.. -> non_co2
      biogenicCO2Uptake: number ..0 -> uptake
      landUseChangeGhgEmissions: number 0.. -> pcf_dluc
      landManagementBiogenicCO2Emissions: number 0.. -> land_emissions
      landManagementBiogenicCO2Removals: number ..0 -> land_removals
      aircraftGhgEmissions: number 0.. -> pcf_aircraft
    distributionStage*[1]:
      distributionStageIncluded*: boolean -> has_outbound
      distributionStagePcfIncludingBiogenicUptake: number -> outbound_net
      distributionStagePcfExcludingBiogenicUptake: number 0.. -> outbound
      distributionStageFossilGhgEmissions: number 0.. -> outbound_fossil_ground
      distributionStageBiogenicNonCO2Emissions: number 0.. -> outbound_non_co2
      distributionStageBiogenicCO2Uptake: number -> outbound_uptake
      distributionStageLandUseChangeGhgEmissions: number 0.. -> outbound_dluc
      distributionStageLandManagementBiogenicCO2Emissions: number 0.. -> outbound_land_emissions
      distributionStageLandManagementBiogenicCO2Removals: number ..0 -> outbound_land_removals
      distributionStageAircraftGhgEmissions: number 0.. -> outbound_aircraft
    packagingStage*[1]:
      packagingEmissionsIncluded*: boolean -> has_packaging
      packagingPcfIncludingBiogenicUptake: number 0.. -> packaging_net
      packagingPcfExcludingBiogenicUptake: number 0.. -> packaging
      packagingFossilGhgEmissions: number 0.. -> packaging_fossil_ground
      packagingBiogenicNonCO2Emissions: number 0.. -> packaging_non_co2
      packagingBiogenicCO2Uptake: number ..0 -> packaging_uptake
      packagingLandUseChangeGhgEmissions: number 0.. -> packaging_dluc
      packagingLandManagementBiogenicCO2Emissions: number 0.. -> packaging_land_emissions
      packagingLandManagementBiogenicCO2Removals: number ..0 -> packaging_land_removals
      packagingAircraftGhgEmissions: number 0.. -> packaging_aircraft
  attestationOfConformance[] -> attestations:
    attestationType*: text
    standardName*: text
    attestationStandard*: text
    attestationOfConformanceId*: text
    providerName*: text
    attestationOfConformanceLink: text
    providerId: text
    completedAt: local-time
