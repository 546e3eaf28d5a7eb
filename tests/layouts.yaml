# Samples for test_suppliers_layouts.py. `totals` has each record's total, or null where it must have none. `refused`
# has the words of the errors of a file in which nothing may pass.

a plain table:
  file: |
    Supplier | Product | Carbon footprint (kg CO2e/kg)
    Alder Oils | Oil | 1.15
  totals: {Oil: 1.15}
  values: {supplier: Alder Oils}
a column headed only by its unit:
  file: |
    Article | g CO2e/kg | EUR/t
    Oil | 1150 | 900
  totals: {Oil: 1.15}
a value column under a title:
  file: |
    Footprints in t CO2e per t

    Item | Value
    Oil | 1.15
    Wax | 0.9
  totals: {Oil: 1.15, Wax: 0.9}
a note per 100 kg:
  file: |
    Product | PCF (kg CO2e)
    Oil | 115

    All values refer to 100 kg of product.
  totals: {Oil: 1.15}
a note about prices:
  file: |
    Product | Declared unit | PCF (kg CO2e) | Price
    Oil | 1 kg | 1.15 | 900
    Prices are per tonne.
  totals: {Oil: 1.15}
a note with a figure of its own:
  file: |
    Product | Declared unit | PCF total
    Oil | 1 kg | 1.15
    Our plant emitted 12,000 t CO2e in 2025.
    Electricity is counted at 380 g CO2e/kWh.
  totals: {Oil: 1.15}
a heading overrules a title:
  file: |
    Results in kg CO2e per tonne
    Product | PCF (kg CO2e/kg)
    Oil | 1.15
  totals: {Oil: 1.15}
  says: [was not applied]
a title and a note that disagree:
  file: |
    Results in kg CO2e per tonne
    Product | PCF
    Oil | 1150
    All figures in kg CO2e per kg.
  refused: [per tonne, per kg]
a scale in a note:
  file: |
    Product | Declared unit | PCF total
    Oil | 1 t | 1.15
    All values in thousands.
  refused: [thousands]
a scale in a heading:
  file: |
    Product | PCF x 1000 (kg CO2e/kg)
    Oil | 1150
  refused: ["1000"]
a power of ten in a heading:
  file: |
    Product | PCF (10⁻³ kg CO2e/kg)
    Oil | 1150
  refused: [power of ten]
a basis of dry matter:
  file: |
    Product | Carbon footprint (kg CO2e per kg dry matter)
    Starch | 0.9
  refused: [dry matter]
a basis with no measure:
  file: |
    Product | PCF per tonne
    Oil | 1150
  refused: [whether in g]
a footnote on one row:
  file: |
    Product | Declared unit | PCF (kg CO2e)
    Oil | 1 kg | 1.15
    Wax* | 1 kg | 900
    * per tonne
  totals: {Oil: 1.15, Wax*: 0.9}
a remark that contradicts the heading:
  file: |
    Product | PCF (kg CO2e/kg) | Remarks
    Oil | 1.15 |
    Wax | 900 | value is per tonne
  totals: {Oil: 1.15, Wax: null}
  says: [per tonne]
a remark in a column that is not understood:
  file: |
    Product | Declared unit | PCF total | Huomautus
    Oil | 1 kg | 1150 | in g CO2e/kg
  totals: {Oil: 1.15}
subheadings with their own units:
  file: |
    Product | Code | Carbon footprint
    Base oils (kg CO2e/t)
    Oil | A1 | 1150
    Additives (kg CO2e/kg)
    Amine | B1 | 2.9
  totals: {Oil: 1.15, Amine: 2.9}
an empty cell in the column of units:
  file: |
    Product | Footprint | Unit
    Oil | 1150 | kg CO2e/t
    Wax | 900 |
  totals: {Oil: 1.15, Wax: null}
a column of the product's units:
  file: |
    Material | UoM | CO2e per unit (kg)
    Oil | t | 1150
    Wax | kg | 0.9
  totals: {Oil: 1.15, Wax: 0.9}
emissions of a delivery:
  file: |
    Material | Quantity | Unit | Emissions (kg CO2e)
    Oil | 2400 | kg | 2760
  refused: [Quantity]
last year beside this year:
  file: |
    Product | PCF previous year (kg CO2e/kg) | PCF (kg CO2e/kg) | Target 2030 (kg CO2e/kg)
    Oil | 1.3 | 1.15 | 0.8
  totals: {Oil: 1.15}
two years and no period:
  file: |
    Product | PCF 2024 (kg CO2e/kg) | PCF 2025 (kg CO2e/kg)
    Oil | 1.3 | 1.15
  totals: {Oil: 1.15}
  values: {period_start: 2025-01-01, period_end: 2025-12-31}
  says: ["warning: No period is stated, so the latest year was read"]
two years that lie apart:
  file: |
    Product | PCF 2025 (kg CO2e/kg) | PCF 2030 (kg CO2e/kg)
    Oil | 1.3 | 1.15
  refused: [PCF 2025, PCF 2030]
two years and a period:
  file: |
    Reporting year | 2025

    Product | PCF (kg CO2e/kg) |
     | 2024 | 2025
    Oil | 1.3 | 1.15
  totals: {Oil: 1.15}
one total in two units:
  file: |
    Product | PCF (kg CO2e/t) | PCF (kg CO2e/kg)
    Oil | 1150 | 1.15
    Wax | 900 | 9
  totals: {Oil: 1.15, Wax: null}
a total per pack beside one per kg:
  file: |
    Product | kg CO2e per drum | kg CO2e per kg
    Oil | 207 | 1.15
  totals: {Oil: 1.15}
a heading that fits two fields:
  file: |
    Product | PCF (kg CO2e/kg) | Fossil / biogenic (kg CO2e/kg)
    Oil | 1.15 | 1.1
  refused: [pcf_fossil, pcf_biogenic]
a mass for each of 1000 pieces:
  file: |
    Article | Declared unit | Weight per piece (g) | PCF (kg CO2e)
    Cap | 1000 pieces | 4 | 10
  totals: {Cap: 2.5}
a mass in the declared unit:
  file: |
    Product | Declared unit | GWP total (kg CO2e)
    Box | 1 piece (420 g) | 0.378
    Cement | 1 bag (25 kg) | 20
  totals: {Box: 0.9, Cement: 0.8}
a density:
  file: |
    Product | Density (kg/m3) | Footprint (kg CO2e/l)
    Oil | 800 | 1
  totals: {Oil: 1.25}
a pack's weight beside a figure per litre:
  file: |
    Product | Net weight (kg) | Footprint (kg CO2e/l)
    Oil | 180 | 1
  totals: {Oil: 1}
  values: {declared_unit: 1 l}
an EPD's modules:
  file: |
    Product | Board 12 mm
    Declared unit | 1 m2
    Mass per declared unit | 8 | kg

    Indicator | Unit | A1 | A2 | A3 | A4 | C3 | D
    GWP-total | kg CO2 eq | 2 | 0.4 | 1.6 | 0.3 | 5 | -1
    ODP | kg CFC11 eq | 1e-8 | 1e-9 | 1e-9 | 1e-9 | 0 | 0
  totals: {Board 12 mm: 0.5}
  values: {boundary: cradle-to-gate}
