# For each clause that the pack covers, a whole document that breaks it or gives figures worked by hand. The keys are
# explained in test_breaches.py. The companies and factors are invented.
bases:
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

breaches:
  # C3 lies after the gate, and stays out.
  - {clause: results, expect: {pcf_total: 0.25, pcf_fossil: 0.23, pcf_biogenic: 0.015, pcf_dluc: 0.005}}
  # The same 250 kg CO2e for 500 kg.
  - {clause: results, set: {exchanges.exchange.0.flowProperties.0.meanValue: 500}, expect: {pcf_total: 0.5}}
  # With A2 not declared, there is no product stage.
  - clause: results
    set:
      LCIAResults.LCIAResult.0.other.anies.1.value: ND
      LCIAResults.LCIAResult.1.other.anies.1.value: ND
      LCIAResults.LCIAResult.2.other.anies.1.value: ND
      LCIAResults.LCIAResult.3.other.anies.1.value: ND
