# Facts from the Catena-X model io.catenax.pcf 10.0.0, before its release (Eclipse Tractus-X, CC BY 4.0).
like: catena-x-9
changes:
  declaredUnitOfMeasurement*: unit -> unit
  precedingPfIds[]: text -> preceding_ids
  freeAttributionInMassBalancing: boolean -> free_attribution
  massBalancingCertificateScheme: name -> mass_balance_scheme
  crossSectoralStandards*: catena-standard -> standards
