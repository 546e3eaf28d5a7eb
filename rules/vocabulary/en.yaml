# English, and the names that PACT, Catena-X and EN 15804 use. It is read beside every other language.
# docs/vocabulary.md explains the form of this file, and meanings.yaml lists the terms. Model-labelled.
language: English
decimal_mark: point

words:
  filler: >-
    a, an, the, of, in, on, at, by, for, and, or, as, is, are, was, were, be, been, has, have, had, do, does, did, it,
    its, this, that, these, those, our, we, us, you, your, their, what, which, who, where, when, how, much, many,
    please, enter, state, give, provide, specify, indicate, select, given, stated, shown, expressed, reported, quoted,
    listed, provided, used, applied, covered, considered, assessed, chosen, followed, selected, required, mandatory,
    optional, if, any, applicable, available, known, data, information, info, details, general, reporting, report,
    reference, relevant, respective, specific, actual, current, latest, final, net, direct, related, based, associated,
    resulting, according, accordance, as per, see, below, above, here, all, full, legal, official, main, trade,
    commercial, finished, unpackaged, bulk, as delivered, as supplied, as sold, study, assessment, analysis,
    calculation, calculated, lca, ghg protocol, tfs, pact, wbcsd, ext, catena x, iso, en, 15804 + a2, 15804 + a1, ipcc,
    partial, sheet, table, summary, overview, there, with, emitted, generated, derived, origin, sources, source, type,
    embodied, embedded, cumulative, supplied, purchased, supply, cover, covers, ref, kindly, pls, plz, mention, tell,
    tell us, let us know, confirm, could, would, can you, can you share, please share, kindly share, please fill in,
    pls fill in, kindly fill in, please fill, please pick, please choose, please insert, please write, please list,
    please add, please describe, declare, declared, disclosed, submitted, determined, quantified, obtained, adopted,
    employed, utilised, utilized, taken, chose, concern, concerns, concerned, concerning, regarding, pertaining to,
    represent, represents, represented, being, my, how high, how large, how big, what's, called, caused, released,
    arising, incurred, attributable to, attributed to, due to, related to, associated with, linked to, according to, in
    accordance with, in line with, conforming to, compliant with, acc to, to us, supply to us, supplied to us, sold to
    us, delivered to us, you supply, you sell, you deliver, under study, under assessment, under consideration, under
    review, in question, studied, analysed, analyzed, evaluated, investigated, exact, unique, registered, trading,
    rounded, numerical, most recent, collected, lcia, midpoint, characterised, characterized, ef 3.0, ef 3.1, ef 2.0,
    ef v3.0, ef v3.1, ef3, environmental footprint 3.1, environmental footprint 3.0, en15804 + a2, en15804 + a1,
    15804:2012 + a2, 15804:2012 + a1, cml, cml ia, cml ia baseline, cml 2001, cml 2001 jan 2016, cml 2001 aug 2016,
    traci, recipe 2016, recipe 2008, recipe midpoint, midpoint (h), v1.1, pas 2050, time horizon, 100 year time
    horizon, 100 years time horizon, over 100 years, over 100 year time horizon, over a 100 year time horizon, 100 year
    horizon, saleable, salable, unpacked, as shipped, as manufactured, in making, cdp supply chain, rulebook, at 15 °C,
    at 20 °C, at 23 °C, at 25 °C, this declaration, the declaration, cml 2001 - aug 2016, cml 2001 - jan 2016, b2b,
    expressed as, calculated as, reported as, stated as, counted as, at 15 c, at 20 c, at 23 c, at 25 c, by the
  per: >-
    per, for each, for every, per each, by the
  refers_to: >-
    for, refer* to, referring to, relate* to, relating to, apply to, applies to, based on, on the basis of,
    normalised to, normalized to, scaled to, relative to, with reference to, valid for, correspond* to,
    corresponding to, pertain* to, normalised against, normalized against, with respect to, w r t, wrt, applicable to,
    calculated on, on a basis of
  one: one, a single
  thousand: thousand, thousands, 000s, k
  multiplier: >-
    million, millions, mio, mn, hundred, hundreds, billion, lakh, lakhs, multiplied by, multiply by, divided by,
    divide by, scaled by, scale factor, scaling factor, multiplier, crore, crores, lacs, millions of, billions
  including: >-
    including, incl, inc, includes, include, inclusive, inclusive of, with, plus, after, net of, considering, counting,
    taking into account, accounting for, along with, together with, inclusive of all, take account of, takes account
    of, take into account, takes into account
  excluding: >-
    excluding, excl, ex, exc, excludes, exclude, exclusive of, without, w/o, wo, before, not including, except,
    not include, prior to, exclusive, ignoring, disregarding, omitting, leaving out, not considering, not counting,
    not accounting for, without considering, not taking into account, not inclusive of, apart from, other than,
    exclusion of, not cover, not covering
  including_after: included, is included, are included, taken into account
  excluding_after: >-
    excluded, not included, not counted, not covered, not considered, left out, omitted, not accounted, not accounted
    for, not taken into account, disregarded, ignored, neglected, out of scope, not in scope, outside the scope, not
    yet included, not yet counted, outside this assessment, outside the assessment, outside this study, outside the
    study, outside the boundary, outside the system boundary, outside our boundary
  of_which: of which, thereof, therein, out of which, o/w
  not: not, no, non, never, neither, nor, rather than, instead of, no longer
  only: only

  footprint: >-
    pcf, pcfs, p cf, cfp, rmcf, cf, carbon footprint*, footprint*, foot print, product carbon footprint*, co2 footprint,
    gwp, gwp100, gwp100a, gwp 100, gwp 100a, gwp 100 years, global warming, global warming potential, climate change,
    climate impact, climate footprint, carbon intensity, ghg intensity, emission* intensity, co2 intensity,
    co2e intensity, emission* factor*, carbon factor, co2 factor, co2e factor, embodied carbon, embedded carbon,
    carbon impact, carbon value, carbon balance, greenhouse gas intensity, upfront carbon, ef, carbon load,
    carbon burden, climate burden, greenhouse effect, greenhouse potential, carbon coefficient, emission* coefficient*,
    emission* rate, emiss factor, emis factor, em factor, embodied carbon factor, embodied carbon coefficient, ecf,
    carbon figure, carbon result, carbon equivalent emissions, carbon foot print*, carbon fp, co2 fp, carbon footpirnt,
    carbon footprnt, co2 balance, ghg balance, greenhouse gas balance, co2 load, co2 burden, ghg factor,
    co2 coefficient, climate change potential, climate change impact*, climate effect, global warming air,
    global warming impact*, globalwarming, gwp 100 year, gwp 100 yr, gwp 100 yrs, gwp 100y, carbon profile,
    pcf declaration, product level emission*, product level carbon footprint, product level pcf,
    product level footprint, climate intensity
  emissions: >-
    emission*, ghg, ghgs, greenhouse gas*, carbon emission*, intensity, impact, flux, fluxes, releases,
    green house gas*, green house gas emission*, emiss, emmission*, emision*, emisson*
  equivalent: e, eq, eqv, equ, equiv, equivalent*, eqs, eqiv, eqvt, equivalence, equivalency
  co2: carbon dioxide, carbondioxide, carbon di oxide
  value: >-
    value*, result*, figure*, answer*, response*, reply, entry, input, number*, score, amount*, data, your answer, your
    input, supplier response, supplier answer, supplier input, actual, replies, feedback, to be filled by supplier, to
    be filled in by supplier, to be completed by supplier, to be filled by vendor, to be filled in by the supplier, to
    be completed by the supplier, supplier to complete, supplier to fill, supplier to fill in, vendor declaration,
    supplier declaration, your entry, magnitude
  total: >-
    total*, sum, overall, grand total, combined, aggregate, aggregated, in total, tot, ttl, net total, life cycle
    total, sum total, altogether, all stages, total of all stages, final figure, final total, final value, final result
  subtotal: subtotal*, sub total*
  average: average*, avg, mean, median, weighted average, weighted mean, weighted, minimum, maximum, min, max
  fossil: fossil*, non biogenic, fossil fuel*, fossil based, from fossil, from fossil fuel*
  biogenic: biogenic*, bio, biogen, biomass, biogenous, non fossil, from biogenic, from biomass, bio genic
  uptake: >-
    uptake, removal*, withdrawal*, sequestration, sequestered, storage, stored, absorption, absorbed, sink, taken up,
    fixation, removed from the atmosphere, removed from atmosphere, co2 removed, carbon removed, uptake by plants,
    uptake from air, uptake from the atmosphere, removal* from the atmosphere, sequestrated, drawdown, up take,
    co2 removed from the atmosphere, carbon removed from the atmosphere
  land_use_change: >-
    land use change*, luc, dluc, luluc, lulucf, land use and land use change, land use and lu change, land use,
    land transformation, land conversion, deforestation, lu change, d luc, change in land use, changes in land use,
    change of land use, from land use change*, from land transformation, from land use and land use change,
    from direct land use change, from deforestation, landuse change, land use & land use change, land use & lu change,
    land use and transformation, land use and change, land use and land transformation
  indirect: indirect
  carbon: carbon, c
  content: content*, contained, stored in product
  share: share, percent, percentage, pct, proportion, ratio, rate, fraction, contribution
  delivery: >-
    outbound logistics, outbound transport*, outbound freight, outbound, delivery, deliveries, distribution, transport*
    to customer*, transport* to the customer, transport* to you, transport* to your, transport to site, downstream
    transport*, a4, a4 transport*, transport* a4, freight to customer, shipping to customer, outbound shipping,
    outbound haulage, outward freight, outward transport*, outward logistics, transport* to buyer, transport* to the
    buyer, transport* to client*, dispatch emissions, despatch emissions, downstream logistics, downstream
    distribution, gate to customer, last mile, onward transport*, transport to building site, transport to construction
    site, shipping to you, shipping to your, freight to you, freight to your, haulage to you, haulage to your, shipment
    to you, shipment to your, trucking to your, logistics to your
  stage: >-
    raw material*, materials, material acquisition, acquisition, extraction, pre processing, preprocessing, feedstock*,
    precursor*, ingredient*, upstream, core, downstream, supply chain, supply, inbound, transport*, transportation,
    logistics, freight, shipping, production, manufactur*, manufacture, processing, process*, operations,
    own operations, blending, compounding, synthesis, refining, conversion, assembly, filling, smelting, mining,
    farming, cultivation, agriculture, packaging, packing, energy, electricity, power, heat, steam, fuel*, natural gas,
    utilities, auxiliar*, waste, wastewater, waste water, waste treatment, warehousing, a1, a2, a3, a1 a2, scope 1,
    scope 2, scope 3, scope1, scope2, scope3, scope 1 2, scope 1 and 2, other, others, overhead*, capital goods,
    infrastructure, land management, direct emissions, combustion, methane, ch4, n2o, nitrous oxide, non co2, on site,
    onsite, credit, credits, sourcing, procurement, raw material* sourcing, raw material* supply,
    raw material* acquisition, raw material* extraction, raw material* production, raw material* emission*,
    raw material* footprint, raw material* pcf, emission* from raw material*, emission* of raw material*,
    ingredient* emission*, purchased goods and services, pre chain, prechain, haulage, trucking, inward, fugitive,
    flaring, venting, effluent*, treatment, machining, dyeing, finishing, spinning, weaving, knitting, tanning,
    extrusion, moulding, molding, melting, rolling, stamping, welding, painting, plating, galvanising, galvanizing,
    anodising, anodizing, annealing, curing, drying, grinding, milling, mixing, crushing, quarrying, calcination,
    firing, electrolysis, polymerisation, polymerization, distillation, fermentation, pulping, printing, bottling,
    harvesting, irrigation, casting emission*, casting process, forging emission*, forging process, consumable*,
    ancillar*, refrigerant*, refrigeration, cooling, heating, compressed air, diesel, lpg, boiler*, grid, fertiliser*,
    fertilizer*, enteric, manure, market based, location based, direct ghg, direct co2, direct greenhouse gas*,
    direct carbon emission*, direct emission, hfc, hfcs, pfc, pfcs, sf6, nf3, f gas*, business travel, commuting,
    miscellaneous, misc, purchased goods, purchased inputs, bought in components, bought in materials, bought in parts,
    input materials, starting materials, pre products, upstream supply chain, material emission*, materials emission*,
    component emission*, resin emission*, yarn emission*, fabric emission*, alloy emission*, compound emission*,
    lubricant emission*, purchased emission*, ingredient* footprint
  later_stage: >-
    use, use phase, use stage, usage, end of life, eol, disposal, incineration, landfill, recycling, installation, a5,
    b1, b2, b3, b4, b5, b6, b7, c1, c2, c3, c4, d, module d, modules c, with options, beyond the system boundary,
    deconstruction, demolition, dismantling, maintenance, repair, replacement, refurbishment, reuse, reuse potential,
    recycling potential, operational energy, operational water, in use, consumer use, lifetime emissions, c1 c4, b1 b7,
    gwp b1, gwp b2, gwp b3, gwp b4, gwp b5, gwp b6, gwp b7
  cradle: cradle, craddle, cradel, cradle up
  gate: >-
    gate, factory gate, plant gate, works gate, mill gate, exit gate, our gate, farm gate, outbound gate, outgoing gate,
    out gate, dispatch gate, refinery gate, site gate, factory door, farmgate
  grave: grave

  supplier: >-
    supplier*, vendor*, seller, supp, suppl, vend, vendr, creditor, supplying company, supplying entity, supplying firm,
    business partner, party name, name of party, name of the party, contractor
  manufacturer: >-
    manufacturer*, producer*, company, companies, organisation, organization, org, firm, business, legal entity,
    entity, maker, data owner, declaration owner, owner of the declaration, epd owner, issued by, submitted by, made
    by, produced by, manufactured by, supplied by, mfr, mfgr, manufr, enterprise, corporate name, manufacturing
    company, mfg company, producing company, responding company, responding organisation, responding organization,
    respondent company, respondent organisation, respondent organization, declaring company, company submitting,
    submitting company, epd holder, declaration holder, holder of the declaration, owner of the epd, owner of epd, who
    manufactures the product, who makes the product, who produces the product, fabricator, co name, certificate holder,
    holder of the certificate, brand owner
  legal_form: >-
    ltd, limited, plc, llc, llp, inc, corp, corporation, co, company, gmbh, ag, co kg, se, kgaa, sa, s a, sas, s a s,
    sarl, spa, s p a, srl, s r l, sl, s l, s l u, bv, b v, nv, n v, ab, oy, oyj, asa, aps, a/s, lda, ltda, c v, sp z o
    o, bhd, pty, pvt, 有限公司, 株式会社, 有限会社, as, a s, co operative, cooperative, u a, vof, scrl, sca, snc, ohg, kg & co,
    gmbh & co kg, sp k, sp j, s a u, s coop, kft, zrt, d o o, s r o, a ş, pte, k k, jsc, pjsc, fze, fzco, w l l, s a de
    c v, ou
  customer: >-
    customer*, client*, buyer*, purchaser, recipient, prepared for, requested by, addressee, consignee, sold to party,
    bill to, requesting member, requesting company, requestor, requester, attn, attention of, dear, fao
  product: >-
    product*, article*, art, material, raw material, item*, grade*, goods, part, component, substance, chemical,
    commodity, model, prod, mat, brand, variant, declared product, reference product, ingredient*, alloy, alloys, yarn,
    yarns, compound, compounds, casting, castings, forging, forgings, fabric, fabrics, variety, cultivar, blend,
    formulation, preparation, resin, merchandise, good/service, goods/services, product/service, good or service,
    product or service, goods or services, finished good, fg, matl, mtrl, product sold, products sold, product
    delivered, item supplied, items supplied, steel grade, paper grade, board grade, polymer grade, glass grade, rubber
    grade, oil grade, metal grade, stainless grade, cement grade, cement type, concrete grade, concrete mix, mix
    design, paper quality, board quality, steel quality, yarn quality, fabric quality, quality name, mix name, recipe
    name, style name, profile name, rm name, polymer name, fibre name, fiber name, model name, lubricant, masterbatch
    name, component name, assembly name, garment, prodcut, name of good, name of the good, name of good/service,
    grade/quality, quality/grade, item particulars, additive, additives
  name: name*, designation, title, trade name, brand name, tradename, denomination, nomenclature, short name
  description: >-
    description, desc, descr, short text, text, maktx, txz01, descrip, descript, discription, long text,
    particulars of goods
  id: >-
    id, ids, identifier*, identification, number, no, nr, num, code*, ref, reference, sku, gtin, ean, urn, sap, erp,
    duns, bpn, key, barcode, bar code, ref
  product_id: >-
    p/n, mpn, matnr, upc, stock code, stock number, stock no, stock keeping unit, catalogue number, catalogue no,
    catalog number, catalog no, cat no, catalogue code, catalog code, part #, item #, product #, material #, article #,
    sku #, product ref, item ref, article ref, part ref, material ref, internal material code, internal product code,
    internal code, internal item code, style number, style no, style code, mix code, quality code, quality no, rm code,
    partno, itemno, prodid, supplier p/n, vendor p/n, mfr p/n, manufacturer p/n, supplier part #, vendor part #,
    mfr part #, supplier item #, vendor item #, vendor catalogue no, supplier catalogue no, supplier stock code,
    supplier product ref
  supplier_id: >-
    lifnr, supplier account, supplier account number, supplier account no, vendor account, vendor account number,
    vendor account no, supplier #, vendor #
  pcf_fossil: gwp f, gwp fos, gwp foss, gwpf
  pcf_biogenic: gwp b, gwpb
  pcf_dluc: gwp lu
  facility: >-
    facility, facilities, site, sites, plant, factory, works, mill, refinery, location, place, production site*,
    manufacturing site*, production plant, manufacturing plant, production location, manufacturing location,
    place of production, place of manufacture, site of production, site of manufacture, produced at, manufactured at,
    foundry, smelter, quarry, manufacturing facility, production facility, manufacturing unit
  country: >-
    country, geography, geography country, origin, made in, country code, country of manufacture, geographic scope,
    geographical scope
  delivered_to: >-
    delivered to, ship to, shipped to, site supplied, delivery site, delivery location, delivery address, destination,
    customer site, customer plant, customer location, receiving site, receiving plant, place of delivery, delivery point

  declared_unit: >-
    declared unit*, du, decl unit, reference unit, ref unit, reference quantity, reference amount, reference flow, unit
    of analysis, base unit, basis unit, base quantity, reporting unit, product unit, unit of product, unit declared,
    declared quantity, declared amount, calculation basis, reporting basis, reference basis, unit basis, quantity to
    which values refer, quantity to which the values refer, unit of declaration, declaration unit, unit of reference,
    quantitative reference, assessment unit, unit of assessment, analysis unit, accounting unit, calculation unit,
    denominator, pcf denominator, reference qty, ref qty, ref quantity, base qty, basis quantity, basis of calculation,
    basis of declaration, declaration basis, reference unit for the pcf, reference unit of the pcf, declared unit of
    the pcf, declared unit for the pcf, pcf declared unit, pcf reference unit, declared uom, reference uom, decl qty,
    declared qty, functional/declared unit, declared/functional unit, functional or declared unit, declared or
    functional unit, base uom, base unit of measure
  functional_unit: functional unit, fu
  basis: basis, per, refer* to, relate* to, apply to, applies to, expressed per, given per, normalised to, base
  unit: >-
    uom, unit of measure, unit of measurement, units of measure, measure, measurement, measurement unit, u/m, dimension,
    unit, units, u o m, measuring unit, meas unit, unit of meas, uoms, meins
  amount: amount*, quantity, quantities, qty, volume, tonnage, qnty, quant
  mass: >-
    mass, weight, wt, net weight, net mass, unit weight, piece weight, grammage, basis weight, conversion factor to 1
    kg, wgt, wght, weights, weigh, weighs, nett weight, nett wt, nominal weight, nominal mass, areal weight, area
    weight, areal mass, single piece weight, single weight, individual weight, piece mass, pc wt, weight excluding
    packaging, weight without packaging, mass excluding packaging, mass without packaging, weight excl packaging, mass
    excl packaging, ntgew, weights, masses
  density: >-
    density, bulk density, specific weight, dens, densities, apparent density, typical density, nominal density,
    mass density, gross density, volumetric mass
  container: >-
    drum*, sack*, ibc, ibcs, pallet*, pail*, can, cans, canister*, box, boxes, carton*, case, reel*, sheet, pack,
    packs, package*, container*, barrel*, bbl, tote*, batch, lot, truck, truckload, shipment, tank, keg, jerrycan*,
    pair, set, dozen, tube, cartridge, big bag*, order, delivery, bag, bags, roll, rolls, bottle, bottles, coil, coils,
    bale, bales, carboy*, jar, jars, jug, jugs, bucket*, tub, tubs, pouch, pouches, sachet*, crate, crates, cask,
    casks, spool, spools, bobbin*, ream, reams, bundle, bundles, tray, trays, octabin*, fibc, fibcs, supersack*, super
    sack*, jumbo bag*, bulk bag*, flexitank*, isotank*, tanker, tankers, railcar*, wagon, wagons, skid, skids, packet,
    packets, vial, vials, jerry can*, cases, pairs, sheets, tubes, kegs, cartridges, ctn, pkt, quintal*, price unit,
    pricing unit, sales unit, selling unit, unit sold
  portion: >-
    dry, dry matter, dry mass, dry weight, dry basis, dm, bone dry, active, actives, active substance, active matter,
    active ingredient, solids, solid content, anhydrous, 100 % basis, pure substance, contained metal, nitrogen, p2o5,
    k2o, protein, dry solids, dry substance, dry content, oven dry, air dry, air dried, moisture free, water free,
    active content, active material, active component, actives content, solids content, total solids, solid matter,
    non volatile, non volatiles, metal content, nutrient, nutrients, fpcm, fat and protein corrected,
    energy corrected milk, pure alcohol, live weight, liveweight, carcass weight, drained weight, undiluted,
    100 % purity, 100 % concentration, 100 % strength, bdt, adt, dmt

  period: >-
    period*, timeframe, time frame, time period, time span, time coverage, temporal coverage, temporal scope,
    time boundary, data vintage, vintage, data collection, data collection period, dates, date range, time interval,
    time window, time range, timespan, timeperiod, observation period, duration of study, study duration,
    reporting duration, reporting cycle, reporting interval, reporting window, months covered, data collected in,
    data collected during, peroid, accounting period, monitoring period, inventory period
  year: >-
    year*, yr, base year, calendar year, cy, full year, assessment year, inventory year, monitoring year, calendar
  fiscal_year: >-
    fy, fiscal year, financial year, business year, fiscal, fin year, fin yr, fiscal yr, financial yr, accounting year,
    fye
  year_ending: >-
    year ended, year ending, year to, 12 months to, 12 months ended, 12 months ending, twelve months to,
    twelve months ended, twelve months ending, year ended on, year ending on
  quarter: q, quarter, qtr, three months
  half_year: h, half, half year, hy, semester, halfyear, six months
  first: first, st
  second: second, nd
  third: third, rd
  fourth: fourth, th
  start: start*, from, begin*, beginning, since, first day, between, commencing, commencement, commenced, w e f
  end: end, ends, ending, to, until, till, through, thru, last day, upto, up to, finish, ended, closing date
  date: date, dated, day, as of
  calculated: calculation, calculated, computed, assessment, study

  boundary: >-
    boundary, boundaries, system boundary, system boundaries, life cycle scope, lifecycle scope, lca scope,
    life cycle boundary, system limits, system scope, boundry, boundries, boundery, system border*, boundary condition*,
    assessment limits, system limit, limits of the system, scope of the footprint, scope of the pcf, scope of pcf,
    pcf scope, footprint scope, scope of the study, scope of study, scope of assessment, scope of the assessment,
    life cycle stages are included, life cycle stages included, life cycle stages covered,
    life cycle stages are covered, life cycle stages considered, lifecycle stages covered, lifecycle stages included,
    life cycle coverage, accounting boundary, inventory boundary, system boundry, system boundries
  scope: scope, coverage, life cycle, lifecycle, stages covered, stages included, modules declared, declared modules,
    life cycle stages, modules, stages
  standards: standard*, norm, norms, guideline*, cross sectoral standard*, standard ref, framework, protocol, handbook*
  method: method*, methodology, approach, procedure, rules, rule, key
  allocation: allocation, allocated, co product allocation, multi output allocation
  gwp: >-
    ipcc report, ipcc version, gwp set, gwp source, gwp version, gwp values, gwp factors, characterization factor*,
    characterisation factor*, assessment report, impact method, lcia method, impact assessment method
  pcr: pcr, pcrs, product category rule*, product or sector specific rules, sector specific rules, rule name*
  reviewed: >-
    reviewed, review, verified, verification, assurance, assured, audited, audit, certified, validated, critical review,
    third party, 3rd party, externally, independently, independent, verified by a third party, attested
  recycled: >-
    recycled, recyclate, recycled material, post consumer, scrap, secondary material, recycling content, recycled input,
    pre consumer, post industrial, regrind
  primary_data: primary data, pds
  secondary_sources: >-
    secondary data, secondary emission factor*, secondary emission factor* source*, background data,
    background database*, database*, emission factor source*, emission factor database, source of emission factors,
    lci database, secondary database*, lca database*, background dataset*, secondary data source*
  offsets: >-
    offset*, offsetting, compensation, compensated, carbon credit*, credits retired, retired credits, offset credit*,
    vers, vcus, cers
  remaining_emissions: remaining, residual
  compensation_evidence: offset certificate*, proof of offset*, evidence of offset*, evidence of compensation
  pcf_aircraft: aircraft, aviation, air freight, air transport
  pcf_iluc: iluc, land carbon leakage
  pcf_excluding_uptake: gwp ghg, gwp iobc
  cpc_code: cpc, un cpc, product code cpc, product category cpc
  boundary_note: boundary description, boundary processes description, processes included, included processes
  cutoff_emissions: exempted emissions, exempted, excluded emissions
  mass_balanced: mass balance, mass balanced, mass balancing
  waste_incineration: waste incineration, allocation waste incineration
  dq_technological: technological dqr, dqi technology, dqr technology, technological representativeness, ter
  dq_geographical: geographical dqr, dqi geography, dqr geography, geographical representativeness, ger
  dq_temporal: temporal dqr, dqi temporality, dqr time, temporal representativeness, time representativeness, tir
  dq_completeness: completeness dqr, dqi completeness
  dq_reliability: reliability dqr, dqi reliability
  comments: >-
    comment*, remark*, note, notes, nb, observation*, additional information, further information, footnote*,
    annotation*, memo, explanatory note*, other comment*, other remark*, further details, additional details,
    additional comment*, additional remark*, additional note*, further comment*, additional info, other information,
    rmk, rmks, clarification*

  label: >-
    indicator*, parameter*, question*, field*, item*, attribute*, property, technical property, category, metric, kpi,
    impact category, impact categories, environmental indicator, data point, data field, data item, topic, label, key,
    characteristic, criterion, aspect, emission* type, emission* category, emission* source, component, description,
    information, requirement, element, variable, breakdown, position, source, type, contribution, particulars, query,
    question text, question description, data element, data requested, information requested, information required,
    details required, impact indicator*, damage category, environmental impact category, environmental parameter,
    environmental impact indicator, core indicator*, criteria, subject, line item, characteristics, properties,
    quantities
  stage_label: >-
    stage*, phase*, module*, life cycle stage*, lifecycle stage*, life cycle phase*, life cycle module*, step, process
    step, process stage, life cycle step*, lifecycle step*, lifecycle phase*, lifecycle module*, lc stage*, lc phase*,
    value chain stage*, value chain step*, supply chain stage*, step, steps
  numbering: >-
    no, nr, pos, line, row, serial, s/n, s no, sr no, sl no, index, section, ref, sno, srno, q no, question no,
    question number, serial no, seq, seq no
  example: example*, e g, eg, for example, sample row, sample entry, sample data, specimen, dummy, illustrative
  guidance: >-
    guidance, help, hint*, instruction*, explanation*, definition*, description, format, data type, type, required,
    mandatory, optional, clause, accepted value*, allowed value*, reporting rule, methodology section, text, string,
    numeric, number only, decimal, free text, pick from list, drop down, dropdown, select, choose, enter, please,
    fill in, yyyy, do not overwrite, number, date
  correction: >-
    correction*, corrected, correct value, correct figure, erratum, errata, should read, should be, must read, typo,
    amended, mistake, rectified, rectification, corrigendum, should have read, should have been, wrongly, erroneous,
    erroneously, incorrect, incorrectly, misprint, typing error, in error, please read, restated, right value, right
    figure, make that, make it, change it to, update it to, new value, updated value, revised value
  not_actual: >-
    target*, goal, forecast, projected, projection, budget, plan, benchmark, superseded, withdrawn, obsolete, forecasts,
    forecasted, goals, planned, budgeted, outlook, ambition, aspiration, scenario, hypothetical, what if, outdated,
    out of date, deprecated, replaced, cancelled, canceled, void, retracted, revoked, do not use, no longer valid,
    placeholder
  raw_materials: >-
    raw material*, upstream, feedstock*, scope 3, purchased materials, purchased goods, purchased goods and services,
    purchased inputs, purchased components, purchased parts, bought in components, bought in materials, bought in parts,
    input materials, starting materials, precursor*, pre products, pre chain, prechain, scope3, upstream supply chain,
    raw material* supply, raw material* acquisition, raw material* extraction, raw material* production,
    raw material* sourcing, raw material* emission*, emission* from raw material*, emission* of raw material*,
    raw material* footprint, raw material* pcf
  net_mass: >-
    net weight, net mass, net wt, net content*, contents, fill weight, net fill, nett weight, nett wt, nett mass, net
    wgt, netweight, net quantity per pack, filling weight, ntgew, weight excluding packaging, weight without packaging,
    mass excluding packaging, mass without packaging, weight excl packaging, mass excl packaging, weight w/o packaging,
    unpackaged weight, unpacked weight, fill, contents
  on_top: >-
    to be added, on top, in addition, additional, additionally, add on, must be added, needs to be added, add to total,
    to add, over and above, not in total, not in the total, not part of the total
  deducted: >-
    deducted, subtracted, netted, net of, after, reduced by, deduct, deducting, deduction*, subtract, subtracting,
    subtraction, netted off, netted against, net off, taken off, set off, offset against, credited, minus, after
    retirement, after retiring, after offsetting, after compensation
  swapped: >-
    swapped, switched, transposed, interchanged, mixed up, wrong way round, wrong way around, wrong order
  row: >-
    rows, lines, columns
  current: >-
    current, currently, actual, today, at present, presently, now
  surcharge: >-
    surcharge*, add to, add the, add these, added to the base, adder*, add on, add ons, on top of, extra for
  avoided: >-
    avoided, avoid, saving*, saved, save, handprint
  own_operations: >-
    scope 1, scope 2, scope 1 2, scope 1 and 2, scopes 1 and 2, scope1, scope2, electricity, gas, natural gas, fuel*,
    own operations, own emissions, own energy
  upstream: >-
    scope 3, scope3, upstream, supply chain
  made_of: >-
    alloy, alloys, steel grade, material grade, resin type, polymer type, chemical name, inci name, resin, polymer,
    board grade, paper grade
  packaging: >-
    packaging, packing
  size: >-
    size, pack size, capacity
  bought_in: >-
    bought in, bought, purchased, we purchase, we buy, we source
  counted_as: >-
    expressed as, calculated as, reported as, stated as, counted as
  group: >-
    products, grades, materials, items, articles
  placeholder: >-
    dummy, placeholder, place holder
  factor: >-
    factor
  gross: >-
    gross, filled
  author: >-
    prepared by, compiled by, completed by, filled in by, filled by, issued to, awarded to, granted to, respondent,
    sender, applicant, commissioned by, commissioner
  adviser: >-
    consult*, assurance, certification*, verification, advisory, advisors, advisers, lca, auditors, registrar, llp,
    associates
  not_ours: >-
    competitor*, competing, competition, other producers, other manufacturers, other suppliers, industry average*,
    sector average*, market average*, european average*, world average*, global average*, eu average*, benchmarks,
    literature value*, database value*, for context, for comparison, for orientation, literature
  inputs: >-
    purchased inputs, purchased materials, purchased raw materials, purchased goods, bought in materials, our inputs,
    input factors, input materials, inputs used, raw materials used, our raw materials, what we buy, materials we buy,
    background factors, emission factors used, factors used, bill of materials, emission factors, background data,
    inventory
  after_the_cradle: >-
    start counting when, start counting at our, start counting once, starts when, begins when, starts at our gate,
    begins at our gate, starts at goods receipt, from goods receipt, from goods in, from incoming goods, free issue,
    customer provides the, customer supplies the
  data: >-
    data, production, results, figures, output, operating data, study
  tare: >-
    tare, tare weight, empty weight, weight empty
  product_line: >-
    range, collection, series
  apart: >-
    for information, separately, separate, informative, reported apart
  filling: >-
    filling weight, fill weight, filling mass, fill mass, fill
  material: >-
    material, substance
  vehicle: >-
    transport*, truck*, lorry, tanker*, rail, barge, freight, haulage, shipping, shipment
  price: >-
    price*, pricelist, quotation, offer
  currency: >-
    eur, usd, gbp, chf, jpy, cny, rmb, pln, brl, inr
  piece_mass: >-
    unit weight, piece weight, piece mass, single piece weight, single weight, individual weight, pc wt
  vessel: >-
    bag, bags, sack*, drum*, pail*, bucket*, bottle, jar, can, canister*, keg, ibc, tub
  pack_size: >-
    pack size, package size, packaging size
  counted: >-
    reported, declared, calculated, counted
  salutation: >-
    dear, to whom it may concern
  empty: >-
    empty
  delivered: >-
    delivered to, delivered value, delivered figure, delivered basis, dap, ddp, to your door
  study: >-
    study, report
  further: >-
    a further, an additional, an extra, adds, add another, on top, must be added, to be added
  these: >-
    these are, this is, this table, the table, this list, these
  is: >-
    is, are, show, shows, represent, represents
  as: >-
    as
  covers: >-
    cover, covers, comprise, comprises
  missing: >-
    missing, not available, not yet available, no data, set to zero, will be added, not part of, still awaited,
    unavailable, will follow, to follow, zero burden, burden free, no burden, not yet shared, not shared, not yet
    provided, not replied
  where: >-
    where, if, when, otherwise, used, estimated, modelled, modeled
  own: >-
    own, toll, in house
  customers_own: >-
    supplied by you, provided by you, you supply, you provide, customer's material, customer material, customer
    supplied, your material, free issue, free issued, customer owned, owned by you, your metal, your own material,
    customer furnished, furnished by you, consigned
  offset: >-
    offsetting, offsets, compensation, gold standard, verra, vcs, reforestation, afforestation
  credit: >-
    credit, credits, benefit, benefits
  relative: >-
    reduction, reductions, difference, differences, indexed, index, delta
  lower: >-
    below, above, lower, higher, less, than, better, compared, in line, based on, from our
  outdated: >-
    old, outdated, former
  add: >-
    add
  as_sold: >-
    as delivered, as supplied, as sold, as is
  basis_word: >-
    basis
  contained: >-
    contained
  concentrate: >-
    concentrate, neat, undiluted
  uncounted: >-
    not been counted, not been calculated, not been included, not been assessed, not been considered, not calculated,
    not counted, not yet in, not in the, not assessed, not modelled, not quantified, outside this figure, outside the
    figure, outside the figures, not in this
  energy: >-
    energy
  yours: >-
    your
  contains: >-
    contain, contains, in the figure, in the figures, in the value, in this figure, part of the figure
  freight: >-
    freight, carriage, haulage
  delivered_word: >-
    delivered, dap, ddp
  expected: >-
    expected, planned
  with: >-
    with
  upon: >-
    on
  green: >-
    green, renewable*, hydro*, wind, solar
  revised: >-
    recalculated, restated, revised value, updated value, new value, new figure
  prepared_for: >-
    prepared for, client
  apiece: >-
    each, apiece
  afterlife: >-
    used oil, waste oil, spent product, after use, end of life, incineration of the product, combustion of the product
  pending: >-
    not yet calculated, not calculated yet, still to be calculated, calculation pending
  certificate: >-
    certificate, verification, assurance
  issued_to: >-
    issued to, awarded to, granted to
  that: >-
    that, this, same
  once: >-
    once, after, from
  trade_unit: >-
    price unit, pricing unit, sales unit, selling unit, unit sold
  reference_size: >-
    reference thickness, reference board, reference size, reference weight, reference slab, reference panel, reference
    pane
  grade: >-
    grade
  comparison: >-
    previous, previously, prior year, last year, year before, former, formerly, old, earlier, superseded, baseline,
    target*, goal, forecast, planned, projected, projection, budget, benchmark*, industry, sector average, market
    average, generic, conventional, competitor*, comparison, compared, vs, versus, change, delta, difference,
    deviation, variance, trend, reduction*, saving*, saved, avoided, improvement, uncertainty, tolerance, lower bound,
    upper bound, range, limit, threshold, default value, reference value, fossil reference, fossil equivalent, fossil
    comparator, scenario, py, plan, plasticseurope, plastics europe, worldsteel, literature, prev, prev year, prev yr,
    last yr, preceding year, prior period, last period, next year, yoy, year on year, expected, anticipated, outlook,
    ambition, future, hypothetical, what if, business as usual, bau, alternative, counterfactual, comparator,
    comparative, comparable, compared to, compared with, in comparison, peer, peers, best in class, typical market,
    market typical, global average, world average, european average, eu average, national average, regional average,
    virgin equivalent, virgin reference, virgin alternative, virgin counterpart, virgin baseline, virgin pcf, virgin
    footprint, virgin carbon footprint, virgin gwp, virgin material pcf, virgin material footprint, pcf virgin, pcf of
    virgin, pcf for virgin, gwp of virgin, footprint of virgin, carbon footprint of virgin, emissions of virgin,
    equivalent virgin, if virgin, fossil counterpart, fossil alternative, fossil based equivalent, fossil based
    alternative, primary equivalent, reference pcf, reference footprint, reference gwp, handprint, abatement, abated,
    decrease, increase, std dev, stdev, standard deviation, confidence interval, margin of error, percentile, best
    case, worst case, sensitivity, advantage, benefit, replaced, substituted, displaced
  turnover: >-
    annual, annually, yearly, per annum, monthly, delivered, shipped, sold, sales, ordered, order, purchased, purchase*,
    supplied, produced, output, shipment*, consignment, batch, absolute, corporate, company wide, invoice*, contract,
    unitary product amount, dispatched, despatched, invoiced, billed, throughput, offtake, ytd, year to date,
    organisational, organizational, company level, site wide, group wide, site emissions, plant emissions,
    facility emissions, company total emissions, total company emissions, total site emissions, ccf, allocated emissions
  impact: >-
    acidification, eutrophication, ozone, odp, ap, ep, pocp, adp, adpe, adpf, wdp, abiotic, depletion, resource*,
    toxicity, ecotoxicity, particulate*, ionising, ionizing, radiation, photochemical, smog, water, freshwater, marine,
    terrestrial, primary energy, energy demand, energy use, energy consumption, consumption, ced, pere, perm, pert,
    penre, penrm, penrt, land occupation, land area, gwp20, gwp 20, gwp500, gwp 500, gtp, gtp100, so2, nox, cfc, cfc11,
    nmvoc, voc, sb, po4, p eq, n eq, mol, ctue, ctuh, pt, kbq, ethene, c2h4, biodiversity, renewable, water footprint,
    ccs, ccu, capture, technological, land use (pt), land use [pt], soil quality, sqp, respiratory, inorganics,
    carcinogen*, non carcinogen*, cancer, human health, ecosystem*, scarcity, deprivation, minerals and metals, mineral
    resource*, fossil depletion, eutrophication potential, ecotox, etp, htp, irp, faetp, maetp, tetp, hwd, nhwd, rwd,
    hazardous waste, radioactive, exported energy, materials for recycling, materials for energy recovery, components
    for reuse, components for re use, use of secondary material*, secondary fuel*, rsf, nrsf, net fresh water, fresh
    water, disease inc, disease incidence, daly, u235, dcb, sfp, single score, mpt, ecopoint*, shadow price, pm10,
    pm2.5, sox, gwp 20a, gwp 20 years, gwp 500a, temperature change potential, ecological footprint, environmental cost
    indicator, m2a, m2 a, crop eq
  other: >-
    price*, cost*, spend, revenue, currency, eur, usd, gbp, chf, jpy, cny, rmb, pln, brl, euro, euros, dollar*, vat,
    tax, discount, incoterm*, moq, lead time, contact*, e mail, email, mail, phone, telephone, tel, mobile, fax,
    address, street, city, postcode, zip, website, web, url, link, person, responsible, manager, author, prepared by,
    completed by, signature, signed, signatory, position, job title, role, department, queries, cas, ec number, hs
    code, cn code, tariff, customs, reach, inci, family, group, class, category, classification*, segment, application,
    form, physical state, colour, color, viscosity, purity, concentration, thickness, width, length, size, dimensions,
    capacity, pack size, packaging size, packaging type, gross weight, tare, shelf life, stock, status, version,
    revision, valid, validity, expiry, expires, issued, issue, published, created, updated, modified, changed, last
    changed, submission, page, document, certificate, software, tool, distance, region, subdivision, employees,
    confidential, verifier, provider, operator, spec, specification, quality, rating, dqr, lifetime, service life,
    moisture, inr, aud, cad, rupee*, gst, gstin, hsn, duty, surcharge, payment, credit terms, po number, po no, po
    date, quotation, quote, rebate, mrp, flash point, melting point, boiling point, pour point, softening point, melt
    flow, melt index, mfi, tensile, strength, elongation, modulus, hardness, ph, diameter, height, depth, gauge, ash,
    shade, gloss, opacity, brightness, odour, odor, appearance, solubility, temperature, pressure, voltage, yarn count,
    denier, dtex, molecular weight, molar mass, atomic weight, shipping weight, gross wt, gross mass, brgew, net
    calorific value, gross calorific value, drawing, heat number, heat no, registration, epd number, epd no, un number,
    un no, hazard*, sds, msds, rohs, svhc, warranty, stamp, seal, approver, approved by, checked by, filled by, filled
    in by, respondent, first name, last name, surname, your name, sbti, cdp score, ecovadis, commitment, policy,
    headcount, turnover, bank, iban, postal code, pin code, pincode, attachment*, file name, filename, deadline, due
    date, availability, storage conditions, storage temperature, crcy, curr, ccy
  "yes": "yes, y, true, verified, reviewed, certified, assured, audited, limited, reasonable, limited assurance, done"
  "no": "no, n, false, none, not, not yet, unverified, pending, planned, self declared"
  unknown: >-
    n/a, na, n a, n d, nd, null, tbd, tbc, unknown, not known, not yet known, not available, not applicable,
    not provided, to be confirmed, to be determined, to be provided, not calculated, not assessed, not declared,
    not reported, no data, mnd, mna, ina

