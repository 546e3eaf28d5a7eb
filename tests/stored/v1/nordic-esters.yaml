kind: footprint
supplier: Example Esters
product: Rapeseed ester
product_id: 0123
facility: Porsgrunn plant
country: NO
delivered_to: Mannheim
functional_unit: 1 kg unpackaged, delivered
declared_unit: 1 kg
boundary: cradle-to-customer
period_start: 2025-01-01
period_end: 2025-12-31
gwp: AR6

pcf_total: -0.61
pcf_fossil: 1.42
pcf_biogenic: -2.21
pcf_dluc: 0.18
biogenic_carbon: 0.61
fossil_carbon: 0.17
recycled_content: 0 %
remaining_emissions: -0.61

allocation: mass
recycling_approach: cut-off
cutoff_mass: 1.5 %
cutoff_energy: 0.5 %
cutoff_emissions: 1 %
cutoff_largest: 0.4 %
pcr: none

in_house_data: primary
primary_sources: plant meters
secondary_sources: ecoinvent 3.11
primary_data_share: 38 %
dq_technological: 1
dq_geographical: 2
dq_temporal: 1
dq_completeness: 1
dq_reliability: 2
dq_methodology: 2
conducted_by: internal
methodology_document: PCF manual rev. 3
reviewed: yes
