"""The lists of a document in tables: a study's flows, an inventory's exports, and whole documents as workbooks."""
