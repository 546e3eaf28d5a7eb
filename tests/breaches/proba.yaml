# For each clause that the pack covers: a change to a good project that breaks it, and the rule that must say so. A
# warning fails the project only in a strict run. Where the calculation does what a clause says, the right figures stand
# under expect. The rules that need an EPD are broken in test_project_epds.py.
#
# The base: (100 - 40 + 10 * 3.667) t * 0.9 = 87.003 t, less a buffer of 10 %, gives 78 credits.
base:
  kind: project
  pack: proba
  name: Straw walls
  developer: Example Panels
  country: NL
  scenario: offsetting
  functional_unit: {amount: 1 m2, product_type: wall, performance: R-value 4.5, service_life: 60 years}
  crediting_period: {start: 2026, years: 5}
  quantities: {"2026": 1000 m2}
  baseline:
    - &brick
      name: Brick
      share: 100 %
      service_life: 60 years
      emissions: {A1-A3: 90 kg CO2e, C3: 10 kg CO2e}
      report: {year: 2023, verified: "yes"}
  product: &straw
    name: Straw
    type: biobased
    service_life: 60 years
    emissions: {A1-A3: 35 kg CO2e, C3: 5 kg CO2e}
    biogenic_carbon: 10 kg
    report: {year: 2023, verified: "yes"}
  uncertainty_factor: 90 %
  buffer: 10 %
  additionality: {required_by_law: "no", subsidy_covers_cost: "no", adoption: 1 %, financial_analysis: POD 4}
  sourcing: {deforested: "no", wetland_or_peatland: "no", protected_area: "no", indigenous_or_customary_land: "no"}
  evidence: {contract: C-1, invoices: sales book, permanence: POD 5, risk_form: annex B, monitoring_plan: POD 7}

