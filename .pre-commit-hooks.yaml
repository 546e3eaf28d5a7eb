- id: pcfcheck
  name: pcfcheck
  description: Check the carbon footprints that a commit stages
  entry: pcfcheck check --staged
  language: python
  files: '(?i)\.(csv|tsv|tab|xlsx|xlsm|xlsb|xls|ods|pdf|docx|eml|msg|ya?ml|json|jsonl|ndjson)$'
  require_serial: true
