# An invented project, with two invented EPDs.
kind: project
pack: proba
name: Timber walls
developer: Example Timber
country: AT
scenario: offsetting
functional_unit: {amount: 1 m2, product_type: load-bearing wall, performance: REI 60, service_life: 60 years}
crediting_period: {start: 2026, years: 5}
quantities: {2026: 4000 m2, 2027: 6000 m2}

baseline:
  - {name: Concrete wall, share: 100 %, service_life: 60 years, epd: concrete-wall.json, amount: 480 kg}
product: {name: Timber panel, type: biobased, service_life: 60 years, epd: timber-panel.json, thickness: 100 mm, scenario: reused}

uncertainty_factor: 90 %
buffer: 10 %
additionality: {required_by_law: no, subsidy_covers_cost: no, adoption: 8 %, financial_analysis: POD section 4}
sourcing: {deforested: no, wetland_or_peatland: no, protected_area: no, indigenous_or_customary_land: no}
evidence: {contract: C-2026-1, invoices: sales ledger, permanence: POD section 5, risk_form: POD annex B, monitoring_plan: POD section 7}
