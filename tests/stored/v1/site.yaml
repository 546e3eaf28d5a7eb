# The figures are invented.
kind: study
pack: fuchs-product
supplier: Example Lubricants
facility: Mannheim
country: DE
functional_unit: 1 kg unpackaged, at the outbound gate
period_start: 2025-01-01
period_end: 2025-12-31
pcr: none
conducted_by: internal
methodology_document: PCF manual rev. 3
reviewed: no

# These hold for each flow that has no rating of its own.
dq_technological: 2
dq_geographical: 2
dq_temporal: 1
dq_completeness: 2
dq_reliability: 2
dq_methodology: 2

formulations: formulations.csv
footprints: [raw-materials.csv]

# The site's operations are spread over all that it made, by mass.
outputs:
  - {name: All products, amount: 20000 t}
flows:
  - {name: Electricity, category: energy, amount: 2400 MWh, factor: 350 g CO2e/kWh, data: primary, source: supply contract}
  - {name: Gas boiler, category: direct-emissions, gas: CO2, amount: 900 t}
  - {name: Water, category: utilities, amount: 8000 m3, factor: 0.3 kg CO2e/m3, data: secondary, source: example database}
  - {name: Flushing oil, category: waste, amount: 60 t, treatment: incineration, fossil_carbon: 0.85, biogenic_carbon: 0}
  - {name: Commuting, category: overhead, amount: 900000 km, factor: 0.15 kg CO2e/km, data: secondary, source: example database}
exclusions:
  - {category: wastewater, reason: The water only cools and leaves as vapour.}