choices:
  boundary:
    cradle-to-gate: >-
      manufacturing a1 a3, production a1 a3, a1 a3, a1 to a3, a1 3, a1 a2 a3, a1 + a2 + a3, ex works, product stage, a1 through a3, a1 thru a3, ex factory,
      ex mill, well to gate, mine to gate, raw material* extraction to factory gate,
      raw material* extraction to the factory gate, raw material* extraction to our gate,
      raw material* extraction to gate, raw material* to factory gate, raw material* to gate
    cradle-to-customer: >-
      a1 a4, a1 to a4, cradle to site, cradle to delivery, a1 through a4, cradle to construction site,
      cradle to building site, cradle to job site
    cradle-to-grave: >-
      a1 c4, a1 to c4, full life cycle, whole life cycle, entire life cycle, whole life, cradle to end of life,
      complete life cycle, full lifecycle, whole lifecycle, entire lifecycle, complete lifecycle, a1 through c4
  allocation:
    none: no allocation, none, not needed, not necessary, not required, no co product*, single product, single output
    subdivision: subdivision, sub division, subdivided
    system-expansion: system expansion, substitution, avoided burden
    mass: mass, weight
    energy: energy, energy content, calorific value, heating value, lhv, hhv
    volume: volume, volumetric
    exergy: exergy
    physical: >-
      physical, stoichiometric allocation, molar allocation, by stoichiometry, allocat* by carbon content,
      by machine hours, by number of pieces, by piece count
    economic: >-
      economic, price*, revenue, market value, monetary, value based, by value, sales value, by sales, on sales,
      sales based, by turnover, on turnover, turnover based, cost based, by cost, financial allocation, financial value,
      commercial value, gross margin, value of the co product*, value of co product*, value of the products
    pcr: pcr, product category rule*
  gwp:
    AR4: ar4, ar 4, fourth assessment, ipcc 2007
    AR5: ar5, ar 5, fifth assessment, ipcc 2013, ipcc 2014
    AR6: ar6, ar 6, sixth assessment, ipcc 2021

