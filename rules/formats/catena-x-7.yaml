# Facts from the Catena-X model io.catenax.pcf 7.0.0 (Eclipse Tractus-X, CC BY 4.0).
pack: catena-x
figures_are_per: unit
sums:
  pcf_fossil: [fossil_net]
  pcf_biogenic: [non_co2, land_net, uptake]
# The distribution stage "excluding biogenic" is its fossil part only. These bring it to the stage before uptake.
delivery_adds: [outbound_non_co2, outbound_dluc, outbound_land_net]
choices:
  unit-7: [=unit-v2, piece]
  old-report: [AR6, AR5]
  incineration-7: [cut-off, reverse cut-off, system expansion]
  standard-7:
    [ISO Standard 14067, ISO Standard 14040, ISO Standard 14041, ISO Standard 14042, ISO Standard 14043,
     ISO Standard 14044, Pathfinder v1, Pathfinder v2, PAS 2050, PEF, GHG Protocol Product Standard, Other]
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
  specVersion*: text
  extWBCSD_pfStatus*: status -> status
  validityPeriodEnd: local-time -> valid_to
  companyIds*[+]: uri -> company_ids
  productIds*[+]: uri -> product_ids
  extWBCSD_productCodeCpc*: text -> cpc_code
  productName*: name -> product
  pcf*:
    declaredUnit*: unit-7 -> unit
    unitaryProductAmount*: number 0<.. -> amount
    exemptedEmissionsPercent*: number 0..5 -> cutoff_emissions
    productMassPerDeclaredUnit*: number 0.. -> mass_per_unit
    exemptedEmissionsDescription: text -> cutoff_note
    boundaryProcessesDescription: text -> boundary_note
    geographyRegionOrSubregion*: region-or-global -> region
    geographyCountrySubdivision: text -> subdivision
    geographyCountry: country -> country
    referencePeriodStart*: local-time -> period_start
    referencePeriodEnd*: local-time -> period_end
    primaryDataShare: number 0..100 -> primary_data_share
    crossSectoralStandardsUsed*[] -> standards:
      crossSectoralStandard*: standard-7
    productOrSectorSpecificRules*[!] -> rules:
      extWBCSD_operator*: operator
      productOrSectorSpecificRules*[+!]:
        ruleName*: name
      extWBCSD_otherOperatorName: name
    extWBCSD_characterizationFactors*: old-report -> gwp
    extWBCSD_allocationRulesDescription: text -> allocation_note
    extTFS_allocationWasteIncineration*: incineration-7 -> waste_incineration
    secondaryEmissionFactorSources*[!] -> sources:
      secondaryEmissionFactorSource*: text
    dataQualityRating:
      coveragePercent: number 0..100
      technologicalDQR: number 1..3
      temporalDQR: number 1..3
      geographicalDQR: number 1..3
      completenessDQR: number 1..3
      reliabilityDQR: number 1..3
    extWBCSD_packagingEmissionsIncluded*: boolean -> has_packaging
    extWBCSD_packagingGhgEmissions: number 0.. -> packaging
    pcfExcludingBiogenic*: number 0.. -> fossil_net
    pcfIncludingBiogenic: number -> pcf_total
    fossilGhgEmissions: number 0..
    biogenicCarbonEmissionsOtherThanCO2: number 0.. -> non_co2
    biogenicCarbonWithdrawal: number ..0 -> uptake
    dlucGhgEmissions: number 0.. -> pcf_dluc
    extTFS_luGhgEmissions: number -> land_net
    aircraftGhgEmissions: number 0.. -> pcf_aircraft
    distributionStagePcfExcludingBiogenic: number 0.. -> outbound
    distributionStagePcfIncludingBiogenic: number -> outbound_net
    distributionStageFossilGhgEmissions: number 0.. -> outbound_fossil_net
    distributionStageBiogenicCarbonEmissionsOtherThanCO2: number 0.. -> outbound_non_co2
    distributionStageBiogenicCarbonWithdrawal: number ..0 -> outbound_uptake
    extTFS_distributionStageDlucGhgEmissions: number 0.. -> outbound_dluc
    extTFS_distributionStageLuGhgEmissions: number -> outbound_land_net
    distributionStageAircraftGhgEmissions: number 0..
    carbonContentTotal: number 0.. -> total_carbon
    extWBCSD_fossilCarbonContent: number 0.. -> fossil_carbon
    carbonContentBiogenic: number 0.. -> biogenic_carbon