an EPD with A1-A3:
  file: |
    Product | Rebar
    Declared unit | 1 tonne

    Indicator | Unit | A1-A3 | A4 | C1 | D
    GWP-total | kg CO2 eq. | 620 | 31 | 4 | -210
    GWP-fossil | kg CO2 eq. | 615 | 30 | 4 | -208
    GWP-biogenic | kg CO2 eq. | 4 | 1 | 0 | -1
    GWP-luluc | kg CO2 eq. | 1 | 0 | 0 | -1
    GWP-GHG | kg CO2 eq. | 616 | 30 | 4 | -209
  totals: {Rebar: 0.62}
  values: {pcf_fossil: 0.615}
stages with no total:
  file: |
    Product | Oil

    Stage | kg CO2e/kg
    Raw materials | 0.8
    Blending line 2 | 0.35
  refused: [PCF total is missing]
components with a total:
  file: |
    Product: Pump P-40
    Declared unit: 1 piece

    Component | Mass (kg) | kg CO2e
    Housing | 4 | 12
    Impeller | 1 | 5
    Total | 5 | 17
  totals: {Pump P-40: 3.4}
a bill of materials behind a result:
  file: |
    Product | Grease EP2
    PCF | 2.1 | kg CO2e/kg
    == Inputs
    Material | Share (kg/kg) | Emission factor (kg CO2e/kg) | Contribution (kg CO2e/kg)
    Base oil | 0.9 | 1 | 0.9
    Thickener | 0.1 | 12 | 1.2
  totals: {Grease EP2: 2.1}
a total that holds the end of life:
  file: |
    Product | Oil
    Boundary | cradle-to-gate

    Stage | kg CO2e/kg
    Raw materials | 0.8
    Production | 0.35
    End of life | 3
    Total | 4.15
  refused: [End of life]
a subtotal up to the gate:
  file: |
    Product | Oil

    Stage | kg CO2e/kg
    Raw materials | 0.8
    Production | 0.35
    Subtotal cradle-to-gate | 1.15
    End of life | 3
    Total cradle-to-grave | 4.15
  totals: {Oil: 1.15}
  values: {boundary: cradle-to-gate}
emissions and uptake apart:
  file: |
    Product | Fossil | Biogenic emissions | Biogenic uptake | Land use change | Total
     | kg CO2e/kg | kg CO2e/kg | kg CO2e/kg | kg CO2e/kg | kg CO2e/kg
    Ester | 1.5 | 0.1 | 2.6 | 0.2 | -0.8
  totals: {Ester: -0.8}
  values: {pcf_biogenic: -2.5}
a list with one figure to a row:
  file: |
    Product | Indicator | Value | Unit
    Oil | GWP total | 1150 | kg CO2e/t
    Oil | GWP fossil | 1100 | kg CO2e/t
    Oil | Water use | 3 | m3/t
    Wax | GWP total | 0.9 | kg CO2e/kg
    Wax | GWP fossil | 0.9 | kg CO2e/kg
  totals: {Oil: 1.15, Wax: 0.9}
forms below each other:
  file: |
    Supplier | Alder Oils

    Product | Oil
    Declared unit | 1 t
    Carbon footprint | 1150 | kg CO2e

    Product | Wax
    Declared unit | 1 kg
    Carbon footprint | 0.9 | kg CO2e
  totals: {Oil: 1.15, Wax: 0.9}
forms beside each other:
  file: |
    Product | Oil | | Product | Wax
    Declared unit | 1 t | | Declared unit | 1 kg
    Carbon footprint (kg CO2e) | 1150 | | Carbon footprint (kg CO2e) | 0.9
  totals: {Oil: 1.15, Wax: 0.9}
tables beside each other:
  file: |
    Product | kg CO2e/t | | Product | kg CO2e/kg
    Oil | 1150 | | Amine | 2.9
    Wax | 900 | | |
  totals: {Oil: 1.15, Wax: 0.9, Amine: 2.9}
sheets named for their products:
  file: |
    == Harrobase 150
    Declared unit | 1 kg
    Total PCF | 1.15
    == Harrobase 500
    Declared unit | 1 t
    Total PCF | 900
  totals: {Harrobase 150: 1.15, Harrobase 500: 0.9}
declared units on another sheet:
  file: |
    Product | Declared unit | Production site
    Oil | 1 t | North
    Wax | 1 kg | South
    == Results
    Product | Carbon footprint (kg CO2e)
    Wax | 0.9
    Oil | 1150
  totals: {Wax: 0.9, Oil: 1.15}
a unit on a page of notes:
  file: |
    Product | Declared unit | PCF total
    Oil | 1 kg | 1150
    == Notes
    All footprints are stated in g CO2e per kg.
  totals: {Oil: 1.15}
a fault in one sheet:
  file: |
    Product | Declared unit | PCF total | PCF total
    Wax | 1 kg | 1 | 2
    == Oils
    Product | Declared unit | PCF total
    Oil | 1 kg | 1.15
  totals: {Oil: 1.15}
  says: [is repeated]
a product whose name starts with Total:
  file: |
    Product | Footprint (kg CO2e/kg)
    Total Quartz 9000 | 1.4
    Oil | 1.15
    Portfolio average | 1.3
  totals: {Total Quartz 9000: 1.4, Oil: 1.15}
a business year with no dates:
  file: |
    Product | Period | Footprint (kg CO2e/kg)
    Oil | FY25 | 1.15
  refused: [FY25]
a config that contradicts the heading:
  config: {columns: {Result (kg CO2e/t): "pcf_total [kg CO2e/kg]"}}
  file: |
    Product | Result (kg CO2e/t)
    Oil | 1150
  refused: [the config]
a config that contradicts a title:
  config: {columns: {Tulos: "pcf_total [kg CO2e/kg]"}}
  file: |
    All figures in g CO2e/kg
    Product | Tulos
    Oil | 1150
  refused: [the config]
a default beside a basis per piece:
  config: {defaults: {declared_unit: 1 kg}}
  file: |
    Product | Footprint (kg CO2e/piece)
    Drum | 47
  totals: {Drum: 47}
  values: {declared_unit: 1 piece}
words that the config adds:
  config: {vocabulary: {words: {footprint: hiilijalanjälki, product: tuote}}}
  file: |
    Tuote | Hiilijalanjälki (kg CO2e/t)
    Öljy | 1150
  totals: {Öljy: 1.15}
a figure only in prose:
  file: |
    The carbon footprint of our base oil is 1.15 kg CO2e per kg of product.
  refused: [running prose]
a column of units that starts with a field's name:
  file: |
    Product | Declared unit | PCF value | PCF unit
    Oil | 1 kg | 1150 | kg CO2e/t
  totals: {Oil: 1.15}
an export's price unit:
  file: |
    Material | PCF kg CO2e | per | UoM | Net weight (g/piece)
    Spring | 3.6 | 100 | pcs | 12
  totals: {Spring: 3}
an export's own code for the unit:
  file: |
    Material | CO2e per unit (kg) | Mitta
    Oil | 1150 | XQ
  refused: [Declared unit]
a net mass beside a gross one:
  file: |
    Product | Declared unit | Weight (kg) | Net content (kg) | PCF (kg CO2e per drum)
    Coolant | 1 drum | 238 | 220 | 396
  totals: {Coolant: 1.8}
