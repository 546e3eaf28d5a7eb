# A network: plants, recipes and purchased inputs, from which `pcfcheck ledger init` opens a mass-balance ledger.
# Replace each <placeholder>, brackets included. The same placeholder stands for the same name throughout.
kind: network
$pack
organisation: <your company>
year: <year>

sites:
  - id: <site>
    grid: <grid>
    net_importer: <yes or no>  # Of electricity.

# One for each plant. A recipe and its direct emissions are per kg of output.
nodes:
  - id: <plant>
    site: <site>
    product: <product>
    capacity: <number> t
    recipe:
      <input>: <number> kg
    direct: <number> kg CO2e

# One for each purchase that has its own footprint.
profiles:
  - id: <purchase>
    input: <input>
    quantity: <number> t
    factor: <number> kg CO2e/kg
    delivered: <day, as year-month-day>
    status: <actual or forecast>

# Each product's footprint with no attribution, to which the residual is compared.
baselines:
  <product>: <number> kg CO2e/kg
