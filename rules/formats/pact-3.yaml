# Facts from WBCSD's Technical Specifications for PCF Data Exchange, 3.0.3. See NOTICE.
pack: pact-v3
figures_are_per: amount
null_is_absent: yes
global_without_geography: yes
shows_review: providerName
sums:
  pcf_fossil: [fossil, ccs_capture]
  pcf_biogenic: [non_co2, uptake, land_emissions, land_removals, technological_removals]
# Our fossil part is net of capture. This rule is kept if the aircraft emissions fit the sender's gross figure.
aircraft_before_capture: pcf-core/aircraft-within-fossil
constants: {specVersion: 3.0.0}
at_most_one: [geographyRegionOrSubregion, geographyCountry, geographyCountrySubdivision]
choices:
  ccu-approach: [Cut-off, Credit]
  coverage: [PCF calculation model, PCF program, product level]
fields:
  id*: uuid -> id
  specVersion*: text
  precedingPfIds[+!]: uuid -> preceding_ids
  created*: time -> created
  status*: status -> status
  validityPeriodStart: time -> valid_from
  validityPeriodEnd: time -> valid_to
  companyName*: name -> supplier
  companyIds*[+!]: urn -> company_ids
  productDescription*: text -> description
  productIds*[+!]: urn -> product_ids
  productClassifications[+!]: urn -> classifications
  productNameCompany*: name -> product
  comment: text -> comments
  pcf*:
    declaredUnitOfMeasurement*: unit -> unit
    declaredUnitAmount*: decimal 0<.. -> amount
    productMassPerDeclaredUnit*: decimal -> mass_per_unit
    referencePeriodStart*: time -> period_start
    referencePeriodEnd*: time -> period_end
    geographyRegionOrSubregion: region -> region
    geographyCountry: country -> country
    geographyCountrySubdivision: subdivision -> subdivision
    boundaryProcessesDescription: text -> boundary_note
    pcfExcludingBiogenicUptake*: decimal -> before_uptake
    pcfIncludingBiogenicUptake*: decimal -> pcf_total
    fossilCarbonContent*: decimal -> fossil_carbon
    biogenicCarbonContent: decimal -> biogenic_carbon
    recycledCarbonContent: decimal -> recycled_carbon
    fossilGhgEmissions*: decimal -> fossil
    landUseChangeGhgEmissions: decimal -> pcf_dluc
    landCarbonLeakage: decimal -> pcf_iluc
    landManagementFossilGhgEmissions: decimal
    landManagementBiogenicCO2Emissions: decimal -> land_emissions
    landManagementBiogenicCO2Removals: decimal -> land_removals
    biogenicCO2Uptake: decimal -> uptake
    biogenicNonCO2Emissions: decimal -> non_co2
    landAreaOccupation: decimal
    aircraftGhgEmissions: decimal -> pcf_aircraft
    packagingEmissionsIncluded: boolean -> has_packaging
    packagingGhgEmissions: decimal -> packaging
    packagingBiogenicCarbonContent: decimal -> packaging_carbon
    outboundLogisticsGhgEmissions: decimal -> outbound
    ccsTechnologicalCO2CaptureIncluded: boolean -> has_ccs
    ccsTechnologicalCO2Capture: decimal -> ccs_capture
    technologicalCO2CaptureOrigin: text
    technologicalCO2Removals: decimal -> technological_removals
    ccuCarbonContent: decimal -> ccu_carbon
    ccuCalculationApproach: ccu-approach
    ccuCreditCertification: uri
    ipccCharacterizationFactors*[+!]: ipcc -> gwp
    crossSectoralStandards*[+!]: text like pact-standard -> standards
    productOrSectorSpecificRules[+!] -> rule_objects:
      operator*: operator
      ruleNames*[+!]: name
      otherOperatorName: name if operator is Other
    exemptedEmissionsPercent*: decimal -> cutoff_emissions
    exemptedEmissionsDescription: text -> cutoff_note
    allocationRulesDescription: text -> allocation_note
    secondaryEmissionFactorSources[+] -> source_objects:
      name*: name
      version*: name
    primaryDataShare: decimal -> primary_data_share
    dqi:
      technologicalDQR*: decimal -> technological_of_5
      geographicalDQR*: decimal -> geographical_of_5
      temporalDQR*: decimal -> temporal_of_5
    verification:
      coverage: coverage
      providerName: text
      completedAt: time
      standardName: text
      comments: text
  extensions[] -> extensions:
    specVersion*: text
    dataSchema*: uri
    documentation: uri
    data*: object