the mass of a carton:
  file: |
    Product | Pieces per carton | Carton weight (kg) | PCF (kg CO2e/piece)
    Handle | 20 | 8 | 2.4
  totals: {Handle: 2.4}
  values: {declared_unit: 1 piece}
a figure per pallet beside the mass of a piece:
  file: |
    Product | Pieces per pallet | Weight (kg) | PCF (kg CO2e per pallet)
    Brick | 400 | 2 | 190
  refused: [pallet]
a total net of offsets:
  file: |
    Product | Paper
    Declared unit | 1 kg

    Item | kg CO2e
    Raw materials | 0.5
    Production | 0.45
    Carbon credits retired | -0.8
    Total | 0.15
  refused: [net of "Carbon credits retired"]
a target among the rows:
  file: |
    Product | Status | PCF (kg CO2e/kg)
    Foam | Actual | 3.4
    Foam 2 | Target | 2.6
    Virgin foam (benchmark) | | 4
  totals: {Foam: 3.4}
  says: [a target]
a correction in a note:
  file: |
    Product | PCF (kg CO2e/kg)
    Resin | 4.8
    Hardener | 5.6

    Correction: the value for Hardener should read 6.5.
  totals: {Resin: 4.8, Hardener: null}
a footnote that leaves out the raw materials:
  file: |
    Boundary | Cradle-to-gate

    Product | PCF (kg CO2e/kg)
    Binder* | 0.95
    * Raw materials not included.
  refused: [Raw materials not included]
ticked boxes:
  file: |
    Product | Casting
    System boundary | ☐ cradle-to-gate ☒ gate-to-gate
    Declared unit | ☐ 1 kg ☒ 1 piece
    Mass per piece (kg) | 0.25
    PCF (kg CO2e) | 0.3
  totals: {Casting: 1.2}
  values: {boundary: gate-to-gate}
a letterhead and a subtitle:
  file: |
    Alder Oils Ltd
    Cradle-to-gate results, January-December 2025

    Grade | GHG emissions (kg CO2e per tonne)
    Oil | 1150
  totals: {Oil: 1.15}
  values: {supplier: Alder Oils Ltd, boundary: cradle-to-gate, period_end: 2025-12-31}
a cover's instruction against the declared unit:
  file: |
    Product | Declared unit | Carbon footprint (kg CO2e)
    Oil | 1 t | 1150
    == Notes
    Please report all values per kg.
  refused: [per kg]
the company's emissions on the cover:
  file: |
    Company | Alder Oils
    Scope 1 (t CO2e) | 5120
    == Products
    Product | Footprint (kg CO2e/kg)
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {supplier: Alder Oils}
contributions in columns:
  file: |
    Product: | 1 kg PAO 6, at plant

    Impact category | Unit | Total | 1-Decene | Steam
    Climate change | kg CO2 eq | 2.5 | 2.2 | 0.3
    Ozone depletion | kg CFC11 eq | 4e-08 | 3e-08 | 1e-08
  totals: {"PAO 6, at plant": 2.5}
a remark that gives the current figure:
  file: |
    Produkt | CO2-Fußabdruck (kg CO2e/kg) | Bemerkung
    U40 | 2.1 | Ziel für 2030 ist 1,2; aktuell 2,1
    U80 | 0.7 | Nach der Umstellung ab 2028; aktuell 2,3
  totals: {U40: 2.1, U80: null}
a footnote that puts a figure on the pack:
  file: |
    Product | Carbon footprint (kg CO2e/kg)
    Mortar | 0.16
    Grout (1) | 2.6

    (1) The value applies to the whole bucket.
  totals: {Mortar: 0.16, Grout (1): null}
only the supplier's own energy, from the cradle:
  file: |
    Boundary | Cradle-to-gate

    Product | Carbon footprint (kg CO2e/kg) | Comment
    Lid | 0.42 | Scope 1 and 2 only
  refused: [Scope 1 and 2 only]
green electricity is no boundary:
  file: |
    Boundary | Cradle-to-gate

    Product | Carbon footprint (kg CO2e/kg) | Comment
    Lid | 0.42 | Made only with green electricity
  totals: {Lid: 0.42}
  values: {boundary: cradle-to-gate}
figures with a plus among unsigned ones:
  file: |
    Product | Carbon footprint (kg CO2e/kg)
    Coolant | 1.84
    Coolant in drums | +0.21 kg CO2e/kg
  totals: {Coolant: 1.84, Coolant in drums: null}
rows that start with a plus:
  file: |
    Product | Carbon footprint (kg CO2e/kg)
    Profile | 6.8
    + anodising | 0.9
  totals: {Profile: 6.8}
a note that the rows are swapped:
  file: |
    Product | Carbon footprint (kg CO2e/kg)
    Oil | 1.15
    Wax | 2.4

    Sorry, the two values are swapped.
  refused: [swapped]
savings under a bare unit:
  file: |
    What you save with our cement:

    Product | kg CO2e/t
    Cement | 480
  refused: [saving]
a second column for the supplier's own value:
  file: |
    Material | PCF (kg CO2e/kg) | If no, your value
    Toluene | 1.5 |
    Heptane | 0.9 | 1.24
  totals: {Toluene: 1.5, Heptane: null}
the weight under a packaging title:
  file: |
    Product | Jam
    Declared unit | 1 piece
    Carbon footprint (kg CO2e) | 0.85

    Packaging
    Material | Glass
    Weight (g) | 190
  totals: {Jam: 0.85}
a row with the mean of those above:
  file: |
    Descrizione articolo | Impronta di carbonio (kg CO2e/kg)
    Lana | 2
    Merino | 28
    Media collezione | 15
  totals: {Lana: 2, Merino: 28}
an alloy beside the name:
  file: |
    Benennung | Werkstoff | Stückgewicht (kg) | PCF (kg CO2e/Stück)
    Lagerbock | EN-GJL-250 | 4 | 6.2
  totals: {Lagerbock: 1.55}
the same headings in a second language:
  file: |
    Nazwa produktu | Ślad węglowy | Jednostka
    Product name | Carbon footprint | Unit
    Parafina | 870 | kg CO2e/t
  totals: {Parafina: 0.87}
a declared amount and unit in the same words:
  file: |
    Produto | Ácido
    Quantidade declarada | 1000
    Unidade declarada | kg
    Pegada de carbono | 2780 | kg CO2e
  totals: {Ácido: 2.78}
an amount in the column of units:
  file: |
    Productnaam | Eenheid | CO2-voetafdruk (kg CO2-eq)
    Melkpoeder | 25 kg | 235
  totals: {Melkpoeder: 9.4}
a bag's size as a number:
  file: |
    Item | Bag size (kg) | GHG emissions (kg CO2e per bag)
    Lime | 25 | 20
  totals: {Lime: 0.8}
a subheading right below the headings:
  file: |
    Product | Carbon footprint (kg CO2e)
    Bulk grades - per tonne
    Solvent | 920
    Packed grades - per 20 kg pail
    Grease | 44
  totals: {Solvent: 0.92, Grease: 2.2}
a note on a figure that has its own unit:
  file: |
    Product | Caustic soda 50 %
    Carbon footprint | 1.10 kg CO2e/kg

    Results are expressed as 100% NaOH.
  refused: [pure substance]
