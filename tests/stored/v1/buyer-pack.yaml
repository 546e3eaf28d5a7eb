id: example-buyer
version: 1.0.0
title: What Example Lubricants asks of its suppliers
extends: fuchs-supplier
source: {title: Purchasing standard, name: Purchasing, revision: 3}

parameters:
  cutoff_total: {value: 3 %, clause: "2.1"}
  audit_above: {value: 2 kg CO2e/kg, clause: "2.3"}

fields:
  contract:
    type: string
    regex: "C-[0-9]{4}"
    meta: {label: Contract number, clause: "2.2"}

rules:
  - id: high-footprint-is-reviewed
    clause: "2.3"
    severity: error
    when: pcf_fossil > audit_above
    require: present(reviewed) and reviewed
    field: reviewed
    message: PCF fossil is {pcf_fossil}, above {audit_above}, and has not been reviewed.
    fix: Have the study reviewed by a third party.
    examples:
      pass: [{pcf_fossil: 2.4, reviewed: yes}, {pcf_fossil: 2}]
      fail: [{pcf_fossil: 2.4, reviewed: no}, {pcf_fossil: 2.4}]

clauses:
  - {clause: "2.1", asks: At most 3 % is cut off., covered_by: rule, rules: [fuchs-supplier/cutoff-mass, fuchs-supplier/cutoff-energy]}
  - {clause: "2.2", asks: A contract number has our form., covered_by: rule, rules: [contract.regex]}
  - {clause: "2.3", asks: A high footprint is reviewed., covered_by: rule, rules: [high-footprint-is-reviewed]}
  - {clause: "2.4", asks: The reviewer is independent of the supplier., covered_by: judgement}
