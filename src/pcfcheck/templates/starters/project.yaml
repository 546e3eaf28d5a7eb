# A project: a building product that replaces another, from which `pcfcheck calc` computes credits.
# Replace each <placeholder>, brackets included, and remove what does not apply.
kind: project
$pack
name: <project>
developer: <your company>
country: <country code>
scenario: <offsetting or insetting>

# What both products must provide.
functional_unit:
  amount: <number> m2
  product_type: <building element>
  performance: <what it must meet>
  service_life: <number> years
crediting_period:
  start: <year>
  years: <number>
quantities:  # What is built in each year.
  <year>: <number> m2

# What would have been used. The shares add up to 100 %. An EPD's path is from this file's folder.
baseline:
  - name: <usual product>
    share: <number> %
    service_life: <number> years
    epd: <EPD file of the usual product>
    amount: <number> kg  # For one functional unit.
product:
  name: <your product>
  type: <product type>  # Such as biobased.
  service_life: <number> years
  epd: <EPD file of your product>
  scenario: <end of life>  # As the EPD names it, if it has several.
  amount: <number> kg

uncertainty_factor: <number> %  # The share of the reduction that is kept.
buffer: <number> %  # The share that is held back against reversals.
additionality:
  required_by_law: <yes or no>
  subsidy_covers_cost: <yes or no>
  adoption: <number> %  # The product's share of its market.
  financial_analysis: <document>
sourcing:  # Whether the biomass comes from such land.
  deforested: <yes or no>
  wetland_or_peatland: <yes or no>
  protected_area: <yes or no>
  indigenous_or_customary_land: <yes or no>
evidence:
  contract: <document>
  invoices: <document>
  permanence: <document>
  risk_form: <document>
  monitoring_plan: <document>