a question that leaves out the raw materials:
  file: |
    Product | Coolant
    Boundary | cradle-to-gate
    Carbon footprint (kg CO2e/kg) | 0.18
    Raw material production included? | No
  refused: [Raw material production]
a saving and a surcharge among the products:
  file: |
    Product | PCF (kg CO2e/kg)
    Base oil | 0.42
    Your saving when switching | 0.68
    Surcharge for drums | 0.1
  totals: {Base oil: 0.42}
a grade beside the product:
  file: |
    Product | Grade | PCF (t CO2e/t)
    Hot rolled coil | S235JR | 2.14
  totals: {Hot rolled coil: 2.14}
codes beside descriptions:
  file: |
    Part | Description | Emission factor (kg CO2e/kg)
    A12 | Sebacic acid | 4.3
  totals: {Sebacic acid: 4.3}
  values: {product_id: A12}
an export with the base unit and the unit of emissions apart:
  file: |
    Material Description | Base UoM | CO2e per Base UoM | CO2e Unit
    GLYCOL | TO | 3310 | KG
    AMINE | KG | 2740 | G
  totals: {GLYCOL: 3.31, AMINE: 2.74}
products in columns under their numbers:
  file: |
    Part number | PPC-470 | PPC-1000
    Weight per piece (g) | 1.6 | 4.2
    Carbon footprint (g CO2e per piece) | 24.8 | 58.8
  totals: {PPC-470: 15.5, PPC-1000: 14}
a net weight that may be the carton's:
  file: |
    Product | Pieces per carton | Net weight (kg) | Sales unit | Carbon footprint (kg CO2e/piece)
    Cap | 1000 | 9 | carton | 0.027
  totals: {Cap: 0.027}
per MT in English:
  file: |
    Grade | GHG emissions (kg CO2e per MT)
    SN 150 | 620
  totals: {SN 150: 0.62}
a later figure after the total:
  file: |
    Product | Sulfonate
    Declared unit | 1 kg

    Stage | kg CO2e
    Raw materials | 1.2
    Production | 0.5
    Total | 1.7
    Drying | 0.35
    Final figure | 2.05
  totals: {Sulfonate: 2.05}
a second subheading with an unknown basis:
  file: |
    Product | Carbon footprint (kg CO2e)
    Yarns - per kg
    Thread | 5.2
    Trims - per gross
    Button | 0.36
  totals: {Thread: 5.2, Button: null}
a subheading against the heading's unit:
  file: |
    Product | PCF (kg CO2e/kg)
    Resin | 2.4

    Mineral fillers (per tonne)
    Chalk | 38
  totals: {Resin: 2.4, Chalk: null}
the title of a group of products:
  file: |
    Product | PCF | Unit
    Nitrogen products
    Urea | 0.91 | t CO2e/t
  totals: {Urea: 0.91}
details in one row right above the headings:
  file: |
    Period: 2024 | | Boundary: cradle-to-gate
    Article | Price | Carbon footprint (kg CO2e/kg)
    Pigment | 15 | 5.3
  totals: {Pigment: 5.3}
  values: {boundary: cradle-to-gate, period_end: 2024-12-31}
modules of two indicators:
  file: |
    Product | Board
    Declared unit | 1 kg

    Indicator | Unit | A1 | A2 | A3
    GWP-GHG | kg CO2e | 8.2 | 0.3 | 0.9
    GWP-total | kg CO2e | 8 | 0.3 | 0.7
  totals: {Board: 9}
a melt flow rate is no manufacturer:
  file: |
    Donau Compounds GmbH

    Product | MFR (g/10 min) | PCF in kg CO2e/kg
    PP T20 | 12 | 1.58
  totals: {PP T20: 1.58}
  values: {supplier: Donau Compounds GmbH}
a heading's footnote gives the boundary:
  file: |
    Description | Carbon footprint (kg CO2e/kg)*
    MEK | 1.79

    * Cradle-to-gate, calendar year 2024.
  totals: {MEK: 1.79}
  values: {boundary: cradle-to-gate, period_end: 2024-12-31}
a dummy value:
  file: |
    Product | PCF (kg CO2e/kg) | Status
    ABS 750 | 3.1 | Released
    ABS 920 | 3.1 | Dummy value until the study is done
  totals: {ABS 750: 3.1, ABS 920: null}
a recipe that ends in its product:
  file: |
    Product | Ink

    Material | Share in recipe (%) | Carbon footprint (kg CO2e/kg)
    Pigment | 20 | 9
    Ethanol | 80 | 1.5
    Ink | 100 | 3
  totals: {Ink: 3}
per a thousand bottles:
  file: |
    Article | Weight (g) | kg CO2e per 1000 bottles
    Jar | 200 | 150
  totals: {Jar: 0.75}
weights that a note gives per carton:
  file: |
    Product | Net weight (kg) | PCF (kg CO2e/piece)
    Pump | 14 | 0.049

    Weights are per full carton.
  totals: {Pump: 0.049}
a weight with its packaging:
  file: |
    Product | Weight (kg) | of which packaging (kg) | PCF (kg CO2e per piece)
    Sealant | 22 | 2 | 60
  totals: {Sealant: 3}
a basis of the pure substance:
  file: |
    Product | PCF (kg CO2e/kg) | Basis
    Lye | 1.1 | as 100% NaOH
  refused: [pure substance]
remarks against the boundary and the year:
  file: |
    Boundary | Cradle-to-gate
    Reporting period | 2024

    Product | PCF (kg CO2e/kg) | Comment
    Strip | 4.4 | Includes delivery to your plant
    Busbar | 3.6 | 2021 data, not yet updated
  refused: [Includes delivery, 2021 data]
a column of factors beside the emissions:
  file: |
    Artikel | Eimer
    Stückgewicht | 0.64 | kg

    Position | Menge je Stück | Einheit | Faktor | kg CO2e je Stück
    Weißblech | 0.7 | kg | 2.4 | 1.68
    Strom | 0.6 | kWh | 0.4 | 0.24
    Summe | | | | 1.92
  totals: {Eimer: 3}
a period with American dates in a subtitle:
  file: |
    Cradle-to-gate; data period July 1, 2023 to June 30, 2024

    Grade | GHG emissions (kg CO2e per kg)
    HDPE | 1.62
  totals: {HDPE: 1.62}
  values: {period_start: 2023-07-01, period_end: 2024-06-30}
an analysis beside one product:
  file: |
    Produkt | Stabstahl

    Schmelze | C | Si | Mn
    88213 | 0.42 | 0.25 | 0.78

    PCF gesamt | 723 kg CO2e/t
  totals: {Stabstahl: 0.723}
a subheading that counts by the hundred:
  file: |
    Product | Carbon footprint (kg CO2e/piece)
    Drum | 12.5
    Small parts (by the hundred)
    Cap | 3
  totals: {Drum: 12.5, Cap: null}
a recipe with no label for its product:
  file: |
    Material | Share % | Carbon footprint (kg CO2e/kg)
    Rubber | 50 | 3
    Carbon black | 50 | 2
    HR-55 | 100 | 2.5
  totals: {HR-55: 2.5}
