# yaml-language-server: $schema=../schemas/pack.json
# Proba has not reviewed or endorsed this pack.
id: proba
version: 1.2.0
title: Credits for low-carbon building products by Proba PM.0003, which is a consultation draft
extends: pcf-core  # For its checks on EPDs.
kinds: [project]
source:
  title: Proba PM.0003, on the use of low-carbon building materials (a draft for public consultation)
  revision: "0.95"
  name: Proba

parameters:
  proba_gwp: {value: AR5, clause: Definitions}
  credit_size: {value: 1 t CO2e, clause: Definitions}
  co2_per_carbon: {value: 3.667, clause: "3.5", note: The text's rounding of 44 / 12.}
  middle_cycle: {value: 35 year, clause: "1.5.1"}
  long_cycle: {value: 100 year, clause: "1.5.1"}
  deforestation_cutoff: {value: 2020-12-31, clause: "1.5.2"}
  eu_countries:
    value: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK]
    clause: "1.5.2"
  common_practice: {value: 20 %, clause: "1.6.1", note: Exactly this much is not yet common practice.}
  shortest_period: {value: 5, clause: "1.7"}
  longest_period: {value: 10, clause: "1.7"}
  oldest_report: {value: 15, clause: "3.1"}
  longest_life: {value: 120 year, clause: "3.2", note: Our own guard against a building life that multiplies the credits.}
  most_lifetimes: {value: 4, clause: "3.2", note: Our own guard against a baseline life that does so.}
  most_per_kg: {value: 50, clause: "3.2", note: "Our own guard against a wrong unit, in kg CO2e per kg."}
  most_times_product: {value: 20, clause: "3.2", note: Our own guard against sides in different units.}
  most_carbon: {value: 60 %, clause: "3.5", note: Our own guard against CO2 or biomass given as carbon.}
  share_rounding: {value: 0.1 %, clause: "3.3", note: Three shares of 33.3 % are a whole market.}
  lowest_factor: {value: 50 %, clause: "3.5.1", note: Our own guard against an uncertainty given as the factor.}
  r_value:
    value:
      [Rc, Rd, R-value, R value, Rvalue, R-waarde, R-Wert, thermal resistance, warmteweerstand, Wärmedurchlasswiderstand,
       résistance thermique, RSI, R]
    clause: "3.4"
    used_in: calculation
    note: What stands before an R-value in a performance. The first that is found holds.
  u_value:
    value: [U-value, U value, U-waarde, U-Wert, thermal transmittance, Uw, Uc, Ug, U]
    clause: "3.4"
    used_in: calculation
    note: Likewise for a U-value, of which less insulates better.
  metric_values:
    value: [Rc, Rd, RSI, R-waarde, R-Wert, U-waarde, U-Wert, Uw, Uc, Ug]
    clause: "3.4"
    used_in: calculation
    note: Those of these names that are metric even where the other performances are in US units.
  scale_limit:
    value: 10 %
    clause: "3.2"
    note: Our own limit. Properties that disagree by less give only a warning, since thicknesses are often nominal.
  undeclared_land_use:
    value: 5 %
    clause: "3.1"
    note: Our own allowance, as a share of the total, for a land use part that an EPD does not declare.
  surcharge: {value: 30 %, clause: Appendix 2}
  plain_answers:
    value:
      ["yes", "no", "y", "n", "true", "false", "1", "0", none, verified, certified, ja, j, nee, neen, geen, waar, onwaar,
       geverifieerd, nein, keine, wahr, falsch, geprüft, verifiziert, oui, non, vrai, faux, sí, sì, si, verdadero, vero,
       falso, sim, não, verdadeiro, tak, nie, prawda, fałsz, 是, 是的, 否, 不是, 无, 無, 没有, はい, いいえ, あり, なし]
    clause: "1.5.2"
    used_in: calculation
    note: A yes or no on which credits rest must be one of these and nothing more, since a remark may take it back.
  document_words:
    value:
      [POD, PDD, LCA, EPD, ERP, overview, document, documents, file, files, folder, dossier, archive, attachment, attached,
       annex, annexes, appendix, section, sections, chapter, part, paragraph, page, pages, p, pp, table, tab, sheet,
       spreadsheet, workbook, contract, contracts, agreement, agreements, order, orders, letter, invoice, invoices,
       ledger, book, books, accounts, accounting, register, records, export, report, study, analysis, assessment,
       evaluation, justification, statement, declaration, certificate, memo, form, plan, protocol, case, calculation,
       bijlage, hoofdstuk, paragraaf, overeenkomst, factuur, facturen, grootboek, rapport, formulier, Anhang, Anlage,
       Kapitel, Abschnitt, Vertrag, Rechnung, Rechnungen, Bericht, annexe, chapitre, contrat, facture, factures]
    clause: "5"
    used_in: calculation
    note: Kinds of document and their parts. A proof needs one of these, or else a number or a file's name.
  linking_words:
    value:
      [a, an, the, our, and, of, in, "on", at, to, with, by, for, from, see, dated, signed, final, version, rev, ref,
       number, project, sales, sale, purchase, supply, delivery, offtake, framework, construction, constructor,
       contractor, builder, customer, customers, system, administration, financial, investment, business, cost, IRR,
       NPV, additionality, permanence, durability, service, life, storage, carbon, risk, risks, mitigation, monitoring,
       Proba, January, February, March, April, May, June, July, August, September, October, November, December, zie,
       en, van, met, siehe, und, vom, mit, voir, et, du, avec]
    clause: "5"
    used_in: calculation
    note: What else may stand in the reference to a proof without qualifying it.
  note_keys:
    value:
      [note, notes, comment, comments, remark, remarks, description, source, sources, reference, references, url, link,
       title, id, author, contact, email, phone, address, website, manufacturer, opmerking, opmerkingen, toelichting,
       omschrijving, bron, Anmerkung, Bemerkung, Beschreibung, Quelle, remarque, commentaire]
    clause: "3.5"
    used_in: calculation
    note: Unknown keys that only warn. Any other may hold something on which the credits depend, and is an error.
  shown_by_year: {value: total, clause: "3.5", used_in: calculation}
  sensitivity_step: {value: 10 %, clause: "3.5.1", used_in: calculation}

fields:
  name: {required: true, meta: {applies_to: project, clause: "1.2"}}
  developer: {required: true, meta: {applies_to: project, clause: "1.2"}}
  sourcing.indigenous_or_customary_land: {required: true, meta: {applies_to: project, clause: "1.5.2"}}
  product.type: {required: true, meta: {applies_to: substitution, clause: "1.5"}}
  scenario: {required: true, meta: {applies_to: project, clause: "1.6"}}
  additionality.required_by_law: {required: true, meta: {applies_to: project, clause: "1.6"}}
  additionality.subsidy_covers_cost: {required: true, meta: {applies_to: project, clause: "1.6"}}
  additionality.adoption: {required: true, meta: {applies_to: project, clause: "1.6"}}
  crediting_period.start: {required: true, meta: {applies_to: project, clause: "1.7"}}
  crediting_period.years: {required: true, meta: {applies_to: project, clause: "1.7"}}
  product.report.year: {required: true, meta: {applies_to: substitution, clause: "3.1"}}
  report.year: {required: true, meta: {applies_to: baseline, clause: "3.1"}}
  country: {required: true, meta: {applies_to: project, clause: "3.2"}}
  functional_unit.amount: {required: true, meta: {applies_to: substitution, clause: "3.2"}}
  functional_unit.product_type: {required: true, meta: {applies_to: substitution, clause: "3.2"}}
  functional_unit.performance: {required: true, meta: {applies_to: substitution, clause: "3.2"}}
  functional_unit.service_life: {required: true, meta: {applies_to: substitution, clause: "3.2"}}
  product.service_life: {required: true, meta: {applies_to: substitution, clause: "3.2"}}
  service_life: {required: true, meta: {applies_to: baseline, clause: "3.2"}}
  share: {required: true, meta: {applies_to: baseline, clause: "3.3"}}
  quantities: {required: true, meta: {applies_to: substitution, clause: "3.5"}}
  buffer: {required: true, meta: {applies_to: project, clause: "3.5"}}
  uncertainty: {required: true, meta: {applies_to: uncertainty, clause: "3.5.1"}}

