# How a footprint in another format is recognised: by the version that it states, or else by a key that only it has.
# A `later` version is read as this one, with a notice. A format with no pack of its own `borrows_from` a family.
# Each has a file of its name in this folder; docs/exchange.md explains their notation.
- {name: pact-3, family: pact-v3, title: PACT 3.0,
   version: '3\.0\.\d+(-\d{8})?', later: '3\.\d+\.\d+(-\d{8})?', mark: pcfExcludingBiogenicUptake}
- {name: pact-2, family: pact-v2, title: PACT 2.0 to 2.3,
   version: '2\.[0-3]\.\d+(-\d{8})?', mark: pCfExcludingBiogenic}
- {name: catena-x-7, family: catena-x-7, title: Catena-X 7,
   version: 'urn:io\.catenax\.pcf:datamodel:version:7\.[\d.]+', mark: pcfExcludingBiogenic}
- {name: catena-x-8, family: catena-x, title: Catena-X 8,
   version: 'urn:io\.catenax\.pcf:datamodel:version:8\.[\d.]+'}
- {name: catena-x-9, family: catena-x, title: Catena-X 9,
   version: 'urn:io\.catenax\.pcf:datamodel:version:9\.[\d.]+', mark: scopeOfPcfForm}
- {name: catena-x-10, family: catena-x, title: Catena-X 10,
   version: 'urn:io\.catenax\.pcf:datamodel:version:10\.[\d.]+'}
- {name: tfs-3, family: tfs, title: TfS 3, borrows_from: catena-x,
   version: 'urn:tfs-initiative\.com:datamodel-version:3\.[\d.]+', mark: productionStage}