a weight with its unit in the next column:
  file: |
    Item Name | Stock Unit | Item Weight | Weight Unit | CO2e per Unit (kg)
    Pail | Each | 500 | g | 2
  totals: {Pail: 4}
a column that says what price and footprint are per:
  file: |
    Description | UoM | Price (EUR) | PCF (kg CO2e) | Price and PCF per
    Clip | pc | 9.5 | 4.2 | 100
  refused: [Price and PCF per]
the first block's title is not the second's:
  file: |
    Shaped bricks (per kg)
    Product | Carbon footprint (kg CO2e)
    Brick | 2.45

    Castables, 25 kg sack
    Product | Carbon footprint (kg CO2e)
    Castable | 21.5
  totals: {Brick: 2.45, Castable: null}
a count beside a box and an item's weight:
  file: |
    Product | Declared unit | Fill | Weight (g) | Carbon footprint (kg CO2e)
    Gloves | 1 box | 100 | 4 | 2.4
  totals: {Gloves: 2.4}
a ditto mark for the unit:
  file: |
    Product | Carbon footprint (kg CO2e) | Per
    Dross | 410 | tonne
    Slag | 12 | 〃
  totals: {Dross: 0.41, Slag: 0.012}
a filled-in column of guidance:
  file: |
    Question | How to fill in (ACME Ltd) | Supplier input
    Product name | Widget resin | Talc
    PCF (kg CO2e/kg) | 2.5 | 0.2
  totals: {Talc: 0.2}
an input that is called like a product:
  file: |
    Produkt | Klebstoff

    Position | Menge | Einheit | Emissionsfaktor | Emissionen (kg CO2e)
    Dispersion | 1600 | kg | 1.5 | 2400
    Additive | 40 | kg | 3.5 | 140
    Summe Charge | | | | 2540

    PCF je kg Produkt | 1.27 | kg CO2e/kg
  totals: {Klebstoff: 1.27}
a long list with the declared amount apart from its unit:
  file: |
    product_name | reference_amount | reference_unit | indicator | result | unit
    Acid | 1000 | kg | Acidification | 21 | mol H+ eq
    Acid | 1000 | kg | Climate change | 4720 | kg CO2 eq
  totals: {Acid: 4.72}
a dry basis in one row:
  file: |
    Product | PCF (kg CO2e/kg) | Basis
    Latex | 2.8 | dry
    Wax | 1.5 | as delivered
  totals: {Latex: null, Wax: 1.5}
a remark that the weight includes the crate:
  file: |
    Product | Weight (kg) | PCF (kg CO2e/piece) | Remarks
    Pump | 30 | 99 | Weight includes 8 kg wooden crate
  totals: {Pump: 99}
a withdrawn row with its reason:
  file: |
    Product | PCF (kg CO2e/kg) | Status
    Oil | 1.15 | Released
    Wax | 0.31 | Withdrawn - calculation error
  totals: {Oil: 1.15}
shipping inside a total to the gate:
  file: |
    Product | Decking
    Declared unit | 1 kg
    System boundary | cradle-to-gate

    Stage | kg CO2e
    Raw materials | 1.2
    Manufacturing | 0.4
    Shipping to your site | 0.25
    Total | 1.85
  refused: [Shipping to your site]
a letterhead above an addressee:
  file: |
    Alder Oils Ltd
    Unit 4, Canal Road, Walsall WS2 8AB
    Birch Lubricants GmbH
    Purchasing
    Dear Ms Kranz,
    Here are the figures that you asked for.

    Article | Footprint (kg CO2e/kg)
    Oil | 1.15

    Yours sincerely,
    Tom Reeve
    Product stewardship
    Walsall
  totals: {Oil: 1.15}
  values: {supplier: Alder Oils Ltd}
  says: ["notice: No label gives the supplier"]
a company that prepared the file:
  file: |
    Prepared by | Alder Oils Ltd | | Period | Apr 2024 - Mar 2025
    Prepared for | Birch Lubricants GmbH

    Article | Footprint (kg CO2e/kg)
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {supplier: Alder Oils Ltd, period_start: 2024-04-01}
a consultancy that prepared the file:
  file: |
    Prepared by | Cedar Consulting Ltd

    Article | Footprint (kg CO2e/kg)
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {supplier: null}
a year of data in a note:
  file: |
    Article | Footprint (kg CO2e/kg)
    Oil | 1.15

    Footprints are cradle-to-gate, based on 2024 production data.
  totals: {Oil: 1.15}
  values: {period_start: 2024-01-01, period_end: 2024-12-31}
a named period below a price list's quarter:
  file: |
    Price list, Q2 2025
    Basis: cradle-to-gate; calendar year 2024

    Article | Footprint (kg CO2e/kg)
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {period_start: 2024-01-01, boundary: cradle-to-gate}
a note that limits the figures in unknown words:
  file: |
    Article | Footprint (kg CO2e/kg)
    Oil | 1.15

    The Rotterdam leg is excluded.
  totals: {Oil: 1.15}
  says: ["warning: The note \"The Rotterdam leg is excluded.\" may limit"]
a footnote that counts one step only:
  file: |
    Boundary | Cradle-to-gate

    Article | Footprint (kg CO2e/kg)
    Sheet * | 0.62

    * Rolling only
  refused: [Rolling only]
a count that starts at the supplier's door:
  file: |
    Product | Extrusion
    Boundary | Cradle-to-gate
    Footprint (kg CO2e/kg) | 0.62
    Anything else? | We start counting when the billet arrives.
  refused: [We start counting]
a sheet of competitors:
  file: |
    Article | Footprint (kg CO2e/kg)
    Wax | 1.8
    == Competitors
    Article | Footprint (kg CO2e/kg)
    Paraffin | 2.6
  totals: {Wax: 1.8}
  says: ["warning: These figures stand under \"Competitors\""]
rows of a competitor and a saving:
  file: |
    Product | PCF (kg CO2e/kg)
    Film | 1.45
    Leading competitor | 2.1
    You save | 0.65
  totals: {Film: 1.45}
a parts list that ends in its whole:
  file: |
    Item | Weight (kg) | Carbon footprint (kg CO2e/piece)
    Body | 0.5 | 3.1
    Handle | 0.2 | 0.6
    Base | 0.2 | 2.6
    Kettle complete | 0.9 | 6.3
  totals: {Kettle complete: 7}
empty drums with their tare:
  file: |
    Description | Tare weight (kg) | Carbon footprint per drum (kg CO2e)
    Steel drum 216 L | 16 | 44
  totals: {Steel drum 216 L: 2.75}
  says: ["warning: The products were taken for empty packs"]
drums with a tare and a filling weight:
  file: |
    Description | Filling weight (kg) | Empty weight (kg) | Footprint (kg CO2e/piece)
    Steel drum 216 L | 180 | 17 | 45.9
  totals: {Steel drum 216 L: 45.9}
  values: {declared_unit: 1 piece}
an export's weight per metre:
  file: |
    MATERIAL_DESC | BASE_UOM | NET_WEIGHT_KG | PCF_KGCO2E_PER_UOM
    Cable | M | 0.05 | 0.2
  totals: {Cable: 4}
