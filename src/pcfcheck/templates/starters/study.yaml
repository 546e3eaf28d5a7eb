# A study: one plant's inputs and outputs over a period, from which `pcfcheck calc` computes footprints.
# Replace each <placeholder>, brackets included, and remove what does not apply. Any unit that converts will do.
kind: study
$pack
supplier: <your company>
product: <main product>
facility: <plant>
country: <country code>
functional_unit: <what is assessed, in words>
period_start: <first day, as year-month-day>
period_end: <last day, as year-month-day>
allocation: <mass, energy, economic or none>  # How co-products share the burdens.

# All that the plant made in the period. Carbon contents are kg C per kg.
outputs:
  - name: <main product>
    amount: <number> t
    biogenic_carbon: <number>
    fossil_carbon: <number>

# All that it took in and gave off. `data` says whether the factor is primary or secondary.
# Other categories: internal-transport, wastewater, packaging, capital-goods, overhead.
flows:
  - name: <raw material>
    category: raw-materials
    amount: <number> t
    factor: <number> kg CO2e/kg  # All fossil. Or give its parts: {fossil: ..., biogenic: ..., dluc: ...}
    data: <primary or secondary>
    source: <where the factor comes from>
  - name: <electricity, steam or fuel>
    category: energy
    amount: <number> MWh
    factor: <number> kg CO2e/kWh
    data: <primary or secondary>
    source: <where the factor comes from>
  - name: <water or another utility>
    category: utilities
    amount: <number> m3
    factor: <number> kg CO2e/m3
    data: <primary or secondary>
    source: <where the factor comes from>
  - name: <transport to the plant>
    category: inbound-transport
    amount: <number> t
    distance: <number> km
    factor: <number> kg CO2e/tkm
    data: <primary or secondary>
    source: <where the factor comes from>
  - name: <emission at the plant>
    category: direct-emissions
    gas: <gas>  # Such as CO2, CH4 or N2O.
    origin: <fossil or biogenic>
    amount: <number> kg
    data: primary
  - name: <waste>
    category: waste
    amount: <number> t
    treatment: <treatment>  # Such as incineration, surface-landfill or material-recovery.
    biogenic_carbon: <number>
    fossil_carbon: <number>
    data: primary

# Where the boundary includes delivery, each one gives a footprint.
deliveries:
  - to: <site of the buyer>
    legs:
      - mode: road
        distance: <number> km
        factor: <number> kg CO2e/tkm
