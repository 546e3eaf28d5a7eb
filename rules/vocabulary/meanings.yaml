# What a heading means, whatever its language. The other files of this folder turn words into the terms used here.
# docs/vocabulary.md explains both.

terms:
  filler: Words that change no meaning, such as articles, question words, "please" and "applied"
  per: Comes before the amount that a figure is for
  per_after: The same, in a language that puts it after the amount
  refers_to: Means "per" only where an amount follows, as in "the figures refer to 1 t"
  one: The number 1 as a word
  thousand: The number 1,000 as a word
  multiplier: Any other word that scales a figure
  including: Comes before what is counted
  excluding: Comes before what is left out
  including_after: Comes after what is counted
  excluding_after: Comes after what is left out
  of_which: Introduces a part of the figure before it
  not: Denies what follows
  only: Limits a figure to what is named
  footprint: A carbon footprint, under any of its names
  emissions: Greenhouse gas emissions in general
  equivalent: The "e" of CO2e
  co2: Carbon dioxide in words
  value: A value, result or answer
  total: A sum
  subtotal: A sum of some
  average: An average, a minimum or a maximum
  fossil: Of fossil origin
  biogenic: Of biogenic origin
  uptake: CO2 taken up or removed
  land_use_change: Land use change
  indirect: Indirect
  carbon: The element
  content: What a product contains
  share: A share or percentage
  delivery: Transport from the supplier to the buyer
  stage: A stage, source or gas that makes up a part of the footprint, up to the supplier's gate
  later_stage: A stage after delivery
  cradle: Where a boundary starts
  gate: A factory's gate
  grave: Where a whole life ends
  supplier: Who sells the product
  manufacturer: Who makes it, or any company
  legal_form: Ends the name of a company, in any language
  customer: Who buys it
  product: A product, article or material
  name: A name
  description: A description
  id: A number or code that identifies
  country: The country of production
  basis: A heading that may stand for the declared unit, if its cells are amounts
  unit: A unit of measure
  amount: A quantity
  mass: A mass
  density: A mass per volume
  container: A drum, bag or other pack, whose size is not known
  portion: A part of the product only, such as its dry matter
  period: A span of time
  year: A calendar year
  fiscal_year: A business year, whose dates are not known
  year_ending: Comes before the last day of a period of 12 months
  quarter: A quarter of a year
  half_year: Half a year
  first: First
  second: Second
  third: Third
  fourth: Fourth
  start: The start of a period, or "from"
  end: The end of a period, or "to"
  date: A date
  calculated: The calculation, as in "date of calculation"
  scope: A heading that may stand for the boundary, if its cells are boundaries
  method: A method or approach
  recycled: Recycled material
  primary_data: Primary data
  offsets: Offsets
  label: Heads a column of questions or indicators
  stage_label: Heads a column of life-cycle stages
  numbering: Heads a column of running numbers
  example: Marks an example
  guidance: Heads or fills cells that tell how to fill in a form
  comparison: Marks a figure that is not this footprint, such as last year's, a target or a saving
  not_actual: Marks a row that is no current footprint, such as a target
  raw_materials: What a cradle-to-gate footprint cannot leave out
  net_mass: The mass of a product without its pack
  deducted: Says that something is taken off a figure
  on_top: Says that a part is not yet in the total
  correction: Marks a note that puts a figure right
  swapped: Says that figures stand in each other's place
  row: A row or line of a table
  current: Comes before the figure that holds today
  surcharge: Says that a figure is to be added to another
  avoided: Marks emissions that a product saves
  own_operations: What a supplier emits itself, or through the energy that it buys
  counted_as: Comes before the substance that a product is counted as
  group: Products in the plural, as in the title of a part of a list
  placeholder: Marks a figure that is made up
  factor: A factor, with no word of which
  gross: With the packaging
  bought_in: Marks what a supplier buys
  upstream: Scope 3, or another word for all that happens before the supplier
  made_of: A word for a product that may also head what it is made of
  packaging: What a product is packed in
  size: How much a pack holds
  product_line: A range or series of products
  tare: The mass of an empty pack
  turnover: Marks the amount delivered or produced, or the emissions of that amount
  impact: Another environmental impact, or its unit
  other: Prices, contacts and all else that a footprint does not need
  "yes": An answer that means yes
  "no": An answer that means no
  unknown: An answer that gives no value
  # The name of any field is a term too.

