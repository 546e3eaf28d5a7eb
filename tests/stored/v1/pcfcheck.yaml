format_version: 1
packs:
  "delivery.csv": buyer-pack.yaml
columns:
  Lieferant: supplier
  Footprint: pcf_total [g CO2e/kg]
ignore_columns: [Buyer]
defaults:
  delivered_to: Mannheim
decimal_mark: comma
date_order: day-first
waivers:
  - rule: fuchs-supplier/cutoff-mass
    where: {product: Waived oil}
    reason: The missing additive is being measured.
    approved_by: Purchasing
    expires: 2027-03-31
