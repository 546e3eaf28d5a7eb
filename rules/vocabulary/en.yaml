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
    embodied, embedded, cumulative, supplied, purchased, supply, cover, covers, ref
  per: per, for each, for every, per each
  refers_to: >-
    for, refer* to, referring to, relate* to, relating to, apply to, applies to, based on, on the basis of,
    normalised to, normalized to, scaled to, relative to, with reference to, valid for
  one: one, a single
  thousand: thousand, thousands, 000s, k
  multiplier: million, millions, mio, mn, hundred, hundreds, billion, lakh, lakhs, multiplied by, multiply by, divided by,
    divide by, scaled by, scale factor, scaling factor, multiplier
  including: including, incl, inc, includes, include, inclusive, inclusive of, with, plus, after, net of
  excluding: excluding, excl, ex, exc, excludes, exclude, exclusive of, without, w/o, wo, before, not including, except,
    not include, prior to
  including_after: included, is included, are included
  excluding_after: excluded, not included, not counted, not covered, not considered, left out, omitted
  of_which: of which, thereof, therein, out of which, o/w
  not: not, no, non, never, neither, nor, rather than, instead of, no longer
  only: only

  footprint: >-
    pcf, pcfs, p cf, cfp, rmcf, cf, carbon footprint*, footprint*, foot print, product carbon footprint*, co2 footprint,
    gwp, gwp100, gwp100a, gwp 100, gwp 100a, gwp 100 years, global warming, global warming potential, climate change,
    climate impact, climate footprint, carbon intensity, ghg intensity, emission* intensity, co2 intensity, co2e intensity,
    emission* factor*, carbon factor, co2 factor, co2e factor, embodied carbon, embedded carbon, carbon impact,
    carbon value, carbon balance, greenhouse gas intensity, upfront carbon, ef
  emissions: emission*, ghg, ghgs, greenhouse gas*, carbon emission*, intensity, impact, flux, fluxes, releases
  equivalent: e, eq, eqv, equ, equiv, equivalent*
  co2: carbon dioxide
  value: >-
    value*, result*, figure*, answer*, response*, reply, entry, input, number*, score, amount*, data, your answer,
    your input, supplier response, supplier answer, supplier input, actual
  total: total*, sum, overall, grand total, combined, aggregate, aggregated, in total, tot, ttl, net total, life cycle total
  subtotal: subtotal*, sub total*
  average: average*, avg, mean, median, weighted average, weighted mean, weighted, minimum, maximum, min, max
  fossil: fossil*, non biogenic, fossil fuel*, fossil based
  biogenic: biogenic*, bio, biogen, biomass, biogenous
  uptake: uptake, removal*, withdrawal*, sequestration, sequestered, storage, stored, absorption, absorbed, sink
  land_use_change: >-
    land use change*, luc, dluc, luluc, lulucf, land use and land use change, land use and lu change, land use,
    land transformation, land conversion, deforestation, lu change
  indirect: indirect
  carbon: carbon, c
  content: content*, contained, stored in product
  share: share, percent, percentage, pct, proportion, ratio, rate, fraction, contribution
  delivery: >-
    outbound logistics, outbound transport*, outbound freight, outbound, delivery, deliveries, distribution,
    transport* to customer*, transport* to the customer, transport* to you, transport* to your, transport to site,
    downstream transport*, a4, a4 transport*, transport* a4, freight to customer, shipping to customer
  stage: >-
    raw material*, materials, material acquisition, acquisition, extraction, pre processing, preprocessing, feedstock*,
    precursor*, ingredient*, upstream, core, downstream, supply chain, supply, inbound, transport*, transportation,
    logistics, freight, shipping, production, manufactur*, manufacture, processing, process*, operations, own operations,
    blending, compounding, synthesis, refining, conversion, assembly, filling, smelting, mining, farming, cultivation,
    agriculture, packaging, packing, energy, electricity, power, heat, steam, fuel*, natural gas, utilities, auxiliar*,
    waste, wastewater, waste water, waste treatment, warehousing, a1, a2, a3, a1 a2, scope 1, scope 2, scope 3,
    scope1, scope2, scope3, scope 1 2, scope 1 and 2, other, others, overhead*, capital goods, infrastructure,
    land management, direct emissions, combustion, methane, ch4, n2o, nitrous oxide, non co2, credit*, on site, onsite
  later_stage: >-
    use, use phase, use stage, usage, end of life, eol, disposal, incineration, landfill, recycling, installation,
    a5, b1, b2, b3, b4, b5, b6, b7, c1, c2, c3, c4, d, module d, modules c, with options, beyond the system boundary
  cradle: cradle
  gate: gate, factory gate, plant gate, works gate, mill gate, exit gate, our gate, farm gate
  grave: grave

  supplier: supplier*, vendor*, seller
  manufacturer: >-
    manufacturer*, producer*, company, companies, organisation, organization, org, firm, business, legal entity, entity,
    maker, data owner, declaration owner, owner of the declaration, epd owner, issued by, submitted by, made by,
    produced by, manufactured by, supplied by
  legal_form: >-
    ltd, limited, plc, llc, llp, inc, corp, corporation, co, company, gmbh, ag, co kg, se, kgaa, sa, s a, sas, s a s, sarl,
    spa, s p a, srl, s r l, sl, s l, s l u, bv, b v, nv, n v, ab, oy, oyj, asa, aps, a/s, lda, ltda, c v, sp z o o, bhd,
    pty, pvt, 有限公司, 株式会社, 有限会社
  customer: customer*, client*, buyer*, purchaser, recipient, prepared for, requested by, addressee
  product: >-
    product*, article*, art, material, raw material, item*, grade*, goods, part, component, substance, chemical,
    commodity, model, prod, mat, brand, variant, declared product, reference product, ingredient*
  name: name*, designation, title, trade name, brand name, tradename
  description: description, desc, descr, short text, text
  id: >-
    id, ids, identifier*, identification, number, no, nr, num, code*, ref, reference, sku, gtin, ean, urn, sap, erp,
    duns, bpn, key
  facility: >-
    facility, facilities, site, sites, plant, factory, works, mill, refinery, location, place, production site*,
    manufacturing site*, production plant, manufacturing plant, production location, manufacturing location,
    place of production, place of manufacture, site of production, site of manufacture, produced at, manufactured at
  country: country, geography, geography country, origin, made in, country code, country of manufacture, geographic scope,
    geographical scope
  delivered_to: >-
    delivered to, ship to, shipped to, site supplied, delivery site, delivery location, delivery address, destination,
    customer site, customer plant, customer location, receiving site, receiving plant, place of delivery, delivery point

  declared_unit: >-
    declared unit*, du, decl unit, reference unit, ref unit, reference quantity, reference amount, reference flow,
    unit of analysis, base unit, basis unit, base quantity, reporting unit, product unit, unit of product, unit declared,
    declared quantity, declared amount, calculation basis, reporting basis, reference basis, unit basis,
    quantity to which values refer, quantity to which the values refer
  functional_unit: functional unit, fu
  basis: basis, per, refer* to, relate* to, apply to, applies to, expressed per, given per, normalised to, base
  unit: unit*, uom, unit of measure, unit of measurement, units of measure, measure, measurement, measurement unit, u/m, dimension
  amount: amount*, quantity, quantities, qty, volume, tonnage
  mass: mass, weight, wt, net weight, net mass, unit weight, piece weight, grammage, basis weight, conversion factor to 1 kg
  density: density, bulk density, specific weight
  container: >-
    drum*, bag*, sack*, ibc, ibcs, pallet*, pail*, can, cans, canister*, bottle*, box, boxes, carton*, case, roll*, reel*,
    coil*, sheet, pack, packs, package*, container*, barrel*, bbl, tote*, batch, lot, truck, truckload, shipment, tank,
    keg, jerrycan*, bale*, pair, set, dozen, tube, cartridge, big bag*, order, delivery
  portion: >-
    dry, dry matter, dry mass, dry weight, dry basis, dm, bone dry, active, actives, active substance, active matter,
    active ingredient, solids, solid content, anhydrous, 100 % basis, pure substance, contained metal, nitrogen, p2o5, k2o,
    protein

  period: >-
    period*, timeframe, time frame, time period, time span, time coverage, temporal coverage, temporal scope,
    time boundary, data vintage, vintage, data collection, data collection period, dates, date range
  year: year*, yr, base year, calendar year, cy, full year
  fiscal_year: fy, fiscal year, financial year, business year, fiscal
  year_ending: year ended, year ending, year to, 12 months to, 12 months ended, 12 months ending, twelve months to
  quarter: q, quarter, qtr
  half_year: h, half, half year, hy
  first: first, st
  second: second, nd
  third: third, rd
  fourth: fourth, th
  start: start*, from, begin*, beginning, since, first day, between
  end: end, ends, ending, to, until, till, through, thru, last day
  date: date, dated, day, as of
  calculated: calculation, calculated, computed, assessment, study

  boundary: boundary, boundaries, system boundary, system boundaries, life cycle scope, lifecycle scope, lca scope,
    life cycle boundary, system limits, system scope
  scope: scope, coverage, life cycle, lifecycle, stages covered, stages included, modules declared, declared modules,
    life cycle stages, modules, stages
  standards: standard*, norm, norms, guideline*, cross sectoral standard*, standard ref, framework, protocol
  method: method*, methodology, approach, procedure, rules, rule, key
  allocation: allocation, allocated, co product allocation, multi output allocation
  gwp: >-
    ipcc report, ipcc version, gwp set, gwp source, gwp version, gwp values, gwp factors, characterization factor*,
    characterisation factor*, assessment report, impact method, lcia method, impact assessment method
  pcr: pcr, pcrs, product category rule*, product or sector specific rules, sector specific rules, rule name*
  reviewed: >-
    reviewed, review, verified, verification, assurance, assured, audited, audit, certified, validated, critical review,
    third party, 3rd party, externally, independently, independent
  recycled: recycled, recyclate, recycled material, post consumer, scrap, secondary material, recycling content
  primary_data: primary data, pds
  secondary_sources: >-
    secondary data, secondary emission factor*, secondary emission factor* source*, background data, background database*,
    database*, emission factor source*, emission factor database, source of emission factors, lci database
  offsets: offset*, offsetting, compensation, compensated, carbon credit*, credits retired, retired credits,
    offset credit*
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
  comments: comment*, remark*, note, notes, nb, observation*, additional information, further information, footnote*

  label: >-
    indicator*, parameter*, question*, field*, item*, attribute*, property, technical property, category, metric, kpi,
    impact category, impact categories, environmental indicator, data point, data field, data item, topic, label, key,
    characteristic, criterion, aspect, emission* type, emission* category, emission* source, component, description,
    information, requirement, element, variable, breakdown, position, source, type, contribution
  stage_label: stage*, phase*, module*, life cycle stage*, lifecycle stage*, life cycle phase*, life cycle module*, step,
    process step, process stage
  numbering: no, nr, pos, line, row, serial, s/n, s no, sr no, sl no, index, section, ref
  example: example*, e g, eg, for example, sample row, sample entry, sample data, specimen, dummy, illustrative
  guidance: >-
    guidance, help, hint*, instruction*, explanation*, definition*, description, format, data type, type, required,
    mandatory, optional, clause, accepted value*, allowed value*, reporting rule, methodology section, text, string,
    numeric, number only, decimal, free text, pick from list, drop down, dropdown, select, choose, enter, please, fill in,
    yyyy, do not overwrite, number, date
  correction: >-
    correction*, corrected, correct value, correct figure, erratum, errata, should read, should be, must read,
    typo, amended, mistake
  not_actual: >-
    target*, goal, forecast, projected, projection, budget, plan, benchmark, superseded, withdrawn, obsolete
  raw_materials: >-
    raw material*, upstream, feedstock*, scope 3, purchased materials
  net_mass: >-
    net weight, net mass, net wt, net content*, contents, fill weight, net fill
  on_top: >-
    to be added, on top, in addition, additional, additionally
  deducted: >-
    deducted, subtracted, netted, net of, after, reduced by
  comparison: >-
    previous, previously, prior year, last year, year before, former, formerly, old, earlier, superseded, baseline, target*,
    goal, forecast, planned, projected, projection, budget, benchmark*, industry, sector average, market average, generic,
    conventional, competitor*, comparison, compared, vs, versus, change, delta, difference, deviation, variance, trend,
    reduction*, saving*, saved, avoided, improvement, uncertainty, tolerance, lower bound, upper bound, range, limit,
    threshold, default value, reference value, fossil reference, fossil equivalent, fossil comparator, scenario, py, plan,
    plasticseurope, plastics europe, worldsteel, literature
  turnover: >-
    annual, annually, yearly, per annum, monthly, delivered, shipped, sold, sales, ordered, order, purchased, purchase*,
    supplied, produced, output, shipment*, consignment, batch, absolute, corporate, company wide, invoice*, contract,
    unitary product amount
  impact: >-
    acidification, eutrophication, ozone, odp, ap, ep, pocp, adp, adpe, adpf, wdp, abiotic, depletion, resource*,
    toxicity, ecotoxicity, particulate*, ionising, ionizing, radiation, photochemical, smog, water, freshwater, marine,
    terrestrial, primary energy, energy demand, energy use, energy consumption, consumption, ced, pere, perm, pert, penre,
    penrm, penrt, land occupation, land area, gwp20, gwp 20, gwp500, gwp 500, gtp, gtp100, so2, nox, cfc, cfc11, nmvoc, voc,
    sb, po4, p eq, n eq, mol, ctue, ctuh, pt, kbq, ethene, c2h4, biodiversity, renewable, water footprint, ccs, ccu,
    capture, technological
  other: >-
    price*, cost*, spend, revenue, currency, eur, usd, gbp, chf, jpy, cny, rmb, pln, brl, euro, euros, dollar*, vat, tax,
    discount, incoterm*, moq, lead time, contact*, e mail, email, mail, phone, telephone, tel, mobile, fax, address, street,
    city, postcode, zip, website, web, url, link, person, responsible, manager, author, prepared by, completed by,
    signature, signed, signatory, position, job title, role, department, queries, cas, ec number, hs code, cn code, tariff,
    customs, reach, inci, family, group, class, category, classification*, segment, application, form, physical state,
    colour, color, viscosity, purity, concentration, thickness, width, length, size, dimensions, capacity, pack size,
    packaging size, packaging type, gross weight, tare, shelf life, stock, status, version, revision, valid, validity,
    expiry, expires, issued, issue, published, created, updated, modified, changed, last changed, submission, page,
    document, certificate, software, tool, distance, region, subdivision, employees, confidential, verifier, provider,
    operator, spec, specification, quality, rating, dqr, lifetime, service life, moisture
  "yes": "yes, y, true, verified, reviewed, certified, assured, audited, limited, reasonable, limited assurance, done"
  "no": "no, n, false, none, not, not yet, unverified, pending, planned, self declared"
  unknown: >-
    n/a, na, n a, n d, nd, null, tbd, tbc, unknown, not known, not yet known, not available, not applicable, not provided,
    to be confirmed, to be determined, to be provided, not calculated, not assessed, not declared, not reported, no data,
    mnd, mna, ina

