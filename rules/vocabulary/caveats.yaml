# Notes that say a figure is not the footprint that its heading promises. docs/vocabulary.md explains the patterns.

# For speed, a remark with no figure and no unit is read only if it has a word under one of these terms.
cues: >-
  raw_materials offsets only swapped surcharge avoided bought_in placeholder including including_after excluding
  excluding_after after_the_cradle missing customers_own offset credit relative not_actual not_ours delivered
  delivered_word on_top outdated uncounted yours expected freight own pending afterlife reference_size

groups:
  FIGURES: value&!filler&!amount footprint&!filler
  SUBJECT: FIGURES emissions these
  INCLUDES: including&!filler
  COUNTS_IN: INCLUDES including_after counted covers contains total
  EXCLUDES: excluding&!filler excluding_after
  DENIES: not&!filler no&!filler EXCLUDES
  PART: portion&!filler
  RAW: raw_materials bought_in
  AROUND_RAW: raw_materials bought_in start excluding excluding_after emissions value footprint stage_label
  STEP: stage&!packaging&!delivery&!product&!own_operations
  AROUND_STEPS: only including stage_label stage&!delivery&!product value footprint emissions facility packaging own covers
  BEYOND_OWN: raw_materials primary_data not reviewed upstream
  OF_POWER: green impact secondary_sources other where
  OF_DATA: primary_data secondary_sources reviewed not_ours
  HARMLESS: other packaging container offsets delivery later_stage biogenic uptake guidance example comparison impact
    customer
  OF_ANOTHER_NUMBER: price currency density carbon unit=lb unit=l unit=kg co2 own_operations allocation
  NO_BASIS: year_number period year month= facility boundary= standards country average

