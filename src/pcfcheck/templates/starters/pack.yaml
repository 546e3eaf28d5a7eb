# A pack: your own standard, on top of another. Replace each <placeholder>, and the sample field and rule.
# `pcfcheck pack test FILE` runs the rules' examples, and `pcfcheck template --pack FILE` builds the form.
id: $id  # It starts the id of each rule.
version: 0.0.0
title: <what you ask, and of whom>
extends: $extends  # A shipped pack's id, or a file's path from this file's folder.
source:
  title: <your standard>
  name: <short name>  # Findings cite it with the clause.

# Thresholds and switches. One with an inherited name replaces that limit: `pcfcheck pack show` lists them.
parameters:
  sample_limit: {value: 50 %, clause: <clause>}

# What must be reported. An inherited field needs no type.
fields:
  sample_share:
    type: number
    required: true
    min: 0 %
    max: 100 %
    meta: {applies_to: $kind, label: Sample share, unit: "%", clause: <clause>, help: <what to give>}

# All other checks. Each needs an example that passes and one that fails.
rules:
  - id: sample-share-is-small
    clause: <clause>
    applies_to: $kind
    severity: error
    require: sample_share <= sample_limit
    field: sample_share
    message: The sample share is {sample_share}, over {sample_limit}.
    fix: <what the sender should do>
    examples:
      pass: [{sample_share: 50 %}]
      fail: [{sample_share: 51 %}]

# Each thing that your standard asks for, and whether a rule, a calculation or a person's judgement covers it.
clauses:
  - {clause: <clause>, asks: <what a rule checks>, covered_by: rule, rules: [sample-share-is-small]}
  - {clause: <other clause>, asks: <what a person must judge>, covered_by: judgement}
