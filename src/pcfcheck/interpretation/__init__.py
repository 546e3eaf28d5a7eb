"""Which field and unit each column or label gives, from its words, its cells and the notes around it."""