# Terms that are found apart from all others. They mark the words that they cover, and never change a heading's meaning.
marks:
  grade: Names the product, unless a label for its material does
  reference_size: A size from which other products' figures are to be scaled
  trade_unit: A unit of sale, which may hold several items
  that: Points back to what was just said
  once: Comes before a condition in the future
  apiece: Makes the figure before it one per piece
  afterlife: What happens to a product once it is used
  pending: Says that a figure has not been worked out
  certificate: Names a document that a verifier issues to a supplier
  issued_to: Labels a certificate's holder, or else the buyer
  revised: Heads figures that replace others
  prepared_for: Labels whom a report was written for
  green: Names a clean source of energy
  uncounted: Says that something was not counted
  energy: Energy of any kind
  yours: The buyer's
  contains: Says that something is in a figure
  freight: Transport that is charged for, and so most often the delivery
  delivered_word: Comes before the place to which a figure reaches
  expected: Marks a figure of the future
  with: With
  upon: Comes before a basis
  these: Starts a sentence about the figures at hand
  is: Says what the figures are
  as: Comes before what a product is counted as
  covers: Says what a figure counts
  missing: Says that something is not in the figures
  where: Limits a sentence to some cases
  own: Marks the supplier's own work
  customers_own: Marks a material that the buyer provides
  offset: Offsets, also inside a longer phrase
  credit: An amount that is taken off
  relative: Says that a figure is relative to another
  lower: Compares the figures with others
  outdated: Marks a figure that no longer holds
  add: Asks to add something
  as_sold: Says that a figure is for the whole product
  basis_word: The word for a basis, also inside a longer phrase
  contained: Comes before the substance in a product
  concentrate: A product before it is diluted
  further: Comes with emissions that are to be added
  empty: Says that a pack holds nothing
  delivered: Says that something holds for the goods at the buyer's door
  study: Names a report, which a consultant may have written
  short_legal_form: Ends the name of a company, but is also a unit
  salutation: Starts a letter, below its addressee
  counted: Says how the figures are reported
  author: Labels who wrote a document or holds a certificate, which is often the supplier
  adviser: Marks a company that calculates or verifies footprints for others
  not_ours: Marks a figure of another producer, or of a whole industry
  inputs: Heads a list of what a supplier buys
  after_the_cradle: Says that the count starts only when materials reach the supplier
  data: Beside a year, makes it the reference period
  filling: The mass that a pack holds
  material: Heads the products, unless another column does as well
  apart: Says that a stage is given beside the total, and not in it
  vehicle: Transport, or a means of it
  price: Starts the title of a price list or an offer, whose dates are no reference period
  currency: The name of a currency
  piece_mass: The mass of one piece
  vessel: A pack that holds the product itself, and no smaller packs
  pack_size: Heads how much a pack holds

# Terms that make a choice when they follow each other, with only fillers between them.
sequences:
  boundary=cradle-to-customer: [cradle customer gate, cradle gate customer, cradle customer, cradle delivered_to]
  boundary=cradle-to-grave: [cradle grave]
  boundary=cradle-to-gate: [cradle gate]
  boundary=gate-to-gate: [gate gate]

# What "including X" and "excluding X" make of a heading. The first line that fits X decides. Any other X only marks
# the figure as qualified.
qualifiers:
  - {of: comparison, including: comparison, excluding: qualified}
  - {of: biogenic|uptake, including: with_uptake, excluding: without_uptake}
  - {of: offsets, including: remaining_emissions, excluding: filler}
  - {of: fossil, including: filler, excluding: stage}
  - {of: land_use_change, including: filler, excluding: stage}
  - {of: delivery|customer, including: with_delivery, excluding: filler}

groups:
  FIGURE: footprint emissions co2 equivalent value product year boundary= gwp= carbon qualified of_which with_delivery only
  WHOLE: FIGURE total supplier manufacturer declared_unit average scope reviewed stage_label gate
  ABOUT: product footprint emissions co2 value calculated