a figure with its uncertainty:
  file: |
    Article | Footprint (kg CO2e/kg)
    Oil | 1.15 ± 0.2
    Wax | 0.9 (± 10 %)
  totals: {Oil: 1.15, Wax: 0.9}
a journey as the last stage to the gate:
  file: |
    Product | Amine
    Boundary | Cradle-to-gate

    Stage | kg CO2e/kg
    Raw materials | 1.9
    Production | 0.55
    Road tanker to Mannheim | 0.19
    Total | 2.64
  refused: [Road tanker to Mannheim]
a declared unit in two languages:
  file: |
    Produkt / Product | IBC
    Bezugsgröße / Declared unit | 1 Stück / 1 piece
    Gewicht / Weight | 56 kg
    PCF (kg CO2e) | 140
  totals: {IBC: 2.5}
a quotation with a charge and a total:
  file: |
    Line | Item | Qty (lb) | USD/lb | Amount | Cradle-to-gate PCF (lb CO2e/lb)
    1 | Lithium grease EP2 | 4000 | 2.1 | 8400 | 1.62
    2 | Moly paste | 500 | 11 | 5500 | 4.05
     | Freight | | | 620
     | Total | 4500 | | 14520
  totals: {Lithium grease EP2: 1.62, Moly paste: 4.05}
years as the only headings:
  file: |
    Carbon intensity, t CO2e per tonne of product

    Product | 2021 (baseline) | 2023 | 2024 (current) | 2030 target
    Coil | 2.21 | 2.1 | 2.04 | 1.2
  totals: {Coil: 2.04}
figures per sack beside a price per sack:
  file: |
    Artikel | Gebinde | Preis je Sack | kg CO2e je Sack
    Mehl | 25 kg | 14,90 € | 13.5
  totals: {Mehl: 0.54}
a bottle's mass under a declared carton:
  file: |
    Product | Soap
    Declared unit | 1 carton (12 bottles)
    Net weight | 0.5 kg per bottle
    Product carbon footprint | 7.2 kg CO2e
  totals: {Soap: 7.2}
  values: {declared_unit: 1 piece}
a drum's weight beside its fill:
  file: |
    Product | Declared unit | Drum weight (kg) | Fill (kg) | PCF (kg CO2e per declared unit)
    Oil | 1 drum | 18 | 180 | 450
  totals: {Oil: 2.5}
results on a 100 % basis:
  file: |
    Product | PCF (kg CO2e/kg)
    Lye | 1.1

    Results are expressed on a 100% basis, i.e. without the water.
  refused: [pure substance]
a result below a year's calculation:
  file: |
    Artikel | Flansch

    Energieträger | Verbrauch kWh | Faktor kg CO2e/kWh | Emissionen t CO2e
    Erdgas | 1850000 | 0.2 | 370
    Strom | 500000 | 0.4 | 200
    Summe | | | 570

    Produktionsmenge | 1140 | t
    CO2-Fußabdruck je kg Fertigteil | 0.5 | kg CO2e/kg
  totals: {Flansch: 0.5}
a factor for another thickness:
  file: |
    Product | Board 120 mm
    PCF (kg CO2e/kg) | 2.5

    For 120 mm multiply by 1.2.
  refused: [a factor applies]
raw materials that a list does not include:
  file: |
    Product | Gland
    System boundary | Cradle-to-gate
    PCF (kg CO2e/kg) | 0.42

    Life cycle stage | Included in the PCF?
    Raw material production | No
    Own manufacturing | Yes
  refused: [Raw material production]
a weight per 100 pieces:
  file: |
    Description | Weight per 100 (kg) | kg CO2e per 100 pcs
    Bolt | 1.7 | 4.42
  totals: {Bolt: 2.6}
a tonne written with a thousands mark:
  file: |
    Product | Rubber
    Declared unit | 1,000 kg
    PCF (kg CO2e) | 3420
  totals: {Rubber: 3.42}
groups in a supplier's catalogue:
  file: |
    Product | Treat rate (wt%) | PCF | Unit
    Driveline
    KPA 4105 | 8.5 | 3.35 | kg CO2e/kg

    Industrial
    KPA 521 | 1.5 | 2.49 | kg CO2e/kg
  totals: {KPA 4105: 3.35, KPA 521: 2.49}
an addressee that is the only company:
  file: |
    Mühlenwerke Aschau
    Bäckerei Sonnleitner GmbH
    Sehr geehrte Frau Berger,

    Artikel | CO2-Fußabdruck (kg CO2e/kg)
    Mehl | 0.54
  totals: {Mehl: 0.54}
  values: {supplier: null}
a line about the pack among a form's details:
  file: |
    Productnaam | Olie
    Verpakking | Vat 208 liter
    Gedeclareerde eenheid | 1 liter
    Dichtheid | 0.87 | kg/l

    Grondstoffen | 1.131 | kg CO2-eq/liter
    Totale CO2-voetafdruk | 1.218 | kg CO2-eq/liter
  totals: {Olie: 1.4}
a calculation with amounts and factors:
  file: |
    Product | Cover

    Input | Quantity | Unit | Emission factor (kg CO2e/unit) | Emissions (kg CO2e)
    PA66 GF30 | 0.42 | kg | 5.5 | 2.31
    Electricity | 1.05 | kWh | 0.2 | 0.21

    Footprint per kg (kg CO2e/kg) | | | | 6.3
  totals: {Cover: 6.3}
a list with a column of modules:
  file: |
    Product | Declared unit | Indicator | Module | Value | Unit
    Plywood | 1 kg | GWP-total | A1-A3 | 0.55 | kg CO2e
    Plywood | 1 kg | GWP-total | A4 | 0.06 | kg CO2e
  totals: {Plywood: 0.55}
  values: {pcf_delivery: 0.06}
a recycling benefit in a total to the gate:
  file: |
    Product | Plate
    System boundary | Cradle-to-gate

    Item | kg CO2e/t
    Raw materials | 610
    Production | 1640
    Scrap recycling benefit | -1320
    Total | 930
  refused: [Scrap recycling benefit]
a note that some figures are in grams:
  file: |
    Product | PCF (kg CO2e) | Declared unit
    Filler | 85 | 1 kg

    NB our quarry reports the two fillers in grams, not kilograms.
  refused: [in grams]
an export with the gas before its unit:
  file: |
    product_name | declared_unit | co2e_kg_total | co2e_kg_materials
    Foam | 1 kg | 3.92 | 3.5
  totals: {Foam: 3.92}
a consultant's study:
  file: |
    Product carbon footprint study
    Prepared for | Alder Oils Ltd
    Prepared by | Greyling Moss Ltd

    Article | Footprint (kg CO2e/kg)
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {supplier: null}
a subheading that is also a stage:
  file: |
    Product | PCF (kg CO2e/kg)
    Oil | 0.66

    Packaging (values per piece)
    Steel pail | 4.6
  totals: {Oil: 0.66, Steel pail: null}
further emissions in a note:
  file: |
    Product | Flange
    Total (kg CO2e/kg) | 0.8

    Purchased steel billet contributes a further 2.10 kg CO2e.
  refused: [leave out]
a result per kilogram of solids:
  file: |
    Product | PCF (kg CO2e/kg)
    Dispersion | 2.8

    The result relates to one kilogram of polymer solids.
  refused: [solids]
