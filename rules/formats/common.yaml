# What the formats share.

# The rules of a format's pack that hold for its footprints under any other pack too: whole clauses, and single rules.
under_any_pack:
  clauses: [signs, sums, flags, standing]
  rules:
    [carbon-adds-up, carbon-adds-up-in-7, total-carbon-within-mass, total-carbon-within-mass-in-7,
     recycled-carbon-within-mass, figures-are-for-the-whole-amount, mass-is-per-unit, share-is-a-percentage,
     share-is-a-percentage-in-7, recycled-carbon-within-carbon, captured-carbon-within-mass,
     captured-carbon-within-carbon, delivery-is-plausible, delivery-is-plausible-in-7, litre-is-not-too-heavy]

# What lowers a total, each with the parameter by which a buyer's pack refuses it: by being yes, or by what it lists.
credits:
  - key: technologicalCO2Removals
    parameter: removals_apart
    severity: error
    message: It is netted into the total, but this methodology keeps stored CO2 from biomass or the air apart.
    fix: Take the removals out of both totals and out of this key, and report them to the buyer apart.
  - &land-removals
    key: landManagementBiogenicCO2Removals
    parameter: removals_apart
    severity: warning
    message: These removals lower the total, and this methodology gives no credit for them.
    fix: Take the removals out of the total, or agree with the buyer that they count.
  - {<<: *land-removals, key: landManagementGhgEmissions}
  - {<<: *land-removals, key: extTFS_luGhgEmissions}
  - key: ccsTechnologicalCO2Capture
    parameter: capture_deducted
    refused_without: stored
    severity: error
    message: It is netted into the total, but this methodology does not deduct stored CO2.
    fix: Give the totals before capture.
  - key: ccuCalculationApproach
    says: credit
    parameter: capture_deducted
    refused_with: utilised
    severity: warning
    message: This pack follows the cut-off approach, by which captured CO2 brings its user no credit.
    fix: Recalculate by cut-off, so that the CO2 carries only the burden of its capture.
# A figure under a key that is not read gets a warning if the key's name has one of these.
credit_keys: (?i)credit|offset|compensat|avoided|removal|capture(?!dCarbon)|sequest

# How the description of the exemptions is read. The lists hold terms of the vocabularies.
exemptions:
  required: [own_operations, energy, land_use_change]
  stages: [stage, raw_materials, upstream, vehicle]
  outside: [packaging, container, delivery, later_stage, afterlife]
  denial: >-
    (?ix)\W*(?:(?:there\s(?:are|were|is)\s)?(?:no|nothing|none|keine?|aucune?|ninguna?|nessuna?|geen)\b
    (?:(?:\s\w+){0,4}?\s(?:exempt|exclu|omit|cut|left\sout|ausnahm|ausgeschl|exenci|esclus|uitsluit)|(?:\s\w+)?\W*$)
    |(?!.*\b(?:not|nicht|exclu\w*)\b)(?:full|complete|alle?)\b.*\b(?:cover|includ|erfasst|enthalten))
    (?!.*\b(?:except|but|apart|other\sthan|außer|sauf)\b)
  percentage: (?i)(\d+(?:[.,]\d+)?)\s*(?:%|％|per\s?cent|prozent|pour\s?cent|por\s?ciento|procent)
  coverage: (?i)(?<!not )(?:cover|includ|account|captur|abgedeckt|erfasst|couver)
  threshold: (?i)[<≤]|below|under|less than|threshold|criteri|cut-?off|at most|up to|unter|weniger|moins|menos
  largest_threshold: 5
  sum: (?i)total|together|sum\b|of which|gesamt

# The keys whose free text is read for what it says against the figures, by what that text is about.
notes:
  footprint: [comment, statusComment, boundaryProcessesDescription]
  exemptions: [exemptedEmissionsDescription]
  other:
    [productDescription, allocationRulesDescription, extWBCSD_allocationRulesDescription, pcfLegalStatement,
     uncertaintyAssessmentDescription, comments]

