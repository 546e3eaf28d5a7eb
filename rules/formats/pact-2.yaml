# Facts from WBCSD's Technical Specifications for PCF Data Exchange, 2.3.3. See NOTICE.
pack: pact-v2
figures_are_per: unit
null_is_absent: warning
global_without_geography: yes
shows_review: assurance
# The text lists standards that the schema lacks, and says that the list may grow.
reads_any_value: [crossSectoralStandards]
# These state a version of PACT 2 too.
lookalike:
  title: Catena-X 4 to 6
  keys:
    [extWBCSD_pfStatus, extWBCSD_productCodeCpc, extWBCSD_characterizationFactors, extWBCSD_packagingEmissionsIncluded]
sums:
  pcf_fossil: [fossil_net]
  pcf_biogenic: [non_co2, land_net, uptake]
constants: {specVersion: 2.3.0, comment: "", exemptedEmissionsDescription: ""}
at_most_one: [geographyRegionOrSubregion, geographyCountry, geographyCountrySubdivision]
# The published schemas of 2.0 and 2.1 demand this field, which only came with 2.2.
not_yet_required: {ipccCharacterizationFactorsSources: '2\.[01]\..*'}
choices:
  old-report: [AR6, AR5]
  old-standard: [GHG Protocol Product standard, ISO Standard 14067, ISO Standard 14044]
  biogenic-method: [PEF, ISO, GHGP, Quantis]
  coverage: [corporate level, product line, PCF system, product level]
  level: [limited, reasonable]
  assured-boundary: [Gate-to-Gate, Cradle-to-Gate]
fields:
  id*: uuid -> id
  specVersion*: text
  precedingPfIds[+!]: uuid -> preceding_ids
  version*: integer 0.. -> version
  created*: utc-time -> created
  updated: utc-time
  status*: status -> status
  statusComment: text
  validityPeriodStart: utc-time -> valid_from
  validityPeriodEnd: utc-time -> valid_to
  companyName*: name -> supplier
  companyIds*[+!]: urn -> company_ids
  productDescription*: text -> description
  productIds*[+!]: urn -> product_ids
  productClassifications[+!]: urn -> classifications
  productCategoryCpc*: name -> cpc_code
  productNameCompany*: name -> product
  comment*: text -> comments
  pcf*:
    declaredUnit*: unit-v2 -> unit
    unitaryProductAmount*: decimal -> amount
    productMassPerDeclaredUnit: decimal -> mass_per_unit
    pCfExcludingBiogenic*: decimal -> before_biogenic
    pCfIncludingBiogenic: decimal -> pcf_total
    fossilGhgEmissions*: decimal -> fossil_net
    fossilCarbonContent*: decimal -> fossil_carbon
    biogenicCarbonContent*: decimal -> biogenic_carbon
    dLucGhgEmissions: decimal -> pcf_dluc
    landManagementGhgEmissions: decimal -> land_net
    otherBiogenicGhgEmissions: decimal -> non_co2
    iLucGhgEmissions: decimal -> pcf_iluc
    biogenicCarbonWithdrawal: decimal -> uptake
    aircraftGhgEmissions: decimal -> pcf_aircraft
    packagingEmissionsIncluded*: boolean -> has_packaging
    packagingGhgEmissions: decimal -> packaging
    characterizationFactors*: old-report -> gwp
    ipccCharacterizationFactorsSources*[+!]: ipcc -> gwp
    crossSectoralStandardsUsed*[+!]: old-standard -> standards
    crossSectoralStandards[+!]: pact-standard -> standards
    # The text allows an empty list here, though the schema does not.
    productOrSectorSpecificRules[!] -> rule_objects:
      operator*: operator
      ruleNames*[+!]: name
      otherOperatorName: name if operator is Other
    biogenicAccountingMethodology: biogenic-method
    boundaryProcessesDescription*: text -> boundary_note
    referencePeriodStart*: utc-time -> period_start
    referencePeriodEnd*: utc-time -> period_end
    geographyRegionOrSubregion: region -> region
    geographyCountry: country -> country
    geographyCountrySubdivision: subdivision -> subdivision
    secondaryEmissionFactorSources[+] -> source_objects:
      name*: name
      version*: name
    exemptedEmissionsPercent*: number 0..100 -> cutoff_emissions
    exemptedEmissionsDescription*: text -> cutoff_note
    allocationRulesDescription: text -> allocation_note
    uncertaintyAssessmentDescription: text
    primaryDataShare: number 0..100 -> primary_data_share
    dqi:
      coveragePercent*: number 0..100
      technologicalDQR*: number 1..3
      temporalDQR*: number 1..3
      geographicalDQR*: number 1..3
      completenessDQR*: number 1..3
      reliabilityDQR*: number 1..3
    assurance:
      assurance*: boolean
      coverage: coverage
      level: level
      boundary: assured-boundary
      providerName*: text
      completedAt: utc-time
      standardName: text
      comments: text
  extensions[] -> extensions:
    specVersion*: text
    dataSchema*: uri
    documentation: uri
    data*: object
