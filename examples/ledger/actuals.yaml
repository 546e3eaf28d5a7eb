# yaml-language-server: $schema=../../schemas/document.json
kind: network
profiles:
  - {id: biogas, input: fuel, quantity: 2000 GJ, factor: 22 kg CO2e/GJ, delivered: 2026-10-04, status: actual}