offsets that are included:
  file: |
    Product | Oil
    PCF (kg CO2e/kg) | 0.2
    Are offsets included in the PCF? | Yes
  refused: [offsets]
a second mass that is not understood:
  file: |
    Product | Flange
    Weight (kg) | 8
    Finished part as shipped (kg) | 5
    PCF (kg CO2e/piece) | 20
  totals: {Flange: 20}
  says: ["warning: \"Weight (kg)\" was not used"]
three parts and no total:
  file: |
    Product | 1 kg Resin

    Impact category | Unit | Total
    GWP100 - fossil | kg CO2-eq | 2.41
    GWP100 - biogenic | kg CO2-eq | 0.11
    GWP100 - CO2 uptake | kg CO2-eq | -1.32
    GWP100 - land transformation | kg CO2-eq | 0.02
  totals: {Resin: 1.22}
  says: ["warning: No total is given"]
the emissions of a year's deliveries:
  file: |
    Material | Delivered (t) | Product carbon footprint (kg CO2e/kg) | Emissions on your deliveries (t CO2e)
    Sugar | 1200 | 0.58 | 696
  totals: {Sugar: 0.58}
  values: {pcf_delivery: null}
a measure in each cell:
  file: |
    Artikel | Stückgewicht | PCF je Stück
    Ring | 2,2 g | 30,8 g CO2e
    Dichtung | 38 g | 0,209 kg CO2e
  totals: {Ring: 14, Dichtung: 5.5}
a sheet that is withdrawn:
  file: |
    Article | Footprint (kg CO2e/kg)
    Resin | 2.4
    == Old - do not use
    Article | Footprint (kg CO2e/kg)
    Resin std | 3.1
  totals: {Resin: 2.4}
  says: ["warning: These figures stand under"]
an inventory before the results:
  file: |
    Product | Film
    Declared unit | 1 t

    Input | Amount | Unit
    PP resin | 1030 | kg
    Electricity | 890 | kWh

    Life cycle stage | kg CO2e
    Raw materials | 1905
    Manufacturing | 535
    Total | 2440
  totals: {Film: 2.44}
parts below each product:
  file: |
    Article | Footprint (kg CO2e/kg)
    Grease EP2 | 1.9
    Base oil | 1.35
    Thickener | 0.55
    Grease HT1 | 2.6
    Base oil | 1.9
    Thickener | 0.7
  totals: {Grease EP2: 1.9, Grease HT1: 2.6}
a weight with its crate:
  file: |
    Product | Gearbox
    Weight (kg) | 30 | incl. 6 kg wooden crate
    PCF (kg CO2e per piece) | 96
  totals: {Gearbox: 96}
  says: ["warning: \"Weight (kg)\" was not used"]
months in Roman numerals:
  file: |
    Product | Wax
    Period | I-XII 2024
    PCF (kg CO2e/kg) | 0.79
  totals: {Wax: 0.79}
  values: {period_start: 2024-01-01, period_end: 2024-12-31}
two totals and no uptake:
  file: |
    Product name | Declared unit | PCF excl. biogenic | PCF incl. biogenic | Fossil emissions | Biogenic emissions | dLUC
    Tall oil | 1 kg | 0.62 | -2.2 | 0.58 | 0.04 | 0
  totals: {Tall oil: -2.2}
  values: {pcf_biogenic: -2.78}
a row of guidance under the headings:
  file: |
    Supplier name | Part description | Reference unit | PCF (kg CO2e / reference unit) | Period from
    Mandatory | Mandatory | Pick from list | Number | Date
    Alder Oils | Board | piece | 9.6 | 2024-01-01
  totals: {Board: 9.6}
a subheading right below our own headings:
  file: |
    Product | PCF (kg CO2e/kg)
    Own products
    Corester 46 | 2.8
  totals: {Corester 46: 2.8}
figures per kilogram of a metal in the product:
  file: |
    Product | Mo content (%) | Carbon footprint (kg CO2e/kg Mo)
    Additive | 10 | 41
  refused: [only a part of the product]
a table that is withdrawn:
  file: |
    Values sent in January (withdrawn)
    Product | PCF (kg CO2e/kg)
    Wax | 0.91

    Values now in force
    Product | PCF (kg CO2e/kg)
    Wax | 1.21
  totals: {Wax: 1.21}
a column of recalculated figures:
  file: |
    Product | PCF (kg CO2e/kg) | Recalculated May 2025
    Antiox | 5.1 | 5.9
  refused: [Recalculated May 2025]
direct and indirect emissions with no total:
  file: |
    Product | Direct emissions (t CO2e/t) | Indirect emissions (t CO2e/t)
    Profile | 2.1 | 6.3
  refused: [PCF total is missing]
a checklist of stages:
  file: |
    Product | Bracket
    System boundary | cradle-to-gate
    PCF (kg CO2e/kg) | 0.42

    Stages included in the figure | Included?
    Raw material production | No
    Own manufacturing | Yes
  refused: [Raw material production]
a label above its value and its unit:
  file: |
    Product | | Reporting period
    Salmon | | Jan-Dec 2024

    Carbon footprint | | Freshwater use
    5.62 | | 38
    g CO2e per kg | | litres per kg
  totals: {Salmon: 0.00562}
the emissions of the tonnes delivered:
  file: |
    Product | Delivered (t) | Embodied emissions (t CO2e)
    Plate | 120 | 276
  refused: [for all of "Delivered (t)"]
contents in litres beside a weight:
  file: |
    Omschrijving | Inhoud (l) | Gewicht (kg) | CO2-uitstoot per stuk (kg CO2e)
    Stalen vat | 216 | 17 | 45.9
  totals: {Stalen vat: 2.7}
a question with an instruction:
  file: |
    Question | Answer
    Product name | Silicone
    What is the carbon footprint of the product? Please state the unit. | 6.3 kg CO2e per kg
  totals: {Silicone: 6.3}
a mass per thousand:
  file: |
    Designação | Massa por milheiro (kg) | Pegada de carbono (kg CO2e / 1000 unidades)
    Cápsula | 2 | 5.6
  totals: {Cápsula: 2.8}
a batch with its result per kilogram:
  file: |
    Part | Shaft
    Finished weight (kg) | 3.2
    Batch size | 500

    What | Qty per batch | Unit | Factor | kg CO2e per batch
    Bar | 2000 | kg | 2 | 4000
    Electric | 4000 | kWh | 0.2 | 800
    Batch total | | | | 4800

    kg CO2e per kg | | | | 3
  totals: {Shaft: 3}
packs side by side:
  file: |
    Unità dichiarata | 1 kg

    Fase (kg CO2e) | Fusto 200 L | Secchiello 18 L
    Materie prime | 2.21 | 2.52
    Produzione | 0.3 | 0.44
    Totale | 2.51 | 2.96
  totals: {Fusto 200 L: 2.51, Secchiello 18 L: 2.96}
a weight beside an empty drum's:
  file: |
    Product | Drum weight (kg) | Empty drum (kg) | PCF (kg CO2e per drum)
    Oil | 198 | 18 | 432
  says: ["was not used"]
  totals: {Oil: 432}
a column that asks whether raw materials are included:
  file: |
    Product | PCF (kg CO2e/kg) | Boundary | Raw materials included?
    Preform | 0.35 | cradle-to-gate | No
  refused: [Raw materials included]