# The figures cannot be taken as they are. `which` continues "..., which". The first that fits is quoted.
faults:
  - {which: corrects a figure in running prose, has: correction a_figure}
  - which: names emissions that the figures leave out
    has: further co2 a_figure
    without: vehicle not INCLUDES including_after HARMLESS
  - {which: says that a factor applies, order: factor|multiplier&phrase a_factor, without: OF_ANOTHER_NUMBER}
  - {which: says that figures are in the wrong place, has: FIGURES|row swapped}
  - {which: "is for a pure substance, and not per product as sold", has: FIGURES portion&hundred, without: not}
  - {which: "is for a pure substance, and not per product as sold", order: counted_as hundred unit=%, without: price green recycled}
  - {which: "is for a pure substance, and not per product as sold", order: "^ hundred unit=% $", has: as}
  - {which: is per a pack whose size is not known, has: FIGURES, order: refers_to|per one unknown_word container}
  - which: makes figures additions to others
    has: FIGURES|row surcharge
    without: delivery later_stage biogenic uptake land_use_change other not
  - {which: makes figures additions to others, order: "^ add number unit=% ... FIGURES", without: price currency delivery}
  - {which: takes offsets off the figures, has: offsets|offset deducted, without: DENIES}
  - {which: takes offsets off the figures, has: offsets, order: including|including_after ~ yes $, without: DENIES}
  - which: takes offsets off the figures
    order: ["^ SUBJECT? INCLUDES|with offsets|offset", "^ FIGURES ... INCLUDES ... offset"]
    without: DENIES comments apart guidance
  - which: takes offsets off the figures
    order: "^ FIGURES ... offset|offsets"
    has: unknown_word|deducted
    without: DENIES comments apart guidance where other
  - {which: takes a credit off the figures, has: later_stage credit deducted, without: DENIES apart}
  - which: takes a credit off the figures
    order: "^ SUBJECT? INCLUDES|deducted ~ credit"
    has: later_stage|recycled|avoided
    without: DENIES apart
  - which: is for a part of the product, and not per product as sold
    order:
      - "^ SUBJECT is|counted|refers_to ... PART"
      - "^ counted PART $"
      - "^ SUBJECT? PART basis? $"
    has: SUBJECT|counted|basis|basis_word
    without: DENIES number including content share guidance as_sold
  - {which: is for a part of the product, order: per unit= ~ contained, without: DENIES}
  - {which: is for a part of the product, has: FIGURES, order: per unit=kg ~ not per unit=kg, without: as_sold co2}
  - {which: is for a part of the product, order: "^ PART $", has: basis_word|counted|upon}
  - {which: is for a part of the product, order: "^ FIGURES PART $"}
  - {which: is for a part of the product, order: "^ SUBJECT refers_to concentrate", without: DENIES as_sold}
  - {which: is for a reference size that may not be this product's, has: FIGURES reference_size}
  - {which: names another unit, has: FIGURES|co2, order: unit=g|unit=t|unit=lb not unit=kg, without: mass price number}
  - {which: gives carbon and not CO2e, order: "^ FIGURES counted_as|unit=kg carbon equivalent? not|$", without: content}
  - which: says that the figures are no current footprints of the products
    order:
      - "^ SUBJECT is ~ not_actual|not_ours|relative|avoided"
      - "^ these is? ~ not_actual|not_ours"
    without: unit=% guidance including&!deducted excluding excluding_after counted lower only
  - {which: says that the figures are a forecast, order: "^ FIGURES is? expected once|where", without: price unit=%}
  - {which: says that the figures are savings, order: "^ SUBJECT ~ is ~ avoided", without: DENIES unit=% apart}

# What else a note can say. The code that uses each meaning is in interpretation/caveats.py.
meanings:
  no_raw_materials:
    - {has: after_the_cradle, without: not cradle boundary= packaging container other period recycled, in: clause}
    - {has: only own_operations&digit, without: BEYOND_OWN three, in: clause}
    - {has: only, order: own_operations ... own_operations, without: BEYOND_OWN three, in: clause}
    - {has: only own_operations|energy counted|covers|INCLUDES|including_after, without: BEYOND_OWN OF_POWER three}
    - {order: "^ SUBJECT? INCLUDES|covers own_operations&digit own_operations? number? $", without: three upstream}
    - {has: only STEP|own|facility&!product, nothing_but: AROUND_STEPS, without: raw_materials upstream own_operations, in: clause}
    - has: only STEP|own own|FIGURES
      nothing_but: AROUND_STEPS unknown_word
      without: raw_materials upstream own_operations
      most_words: 5
      in: clause
    - {order: "^ FIGURES refers_to|covers own? STEP STEP? stage_label? $", without: raw_materials upstream}
    - {has: raw_materials including|including_after, order: no $, nothing_but: AROUND_RAW including including_after no}
    - {has: bought_in excluding_after, without: own_operations packaging offsets delivery stage, in: clause}
    - {has: raw_materials excluding|excluding_after, nothing_but: AROUND_RAW, in: clause}
    - has: RAW missing|on_top|uncounted
      without: OF_DATA recycled vehicle packaging own_operations where guidance share unit=% offsets delivery biogenic
    - {order: excluding&!filler bought_in, without: own_operations packaging offsets vehicle energy}
    - {has: customers_own EXCLUDES|not|uncounted|missing|STEP, without: packaging container vehicle delivery including_after}
  beyond_the_gate:
    - has: delivered|yours vehicle|delivery INCLUDES|including_after|contains
      without: DENIES price raw_materials apart unit= guidance
    - order: ["^ FIGURES ... delivered", "^ delivered basis|basis_word", "^ FIGURES is delivered_word unknown_word $"]
      without: DENIES price raw_materials apart unit= as_sold
    - {has: afterlife counted|including_after|contains, without: DENIES uncounted apart other guidance where}
    - order: ["^ INCLUDES delivery|later_stage", "FIGURES|total ... INCLUDES delivery|later_stage"]
      without: DENIES other raw_materials stage&!delivery on_top start
    - order:
        - "^ SUBJECT? INCLUDES vehicle end unknown_word|customer"
        - "^ INCLUDES freight $"
        - "^ SUBJECT? INCLUDES ~ afterlife"
        - "^ delivery|later_stage later_stage? ~ including_after $"
      without: DENIES other raw_materials start facility on_top apart
    - order: "^ delivery|later_stage ... including_after|is ~ FIGURES|total $"
      without: DENIES uncounted other raw_materials start on_top apart
  names_the_boundary:
    - {has: is, order: "^ SUBJECT is? boundary= FIGURES? only? $"}
  doubts_its_row:
    - {order: FIGURES ... refers_to ... container, without: NO_BASIS}
    - {has: only, order: FIGURES ... refers_to&!filler, without: NO_BASIS}
    - {has: placeholder, without: not}
    - {order: "^ FIGURES is? basis_word $", has: that}
    - {order: "^ expected where|once", without: other delivery reviewed}
    - {order: ["^ FIGURES? ~ pending", "^ FIGURES ~ not_ours"], without: lower unit=% packaging vehicle raw_materials}
    - {order: "^ not_actual refers_to|expected", without: a_factor|unit=%}
    - order: "^ co2? FIGURES covers ... unknown_word ... unknown_word"
      without: NO_BASIS HARMLESS stage cradle gate
    - {order: ["^ relative end|comparison", "^ on_top end ~ product|unknown_word"], without: HARMLESS&!comparison unit=%}
    - {order: "^ on_top&phrase|surcharge end? ~ product|unknown_word", without: HARMLESS&!comparison unit=%}
    - {order: "^ ~ not_ours|outdated product|FIGURES $"}
    - {order: "^ ~ not_actual product $"}
    - {order: ["^ avoided comparison", "^ expected start|filler year_number $"], without: number&!year_number}
    - {order: "^ delivered_word unknown_word|yours facility? $", without: container month= year_number}
  no_products:
    - {order: "^ ~ inputs", without: product&!material&!raw_materials&!inputs}
    - {has: raw_materials bought_in, without: customer yours, most_words: 4}
    - {has: not_ours, without: comparison&!not_ours}
    - {has: not_actual|outdated, nothing_but: not_actual outdated comparison FIGURES number other product group}
    - {order: ["^ number? FIGURES ... not_actual $", "^ number? outdated FIGURES"], without: lower current}
  with_its_pack:
    - {has: INCLUDES|including_after|with container|packaging, without: DENIES FIGURES}
    - {has: gross, most_words: 3}
  savings:
    - {has: avoided, without: footprint number not excluding excluding_after}
  masses_of_packs:
    - has: gross|container
      order: "^ mass|net_mass"
      without: DENIES number
    - {has: gross|container|packaging including, order: "^ mass", without: DENIES}
    - {order: "^ mass is? refers_to one unknown_word"}
    - {has: packaging per|refers_to, order: "^ mass", without: DENIES number}
  may_limit:
    - {has: only&!filler|EXCLUDES unknown_word|stage, without: HARMLESS boundary=}
    - {has: uncounted|customers_own|on_top&phrase|missing, without: OF_DATA HARMLESS boundary=}
    - {has: on_top SUBJECT|co2|stage&!label|number, without: OF_DATA HARMLESS boundary= label}
    - {order: "^ ~ FIGURES ... PART", without: HARMLESS boundary= as_sold}

# Subjects that would change a figure. In an exchange format, a sentence that raises one and fits nothing above warns.
mentions:
  offsets:
    - {has: offsets|offset|credit|avoided SUBJECT|total|co2|deducted|INCLUDES|including_after, without: DENIES apart green allocation}
  left_out:
    - {has: RAW not&!filler|EXCLUDES|missing|uncounted|pending|apart, without: OF_DATA HARMLESS unit=%}
    - {has: EXCLUDES energy|own_operations, without: OF_DATA other packaging offsets unit=%}
    - {has: EXCLUDES|uncounted|missing land_use_change, without: OF_DATA indirect}
  later_stage:
    - {has: delivery, without: DENIES uncounted apart price guidance other}
    - {has: afterlife|later_stage COUNTS_IN, without: DENIES uncounted apart price guidance}
    - {has: vehicle|freight customer|yours|delivered COUNTS_IN, without: DENIES uncounted apart price guidance}
  packaging:
    - {has: packaging|container including_after|counted, without: DENIES uncounted apart raw_materials}
    - {order: INCLUDES ~ packaging|container, without: DENIES uncounted apart raw_materials}
  not_actual:
    - {has: not_actual|placeholder|pending|not_ours, without: unit=% lower outdated comparison&!not_actual raw_materials, most_words: 4}