results:
  - id: units
    applies_to: substitution
    clause: "1.7"
    unit: number
    formula: >-
      sum(each.units for each in sales
      if each.year >= crediting_period.start and each.year < crediting_period.start + crediting_period.years
      and not (present(crediting_period.regulated_from) and each.year >= crediting_period.regulated_from))
  - id: units_outside
    applies_to: substitution
    clause: "1.7"
    unit: number
    formula: >-
      sum(each.units for each in sales
      if each.year < crediting_period.start or each.year >= crediting_period.start + crediting_period.years)
  - id: units_regulated
    applies_to: substitution
    clause: "1.6.1"
    unit: number
    formula: sum(each.units for each in sales) - units - units_outside
  - id: markup
    applies_to: substitution
    clause: Appendix 2
    unit: "%"
    formula: surcharge if present(product.report.category) and product.report.category == "3" else 0
  - id: life_correction
    applies_to: substitution
    clause: 3.5, equation 1
    unit: number
    formula: functional_unit.service_life / product.service_life
  - id: baseline_per_unit
    applies_to: substitution
    clause: 3.5, equation 1
    unit: kg CO2e
    note: Module D counts only where both sides declare it.
    formula: >-
      sum(each.share * (each.a_to_c + (each.module_d if all_declare_d else 0))
      * functional_unit.service_life / each.service_life for each in baseline)
  - id: life_cycle
    applies_to: substitution
    clause: 3.5, equation 1
    unit: kg CO2e
    formula: product.a_to_c + (product.module_d if all_declare_d else 0)
  - id: project_per_unit
    applies_to: substitution
    clause: 3.5, equation 1
    unit: kg CO2e
    note: The surcharge never improves a negative footprint.
    formula: (life_cycle + abs(life_cycle) * markup) * life_correction
  - id: carbon_as_co2
    applies_to: substitution
    clause: 3.5, equation 3
    unit: kg CO2e
    note: An EPD's carbon is claimed only for a biobased product, or where the project states it.
    formula: >-
      as_co2e(product.carbon * co2_per_carbon)
      if product.states_carbon or (product.type == "biobased" and present(product.carbon))
      else 0 * product.a_to_c
  - id: stored_per_unit
    applies_to: substitution
    clause: 3.5, equation 3
    unit: kg CO2e
    formula: carbon_as_co2 * (1 - markup)
  - id: storage_life
    applies_to: substitution
    clause: "1.8"
    unit: year
    formula: min(functional_unit.service_life, product.service_life)
  - {id: baseline_emissions, applies_to: substitution, clause: "3.5, equation 1", unit: t CO2e, formula: baseline_per_unit * units}
  - {id: project_emissions, applies_to: substitution, clause: "3.5, equation 1", unit: t CO2e, formula: project_per_unit * units}
  - id: removal
    applies_to: substitution
    clause: 3.5, equation 3
    unit: t CO2e
    formula: stored_per_unit * units * life_correction
  - id: removal_once
    applies_to: substitution
    clause: 3.5, equation 3
    unit: t CO2e
    formula: stored_per_unit * units * min(life_correction, 1)

  - id: baseline_emissions
    applies_to: project
    label: Baseline emissions
    clause: 3.5, equation 1
    unit: t CO2e
    formula: sum(each.baseline_emissions for each in products)
  - id: project_emissions
    applies_to: project
    label: Project emissions
    clause: 3.5, equation 1
    unit: t CO2e
    formula: sum(each.project_emissions for each in products)
  - id: reduction
    applies_to: project
    label: Reduction
    clause: 3.5, equation 2
    unit: t CO2e
    note: Clause 1.11 takes leakage off the reduction.
    formula: baseline_emissions - project_emissions - (leakage if present(leakage) else 0)
  - id: removal
    applies_to: project
    label: Removal
    clause: 3.5, equation 3
    unit: t CO2e
    formula: sum(each.removal for each in products)
  - id: uncertainty_applied
    applies_to: project
    label: Kept after uncertainty
    clause: "3.5.1"
    unit: "%"
    note: Independent uncertainties of the factors of one product add in quadrature, as in the IPCC's approach 1.
    formula: >-
      uncertainty_factor if present(uncertainty_factor)
      else max(1 - sqrt(sum(each.uncertainty * each.uncertainty for each in uncertainties)), 0)
  - id: total
    applies_to: project
    label: Total
    clause: 3.5, equation 4
    unit: t CO2e
    formula: (reduction + removal) * uncertainty_applied
  - id: buffer_pool
    reported_as: buffer
    applies_to: project
    label: Buffer pool
    clause: "3.5"
    unit: t CO2e
    formula: max(total, 0) * buffer
  - id: credits
    applies_to: project
    label: Credits
    clause: "5"
    unit: number
    zero_on_error: true
    formula: floor(max(total - buffer_pool, 0) / credit_size)
  - id: removal_credits
    applies_to: project
    label: Removal credits
    clause: "3.5"
    unit: number
    zero_on_error: true
    note: >-
      The note on equation 4 lets a project claim its removals and reductions apart. Each is then rounded down by
      itself. A negative reduction comes off the removals.
    formula: min(floor(max(removal, 0) * uncertainty_applied * (1 - buffer) / credit_size), credits)
  - id: reduction_credits
    applies_to: project
    label: Reduction credits
    clause: "3.5"
    unit: number
    zero_on_error: true
    formula: min(floor(max(reduction, 0) * uncertainty_applied * (1 - buffer) / credit_size), credits - removal_credits)

