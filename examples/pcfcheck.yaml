# yaml-language-server: $schema=../schemas/config.json
pack: fuchs-supplier

waivers:
  - rule: fuchs-supplier/latest-ipcc-report
    where: {supplier: Beispiel Additive}
    reason: Their database moves to AR6 with its next release.
    approved_by: Purchasing
    expires: 2027-06-30
