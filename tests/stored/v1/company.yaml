# An invented company, with invented factors.
kind: inventory
pack: ghg-protocol
organisation: Example Coatings
year: 2025
consolidation: operational-control

activities:
  - {name: Steam boiler, asset: Gent, scope: 1, method: combustion, fuel: natural gas, sector: manufacturing, amount: 40 TJ}
  - {name: Chillers, asset: Gent, scope: 1, method: fugitive, gas: R-410A, amount: 25 kg}
  - name: Bought power
    asset: Gent
    scope: 2
    method: purchased-energy
    amount: 6000 MWh
    factor: 0.15 t CO2e/MWh
    market:
      - {instrument: certificate, amount: 4000 MWh, factor: 0 t CO2e/MWh}
      - {instrument: residual-mix, factor: 0.2 t CO2e/MWh}
  - {name: Resins, scope: 3, category: 1, method: supplier-specific, amount: 3000 t, factor: 2.4 kg CO2e/kg}
  - {name: Steel drums, scope: 3, category: 1, method: average-data, amount: 200 t, factor: 2.1 kg CO2e/kg}
  - {name: Road freight, scope: 3, category: 4, method: distance-based, amount: 3200 t, distance: 400 km, factor: 0.1 kg CO2e/tkm}
  - {name: Curing at customers, scope: 3, category: 10, method: average-data, amount: 3100 t, factor: 0.3 kg CO2e/kg}

exclusions:
  - {category: 14, reason: The company has no franchises.}
  - {category: 15, reason: The company holds no investments.}