rules:
  - id: footprint-is-lower
    applies_to: substitution
    clause: "1.5"
    require: project_per_unit < baseline_per_unit
    field: product.emissions
    message: >-
      {product.name} emits {project_per_unit} per functional unit, which is not below the baseline's
      {baseline_per_unit}.
    fix: Only a product with a lower footprint than its baseline is eligible.
    examples:
      pass:
        - {project_per_unit: 9.9, baseline_per_unit: 10}
      fail:
        - {project_per_unit: 10, baseline_per_unit: 10}

  - id: product-lasts
    applies_to: substitution
    clause: "1.5.2"
    require: product.service_life >= middle_cycle
    field: product.service_life
    note: Clause 1.5.1 says both more than and at least 35 years. Exactly 35 is eligible.
    message: >-
      {product.name} lasts {product.service_life}, and a product under {middle_cycle} is not eligible.
    fix: Check its reference service life.
    examples:
      pass:
        - {product.service_life: 35 years}
      fail:
        - {product.service_life: 34 years}

  - id: building-lasts
    applies_to: substitution
    clause: "1.8"
    note: Any sign of stored carbon counts, whatever the product's type, as it does for the exclusions of land.
    when: product.stores_carbon
    require: functional_unit.service_life >= middle_cycle
    field: functional_unit.service_life
    message: The building lasts {functional_unit.service_life}, so carbon is not stored for {middle_cycle}.
    causes:
      - when: product.type != "biobased" and product.held_uptake > 0
        say: The figures of {product.name} show carbon worth {product.held_uptake}.
    fix: Check the building's expected life.
    examples:
      pass:
        - {product.stores_carbon: yes, functional_unit.service_life: 35 years}
        - {product.stores_carbon: no, functional_unit.service_life: 30 years}
      fail:
        - {product.stores_carbon: yes, functional_unit.service_life: 34 years}

  - id: use-is-not-short-term
    applies_to: substitution
    clause: "1.5.2"
    severity: warning
    when: not product.stores_carbon
    require: functional_unit.service_life >= middle_cycle
    field: functional_unit.service_life
    note: The text excludes products designed for short use, and gives storage as its reason. Without any, this warns.
    message: >-
      {product.name} is used for {functional_unit.service_life}, and a product for use under {middle_cycle} is not
      eligible.
    causes:
      - when: life_correction < 1
        say: Equation 1 counts only {project_per_unit} of its {life_cycle}, as if it served its whole life.
    fix: Show the verifier that it stays in use afterwards. Otherwise claim no credits for it.
    examples:
      pass:
        - {product.stores_carbon: no, functional_unit.service_life: 35 years}
      fail:
        - {product.stores_carbon: no, functional_unit.service_life: 34 years}

  - id: product-life-is-within-epd
    applies_to: substitution
    clause: "3.2"
    when: present(product.epd_service_life)
    require: product.service_life <= product.epd_service_life
    field: product.service_life
    message: >-
      {product.name} is said to last {product.service_life}, and its EPD gives {product.epd_service_life}.
    fix: Give the EPD's reference service life.
    examples:
      pass:
        - {product: {service_life: 50 years, epd_service_life: 50 years}}
      fail:
        - {product: {service_life: 51 years, epd_service_life: 50 years}}

  - id: product-life-is-not-cut
    applies_to: substitution
    clause: "3.2"
    severity: warning
    when: present(product.epd_service_life) and (stored_per_unit > 0 or life_cycle < 0)
    require: product.service_life >= product.epd_service_life
    field: product.service_life
    message: >-
      {product.name} is said to last {product.service_life}, and its EPD gives {product.epd_service_life}. The shorter
      life counts more stored carbon.
    fix: Give the EPD's reference service life, or show the verifier why it does not hold.
    examples:
      pass:
        - {stored_per_unit: 1, product: {service_life: 50 years, epd_service_life: 50 years}}
        - {stored_per_unit: 0, life_cycle: 0, product: {service_life: 49 years, epd_service_life: 50 years}}
      fail:
        - {stored_per_unit: 1, product: {service_life: 49 years, epd_service_life: 50 years}}

  - id: baseline-life-is-not-cut
    applies_to: baseline
    clause: "3.2"
    severity: warning
    when: present(epd_service_life)
    require: service_life >= epd_service_life
    field: service_life
    message: >-
      {name} is said to last {service_life}, and its EPD gives {epd_service_life}. The shorter life raises the baseline.
    fix: Give the EPD's reference service life, or show the verifier why it does not hold.
    examples:
      pass:
        - {service_life: 50 years, epd_service_life: 50 years}
      fail:
        - {service_life: 49 years, epd_service_life: 50 years}

  - id: building-life-is-plausible
    applies_to: substitution
    clause: "3.2"
    severity: warning
    require: functional_unit.service_life <= longest_life
    field: functional_unit.service_life
    message: >-
      The building is said to last {functional_unit.service_life}, which is over {longest_life}. The credits grow in
      step with that life.
    fix: Give the life that the building is designed for, or show the verifier why it lasts longer.
    examples:
      pass:
        - {functional_unit.service_life: 120 years}
      fail:
        - {functional_unit.service_life: 121 years}

  - id: baseline-life-is-plausible
    applies_to: substitution
    clause: "3.2"
    severity: warning
    when: present(baseline_lifetimes)
    require: baseline_lifetimes <= most_lifetimes
    field: baseline
    message: Equation 1 counts a baseline product {baseline_lifetimes} times, since the building outlasts it so often.
    fix: Check both service lives, and show the verifier that it is replaced so often.
    examples:
      pass:
        - {baseline_lifetimes: 4}
      fail:
        - {baseline_lifetimes: 4.1}

  - id: long-cycle-lasts
    applies_to: substitution
    clause: "1.5.1"
    when: otherwise(product.cycle, "middle") == "long"
    require: storage_life >= long_cycle
    field: product.cycle
    message: >-
      {product.name} is called long-cycle, but its carbon is stored for {storage_life}, not {long_cycle}.
    fix: Call it middle-cycle. Storage lasts the shorter of the product's and the building's life.
    examples:
      pass:
        - {product.cycle: long, storage_life: 100 years}
      fail:
        - {product.cycle: long, storage_life: 99 years}

  - id: recycling-energy-is-low-carbon
    applies_to: substitution
    clause: "1.5.1"
    when: product.type == "recycled" or present(product.low_carbon_energy)
    note: The answer is about recycling, so it counts under any type. A product can be both biobased and recycled.
    require: present(product.low_carbon_energy) and product.low_carbon_energy
    field: product.low_carbon_energy
    message: >-
      {product.name} is not stated to be recycled with low-carbon or renewable energy.
    fix: >-
      If it is, give low_carbon_energy: yes. For a product that is not recycled, leave that out.
    examples:
      pass:
        - {product.type: recycled, product.low_carbon_energy: yes}
      fail:
        - {product.type: recycled}
        - {product.type: recycled, product.low_carbon_energy: no}
        - {product.type: biobased, product.low_carbon_energy: no}

  - id: no-indigenous-land
    applies_to: project
    clause: "1.5.2"
    require: not sourcing.indigenous_or_customary_land
    field: sourcing.indigenous_or_customary_land
    message: The raw material comes from indigenous or customary land, which is not eligible.
    fix: Source it elsewhere.
    examples:
      pass:
        - {sourcing.indigenous_or_customary_land: no}
      fail:
        - {sourcing.indigenous_or_customary_land: yes}

  - id: no-wetland
    applies_to: project
    clause: "1.5.2"
    note: >-
      By the note in 1.5.1 a product with a share of biobased material is biobased. So the exclusions of land hold for
      any product that claims stored carbon or whose figures show much of it, whatever its type.
    when: >-
      stores_carbon or
      (shows_uptake and present(sourcing.wetland_or_peatland) and sourcing.wetland_or_peatland)
    require: present(sourcing.wetland_or_peatland) and not sourcing.wetland_or_peatland
    field: sourcing.wetland_or_peatland
    message: A crop must not grow on wetland or peatland, and the project does not rule that out.
    fix: >-
      If none of it does, give wetland_or_peatland: no.
    examples:
      pass:
        - {stores_carbon: yes, sourcing.wetland_or_peatland: no}
      fail:
        - {stores_carbon: yes, sourcing.wetland_or_peatland: yes}
        - {stores_carbon: no, shows_uptake: yes, sourcing.wetland_or_peatland: yes}
        - {stores_carbon: yes}

  - id: no-protected-area
    applies_to: project
    clause: "1.5.2"
    when: >-
      stores_carbon or
      (shows_uptake and present(sourcing.protected_area) and sourcing.protected_area)
    require: present(sourcing.protected_area) and not sourcing.protected_area
    field: sourcing.protected_area
    message: A crop must not grow in a protected area, and the project does not rule that out.
    fix: >-
      If none of it does, give protected_area: no.
    examples:
      pass:
        - {stores_carbon: yes, sourcing.protected_area: no}
      fail:
        - {stores_carbon: yes, sourcing.protected_area: yes}
        - {stores_carbon: no, shows_uptake: yes, sourcing.protected_area: yes}
        - {stores_carbon: yes}

  - id: no-deforestation
    applies_to: project
    clause: "1.5.2"
    when: >-
      stores_carbon or
      (shows_uptake and ((present(sourcing.deforested) and sourcing.deforested) or present(sourcing.deforested_on)))
    require: >-
      (present(sourcing.deforested) and not sourcing.deforested and not present(sourcing.deforested_on)) or
      (present(sourcing.deforested_on) and sourcing.deforested_on <= deforestation_cutoff and
      present(sourcing.country) and is_one_of(sourcing.country, eu_countries))
    field: sourcing.deforested
    note: The cut-off date is given for the EU alone, so elsewhere no deforested land is eligible.
    message: A crop must not grow on deforested land, except in the EU on land cleared by {deforestation_cutoff}.
    causes:
      - when: present(sourcing.deforested_on) and sourcing.deforested_on > deforestation_cutoff
        say: The land was cleared on {sourcing.deforested_on}, which is after that day.
      - when: present(sourcing.deforested_on) and present(sourcing.country)
        say: The crop grows in {sourcing.country}, which is not the code of a country of the EU.
      - when: present(sourcing.deforested_on)
        say: Sourcing has no country, which is needed as a code such as PL.
      - when: present(sourcing.deforested)
        say: Sourcing has no deforested_on, which is needed beside its country.
      - when: not present(sourcing.deforested)
        say: Sourcing does not answer deforested with yes or no.
    fix: Correct sourcing if it is incomplete or wrong. Otherwise the crop must come from other land.
    examples:
      pass:
        - {stores_carbon: yes, sourcing.deforested: no}
        - {stores_carbon: yes, sourcing: {deforested: yes, deforested_on: 2020-12-31, country: PL}}
      fail:
        - {stores_carbon: yes}
        - {stores_carbon: yes, sourcing.deforested: yes}
        - {stores_carbon: no, shows_uptake: yes, sourcing.deforested: yes}
        - {stores_carbon: yes, sourcing: {deforested: no, deforested_on: 2021-01-01, country: PL}}
        - {stores_carbon: yes, sourcing: {deforested: yes, deforested_on: 2019-01-01, country: BR}}
        - {stores_carbon: yes, country: PL, sourcing: {deforested: yes, deforested_on: 2019-01-01}}

  - id: excluded-land-grows-no-crop
    applies_to: project
    clause: "1.5.2"
    severity: warning
    when: not shows_uptake
    require: >-
      not (present(sourcing.wetland_or_peatland) and sourcing.wetland_or_peatland) and
      not (present(sourcing.protected_area) and sourcing.protected_area) and
      not (present(sourcing.deforested) and sourcing.deforested) and not present(sourcing.deforested_on)
    note: The text excludes such land for crops alone, and not for a quarry.
    message: >-
      The raw material comes from land on which no crop may grow. That passes only because no product is biobased or
      shows stored carbon.
    fix: If a product holds any plant material, give its type as biobased.
    examples:
      pass:
        - {shows_uptake: no, sourcing.protected_area: no}
      fail:
        - {shows_uptake: no, sourcing.protected_area: yes}
        - {shows_uptake: no, sourcing.wetland_or_peatland: yes}
        - {shows_uptake: no, sourcing.deforested: yes}

  - id: not-required-by-law
    applies_to: project
    clause: "1.6"
    require: not additionality.required_by_law
    field: additionality.required_by_law
    message: The law requires the product, so the project is not additional.
    fix: If the mandate starts later, give no here, and its year under crediting_period as regulated_from.
    examples:
      pass:
        - {additionality.required_by_law: no}
      fail:
        - {additionality.required_by_law: yes}

  - id: mandate-comes-later
    applies_to: project
    clause: "1.6.1"
    when: present(crediting_period.regulated_from)
    require: crediting_period.regulated_from > crediting_period.start
    field: crediting_period.regulated_from
    message: The law requires the product from the start of the crediting period, so the project is not additional.
    fix: Check both years.
    examples:
      pass:
        - {crediting_period: {start: 2026, regulated_from: 2027}}
      fail:
        - {crediting_period: {start: 2026, regulated_from: 2026}}

  - id: not-paid-by-subsidy
    applies_to: project
    clause: "1.6"
    require: not additionality.subsidy_covers_cost
    field: additionality.subsidy_covers_cost
    message: Subsidies cover the extra cost, so the project is not additional.
    fix: Show the gap that remains after them.
    examples:
      pass:
        - {additionality.subsidy_covers_cost: no}
      fail:
        - {additionality.subsidy_covers_cost: yes}

  - id: not-common-practice
    applies_to: project
    clause: "1.6.1"
    when: scenario == "offsetting"
    require: additionality.adoption <= common_practice
    field: additionality.adoption
    message: Adoption is {additionality.adoption}, and above {common_practice} the product is common practice.
    fix: Such a project can earn insetting credits only.
    examples:
      pass:
        - {scenario: offsetting, additionality.adoption: 20 %}
        - {scenario: insetting, additionality.adoption: 25 %}
      fail:
        - {scenario: offsetting, additionality.adoption: 20.1 %}

  - id: period-has-its-length
    applies_to: project
    clause: "1.7"
    require: shortest_period <= crediting_period.years and crediting_period.years <= longest_period
    field: crediting_period.years
    message: The crediting period is {crediting_period.years} years, and must be {shortest_period} to {longest_period}.
    fix: Change it. A period can be renewed after a new validation.
    examples:
      pass:
        - {crediting_period.years: 5}
        - {crediting_period.years: 10}
      fail:
        - {crediting_period.years: 4}
        - {crediting_period.years: 11}

  - id: quantities-lie-in-period
    applies_to: substitution
    clause: "1.7"
    require: units_outside == 0
    field: quantities
    message: >-
      {units_outside} functional units of {product.name} lie outside the crediting period, and are not counted.
    fix: Remove those years, or correct the period.
    examples:
      pass:
        - {units_outside: 0}
      fail:
        - {units_outside: 1}

  - id: period-ends-with-regulation
    applies_to: substitution
    clause: "1.6.1"
    severity: warning
    require: units_regulated == 0
    field: quantities
    note: Quantities are by year, so all of the year in which the mandate arrives is left out.
    message: The crediting period ends when the mandate arrives, so {units_regulated} functional units are not counted.
    fix: Remove those years.
    examples:
      pass:
        - {units_regulated: 0}
      fail:
        - {units_regulated: 1}

  - id: product-report-is-recent
    applies_to: substitution
    clause: "3.1"
    require: year(today) - product.report.year <= oldest_report and product.report.year <= year(today)
    field: product.report.year
    message: >-
      The report on {product.name} is from {product.report.year}, and must be from the last {oldest_report} years.
    fix: Have a new one made and verified.
    examples:
      pass:
        - {today: 2026-06-01, product.report.year: 2011}
        - {today: 2026-06-01, product.report.year: 2026}
      fail:
        - {today: 2026-06-01, product.report.year: 2010}
        - {today: 2026-06-01, product.report.year: 2027}

  - id: product-report-is-verified
    applies_to: substitution
    clause: "3.1"
    when: otherwise(product.report.category, "1") != "3"
    require: present(product.report.verified) and product.report.verified
    field: product.report.verified
    message: The product's report is not stated to be independently verified.
    fix: >-
      Have it verified. Unverified data from the Dutch NMD may be used as category: 3.
    examples:
      pass:
        - {product.report.verified: yes}
        - {product.report.category: 3}
      fail:
        - {product.report.verified: no}
        - {product.report.category: 1}

  - id: product-data-is-reviewed
    applies_to: substitution
    clause: "Appendix 2"
    severity: warning
    when: present(product.report.category)
    require: product.report.category != "3"
    field: product.report.category
    message: >-
      {product.name} rests on category 3 data, so its emissions rise and its stored carbon falls by {surcharge}.
    fix: Use a verified report to lose the surcharge.
    examples:
      pass:
        - {product.report.category: 2}
      fail:
        - {product.report.category: 3}

  - id: product-performs-alike
    applies_to: substitution
    clause: "3.2"
    severity: warning
    when: present(product.performance)
    require: lower(product.performance) == lower(functional_unit.performance)
    field: product.performance
    message: >-
      {product.name} has the performance {product.performance}, and the functional unit {functional_unit.performance}.
    fix: Give figures for the same performance, or show the verifier that the two are equivalent.
    examples:
      pass:
        - {product.performance: REI 60, functional_unit.performance: rei 60}
      fail:
        - {product.performance: REI 30, functional_unit.performance: REI 60}

  - id: product-has-same-r-value
    applies_to: substitution
    clause: "3.4"
    when: present(product.performance_figure)
    require: product.performance_figure >= product.required_figure
    field: product.performance
    note: Footnote 23 asks for the same R-value. A product that insulates better adds no credits, so it only warns.
    message: >-
      {product.name} has {product.performance}, which insulates less than the {product.held_against} that it is
      compared at.
    fix: Give the figures for as much of the product as reaches that R-value.
    examples:
      pass:
        - {product: {performance: R 4.50, performance_figure: 4.5, required_figure: 4.5}, functional_unit.performance: R-value 4.5}
      fail:
        - {product: {performance: Rd = 4.4, performance_figure: 4.4, required_figure: 4.5}, functional_unit.performance: R-value 4.5}

  - id: product-scale-is-sure
    applies_to: substitution
    clause: "3.2"
    when: present(product.scale_may_rise)
    require: >-
      product.scale_may_rise <= scale_limit and
      (product.scale_may_fall <= scale_limit or (stored_per_unit == 0 and life_cycle >= 0))
    field: product.amount
    note: More of the product emits more, and less of it stores less. A doubt that cannot add credits only warns.
    message: >-
      The amount, thickness, density and weight of {product.name} disagree by more than {scale_limit}, so its credits
      may be too high.
    fix: Correct them, or give amount alone, in the EPD's own unit.
    examples:
      pass:
        - {product: {scale_may_rise: 10 %, scale_may_fall: 10 %}, stored_per_unit: 1}
        - {product: {scale_may_rise: 0 %, scale_may_fall: 90 %}, stored_per_unit: 0, life_cycle: 0}
      fail:
        - {product: {scale_may_rise: 11 %, scale_may_fall: 0 %}, stored_per_unit: 0}
        - {product: {scale_may_rise: 0 %, scale_may_fall: 11 %}, stored_per_unit: 1}
        - {product: {scale_may_rise: 0 %, scale_may_fall: 11 %}, stored_per_unit: 0, life_cycle: -1}

  - id: epd-parts-explain-total
    applies_to: epd_module
    clause: "3.1"
    severity: warning
    when: present(pcf_fossil) and present(pcf_biogenic) and not present(pcf_dluc)
    require: >-
      abs(pcf_total - pcf_fossil - pcf_biogenic)
      <= undeclared_land_use * abs(pcf_total) + epd_rounding * (abs(pcf_fossil) + abs(pcf_biogenic))
    field: pcf_total
    message: >-
      In module {name} GWP-total is {pcf_total} kg CO2e, but its fossil and biogenic parts give
      {pcf_fossil + pcf_biogenic}, and no land use part explains the rest. The total is used.
    fix: Have the EPD corrected.
    examples:
      pass:
        - {pcf_total: 100, pcf_fossil: 90, pcf_biogenic: 4.1}
        - {pcf_total: 0, pcf_fossil: 0, pcf_biogenic: 0}
      fail:
        - {pcf_total: 100, pcf_fossil: 90, pcf_biogenic: 4}

  - id: baseline-report-is-recent
    applies_to: baseline
    clause: "3.1"
    require: year(today) - report.year <= oldest_report and report.year <= year(today)
    field: report.year
    message: The report on {name} is from {report.year}, and must be from the last {oldest_report} years.
    fix: Have a new one made and verified.
    examples:
      pass:
        - {today: 2026-06-01, report.year: 2011}
        - {today: 2026-06-01, report.year: 2026}
      fail:
        - {today: 2026-06-01, report.year: 2010}
        - {today: 2026-06-01, report.year: 2027}

  - id: baseline-report-is-verified
    applies_to: baseline
    clause: "3.1"
    when: otherwise(report.category, "1") != "3"
    require: present(report.verified) and report.verified
    field: report.verified
    message: The report on {name} is not stated to be independently verified.
    fix: >-
      Have it verified. Unverified data from the Dutch NMD may be used as category: 3.
    examples:
      pass:
        - {report.verified: yes}
        - {report.category: 3}
      fail:
        - {report.verified: no}
        - {report.category: 1}

  - id: baseline-data-is-reviewed
    applies_to: baseline
    clause: "Appendix 2"
    severity: warning
    when: present(report.category)
    require: report.category != "3"
    field: report.category
    note: A surcharge on the baseline would add credits, so it has none.
    message: >-
      {name} rests on category 3 data, which no one has reviewed. They count in full, so the credits are too high if
      they hold the database's surcharge of {surcharge}.
    fix: Use a verified report.
    examples:
      pass:
        - {report.category: 2}
      fail:
        - {report.category: 3}

  - id: baseline-performs-alike
    applies_to: baseline
    clause: "3.2"
    severity: warning
    when: present(performance)
    require: lower(performance) == lower(required_performance)
    field: performance
    message: >-
      {name} has the performance {performance}, and the functional unit {required_performance}.
    fix: Give figures for the same performance, or show the verifier that the two are equivalent.
    examples:
      pass:
        - {performance: REI 60, required_performance: rei 60}
      fail:
        - {performance: REI 30, required_performance: REI 60}

  - id: baseline-has-same-r-value
    applies_to: baseline
    clause: "3.4"
    when: present(performance_figure)
    require: performance_figure <= required_figure
    field: performance
    message: >-
      {name} has {performance}, which insulates better than the functional unit's {required_performance}.
    fix: Give the figures for as much of it as reaches that R-value.
    examples:
      pass:
        - {performance: R 4.50, performance_figure: 4.5, required_performance: R-value 4.5, required_figure: 4.5}
      fail:
        - {performance: R 4.6, performance_figure: 4.6, required_performance: R-value 4.5, required_figure: 4.5}

  - id: baseline-scale-is-sure
    applies_to: baseline
    clause: "3.2"
    when: present(scale_may_fall)
    require: scale_may_fall <= scale_limit
    field: amount
    message: >-
      The amount, thickness, density and weight of {name} disagree by more than {scale_limit}, so the baseline may be
      too high.
    fix: Correct them, or give amount alone, in the EPD's own unit.
    examples:
      pass:
        - {scale_may_fall: 10 %}
      fail:
        - {scale_may_fall: 11 %}

  - id: shares-add-up
    applies_to: substitution
    clause: "3.3"
    require: abs(baseline_shares - 1) <= share_rounding
    field: baseline
    note: The table in appendix 3.1 weights by shares that add up to 90 %. Its printed shares give 12.468, not 11.468.
    message: The baseline's shares add up to {baseline_shares}.
    fix: Make them add up to 100 %.
    examples:
      pass:
        - {baseline_shares: 99.9 %}
      fail:
        - {baseline_shares: 99.8 %}
        - {baseline_shares: 100.2 %}
        - {baseline_shares: 99.89 %}

  - id: sides-declare-same-modules
    applies_to: substitution
    clause: "Appendix 1"
    severity: warning
    require: len(uneven_modules) == 0
    field: product.emissions
    message: Only one side declares {uneven_modules}. Each counts its own modules, so the two boundaries differ.
    causes:
      - when: present(on_shared_modules) and len(without_end_of_life) > 0
        say: >-
          The end of life is missing for {without_end_of_life}. On the modules that both declare ({shared_modules})
          the project comes to {on_shared_modules} credits, against {on_own_modules}.
      - when: present(on_shared_modules) and len(left_out_by_product) == 0
        say: >-
          On the modules that both declare ({shared_modules}) the project comes to {on_shared_modules} credits, against
          {on_own_modules}.
      - when: present(on_shared_modules)
        say: >-
          The product leaves out {left_out_by_product}. On the modules that both declare ({shared_modules}) the
          project comes to {on_shared_modules} credits, against {on_own_modules}.
      - when: len(left_out_by_product) > 0 and len(shared_modules) == 0
        say: >-
          The product leaves out {left_out_by_product}. What that is worth cannot be told while A1-A5 is one figure.
      - when: len(without_end_of_life) > 0
        say: The end of life is missing for {without_end_of_life}.
    fix: Use reports with the same modules.
    examples:
      pass:
        - {uneven_modules: []}
      fail:
        - {uneven_modules: [A4]}

  - id: product-figures-are-plausible
    applies_to: substitution
    clause: "3.2"
    severity: warning
    when: present(product.emissions_per_kg)
    require: product.emissions_per_kg <= most_per_kg
    field: product.emissions
    message: >-
      {product.name} has a figure of {product.emissions_per_kg} kg CO2e per kg, and building products stay under {most_per_kg}.
    fix: Check the units. A figure per tonne or per m3 may be given as one per kg.
    examples:
      pass:
        - {product.emissions_per_kg: 50}
      fail:
        - {product.emissions_per_kg: 51}

  - id: product-is-replaced-once
    applies_to: substitution
    clause: "3.5"
    severity: warning
    when: present(product.replacement) and present(product.lifetimes) and product.lifetimes > 1
    require: product.replacement <= 0
    field: product.emissions
    message: >-
      {product.name} declares {product.replacement} for replacement (B4, or B1-B7 with it), and equation 1 also
      counts it {product.lifetimes} times for its shorter life. Its replacements may count twice.
    fix: Leave out the replacement of the whole product, or give the life that the report covers as service_life.
    examples:
      pass:
        - {product.replacement: 0, product.lifetimes: 2}
        - {product.replacement: 5, product.lifetimes: 1}
      fail:
        - {product.replacement: 5, product.lifetimes: 2}

  - id: baseline-figures-are-plausible
    applies_to: baseline
    clause: "3.2"
    severity: warning
    when: present(emissions_per_kg)
    require: emissions_per_kg <= most_per_kg
    field: emissions
    message: >-
      {name} has a figure of {emissions_per_kg} kg CO2e per kg, and building products stay under {most_per_kg}.
    fix: Check the units. A figure per tonne or per m3 may be given as one per kg.
    examples:
      pass:
        - {emissions_per_kg: 50}
      fail:
        - {emissions_per_kg: 51}

  - id: baseline-is-replaced-once
    applies_to: baseline
    clause: "3.5"
    severity: warning
    when: present(replacement) and present(lifetimes) and lifetimes > 1
    require: replacement <= 0
    field: emissions
    message: >-
      {name} declares {replacement} for replacement (B4, or B1-B7 with it), and equation 1 also
      counts it {lifetimes} times for its shorter life. Its replacements may count twice.
    fix: Leave out the replacement of the whole product, or give the life that the report covers as service_life.
    examples:
      pass:
        - {replacement: 0, lifetimes: 2}
        - {replacement: 5, lifetimes: 1}
      fail:
        - {replacement: 5, lifetimes: 2}

  - id: sides-are-of-one-size
    applies_to: substitution
    clause: "3.2"
    severity: warning
    when: present(baseline_size)
    require: baseline_size <= product_size * most_times_product
    field: baseline
    message: >-
      The baseline emits {baseline_size} per functional unit, which is over {most_times_product} times the
      {product_size} of {product.name}.
    fix: Check that both are in the right unit, and for the whole functional unit.
    examples:
      pass:
        - {baseline_size: 200, product_size: 10}
      fail:
        - {baseline_size: 201, product_size: 10}

  - id: carbon-share-is-plausible
    applies_to: substitution
    clause: "3.5"
    severity: warning
    when: stored_per_unit > 0 and present(product.mass) and product.carbon <= product.mass
    require: product.carbon <= product.mass * most_carbon
    field: product.biogenic_carbon
    message: >-
      {product.name} is said to hold {product.carbon} of carbon in a mass of {product.mass}, which is over
      {most_carbon}. Dry plant material is about half carbon.
    fix: Check that the figure is carbon, and not CO2 or biomass. For a charred product, show the verifier the analysis.
    examples:
      pass:
        - {stored_per_unit: 1, product.carbon: 60, product.mass: 100}
        - {stored_per_unit: 0, product.carbon: 61, product.mass: 100}
      fail:
        - {stored_per_unit: 1, product.carbon: 61, product.mass: 100}
        - {stored_per_unit: 1, product.carbon: 100, product.mass: 100}

  - id: one-figure-meets-every-stage
    applies_to: substitution
    clause: "Appendix 1"
    severity: warning
    require: len(stages_left_out) == 0
    field: product.emissions
    message: >-
      The one figure of {in_one_figure} is taken to hold every stage, but some are not declared for {stages_left_out}.
      So the boundaries may differ.
    fix: Give every side by module, or declare the missing modules, with 0 where nothing is emitted.
    examples:
      pass:
        - {stages_left_out: []}
      fail:
        - {in_one_figure: [Brick], stages_left_out: [Straw (A4)]}

  - id: dropping-d-adds-no-credits
    applies_to: substitution
    clause: "Appendix 1"
    severity: warning
    when: present(with_declared_d)
    require: on_own_modules <= with_declared_d
    field: baseline
    message: >-
      Module D is left out for all, since it is not declared for {without_d}. With each declared module D the project
      comes to {with_declared_d} credits, against {on_own_modules}.
    fix: Give module D for every product, or consider claiming the lower figure.
    examples:
      pass:
        - {on_own_modules: 10, with_declared_d: 10}
      fail:
        - {on_own_modules: 11, with_declared_d: 10, without_d: [Brick]}

  - id: end-of-life-is-declared
    applies_to: substitution
    clause: "Appendix 1"
    severity: warning
    when: not any(matches(each, "C[34]") for each in uneven_modules)
    require: len(without_end_of_life) == 0
    note: >-
      The text asks for every stage, but lets a project refine its boundary, so this only warns. One figure is taken to
      hold every stage, and a module given as 0 is declared. Where another side declares C3 or C4,
      sides-declare-same-modules reports the gap.
    message: No end of life (module C3 or C4) is declared for {without_end_of_life}, and the comparison must cover it.
    fix: Give the modules C1 to C4 that apply, or use an EPD that has them.
    examples:
      pass:
        - {uneven_modules: [], without_end_of_life: []}
        - {uneven_modules: [A4, C3], without_end_of_life: [Brick]}
      fail:
        - {uneven_modules: [], without_end_of_life: [Brick]}
        - {uneven_modules: [A4], without_end_of_life: [Brick, Straw]}

  - id: biobased-states-carbon
    applies_to: substitution
    clause: "3.5"
    severity: warning
    when: product.type == "biobased"
    require: present(product.carbon)
    field: product.biogenic_carbon
    message: >-
      {product.name} is biobased and gives no biogenic carbon, so no removal is claimed.
    fix: Give biogenic_carbon per functional unit.
    examples:
      pass:
        - {product.type: biobased, product.carbon: 2 kg}
      fail:
        - {product.type: biobased}

  - id: carbon-within-epd
    applies_to: substitution
    clause: "3.5"
    when: present(product.epd_carbon)
    require: product.carbon <= product.epd_carbon * (1 + epd_rounding)
    field: product.biogenic_carbon
    message: >-
      {product.name} claims {product.carbon} of carbon, and its EPD gives {product.epd_carbon}.
    fix: Remove biogenic_carbon, or have a report of your own verified.
    examples:
      pass:
        - {product.carbon: 101, product.epd_carbon: 100}
      fail:
        - {product.carbon: 102, product.epd_carbon: 100}

  - id: carbon-within-mass
    applies_to: substitution
    clause: "3.5"
    when: stored_per_unit > 0 and present(product.mass)
    require: product.carbon <= product.mass
    field: product.biogenic_carbon
    message: >-
      {product.name} is said to hold {product.carbon} of carbon in one functional unit, which is more than its whole
      mass of {product.mass}.
    fix: Check that the figure is carbon and not CO2, and give the right one as biogenic_carbon.
    examples:
      pass:
        - {stored_per_unit: 1, product.carbon: 48, product.mass: 48}
        - {stored_per_unit: 0, product.carbon: 49, product.mass: 48}
      fail:
        - {stored_per_unit: 1, product.carbon: 49, product.mass: 48}

  - id: carbon-within-uptake
    applies_to: substitution
    clause: "3.5"
    when: carbon_as_co2 > 0 and present(product.biogenic_uptake)
    require: carbon_as_co2 <= max(product.biogenic_uptake, product.biogenic_release) * (1 + uptake_tolerance)
    field: product.biogenic_carbon
    note: Equation 3 takes the carbon from the report. What leaves again in A5, as packaging does, is not stored.
    message: >-
      {product.name} claims carbon worth {carbon_as_co2}. By its EPD's GWP-biogenic it takes up only
      {product.biogenic_uptake} in A1 to A5, and releases {product.biogenic_release} at its end of life.
    fix: Check that the figure is carbon and not CO2, and give the right one as biogenic_carbon.
    examples:
      pass:
        - {carbon_as_co2: 11, product: {biogenic_uptake: 10, biogenic_release: 0}}
        - {carbon_as_co2: 11, product: {biogenic_uptake: 2, biogenic_release: 10}}
        - {carbon_as_co2: 0, product: {biogenic_uptake: -1, biogenic_release: -1}}
      fail:
        - {carbon_as_co2: 11.1, product: {biogenic_uptake: 10, biogenic_release: 10}}

  - id: uptake-counts-once
    applies_to: substitution
    clause: "3.5"
    when: carbon_as_co2 > 0
    require: not product.keeps_uptake
    field: product.emissions
    note: >-
      A negative A1, A2, A3 or A1-A3 holds the uptake, and so do later modules that are clearly negative. Module C must
      then release about all of the stored carbon. An EPD's biogenic part must come to about nothing, with a negative
      module D where that counts.
    message: The footprint of {product.name} keeps a credit for the uptake that equation 3 also claims as a removal.
    causes:
      - when: product.a_to_c < 0
        say: >-
          The uptake shows in {product.negative_modules}. Modules A to C add up to {product.a_to_c}, so more is taken up
          than is ever released.
      - when: >-
          len(product.negative_modules) > 0 and product.end_of_life < product.held_uptake * (1 - uptake_tolerance)
        say: >-
          The uptake shows in {product.negative_modules}. The carbon is worth {product.held_uptake}, and module C comes
          to {product.end_of_life}.
      - when: -product.biogenic_a_to_c > product.held_uptake * uptake_tolerance
        say: Its EPD's GWP-biogenic adds up to {product.biogenic_a_to_c} over modules A to C, and not to about 0.
      - when: product.biogenic_d < 0
        say: Its EPD's GWP-biogenic is {product.biogenic_d} in module D, which counts here.
    fix: Declare the release of all the uptake in module C, or give the footprint without its uptake.
    examples:
      pass:
        - {carbon_as_co2: 9, product.keeps_uptake: no}
        - {carbon_as_co2: 0, product.keeps_uptake: yes}
      fail:
        - {carbon_as_co2: 9, product.keeps_uptake: yes}

  - id: baseline-stores-no-carbon
    applies_to: substitution
    clause: "3.5"
    severity: warning
    when: stored_per_unit > 0
    require: baseline_carbon <= product.carbon * uptake_tolerance
    field: baseline
    note: Equation 3 has no term for the baseline's own carbon, so this only warns.
    message: >-
      The baseline holds {baseline_carbon} of biogenic carbon, which would be stored without the project. Equation 3
      does not take it off the product's {product.carbon}.
    fix: Consider claiming only the difference as biogenic_carbon.
    examples:
      pass:
        - {stored_per_unit: 1, baseline_carbon: 1, product.carbon: 10}
        - {stored_per_unit: 0, baseline_carbon: 5, product.carbon: 10}
      fail:
        - {stored_per_unit: 1, baseline_carbon: 1.1, product.carbon: 10}

  - id: sales-count-once
    applies_to: substitution
    clause: "3.5"
    severity: warning
    require: not is_repeated
    field: quantities
    message: >-
      {product.name} seems to repeat the sales that an earlier entry lists for the same year. Both earn credits.
    fix: Remove the copy. If the sales are different ones, add them up in one entry, or show the verifier the invoices.
    examples:
      pass:
        - {is_repeated: no}
      fail:
        - {is_repeated: yes}

  - id: removal-has-a-buffer
    applies_to: project
    clause: "3.5"
    severity: warning
    when: removal > 0 or keeps_uptake
    require: buffer > 0
    field: buffer
    note: The text calls a buffer typical, and sets no size.
    message: The project earns credits for stored carbon, and holds nothing back against its reversal.
    fix: Give a buffer that suits the risks in the risk form.
    examples:
      pass:
        - {removal: 1, buffer: 1 %}
        - {removal: 0, keeps_uptake: no, buffer: 0 %}
      fail:
        - {removal: 1, buffer: 0 %}
        - {removal: 0, keeps_uptake: yes, buffer: 0 %}

  - id: buffer-leaves-credits
    applies_to: project
    clause: "3.5"
    require: buffer < 1
    field: buffer
    message: The buffer is read as 100 %, which leaves no credits.
    fix: Write it with its sign, as in 1 % or 10 %.
    examples:
      pass:
        - {buffer: 99 %}
      fail:
        - {buffer: 100 %}

  - id: storage-is-not-multiplied
    applies_to: substitution
    clause: "3.5"
    severity: warning
    when: stored_per_unit > 0
    require: functional_unit.service_life <= product.service_life
    field: product.service_life
    message: >-
      Equation 3 counts the carbon of each replacement, though the one before releases its own. Counted once, the
      removal is {removal_once}, not {removal}.
    fix: Consider claiming the lower figure.
    examples:
      pass:
        - {stored_per_unit: 1, functional_unit.service_life: 50 years, product.service_life: 50 years}
        - {stored_per_unit: 0, functional_unit.service_life: 50 years, product.service_life: 40 years}
      fail:
        - {stored_per_unit: 1, functional_unit.service_life: 50 years, product.service_life: 49 years}

  - id: uptake-is-not-multiplied
    applies_to: substitution
    clause: "3.5"
    severity: warning
    when: life_cycle < 0 or product.keeps_uptake
    require: life_correction <= 1
    field: product.service_life
    message: >-
      The footprint of {product.name} keeps a credit for uptake, and equation 1 counts that {life_correction} times,
      though each replacement releases the carbon of the one before. The footprint is {life_cycle} once, and
      {project_per_unit} as counted.
    fix: Declare the release in module C, and claim the stored carbon as biogenic_carbon.
    examples:
      pass:
        - {life_cycle: -1, life_correction: 1}
        - {life_cycle: 0, life_correction: 2, product.keeps_uptake: no}
      fail:
        - {life_cycle: -1, life_correction: 1.1}
        - {life_cycle: 10, life_correction: 2, product.keeps_uptake: yes}

  - id: uncertainty-is-given-once
    applies_to: project
    clause: "3.5.1"
    require: present(uncertainty_factor) != present(uncertainties)
    field: uncertainty_factor
    message: The project needs either an uncertainty factor or the uncertainties that give it.
    fix: Give exactly one of uncertainty_factor and uncertainties.
    examples:
      pass:
        - {uncertainty_factor: 90 %}
      fail:
        - {name: x}
        - {uncertainty_factor: 90 %, uncertainties: uncertainties.csv}

  - id: uncertainty-factor-is-plausible
    applies_to: project
    clause: "3.5.1"
    severity: warning
    require: lowest_factor <= uncertainty_applied and uncertainty_applied < 1
    field: uncertainty_factor
    message: The uncertainty factor is {uncertainty_applied}, which is the share of the total that is kept.
    fix: An uncertainty of 10 % is a factor of 90 %. Some deduction is expected.
    examples:
      pass:
        - {uncertainty_applied: 50 %}
        - {uncertainty_applied: 99 %}
      fail:
        - {uncertainty_applied: 49 %}
        - {uncertainty_applied: 100 %}

  - id: gwp-is-as-defined
    applies_to: project
    clause: "Definitions"
    severity: warning
    when: present(gwp)
    require: gwp == proba_gwp
    field: gwp
    message: The reports use {gwp}, and Proba counts a credit by {proba_gwp}.
    fix: Tell the verifier.
    examples:
      pass:
        - {gwp: AR5}
      fail:
        - {gwp: AR6}

  - id: has-financial-analysis
    applies_to: project
    clause: "1.6"
    require: >-
      is_answer(additionality.financial_analysis, non_answers) and "additionality.financial_analysis" in named_proofs
    field: additionality.financial_analysis
    message: The project does not name the analysis of whether it depends on carbon finance.
    fix: Once it exists, give its number, section or file name, as in C-17, POD section 4 or plan.pdf.
    examples:
      pass:
        - {additionality.financial_analysis: POD section 4, named_proofs: [additionality.financial_analysis]}
      fail:
        - {additionality.financial_analysis: will follow, named_proofs: []}
        - {name: x}
        - {additionality.financial_analysis: pending}

  - id: has-permanence
    applies_to: project
    clause: "1.8"
    require: >-
      is_answer(evidence.permanence, non_answers) and "evidence.permanence" in named_proofs
    field: evidence.permanence
    message: The project does not name the justification of its permanence.
    fix: Once it exists, give its number, section or file name, as in C-17, POD section 4 or plan.pdf.
    examples:
      pass:
        - {evidence.permanence: POD section 4, named_proofs: [evidence.permanence]}
      fail:
        - {evidence.permanence: will follow, named_proofs: []}
        - {name: x}
        - {evidence.permanence: pending}

  - id: has-risk-form
    applies_to: project
    clause: "1.9"
    require: >-
      is_answer(evidence.risk_form, non_answers) and "evidence.risk_form" in named_proofs
    field: evidence.risk_form
    message: The project does not name its risk evaluation form.
    fix: Once it exists, give its number, section or file name, as in C-17, POD section 4 or plan.pdf.
    examples:
      pass:
        - {evidence.risk_form: POD section 4, named_proofs: [evidence.risk_form]}
      fail:
        - {evidence.risk_form: will follow, named_proofs: []}
        - {name: x}
        - {evidence.risk_form: pending}

  - id: has-monitoring-plan
    applies_to: project
    clause: "4.1"
    require: >-
      is_answer(evidence.monitoring_plan, non_answers) and "evidence.monitoring_plan" in named_proofs
    field: evidence.monitoring_plan
    message: The project does not name its monitoring plan.
    fix: Once it exists, give its number, section or file name, as in C-17, POD section 4 or plan.pdf.
    examples:
      pass:
        - {evidence.monitoring_plan: POD section 4, named_proofs: [evidence.monitoring_plan]}
      fail:
        - {evidence.monitoring_plan: will follow, named_proofs: []}
        - {name: x}
        - {evidence.monitoring_plan: pending}

  - id: has-invoices
    applies_to: project
    clause: "5"
    require: >-
      is_answer(evidence.invoices, non_answers) and "evidence.invoices" in named_proofs
    field: evidence.invoices
    message: The project does not name the invoices for the quantities sold.
    fix: Once it exists, give its number, section or file name, as in C-17, POD section 4 or plan.pdf.
    examples:
      pass:
        - {evidence.invoices: POD section 4, named_proofs: [evidence.invoices]}
      fail:
        - {evidence.invoices: will follow, named_proofs: []}
        - {name: x}
        - {evidence.invoices: pending}

  - id: has-contract
    applies_to: project
    clause: "5"
    require: >-
      is_answer(evidence.contract, non_answers) and "evidence.contract" in named_proofs
    field: evidence.contract
    message: The project does not name the contract in which the constructor commits to use the product.
    fix: Once it exists, give its number, section or file name, as in C-17, POD section 4 or plan.pdf.
    examples:
      pass:
        - {evidence.contract: POD section 4, named_proofs: [evidence.contract]}
      fail:
        - {evidence.contract: will follow, named_proofs: []}
        - {name: x}
        - {evidence.contract: pending}