units:
  mg: mg, milligram*
  g: g, gr, gm, gms, gram, grams, gramme*
  kg: kg, kgs, kilo, kilos, kilogram*
  t: t, tonne, tonnes, tonne produced, tonne manufactured, metric ton, metric tons, metric tonne*
  kt: kt, kilotonne*, kiloton*
  lb: lb, lbs, pound, pounds
  short ton: short ton, short tons, us ton, us tons
  long ton: long ton, long tons, imperial ton*
  ton: ton, tons, mt, mts
  oz: oz, ounce*
  ml: ml, millilit*, cm3
  l: l, ltr, litre*, liter, liters, ltrs, dm3
  hl: hl, hectolit*
  m3: m3, cbm, cu m, cubic metre*, cubic meter*
  US gal: us gal, us gallon*
  imperial gal: imperial gal, imperial gallon*, uk gallon*
  gal: gal, gallon*
  m: m, mtr, mtrs, metre, metres, meter, meters, linear metre*, linear meter*, running metre*, running meter*
  km: km, kilomet*
  m2: m2, sqm, sq m, sq mtr, sq metre*, sq meter*, square metre*, square meter*
  tkm: tkm, t km, tonne km, tonne kilomet*, ton kilomet*
  kWh: kwh, kilowatt hour*
  MWh: mwh, megawatt hour*
  MJ: mj, megajoule*
  GJ: gj, gigajoule*
  piece: piece, pieces, pc, pcs, pce, ea, each, item, items, part, parts, 1 nos
  year: year, yr, annum
  "%": percent, per cent, pct

months:
  - january, jan
  - february, feb
  - march, mar
  - april, apr
  - may
  - june, jun
  - july, jul
  - august, aug
  - september, sep, sept
  - october, oct
  - november, nov
  - december, dec