# A heading has a meaning if it holds one term from each group under `needs`, and no term but those, the ones under
# `may`, and fillers. The first meaning that fits is taken. Where two columns give one field, the higher `rank` wins.
# With `if_it_fits`, the cells must bear the meaning out. A meaning that is no field is a role in the layout.
meanings:
  - {means: numbering, needs: numbering}
  - {means: unit, needs: unit, may: ABOUT equivalent basis, not_with: per}
  - {means: value, needs: value, may: supplier, not_with: amount}
  - {means: stage_label, needs: stage_label, may: name label description}
  - {means: example, needs: example, may: value product}
  - {means: subtotal, needs: subtotal, may: FIGURE stage, not_with: boundary=}
  - {means: average, needs: average, may: value total product year}

  - {means: pcf_total, needs: with_uptake, may: WHOLE fossil land_use_change, not_with: only, rank: 3}
  - {means: pcf_excluding_uptake, needs: without_uptake|pcf_excluding_uptake, may: WHOLE, rank: 2}
  - {means: pcf_total, needs: total fossil biogenic, may: WHOLE land_use_change uptake, rank: 3}
  - {means: pcf_total, needs: footprint|emissions|co2, may: WHOLE subtotal, not_with: of_which, rank: 2}
  - {means: pcf_total, needs: total, may: FIGURE scope, rank: 2, if_it_fits: true}
  - {means: pcf_total, needs: boundary=, may: WHOLE subtotal, rank: 2, if_it_fits: true}
  - {means: remaining_emissions, needs: remaining_emissions, may: WHOLE with_uptake}
  - {means: value, needs: carbon content, may: product}
  - {means: biogenic_carbon, needs: biogenic carbon content, may: product mass value total uptake}
  - {means: fossil_carbon, needs: fossil carbon content, may: product mass value total}
  - {means: pcf_fossil, needs: fossil, may: FIGURE total without_uptake on_top}
  - {means: pcf_biogenic, needs: biogenic emissions uptake, may: FIGURE total, rank: 3}
  - {means: uptake, needs: uptake, may: FIGURE biogenic total}
  - {means: pcf_biogenic, needs: biogenic, may: FIGURE total with_uptake, rank: 2}
  - {means: pcf_iluc, needs: indirect land_use_change, may: FIGURE pcf_iluc}
  - {means: pcf_iluc, needs: pcf_iluc, may: FIGURE}
  - {means: pcf_dluc, needs: land_use_change, may: FIGURE total on_top}
  - {means: pcf_aircraft, needs: pcf_aircraft, may: FIGURE stage}
  - {means: compensation, needs: offsets, may: FIGURE amount, if_it_fits: true}
  - {means: pcf_delivery, needs: delivery, may: FIGURE total customer stage_label end, if_it_fits: true}

  - {means: product, needs: product name, may: supplier manufacturer description, rank: 4}
  - {means: product_id, needs: product id|numbering, may: supplier manufacturer, rank: 2}
  - {means: product, needs: product, may: supplier, rank: 3}
  - {means: product, needs: product description, may: supplier, rank: 2}
  - {means: supplier, needs: supplier, may: name manufacturer, rank: 3}
  - {means: supplier, needs: manufacturer, may: name, rank: 2}
  - {means: supplier_id, needs: supplier|manufacturer id}
  - {means: product, needs: name, may: description, rank: 1}
  - {means: product, needs: description, rank: 0}
  - {means: product, needs: product_line, rank: 0}
  - {means: product_id, needs: id, rank: 1}
  - {means: delivered_to, needs: delivered_to, may: facility customer name}
  - {means: country, needs: country, may: product facility stage, rank: 2}
  - {means: facility, needs: facility, may: name product stage supplier manufacturer turnover country}

  - {means: mass_per_unit, needs: net_mass, may: product unit declared_unit one container value unit=, rank: 3}
  - {means: mass_per_unit, needs: mass, may: total product unit declared_unit functional_unit one container value unit=}
  - {means: density, needs: density, may: product}
  - {means: declared_unit, needs: declared_unit unit, may: ABOUT}
  - {means: declared_amount, needs: declared_unit amount|value, may: ABOUT}
  - {means: declared_unit, needs: declared_unit, may: ABOUT functional_unit basis, rank: 3}
  - {means: functional_unit, needs: functional_unit, may: ABOUT}
  - {means: declared_unit, needs: basis, may: ABOUT amount unit mass, rank: 1, if_it_fits: true}
  - {means: amount, needs: amount, may: product value unit}

  - {means: period, needs: start end, may: period year date}
  - {means: period_start, needs: start, may: period year date ABOUT, if_it_fits: true}
  - {means: period_end, needs: end, may: period year date ABOUT, if_it_fits: true}
  - {means: period, needs: period, may: year fiscal_year ABOUT stage, rank: 3}
  - {means: period, needs: year|fiscal_year, may: ABOUT stage, rank: 2}
  - {means: calculated_on, needs: date calculated, may: ABOUT, if_it_fits: true}

  - {means: boundary, needs: boundary, may: scope ABOUT, rank: 3}
  - {means: boundary, needs: scope, may: ABOUT, rank: 1, if_it_fits: true}
  - {means: allocation, needs: allocation, may: method description basis product, if_it_fits: true}
  - {means: standards, needs: standards, may: method ABOUT, rank: 2}
  - {means: standards, needs: method, may: ABOUT, rank: 1}
  - {means: reviewed, needs: reviewed, may: ABOUT, if_it_fits: true}
  - {means: recycled_content, needs: recycled, may: content share product mass unit=%, if_it_fits: true}
  - {means: primary_data_share, needs: primary_data, may: share unit=%, if_it_fits: true}
  - {means: cutoff_emissions, needs: cutoff_emissions, may: share, if_it_fits: true}
  - {means: secondary_sources, needs: secondary_sources, may: name}

  - {means: label, needs: label, may: name}
  - {means: comments, needs: comments, may: ABOUT supplier}
  - {means: guidance, needs: guidance, may: value comments}
  - {means: stage, needs: stage|later_stage|delivery, may: FIGURE total stage_label start end of_which fossil biogenic
      uptake indirect facility customer supplier land_use_change with_uptake without_uptake turnover}
  - {means: stage, needs: indirect emissions|co2, may: FIGURE}
  - {means: other, needs: date}

# Units as SAP and UN/ECE write them, in capitals.
unit_codes: {TO: t, TNE: t, KGM: kg, GRM: g, LTR: l, MTQ: m3, MTK: m2, MTR: m, ST: piece, STK: piece, H87: piece}

# Names that PACT and Catena-X define as a number from 0 to 100, in their own spelling.
percentages: primaryDataShare exemptedEmissionsPercent exempted_percent

# A heading that has no meaning above, and holds one of these, is about something else than the footprint.
other_subjects: comparison avoided turnover impact other customer share stage later_stage delivery container date delivered_to
