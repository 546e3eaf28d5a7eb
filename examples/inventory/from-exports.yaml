# yaml-language-server: $schema=../../schemas/document.json
# An invented company, with invented factors.
kind: inventory
pack: ghg-protocol
organisation: Example Coatings
period_start: 2025-04-01
period_end: 2026-03-31
exchange_rates: [1.15 EUR/GBP]

activities:
  - {name: Chillers, scope: 1, method: fugitive, gas: R-32, amount: 100 kg}
  - file: ledger.csv
    columns: {Posted: month, Posting text: name, Vendor: supplier, Net value: amount}
    ignore_columns: [Document]
    defaults: {scope: 3, method: spend-based}
    map: {by: Account, table: accounts.csv}
    other_periods: leave-out
