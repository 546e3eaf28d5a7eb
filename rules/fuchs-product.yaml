# yaml-language-server: $schema=../schemas/pack.json
# Clauses are paraphrased. FUCHS has not reviewed or endorsed this pack.
# Cut-offs, data, allocation, waste and gases (5.5 to 5.8) are the same as for suppliers, and are inherited.
id: fuchs-product
version: 1.2.0
title: A formulator's own products, by the FUCHS methodology
extends: fuchs-supplier
source:
  title: CF-S SUS 1.1 Methodology for Product Carbon Footprint Calculation
  name: FUCHS
  revision: 1, January 2023
  expires: 2027-01-31

parameters:
  required_boundary: {value: cradle-to-gate, clause: "5.3.3"}
  included_parts:
    value:
      [raw-materials, energy, utilities, direct-emissions, waste, wastewater, inbound-transport, internal-transport,
       overhead]
    clause: "5.3.4"
  optional_parts: {value: [packaging, outbound-transport, capital-goods], clause: "5.3.4"}
  expected_parts:
    value: [raw-materials, energy, utilities, waste, wastewater, inbound-transport, overhead]
    clause: "5.3.4"
  supplier_pack: {value: fuchs-supplier, clause: "5.4"}

# Clause 5.3 asks for neither of these.
fields:
  delivered_to: {required: false}
  recycled_content: {required: false}

overrides:
  fuchs-supplier/boundary-as-required: {clause: "5.3.3", severity: "off"}
  fuchs-supplier/functional_unit.required: {clause: "5.3.1"}
  pcf-core/declared_unit.required: {clause: "5.3.2"}
  fuchs-supplier/basis-converts-to-kg: {clause: "5.3.2"}
  fuchs-supplier/basis-is-one-kg: {clause: "5.3.2"}
  pcf-core/pcf_total.required: {clause: "5.3.3"}
  pcf-core/total-adds-up: {clause: "5.3.3"}
  fuchs-supplier/pcf_fossil.required: {clause: "5.3.3"}
  fuchs-supplier/pcf_biogenic.required: {clause: "5.3.3"}
  fuchs-supplier/pcf_dluc.required: {clause: "5.3.3"}
  fuchs-supplier/biogenic_carbon.required: {clause: "5.3.3"}
  fuchs-supplier/optional-parts-are-described: {clause: "5.3.4"}
  pcf-study/parts-are-accounted-for: {clause: "5.3.4"}
  fuchs-supplier/remaining_emissions.required: {clause: "5.3.5"}
  pcf-core/remainder-adds-up: {clause: "5.3.5"}

rules:
  - id: boundary-ends-at-own-gate
    clause: "5.3.3"
    require: >-
      boundary == required_boundary
      or (boundary == "cradle-to-customer" and present(also_included) and "outbound-transport" in also_included)
    field: boundary
    message: The boundary is {boundary}, but it must be {required_boundary}.
    causes:
      - when: boundary == "cradle-to-customer"
        say: Delivery may be added only by listing outbound-transport under also included.
    fix: Recalculate the footprint up to your own outbound gate.
    examples:
      pass: [{boundary: cradle-to-gate}, {boundary: cradle-to-customer, also_included: outbound-transport}]
      fail: [{boundary: cradle-to-customer}, {boundary: gate-to-gate, also_included: outbound-transport}]

clauses:
  - clause: "2"
    asks: Every unit that FUCHS controls adopts the standard in its management system.
    covered_by: judgement
  - clause: "5.3.1"
    asks: A functional unit is stated.
    covered_by: rule
    rules: [fuchs-supplier/functional_unit.required]
  - clause: "5.3.1"
    asks: It describes 1 kg of the product by its properties, made and stored, unpackaged, at the outbound gate.
    covered_by: judgement
  - clause: "5.3.2"
    asks: The figures are for 1 kg of unpackaged product.
    covered_by: rule
    rules: [pcf-core/declared_unit.required, fuchs-supplier/basis-converts-to-kg, fuchs-supplier/basis-is-one-kg]
  - clause: "5.3.3"
    asks: The scope runs from extraction to the maker's own outbound gate.
    covered_by: rule
    rules: [boundary-ends-at-own-gate]
  - clause: "5.3.3"
    asks: A product carries its raw materials with their transport, and its share of the site's operations.
    covered_by: calculation
  - clause: "5.3.3"
    asks: The total is the sum of a fossil, a biogenic and a dLUC part, and the biogenic carbon content is given.
    covered_by: rule
    rules:
      [pcf-core/pcf_total.required, fuchs-supplier/pcf_fossil.required, fuchs-supplier/pcf_biogenic.required,
       fuchs-supplier/pcf_dluc.required, pcf-core/total-adds-up, fuchs-supplier/biogenic_carbon.required]
  - clause: "5.3.3"
    asks: Each site that makes or stores the product gives its own figures, leaks of refrigerant among them.
    covered_by: judgement
  - clause: "5.3.4"
    asks: >-
      A study counts overhead, or says why not. Packaging, delivery and capital goods are left out, or else what was
      added is described.
    covered_by: rule
    rules: [pcf-study/parts-are-accounted-for, fuchs-supplier/optional-parts-are-described]
  - clause: "5.3.4"
    asks: A declared footprint really counts overhead, such as commuting and travel.
    covered_by: judgement
  - clause: "5.3.5"
    asks: The emissions that remain after compensation, upstream or at the site, are given apart from the footprint.
    covered_by: rule
    rules: [fuchs-supplier/remaining_emissions.required, pcf-core/remainder-adds-up]
