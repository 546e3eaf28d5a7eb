# For each clause that the pack covers, a whole document that breaks it or gives figures worked by hand. The keys are
# explained in test_breaches.py. The companies and factors are invented.
bases:
  footprint: &oil
    supplier: Example Oils
    facility: Linz refinery
    country: AT
    product: Oil
    period_start: 2025-01-01
    period_end: 2025-12-31
    delivered_to: Mannheim
    declared_unit: 1 kg
    pcf_total: "1.15"
    pcf_fossil: "1.15"
    pcf_biogenic: 0
    pcf_dluc: 0
    biogenic_carbon: 0
  two-products: [*oil, {<<: *oil, product: Grease}]
  three-suppliers: [*oil, {<<: *oil, supplier: Second Oils}, {<<: *oil, supplier: Third Oils}]
  # For 1000 kg, A1 + A2 + A3 are 200 + 10 + 40 kg CO2e: 230 fossil, 15 biogenic and 5 from land use.
  epd:
    processInformation:
      dataSetInformation: {name: {baseName: [{value: Panel, lang: en}]}}
      quantitativeReference: {referenceToReferenceFlow: [0]}
      time: {referenceYear: 2025, dataSetValidUntil: 2030}
    modellingAndValidation: {validation: {review: [{type: Independent external review}]}}
    exchanges:
      exchange:
        - dataSetInternalID: 0
          meanAmount: 1
          flowProperties: [{uuid: 93a60a56-a3c8-11da-a746-0800200b9a66, meanValue: 1000, referenceFlowProperty: true}]
    LCIAResults:
      LCIAResult:
        - referenceToLCIAMethodDataSet: {refObjectId: 6a37f984-a4b3-458a-a20a-64418c145fa2}
          other: {anies: [{module: A1, value: 200}, {module: A2, value: 10}, {module: A3, value: 40}, {module: C3, value: 70}]}
        - referenceToLCIAMethodDataSet: {refObjectId: 5f635281-343e-44fb-83df-1971b155e6b6}
          other: {anies: [{module: A1, value: 180}, {module: A2, value: 10}, {module: A3, value: 40}, {module: C3, value: 70}]}
        - referenceToLCIAMethodDataSet: {refObjectId: 2356e1ab-0185-4db5-86e5-16de51c7485c}
          other: {anies: [{module: A1, value: 15}, {module: A2, value: 0}, {module: A3, value: 0}, {module: C3, value: 0}]}
        - referenceToLCIAMethodDataSet: {refObjectId: 4331bbdb-978a-490d-8707-eeb047f01a55}
          other: {anies: [{module: A1, value: 5}, {module: A2, value: 0}, {module: A3, value: 0}, {module: C3, value: 0}]}

files:
  last-year.csv: |
    Supplier,Facility,Delivered to,Product,Declared unit,PCF total,Period start,Period end
    Example Oils,Linz refinery,Mannheim,Oil,1 kg,2.40,2024-01-01,2024-12-31

breaches:
  - {clause: "1", rule: declared_unit.required, unset: [declared_unit]}
  - {clause: "1", rule: pcf_total.required, unset: [pcf_total]}
  - {clause: "1", rule: mass-fits-unit, set: {mass_per_unit: 0.87 kg}}
  - {clause: "1", rule: pcr-allocation-names-its-rule, set: {allocation: pcr}}
  - {clause: "2", rule: total-adds-up, set: {pcf_total: "1.50"}}
  - {clause: "2", rule: remainder-adds-up, set: {remaining_emissions: "0.90"}}
  - {clause: "2", rule: aircraft-within-fossil, set: {pcf_aircraft: "1.30"}}
  - {clause: "3", rule: compensation.min, set: {compensation: "-0.40"}}
  - {clause: "3", rule: fossil-not-negative, set: {pcf_total: "-1.15", pcf_fossil: "-1.15"}}
  - {clause: "4", rule: recycled_content.max, set: {recycled_content: 120 %}}
  - {clause: "4", rule: dq_temporal.max, set: {dq_temporal: 5}}
  - {clause: "5", rule: fossil-carbon-within-mass, set: {fossil_carbon: "3.1"}}
  - {clause: "6", rule: uptake-matches-carbon, set: {biogenic_carbon: "0.6"}}
  - {clause: "7", rule: period-in-order, set: {period_start: 2026-03-01}}
  - {clause: "7", rule: period-is-over, set: {period_end: 2027-06-30}}
  - {clause: "8", rule: one-record-per-product, base: two-products, set: {1.product: Oil}}
  - {clause: "9", rule: epd-parts-add-up, base: epd, set: {LCIAResults.LCIAResult.0.other.anies.0.value: 150}}
  - {clause: "9", rule: epd-later-parts-add-up, base: epd, set: {LCIAResults.LCIAResult.0.other.anies.3.value: 20}}
  - {clause: "9", rule: epd-is-valid, base: epd, set: {processInformation.time.dataSetValidUntil: 2025}}
  - {clause: "10", rule: near-last-submission, previous: last-year.csv}
  - {clause: "10", rule: near-other-suppliers, base: three-suppliers, set: {2.pcf_total: "9.00", 2.pcf_fossil: "9.00"}}
  - {clause: "11", rule: total-is-plausible, set: {pcf_total: 1150, pcf_fossil: 1150}}
