# Facts from the Catena-X model io.catenax.pcf 8.0.0 (Eclipse Tractus-X, CC BY 4.0).
pack: catena-x
figures_are_per: amount
shows_review: attestationOfConformance
sums:
  pcf_fossil: [fossil_ground, pcf_aircraft]
  pcf_biogenic: [non_co2, uptake, land_emissions, land_removals]
fields:
  id*: uuid-or-urn -> id
  partialFullPcf*: scope -> boundary
  precedingPfIds[] -> preceding_ids:
    id*: uuid-or-urn
  version*: number 0.. -> version
  created*: local-time -> created
  validityPeriodStart: local-time -> valid_from
  comment: text -> comments
  pcfLegalStatement: text -> legal_statement
  companyName*: name -> supplier
  productDescription: text -> description
  specVersion*[!]: text
  status*: status -> status
  validityPeriodEnd*: local-time -> valid_to
  companyIds*[!]: uri -> company_ids
  productIds*[!]: uri -> product_ids
  productNameCompany*: name -> product
  productClassifications[!]: text -> classifications
  # The model's list of these runs two of them together, so any text is taken.
  retroOrProspectivePcfType*: text -> outlook
  ccsTechnologicalCO2CaptureIncluded*: boolean -> has_ccs
  pcf*:
    declaredUnitOfMeasurement*: unit-split -> unit
    declaredUnitAmount*: number 0<.. -> amount
    exemptedEmissionsPercent*: number 0..10 -> cutoff_emissions
    productMassPerDeclaredUnit*: number 0.. -> mass_per_unit
    exemptedEmissionsDescription: text -> cutoff_note
    boundaryProcessesDescription: text -> boundary_note
    geographyRegionOrSubregion*: region-or-global -> region
    geographyCountrySubdivision: text -> subdivision
    geographyCountry: country -> country
    referencePeriodStart*: local-time -> period_start
    referencePeriodEnd*: local-time -> period_end
    primaryDataShare: number 0..100 -> primary_data_share
    crossSectoralStandards*[]: text -> standards
    productOrSectorSpecificRules*[!]: text -> rules
    ipccCharacterizationFactors*: report -> gwp
    allocationRulesDescription: text -> allocation_note
    allocationWasteIncineration*: incineration -> waste_incineration
    allocationRecycledCarbon: recycled-carbon -> recycling_approach
    secondaryEmissionFactorSources*[!]: text -> sources
    massBalancingUsed*: boolean -> mass_balanced
    freeAttributionInMassBalancing: attribution -> free_attribution
    massBalancingCertificateScheme: name -> mass_balance_scheme
    dataQualityRating:
      technologicalDQR: number 1..5 -> technological_of_5
      temporalDQR: number 1..5 -> temporal_of_5
      geographicalDQR: number 1..5 -> geographical_of_5
    pcfIncludingBiogenicUptake*: number -> pcf_total
    pcfExcludingBiogenicUptake*: number 0.. -> before_uptake
    fossilGhgEmissions: number 0.. -> fossil_ground
    biogenicNonCO2Emissions: number 0.. -> non_co2
    biogenicCO2Uptake: number ..0 -> uptake
    landUseChangeGhgEmissions: number 0.. -> pcf_dluc
    landManagementBiogenicCO2Emissions: number 0.. -> land_emissions
    landManagementBiogenicCO2Removals: number ..0 -> land_removals
    aircraftGhgEmissions: number 0.. -> pcf_aircraft
    packagingEmissionsIncluded*: boolean -> has_packaging
    packagingPcfIncludingBiogenicUptake*: number 0.. -> packaging_net
    packagingPcfExcludingBiogenicUptake: number 0.. -> packaging
    packagingFossilGhgEmissions: number 0.. -> packaging_fossil_ground
    packagingBiogenicNonCO2Emissions: number 0.. -> packaging_non_co2
    packagingBiogenicCO2Uptake: number ..0 -> packaging_uptake
    packagingLandUseChangeGhgEmissions: number 0.. -> packaging_dluc
    packagingLandManagementBiogenicCO2Emissions: number 0.. -> packaging_land_emissions
    packagingLandManagementBiogenicCO2Removals: number ..0 -> packaging_land_removals
    packagingAircraftGhgEmissions: number 0.. -> packaging_aircraft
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
    carbonContentTotal: number 0.. -> total_carbon
    fossilCarbonContent: number 0.. -> fossil_carbon
    biogenicCarbonContent: number 0.. -> biogenic_carbon
    packagingBiogenicCarbonContent: number 0.. -> packaging_carbon
    recycledCarbonContent: number 0.. -> recycled_carbon
    programCertificationShare: number 0..100 -> certified_share
    productVerificationShare3rdParty: number 0..100 -> third_party_share
    productVerificationShare2ndParty: number 0..100 -> second_party_share
    productVerificationShare1stParty: number 0..100 -> first_party_share
  attestationOfConformance[] -> attestations:
    attestationType*: text
    standardName*: text
    attestationStandard*: text
    attestationOfConformanceId*: text
    providerName*: text
    attestationOfConformanceLink: text
    providerId: text
    completedAt: local-time