breaches:
  - {clause: Definitions, rule: gwp-is-as-defined, set: {gwp: AR6}}
  # 78.3027 t.
  - {clause: Definitions, expect: {credits: 78}}

  - {clause: "1.2", rule: project.name.required, unset: [name]}
  - {clause: "1.2", rule: project.developer.required, unset: [developer]}

  - {clause: "1.5", rule: substitution.product.type.required, unset: [product.type]}
  - {clause: "1.5", rule: footprint-is-lower, set: {product.emissions.A1-A3: 95 kg CO2e}}
  # 70 kg for 40 years are 105 kg for the building's 60.
  - {clause: "1.5", rule: footprint-is-lower, set: {product.emissions.A1-A3: 65 kg CO2e, product.service_life: 40 years}}

  - {clause: "1.5.1", rule: long-cycle-lasts, set: {product.cycle: long, product.service_life: 120 years}}
  - {clause: "1.5.1", rule: recycling-energy-is-low-carbon, set: {product.type: recycled, product.low_carbon_energy: "no"}}

  - {clause: "1.5.2", rule: product-lasts, set: {product.service_life: 34 years}}
  - clause: "1.5.2"
    rule: project.sourcing.indigenous_or_customary_land.required
    unset: [sourcing.indigenous_or_customary_land]
  - {clause: "1.5.2", rule: no-indigenous-land, set: {sourcing.indigenous_or_customary_land: "yes"}}
  - {clause: "1.5.2", rule: no-wetland, set: {sourcing.wetland_or_peatland: "yes"}}
  - {clause: "1.5.2", rule: no-wetland, set: {product.type: low-emission}, unset: [sourcing.wetland_or_peatland]}
  - clause: "1.5.2"
    rule: no-wetland
    set: {product.type: low-emission, product.emissions.A1-A3: -2 kg CO2e, sourcing.wetland_or_peatland: "yes"}
    unset: [product.biogenic_carbon]
  - {clause: "1.5.2", rule: no-protected-area, set: {product.type: low-emission, sourcing.protected_area: "yes"}}
  - {clause: "1.5.2", rule: no-deforestation, set: {product.type: low-emission, sourcing.deforested: "yes"}}
  - {clause: "1.5.2", rule: no-deforestation, set: {sourcing.deforested_on: "2021-01-01", sourcing.country: PL}}
  - {clause: "1.5.2", rule: no-deforestation, set: {sourcing.deforested_on: "2010-01-01", sourcing.country: BR}}
  - {clause: "1.5.2", rule: no-deforestation, set: {sourcing.deforested_on: "2010-01-01"}}
  - clause: "1.5.2"
    rule: excluded-land-grows-no-crop
    set: {product.type: low-emission, sourcing.protected_area: "yes"}
    unset: [product.biogenic_carbon]

  - {clause: "1.6", rule: project.scenario.required, unset: [scenario]}
  - {clause: "1.6", rule: project.additionality.required_by_law.required, unset: [additionality.required_by_law]}
  - {clause: "1.6", rule: project.additionality.subsidy_covers_cost.required, unset: [additionality.subsidy_covers_cost]}
  - {clause: "1.6", rule: project.additionality.adoption.required, set: {scenario: insetting}, unset: [additionality.adoption]}
  - {clause: "1.6", rule: not-required-by-law, set: {scenario: insetting, additionality.required_by_law: "yes"}}
  - {clause: "1.6", rule: not-paid-by-subsidy, set: {additionality.subsidy_covers_cost: "yes"}}
  - {clause: "1.6", rule: has-financial-analysis, set: {additionality.financial_analysis: none}}

  - {clause: "1.6.1", rule: not-common-practice, set: {additionality.adoption: 20.1 %}}
  - {clause: "1.6.1", rule: mandate-comes-later, set: {crediting_period.regulated_from: 2026}}
  - {clause: "1.6.1", rule: period-ends-with-regulation, set: {crediting_period.regulated_from: 2028, quantities.2028: 1 m2}}

  - {clause: "1.7", rule: project.crediting_period.start.required, unset: [crediting_period.start]}
  - {clause: "1.7", rule: project.crediting_period.years.required, unset: [crediting_period.years]}
  - {clause: "1.7", rule: period-has-its-length, set: {crediting_period.years: 11}}
  - {clause: "1.7", rule: quantities-lie-in-period, set: {quantities.2031: 1 m2}}

  - {clause: "1.8", rule: building-lasts, set: {product.type: low-emission, functional_unit.service_life: 34 years}}
  - clause: "1.8"
    rule: building-lasts
    set: {product.type: low-emission, product.emissions.A1-A3: -30 kg CO2e, functional_unit.service_life: 10 years}
    unset: [product.biogenic_carbon]
  - clause: "1.5.2"
    rule: use-is-not-short-term
    set: {product.type: low-emission, functional_unit.service_life: 34 years}
    unset: [product.biogenic_carbon]
  - {clause: "1.8", rule: has-permanence, unset: [evidence.permanence]}
  - {clause: "1.9", rule: has-risk-form, set: {evidence.risk_form: to follow}}
  # (55 + 36.67) * 0.81 = 74.25.
  - {clause: "1.11", set: {leakage: 5 t CO2e}, expect: {reduction: 55, credits: 74}}

  - {clause: "3.1", rule: substitution.product.report.year.required, unset: [product.report.year]}
  - {clause: "3.1", rule: baseline.report.year.required, unset: [baseline.0.report.year]}
  - {clause: "3.1", rule: product-report-is-recent, set: {product.report.year: 2010}}
  - {clause: "3.1", rule: baseline-report-is-recent, set: {baseline.0.report.year: 2010}}
  - {clause: "3.1", rule: product-report-is-verified, set: {product.report.verified: "no"}}
  - {clause: "3.1", rule: baseline-report-is-verified, unset: [baseline.0.report.verified]}

  - {clause: "3.2", rule: project.country.required, unset: [country]}
  - {clause: "3.2", rule: substitution.functional_unit.amount.required, unset: [functional_unit.amount]}
  - {clause: "3.2", rule: substitution.functional_unit.product_type.required, unset: [functional_unit.product_type]}
  - {clause: "3.2", rule: substitution.functional_unit.performance.required, unset: [functional_unit.performance]}
  - {clause: "3.2", rule: substitution.functional_unit.service_life.required, unset: [functional_unit.service_life]}
  - {clause: "3.2", rule: substitution.product.service_life.required, unset: [product.service_life]}
  - {clause: "3.2", rule: baseline.service_life.required, unset: [baseline.0.service_life]}
  - {clause: "3.2", rule: building-life-is-plausible, set: {functional_unit.service_life: 200 years}}
  - {clause: "3.2", rule: baseline-life-is-plausible, set: {baseline.0.service_life: 6 years}}
  - {clause: "3.2", rule: product-figures-are-plausible, set: {product.amount: 0.5 kg}}
  - {clause: "3.2", rule: baseline-figures-are-plausible, set: {baseline.0.amount: 1 kg}}
  - {clause: "3.2", rule: sides-are-of-one-size, set: {baseline.0.emissions.A1-A3: 90 t CO2e}}
  - {clause: "3.2", rule: product-performs-alike, set: {product.performance: REI 30}}
  - {clause: "3.2", rule: baseline-performs-alike, set: {baseline.0.performance: REI 90}}
  - clause: "3.2"
    rule: product-scale-is-sure
    test: &scales test_project_epds.py::test_properties_that_disagree_warn_and_fail_where_they_may_add_credits
  - {clause: "3.2", rule: baseline-scale-is-sure, test: *scales}

  - {clause: "3.3", rule: baseline.share.required, set: {baseline: [*brick, {<<: *brick, share: null}]}}
  - {clause: "3.3", rule: shares-add-up, set: {baseline: [*brick, *brick]}}

  - {clause: "3.4", rule: product-has-same-r-value, set: {product.performance: "Rd = 3,5 m2K/W"}}
  - {clause: "3.4", rule: baseline-has-same-r-value, set: {baseline.0.performance: R-value 6}}

  # The baseline is replaced once: 100 * 60 / 30 = 200 t. (160 + 36.67) * 0.9 = 177.003.
  - clause: "3.5"
    set: {baseline.0.service_life: 30 years}
    expect: {baseline_emissions: 200, reduction: 160, removal: 36.67, total: 177.003, buffer: 17.7003, credits: 159}
  - {clause: "3.5", rule: substitution.quantities.required, unset: [quantities]}
  - {clause: "3.5", rule: project.buffer.required, unset: [buffer]}
  - {clause: "3.5", rule: removal-has-a-buffer, set: {buffer: 0 %}}
  - {clause: "3.5", rule: biobased-states-carbon, unset: [product.biogenic_carbon]}
  - {clause: "3.5", rule: carbon-within-mass, set: {functional_unit.amount: 9 kg, quantities.2026: 9 t}}
  - {clause: "3.5", rule: carbon-share-is-plausible, set: {product.amount: 12 kg}}
  - {clause: "3.5", rule: product-is-replaced-once, set: {product.service_life: 40 years, product.emissions.B4: 5 kg CO2e}}
  - clause: "3.5"
    rule: baseline-is-replaced-once
    set: {baseline.0.service_life: 40 years, baseline.0.emissions.B4: 5 kg CO2e}
  - {clause: "3.5", rule: uptake-counts-once, set: {product.emissions.A1-A3: -2 kg CO2e}}
  - {clause: "3.5", rule: baseline-stores-no-carbon, set: {baseline.0.biogenic_carbon: 8 kg}}
  - {clause: "3.5", rule: storage-is-not-multiplied, set: {product.service_life: 40 years}}
  - clause: "3.5"
    rule: uptake-is-not-multiplied
    set: {product.service_life: 40 years, product.emissions.A1-A3: -20 kg CO2e}
    unset: [product.biogenic_carbon]
  - {clause: "3.5", rule: buffer-leaves-credits, set: {buffer: 1}}
  - clause: "3.5"
    rule: sales-count-once
    unset: [functional_unit, quantities, baseline, product]
    set:
      products:
        - &walls
          functional_unit: {amount: 1 m2, product_type: wall, performance: REI 60, service_life: 60 years}
          quantities: {"2026": 1000 m2}
          baseline: [*brick]
          product: *straw
        - *walls

  - {clause: "3.5.1", rule: uncertainty-is-given-once, unset: [uncertainty_factor]}
  - {clause: "3.5.1", rule: uncertainty-factor-is-plausible, set: {uncertainty_factor: 100 %}}
  - {clause: "3.5.1", rule: uncertainty.uncertainty.required, set: {uncertainties: [{name: Life}]}, unset: [uncertainty_factor]}

  - {clause: "4.1", rule: has-monitoring-plan, unset: [evidence.monitoring_plan]}
  - {clause: "5", rule: has-invoices, set: {evidence.invoices: not available}}
  - {clause: "5", rule: has-contract, set: {evidence.contract: pending}}

  - {clause: Appendix 1, rule: sides-declare-same-modules, set: {baseline.0.emissions.A4: 5 kg CO2e}}
  - {clause: Appendix 1, rule: one-figure-meets-every-stage, set: {baseline.0.emissions: 100 kg CO2e}}
  - {clause: Appendix 1, rule: dropping-d-adds-no-credits, set: {baseline.0.emissions.D: -20 kg CO2e}}
  - {clause: Appendix 1, rule: end-of-life-is-declared, unset: [baseline.0.emissions.C3, product.emissions.C3]}
  - {clause: Appendix 1, set: {product.emissions.D: -10 kg CO2e}, expect: {reduction: 60}}
  # (100 - 20) - (40 - 10).
  - {clause: Appendix 1, set: {product.emissions.D: -10 kg CO2e, baseline.0.emissions.D: -20 kg CO2e}, expect: {reduction: 50}}

  - {clause: Appendix 2, rule: product-data-is-reviewed, set: {product.report.category: 3}}
  - {clause: Appendix 2, rule: baseline-data-is-reviewed, set: {baseline.0.report.category: 3}}
  # 40 * 1.3, and 36.67 * 0.7.
  - {clause: Appendix 2, set: {product.report.category: 3}, expect: {project_emissions: 52, removal: 25.669}}
