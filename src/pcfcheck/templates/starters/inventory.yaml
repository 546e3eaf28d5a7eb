# An inventory: a company's year, from which `pcfcheck calc` computes Scope 1, 2 and 3.
# Replace each <placeholder>, brackets included, and remove what does not apply. Any unit that converts will do.
kind: inventory
$pack
organisation: <your company>
year: <year>  # For a financial year, give period_start and period_end.
consolidation: <operational-control, financial-control or equity-share>

# `pcfcheck pack show` lists the methods and their inputs. A long list may be a table: `activities: activities.csv`.
activities:
  - name: <boiler or furnace>
    asset: <site>
    scope: 1
    method: combustion
    fuel: <fuel>  # Such as natural gas. With no factor, it takes the IPCC's default for the sector.
    sector: <sector>  # Such as manufacturing.
    amount: <number> GJ
  - name: <bought electricity>
    asset: <site>
    scope: 2
    method: purchased-energy
    amount: <number> MWh
    factor: <number> t CO2e/MWh  # The grid's average, for the location-based figure.
    market:  # Contracts and certificates, then the residual mix for the rest.
      - instrument: residual-mix
        factor: <number> t CO2e/MWh
  - name: <purchased goods>
    scope: 3
    category: 1
    method: average-data
    amount: <number> t
    factor: <number> kg CO2e/kg
  # An export from another system, with a table that says what each of its accounts is:
  # - file: ledger.csv
  #   columns: {Posting text: name, Vendor: supplier, Net value: "amount [EUR]"}
  #   defaults: {scope: 3, method: spend-based}
  #   map: {by: Account, table: accounts.csv}

# Each Scope 3 category that is left out, with the reason.
exclusions:
  - category: <category from 1 to 15>
    reason: <why it is left out>
