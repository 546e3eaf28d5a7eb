# Inferred from a public sample of the TfS PCF Data Model 3.1. No schema was at hand, so only types and
# signs are checked.
pack: pcf-core
figures_are_per: amount
null_is_absent: yes
shows_review: attestationOfConformance
# Every stage has the same keys. With its name in front they are Catena-X's.
prefixes_its_keys: [packaging, distributionStage]
sums:
  pcf_fossil: [fossil_ground, pcf_aircraft]
  pcf_biogenic: [non_co2, uptake, land_emissions, land_removals, technological_removals]
fields:
  id: text -> id
  specVersion: texts
  version: number -> version
  status: text -> status
  created: local-time -> created
  validityPeriodStart: local-time -> valid_from
  validityPeriodEnd: local-time -> valid_to
  partialFullPcf: text -> boundary
  retroOrProspectivePcfType: text -> outlook
  companyName: text -> supplier
  companyIds[]: text -> company_ids
  productNameCompany: text -> product
  productDescription: text -> description
  productIds[]: text -> product_ids
  productClassifications[]: text -> classifications
  declaredUnitOfMeasurement*: text -> unit
  declaredUnitAmount*: number 0<.. -> amount
  productMassPerDeclaredUnit: number -> mass_per_unit
  exemptedEmissionsPercent: number -> cutoff_emissions
  exemptedEmissionsDescription: text -> cutoff_note
  boundaryProcessesDescription: text -> boundary_note
  characterizationFactors: texts -> gwp
  crossSectoralStandards: texts -> standards
  productOrSectorSpecificRules: texts -> rules
  allocationRulesDescription: text -> allocation_note
  allocationWasteIncineration: text -> waste_incineration
  allocationRecycledCarbon: text -> recycling_approach
  ccuCalculationApproach: text
  massBalancingUsed: boolean -> mass_balanced
  freeAttributionInMassBalancing: boolean -> free_attribution
  massBalancingCertificateScheme: text -> mass_balance_scheme
  primaryDataShare: number -> primary_data_share
  secondaryEmissionFactorSources: texts -> sources
  technologicalDQR: number 1..5 -> technological_of_5
  temporalDQR: number 1..5 -> temporal_of_5
  geographicalDQR: number 1..5 -> geographical_of_5
  geographyCountry: text -> country
  geographyCountrySubdivision: text -> subdivision
  geographyRegionOrSubregion: text -> region
  referencePeriodStart: local-time -> period_start
  referencePeriodEnd: local-time -> period_end
  packagingEmissionsIncluded: boolean -> has_packaging
  comment: text -> comments
  pcfLegalStatement: text -> legal_statement
  carbonContentTotal: number 0.. -> total_carbon
  fossilCarbonContent: number -> fossil_carbon
  biogenicCarbonContent: number -> biogenic_carbon
  recycledCarbonContent: number 0.. -> recycled_carbon
  ccuCarbonContent: number 0.. -> ccu_carbon
  packagingBiogenicCarbonContent: number 0.. -> packaging_carbon
  programCertificationShare: number 0..100 -> certified_share
  productVerificationShare3rdParty: number 0..100 -> third_party_share
  productVerificationShare2ndParty: number 0..100 -> second_party_share
  productVerificationShare1stParty: number 0..100 -> first_party_share
  productionStage*:
    pcfIncludingBiogenicUptake*: number -> pcf_total
    pcfExcludingBiogenicUptake: number -> before_uptake
    fossilGhgEmissions: number 0.. -> fossil_ground
    biogenicNonCO2Emissions: number 0.. -> non_co2
    biogenicCO2Uptake: number ..0 -> uptake
    landUseChangeGhgEmissions: number 0.. -> pcf_dluc
    landManagementBiogenicCO2Emissions: number 0.. -> land_emissions
    landManagementBiogenicCO2Removals: number ..0 -> land_removals
    aircraftGhgEmissions: number 0.. -> pcf_aircraft
    technologicalCO2Removals: number ..0 -> technological_removals
  packaging:
    fossilGhgEmissions: number 0.. -> packaging_fossil_ground
    biogenicNonCO2Emissions: number 0.. -> packaging_non_co2
    biogenicCO2Uptake: number ..0 -> packaging_uptake
    landUseChangeGhgEmissions: number 0.. -> packaging_dluc
    landManagementBiogenicCO2Emissions: number 0.. -> packaging_land_emissions
    landManagementBiogenicCO2Removals: number ..0 -> packaging_land_removals
    aircraftGhgEmissions: number 0.. -> packaging_aircraft
    pcfIncludingBiogenicUptake: number -> packaging_net
    pcfExcludingBiogenicUptake: number 0.. -> packaging
  distributionStageIncluded: boolean -> has_outbound
  distributionStage:
    fossilGhgEmissions: number 0.. -> outbound_fossil_ground
    biogenicNonCO2Emissions: number 0.. -> outbound_non_co2
    biogenicCO2Uptake: number ..0 -> outbound_uptake
    landUseChangeGhgEmissions: number 0.. -> outbound_dluc
    landManagementBiogenicCO2Emissions: number 0.. -> outbound_land_emissions
    landManagementBiogenicCO2Removals: number ..0 -> outbound_land_removals
    aircraftGhgEmissions: number 0.. -> outbound_aircraft
    pcfIncludingBiogenicUptake: number -> outbound_net
    pcfExcludingBiogenicUptake: number 0.. -> outbound
  attestationOfConformance[]: object
