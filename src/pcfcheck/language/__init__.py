"""The words of headings, units and values in any language, read by the vocabularies under `rules/`."""