choices:
  boundary:
    cradle-to-gate: a1 a3, a1 to a3, a1 3, a1 a2 a3, a1 + a2 + a3, ex works, product stage
    cradle-to-customer: a1 a4, a1 to a4, cradle to site, cradle to delivery
    cradle-to-grave: a1 c4, a1 to c4, full life cycle, whole life cycle, entire life cycle, whole life
  allocation:
    none: no allocation, none, not needed, not necessary, not required, no co product*, single product, single output
    subdivision: subdivision, sub division, subdivided
    system-expansion: system expansion, substitution, avoided burden
    mass: mass, weight
    energy: energy, energy content, calorific value, heating value, lhv, hhv
    volume: volume, volumetric
    exergy: exergy
    physical: physical
    economic: economic, price*, revenue, market value, monetary, value based, by value
    pcr: pcr, product category rule*
  gwp:
    AR4: ar4, ar 4, fourth assessment, ipcc 2007
    AR5: ar5, ar 5, fifth assessment, ipcc 2013, ipcc 2014
    AR6: ar6, ar 6, sixth assessment, ipcc 2021

units:
  mg: mg, milligram*
  g: g, gr, gm, gram, grams, gramme*
  kg: kg, kgs, kilo, kilos, kilogram*
  t: t, tonne, tonnes, metric ton, metric tons, metric tonne*
  kt: kt, kilotonne*, kiloton*
  lb: lb, lbs, pound, pounds
  short ton: short ton, short tons, us ton, us tons
  long ton: long ton, long tons, imperial ton*
  ton: ton, tons, mt, mts
  oz: oz, ounce*
  ml: ml, millilit*, cm3
  l: l, ltr, litre*, liter*, dm3
  hl: hl, hectolit*
  m3: m3, cbm, cubic metre*, cubic meter*
  US gal: us gal, us gallon*
  imperial gal: imperial gal, imperial gallon*, uk gallon*
  gal: gal, gallon*
  m: m, metre, metres, meter, meters, linear metre*, linear meter*, running metre*, running meter*
  km: km, kilomet*
  m2: m2, sqm, sq m, square metre*, square meter*
  tkm: tkm, t km, tonne km, tonne kilomet*, ton kilomet*
  kWh: kwh, kilowatt hour*
  MWh: mwh, megawatt hour*
  MJ: mj, megajoule*
  GJ: gj, gigajoule*
  piece: piece, pieces, pc, pcs, pce, ea, each, item, items, part, parts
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
