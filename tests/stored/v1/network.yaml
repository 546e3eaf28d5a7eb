# An invented producer, with invented factors.
kind: network
pack: cfl
organisation: Example Polymers
year: 2026
sites:
  - {id: delta, grid: west, net_importer: yes}

# A recipe and its direct emissions are per kg of output.
nodes:
  - {id: cracker, site: delta, outputs: {ethylene: 800 t, propylene: 400 t}, recipe: {fuel: 15 MJ}, direct: 0.2 kg CO2e}
  - {id: reactor, site: delta, product: polyethylene, capacity: 500 t, recipe: {ethylene: 1 kg, electricity: 0.4 kWh}}

profiles:
  - {id: gas, input: fuel, quantity: 16000 GJ, factor: 65 kg CO2e/GJ, delivered: 2026-01-10, status: actual}
  - {id: biogas, input: fuel, quantity: 2000 GJ, factor: 20 kg CO2e/GJ, delivered: 2026-10-01, status: forecast}
  - {id: grid, input: electricity, grid: west, quantity: 150 MWh, factor: 300 kg CO2e/MWh, delivered: 2026-01-10, status: actual}
  - {id: wind, input: electricity, grid: west, quantity: 50 MWh, factor: 10 kg CO2e/MWh, delivered: 2026-01-10, status: actual}

baselines:
  ethylene: 1.14 kg CO2e/kg
