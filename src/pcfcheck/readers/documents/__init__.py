"""Reading Word files, HTML and plain text, whose paragraphs and tables become one grid."""
