# yaml-language-server: $schema=../schemas/pack.json
id: en-15804
version: 1.1.0
title: An EPD in ILCD+EPD, as a cradle-to-gate footprint
extends: pcf-core
source:
  title: The ILCD+EPD data format for EN 15804+A1 and +A2
  name: ILCD+EPD

overrides:
  # It allows at most 0.005 kg CO2e/kg a figure, which three printed digits cannot keep for a metal. The same sum is
  # held by pcf-core/epd-parts-add-up.
  pcf-core/total-adds-up: {clause: results, severity: "off"}

clauses:
  - {clause: results, asks: The footprint is the product stage A1 to A3 for the declared amount., covered_by: calculation}
  - {clause: review, asks: The assessment behind the figures follows EN 15804 and its category rules., covered_by: judgement}