# The texts on the method. Under a buyer's pack each is quoted, unless it is one of `plain_texts` or has only `plain` terms.
descriptions:
  fields: {boundary_note: boundary_note, allocation_note: allocation, cutoff_note: cutoff_emissions, comments: comments}
  plain:
    boundary_note: [sign, boundary, boundary=cradle-to-gate]
    allocation_note: [sign, filler, allocation, allocation=, basis]
    cutoff_note: []
  plain_texts: [cradle-to-gate, none, no exemptions, no exclusions, no allocation, nothing is exempted]
  longest_placeholder: 3
  # A sentence with one of `terms` or with `pattern` warns. `fits` and `part` name what makes it harmless.
  signs:
    - which: names the sender's own operations and no raw materials
      in: [boundary_note]
      terms: [own_operations]
      unless_anywhere: [raw_materials, upstream, bought_in, cradle, three, boundary=cradle-to-gate]
    - which: names a stage after the gate
      in: [boundary_note]
      terms: [later_stage, afterlife]
      unless: &denied [not, excluding, excluding_after, uncounted, apart]
      fits: {boundary: cradle-to-grave}
    - which: leaves a material or a product without its burden
      in: [boundary_note, allocation_note, comments]
      pattern: >-
        (?ix)free\sof\s(?:charge|burden)|free[-\s]issue|burden[-\s]?(?:free|less)|\btoll(?:ing|[-\s]manufact|[-\s]blend)
        |\b(?:no|zero|without(?:\sany)?)\s(?:\w+\s)?burden|lastenfrei|beigestellt|beistellung
      unless: [recycled]
      unless_pattern: (?i)recycl|waste|scrap|secondary|abfall|rezykl
    - which: counts capital goods or overhead, though this methodology leaves them out
      in: [boundary_note]
      pattern: (?i)capital (?:goods|equipment)|business travel|commut|overhead|infrastructure|investitionsg|dienstreise|pendel
      unless: *denied
      part: overhead
    - which: gives a credit beside the allocation
      in: [allocation_note]
      terms: [avoided, credit, offset, offsets]
      pattern: (?i)\bcr[eé]dit|substitution|system expansion|displac|gutschrift
      unless: *denied
      unless_pattern: (?i)allocation (?:\w+ ){1,2}avoided|avoid\w* allocation
      fits: {allocation: system-expansion}
    - which: names another metric than the warming potential over 100 years
      in: [boundary_note, allocation_note, cutoff_note, comments]
      pattern: >-
        (?ix)\bGWP[-\s_(]*(?:20|500)(?!\d)|\bGTP(?![a-z])|\bGWP\*
        |\b(?:20|500)[-\s](?:years?|yr|jahre?n?)[-\s](?:time\s)?(?:GWP|horizon|global\swarming)
      unless: [apart]

# Keys of other versions, drafts and formats, each with the meanings that it may stand for in the format at hand.
other_names:
  dLucGhgEmissions: [pcf_dluc]
  dlucGhgEmissions: [pcf_dluc]
  landUseChangeGhgEmissions: [pcf_dluc]
  iLucGhgEmissions: [pcf_iluc]
  biogenicCarbonWithdrawal: [uptake]
  biogenicCO2Withdrawal: [uptake]
  biogenicCO2Uptake: [uptake]
  otherBiogenicGhgEmissions: [non_co2]
  otherBiogenicEmissions: [non_co2]
  biogenicCarbonEmissionsOtherThanCO2: [non_co2]
  biogenicNonCO2Emissions: [non_co2]
  landManagementGhgEmissions: [land_net, land_emissions]
  landManagementUnspecifiedGhgEmissions: [land_net, land_emissions]
  extTFS_luGhgEmissions: [land_net, land_emissions]
  landManagementBiogenicCO2Emissions: [land_net, land_emissions]
  landManagementBiogenicCO2Removals: [land_net, land_removals]
  landManagementCO2Removals: [land_net, land_removals]
  pCfIncludingBiogenic: [pcf_total]
  pcfIncludingBiogenic: [pcf_total]
  pcfIncludingBiogenicUptake: [pcf_total]
  outboundLogisticsGhgEmissions: [outbound]
  distributionStagePcfExcludingBiogenicUptake: [outbound]

# Where ISO 3166-1 differs from the codes in tables/regions.csv, and the codes that senders mistake for its own.
countries:
  without_region: [AQ]
  not_assigned: [XK]
  mistaken: {UK: GB, EL: GR}

choices:
  status: [Active, Deprecated]
  operator: [PEF, EPD International, Other]
  scope: [Cradle-to-gate, Cradle-to-grave]
  incineration: [cut-off, reverse cut-off, system expansion, polluter pays principle]
  recycled-carbon: [upstream system expansion, cut-off]
  report: [AR6, AR5, AR4, unspecified]
  attribution: ["true", "false", not applicable]
  region:
    [Africa, Americas, Asia, Europe, Oceania, Australia and New Zealand, Central Asia, Eastern Asia, Eastern Europe,
     Latin America and the Caribbean, Melanesia, Micronesia, Northern Africa, Northern America, Northern Europe,
     Polynesia, South-eastern Asia, Southern Asia, Southern Europe, Sub-Saharan Africa, Western Asia, Western Europe]
  region-or-global: [=region, Global, Several]
  unit-v2: [liter, kilogram, cubic meter, kilowatt hour, megajoule, ton kilometer, square meter]
  unit: [=unit-v2, piece, hour, megabit second]
  unit-split: [=unit-v2, piece, hour, megabit, second]
  pact-standard: [ISO14067, ISO14083, ISO14040-44, GHGP-Product, PEF, PACT-1.0, PACT-2.0, PACT-3.0]
  catena-standard:
    [ISO 14067, PACT-1.0, PACT-2.0, PACT-3.0, Pathfinder v1, Pathfinder v2, Pathfinder v3, GHG Protocol Product,
     PAS 2050, ISO 14040-44, PEF, Other]
  outlook:
    [Retrospective PCF, Prospective PCF without forerunner, Prospective PCF of further developed product with forerunner,
     Prospective PCF for current product for future production date, Progressive PCF]

# Each with what to tell the sender.
patterns:
  country: ['[A-Z]{2}', a country code such as DE]
  subdivision: ['[A-Z]{2}-[A-Z0-9]{1,3}', a subdivision code such as DE-BY]
  ipcc: ['AR\d+', an IPCC report such as AR6]
  uuid: ['[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}', a UUID]
  uuid-or-urn: ['(urn:uuid:)?[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}', a UUID]
  urn: ['(?is)urn:.*', 'a URN, starting with urn:']
  uri: ['[A-Za-z][A-Za-z0-9+.-]*:\S*', a URI]

# Our spelling of a value, and then the formats'. The first that a field allows is written.
spellings:
  unit:
    l: [liter]
    kg: [kilogram]
    m3: [cubic meter]
    kWh: [kilowatt hour]
    MJ: [megajoule]
    tkm: [ton kilometer]
    m2: [square meter]
    piece: [piece]
    h: [hour]
    s: [second]
    megabit: [megabit]
    megabit second: [megabit second]
  standards:
    ISO 14067: [ISO14067, ISO 14067, ISO Standard 14067, "ISO 14067:2018"]
    ISO 14083: [ISO14083]
    ISO 14040-44: [ISO14040-44, ISO 14040-44, ISO Standard 14044, ISO 14044]
    GHG Protocol Product: [GHGP-Product, GHG Protocol Product, GHG Protocol Product standard]
    PAS 2050: [PAS2050, PAS 2050]
    PACT 1.0: [PACT-1.0, Pathfinder v1]
    PACT 2.0: [PACT-2.0, Pathfinder v2]
    PACT 3.0: [PACT-3.0, Pathfinder v3]
  boundary: {cradle-to-gate: [Cradle-to-gate], cradle-to-grave: [Cradle-to-grave]}
  waste_incineration:
    reverse-cut-off: [reverse cut-off]
    system-expansion: [system expansion]
    polluter-pays: [polluter pays principle]
  recycling_approach: {substitution: [upstream system expansion]}
  free_attribution: {"yes": ["true"], "no": ["false"]}
  # Catena-X 8 runs two types together, and has no other way to say the first.
  outlook: {Retrospective PCF: ["Retrospective PCF, Prospective PCF without forerunner"]}