clauses:
  - clause: Definitions
    asks: Warming potentials, where they are stated, are those of AR5.
    covered_by: rule
    rules:
      [gwp-is-as-defined]
  - {clause: Definitions, asks: A credit is one whole tonne of CO2e., covered_by: calculation}
  - clause: "1.2"
    asks: A named developer runs the project.
    covered_by: rule
    rules:
      [project.name.required, project.developer.required]
  - clause: "1.2"
    asks: >-
      The developer is of a kind that the text admits, and its overview document sets out scope, aims, method and
      assumptions.
    covered_by: judgement
  - clause: "1.3"
    asks: Both sides' reports follow ISO 14067 or EN 15804, with like boundaries and data quality.
    covered_by: judgement
  - clause: "1.4"
    asks: >-
      The project keeps to the Proba Standard, and aims to cut the footprint of a new or renovated building markedly.
    covered_by: judgement
  - clause: "1.5"
    asks: The product is biobased, recycled or low-emission, and has a lower footprint than its baseline.
    covered_by: rule
    rules:
      [substitution.product.type.required, footprint-is-lower]
  - clause: "1.5.1"
    asks: A class of storage is claimed only if it is reached, and recycling runs on low-carbon energy.
    covered_by: rule
    rules:
      [long-cycle-lasts, recycling-energy-is-low-carbon]
  - clause: "1.5.2"
    asks: Short-lived products are not eligible, nor are materials from excluded land.
    covered_by: rule
    rules:
      [project.sourcing.indigenous_or_customary_land.required, product-lasts, no-indigenous-land, no-wetland,
       no-protected-area, no-deforestation, excluded-land-grows-no-crop, use-is-not-short-term]
  - clause: "1.5.2"
    asks: The product's type, its energy and the land of its raw materials are as stated.
    covered_by: judgement
  - clause: "1.6"
    asks: >-
      The project states that no law or subsidy brings it about, gives the adoption, and names its financial analysis.
    covered_by: rule
    rules:
      [project.scenario.required, project.additionality.required_by_law.required,
       project.additionality.subsidy_covers_cost.required, project.additionality.adoption.required,
       not-required-by-law, not-paid-by-subsidy, has-financial-analysis]
  - clause: "1.6.1"
    asks: An offsetting project is not common practice, and a mandate ends the crediting period.
    covered_by: rule
    rules:
      [not-common-practice, mandate-comes-later, period-ends-with-regulation]
  - clause: "1.6.1"
    asks: >-
      The statements on law and subsidy are proved. For offsetting so is the adoption, and the analysis shows that
      carbon finance is decisive, and is open to the verifier and Proba. For insetting (1.6.2) both are only disclosed.
    covered_by: judgement
  - clause: "1.7"
    asks: Credits come from one period of five to ten years.
    covered_by: rule
    rules:
      [project.crediting_period.start.required, project.crediting_period.years.required, period-has-its-length,
       quantities-lie-in-period]
  - clause: "1.7"
    asks: >-
      At a period's end additionality and the baseline are validated again, and a renewal follows the methodology then
      in force.
    covered_by: judgement
  - clause: "1.8"
    asks: The building stands long enough to store the carbon, and the justification of permanence is named.
    covered_by: rule
    rules:
      [building-lasts, has-permanence]
  - clause: "1.8"
    asks: The claimed lives rest on credible sources.
    covered_by: judgement
  - clause: "1.9"
    asks: The risk evaluation form is named.
    covered_by: rule
    rules:
      [has-risk-form]
  - clause: "1.9"
    asks: >-
      The form covers each risk with its mitigation: unused product, new law, a wrong footprint, poor workmanship, early
      release, decay and hazards. The buffer suits the risk of reversal.
    covered_by: judgement
  - clause: "1.10"
    asks: The project serves a further Sustainable Development Goal beside climate action.
    covered_by: judgement
  - clause: "1.11"
    asks: Leakage that the project states is deducted.
    covered_by: calculation
  - clause: "1.11"
    asks: Every significant source of leakage is stated, and conservatively.
    covered_by: judgement
  - clause: "2"
    asks: Both sides cover the whole life cycle, with use and end of life by sound scenarios for the product alone.
    covered_by: judgement
  - clause: "3.1"
    asks: Reports are verified and at most 15 years old, and an EPD's parts explain its totals.
    covered_by: rule
    rules:
      [substitution.product.report.year.required, baseline.report.year.required, product-report-is-recent,
       product-report-is-verified, baseline-report-is-recent, baseline-report-is-verified, epd-parts-explain-total]
  - clause: "3.1"
    asks: >-
      A database's report fits the product and has current factors. A report of its own is made where storage, renewable
      energy or transport differ.
    covered_by: judgement
  - clause: "3.2"
    asks: >-
      The functional unit gives type, quantity, performance, place and life. Each side gives its life, and any
      performance that it states is the same.
    covered_by: rule
    rules:
      [project.country.required, substitution.functional_unit.amount.required,
       substitution.functional_unit.product_type.required, substitution.functional_unit.performance.required,
       substitution.functional_unit.service_life.required, substitution.product.service_life.required,
       baseline.service_life.required, product-performs-alike, baseline-performs-alike, product-life-is-within-epd,
       product-life-is-not-cut, baseline-life-is-not-cut, building-life-is-plausible, baseline-life-is-plausible,
       product-figures-are-plausible, baseline-figures-are-plausible, sides-are-of-one-size]
  - clause: "3.2"
    asks: The amount of each side is sure, so that its thickness, density and weight do not disagree in the project's favour.
    covered_by: rule
    rules:
      [product-scale-is-sure, baseline-scale-is-sure]
  - clause: "3.2"
    asks: >-
      The functional unit is justified and the service life evidenced. The product does the baseline's job, and costs
      about as much or more.
    covered_by: judgement
  - clause: "3.3"
    asks: A mix is weighted by shares of the whole market.
    covered_by: rule
    rules:
      [baseline.share.required, shares-add-up]
  - clause: "3.3"
    asks: >-
      The baseline is a justified mix that stands for the market, by national data where they exist, and one maker's
      product only with good reason. It is revised when conditions or the methodology change.
    covered_by: judgement
  - clause: "3.4"
    asks: An R-value that a side states does not favour the project.
    covered_by: rule
    rules:
      [product-has-same-r-value, baseline-has-same-r-value]
  - clause: "3.4"
    asks: >-
      The product's report covers all its activities and its uncertainty, and the overview gives its performance
      indicators. Insulation is compared at the same R-value.
    covered_by: judgement
  - clause: "3.5"
    asks: Equations 1 to 4 give the reduction and the removal, from which the buffer is taken.
    covered_by: calculation
  - clause: "3.5"
    asks: Quantities and the buffer are stated, and stored carbon is claimed once.
    covered_by: rule
    rules:
      [substitution.quantities.required, project.buffer.required, biobased-states-carbon, carbon-within-epd,
       carbon-within-mass, carbon-within-uptake, uptake-counts-once, baseline-stores-no-carbon, sales-count-once,
       removal-has-a-buffer, buffer-leaves-credits, storage-is-not-multiplied, uptake-is-not-multiplied,
       carbon-share-is-plausible, product-is-replaced-once, baseline-is-replaced-once]
  - clause: "3.5.1"
    asks: An uncertainty factor is applied.
    covered_by: rule
    rules:
      [uncertainty.uncertainty.required, uncertainty-is-given-once, uncertainty-factor-is-plausible]
  - clause: "3.5.1"
    asks: All uncertainties are quantified and documented.
    covered_by: judgement
  - clause: "4.1"
    asks: The monitoring plan is named.
    covered_by: rule
    rules:
      [has-monitoring-plan]
  - clause: "4.1"
    asks: Each purchase has its records of harvest, production, sale, transport, use and end of life.
    covered_by: judgement
  - clause: "4.2"
    asks: >-
      The monitoring report gives the project, the roles, the period, the data collection and the proof of use, and is
      open to the verifier.
    covered_by: judgement
  - clause: "4.3"
    asks: An accredited body verifies the project.
    covered_by: judgement
  - clause: "5"
    asks: The invoices and the constructor's contract are named.
    covered_by: rule
    rules:
      [has-invoices, has-contract]
  - clause: "5"
    asks: >-
      Credits are issued only on sale to the constructor. The named proofs exist. Invoices and contract match the
      quantities, blueprints show the intended use, and each step is documented.
    covered_by: judgement
  - clause: Appendix 1
    asks: The sides that are given by module declare the same ones.
    covered_by: rule
    rules:
      [sides-declare-same-modules, dropping-d-adds-no-credits, one-figure-meets-every-stage]
  - clause: Appendix 1
    asks: Each side that is given by module reaches to the end of life.
    covered_by: rule
    rules:
      [end-of-life-is-declared, sides-declare-same-modules]
  - {clause: Appendix 1, asks: Module D counts only where both sides have it., covered_by: calculation}
  - clause: Appendix 1
    asks: >-
      A report with a use stage declares its reference service life, and reuse, recycling and energy recovery are
      described.
    covered_by: judgement
  - clause: Appendix 2
    asks: Data are better than the unreviewed category 3.
    covered_by: rule
    rules:
      [product-data-is-reviewed, baseline-data-is-reviewed]
  - clause: Appendix 2
    asks: Category 3 data raise the product's emissions, and lower its stored carbon, by 30 %.
    covered_by: calculation
  - clause: Appendix 2
    asks: The database suits the country, and a new report is made by a certified LCA specialist.
    covered_by: judgement

report:
  - title: Monitoring report
    applies_to: project
    clause: "4.2"
    fields:
      [name, developer, country, scenario, crediting_period.start, crediting_period.years, additionality.adoption,
       evidence.monitoring_plan, evidence.invoices, evidence.contract, evidence.permanence, evidence.risk_form,
       reduction, removal, total, buffer_pool, credits, reduction_credits, removal_credits, comments, years]
    text: >-
      Roles, the collection of data and the keeping of records stand in the monitoring plan, which goes to the verifier
      with this report. The methodology is a draft for consultation.