figures per price unit:
  file: |
    Material | Price (EUR) | Price unit | CO2e (kg) per price unit
    Lithium hydroxide | 1450 | 100 kg | 920
  totals: {Lithium hydroxide: 9.2}
a subtotal to the gate in a whole life:
  file: |
    Product | Motor
    Product mass | 18 kg

    Life cycle stage | kg CO2e per piece
    Materials | 82
    Assembly | 8
    Subtotal cradle-to-gate | 90
    Use | 1890
    Total cradle-to-grave | 1980
  totals: {Motor: 5}
  values: {boundary: cradle-to-gate}
a pivot table:
  file: |
    Product | Process | kg CO2e per kg
    Denim | Fibre | 2.4
     | Spinning | 1.6
    Denim Total | | 4
    Poplin | Fibre | 2.3
     | Spinning | 2.1
    Poplin Total | | 4.4
  totals: {Denim: 4, Poplin: 4.4}
a total per chair:
  file: |
    Model | Product weight (kg) | Total per chair (kg CO2e)
    Task chair | 18 | 72
  totals: {Task chair: 4}
a data sheet with test methods:
  file: |
    Product name | Oil

    Property | Method | Value
    Viscosity at 40 C | ASTM D445 | 46 cSt
    Density at 15 C | ASTM D4052 | 0.875 kg/L

    Product carbon footprint | 1.40 kg CO2e per liter
  totals: {Oil: 1.6}
a subheading in grams:
  file: |
    Product | PCF (kg CO2e/kg)
    Alumina | 1.6
    Natural aggregates (grams rather than kilograms of CO2e)
    Sand | 24
  totals: {Alumina: 1.6, Sand: null}
a column that says what a figure is reported as:
  file: |
    Product | PCF (kg CO2e/kg) | Reported as
    Lye | 1.1 | 100% NaOH
  refused: [pure substance]
a weight per unit beside a thousand units:
  file: |
    Producto | Envase
    Unidad declarada | 1.000 unidades
    Peso por unidad | 140 g
    Huella de carbono (kg CO2e) | 378
  totals: {Envase: 2.7}
a weight per declared unit of a thousand:
  file: |
    Product | Jar
    Declared unit | 1000 pieces
    Weight per declared unit | 140 kg
    Carbon footprint (kg CO2e) | 378
  totals: {Jar: 2.7}
a line that gives the pure substance as the basis:
  file: |
    Product | Lye
    PCF (kg CO2e/kg) | 1.12
    Basis of figure | 100% NaOH
  refused: [pure substance]
the year of a method in a heading:
  file: |
    Article | GWP (CML 2016) [kg CO2e/kg]
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {period_start: null}
the year of a standard in a heading:
  file: |
    Article | Footprint ISO 14067:2018 [kg CO2e/kg]
    Oil | 1.15
  totals: {Oil: 1.15}
  values: {period_start: null}
a composition above the stages:
  file: |
    Product | Task chair
    Product weight | 16 kg
    Functional unit | one chair

    Material | kg | %
    Steel | 8.8 | 55
    Polyamide | 7.2 | 45

    Life cycle stage | kg CO2e
    Materials | 76
    Manufacturing | 12
    Total | 88
  totals: {Task chair: 5.5}
a material with its grade:
  file: |
    Material | Citric acid
    Grade | BP/USP
    Carbon footprint (kg CO2e/kg) | 2.84
  totals: {Citric acid: 2.84}
a density in the declared unit:
  file: |
    Product | Timber
    Declared unit | 1 m3 (density 650 kg/m3)
    PCF (kg CO2e) | 130
  totals: {Timber: 0.2}
units per pallet:
  file: |
    Product | Bottle
    Unit weight (g) | 450
    Carbon footprint (g CO2e / unit) | 324
    Units per pallet | 1398
  totals: {Bottle: 0.72}
a result below a year's consumption:
  file: |
    Product name | Bush

    Source | Consumption | UoM | EF | Emissions (tCO2e)
    Grid power | 2000000 | kWh | 0.7 | 1400
    LPG | 100000 | kg | 3 | 300
    Total emissions | | | | 1700

    Total production (t) | 1000
    Carbon footprint (kg CO2e per kg of product) | 1.7
  totals: {Bush: 1.7}
a weight for a hundred pieces in one row:
  file: |
    Product | Weight (kg) | Weight basis | PCF (kg CO2e/piece)
    Cap | 12.5 | per 100 pcs | 0.25
  totals: {Cap: 0.25}
  says: [another basis]
a question about purchased raw materials:
  file: |
    Product | Salt
    System boundary | cradle-to-gate
    PCF (kg CO2e/kg) | 0.92
    Are emissions from purchased raw materials included? | No
  refused: [raw materials]
a total with its use and no boundary:
  file: |
    Product | Contactor

    Stage | kg CO2e/kg
    Materials | 7
    Use phase | 70
    Total | 77
  totals: {Contactor: 77}
  says: [goes beyond the gate]
two pairs to a row under a merged title:
  file: |
    HALVERTON LTD | HALVERTON LTD | | HALVERTON LTD | HALVERTON LTD
    Product carbon footprint statement | | | Doc. QF-118 rev C

    Part description | Housing | | Phone | 0121 496
    Declared unit | 1 piece | | Net weight per piece (kg) | 12.5

    Carbon footprint (kg CO2e per piece) | 21.75
  totals: {Housing: 1.74}
a project's credits among the stages:
  file: |
    Product | Ink

    Stage | kg CO2e/kg
    Raw materials | 2.8
    Production | 0.5
    Uganda project (Gold Standard) | -2
    Total | 1.3
  refused: [Uganda]
an uptake that is to be subtracted, and no total:
  file: |
    Product | Fossil (kg CO2e/kg) | Biogenic CO2 uptake, to be subtracted (kg CO2e/kg)
    Ester | 1.1 | 2.8
  refused: [PCF total is missing]
a form headed item and information:
  file: |
    Item | Information
    Product name | Wax
    Carbon footprint | 1.42 kg CO2e per kg
  totals: {Wax: 1.42}
a column of units headed by their abbreviation:
  file: |
    Producto | Ud. | Huella (kg CO2 eq/ud.)
    Esmalte | L | 2.9
  totals: {Esmalte: 2.9}
  values: {declared_unit: 1 l}
a net weight beside the pieces in a sales unit:
  file: |
    Product | Declared unit | PCF (kg CO2e) | Sales unit | Pieces per sales unit | Net weight (kg)
    Gland | 1 piece | 0.06 | carton | 500 | 6
  totals: {Gland: 0.06}
  says: [was not used]
a sample column, and a step on top of one total:
  file: |
    Field | Muster / sample entry | Product 1 | Product 2
    Product | Bracket | Bush 20 | Bush 35
    PCF (kg CO2e/kg) | 2.5 | 3.1 | 3.4
    Outsourced heat treatment, on top (kg CO2e/kg) | | | 0.6
  totals: {Bush 20: 3.1, Bush 35: null}
an article beside its material:
  file: |
    Article | Material | Footprint (kg CO2e/kg)
    Bottle | HDPE | 2.2
  totals: {Bottle: 2.2}
