"""The mass-balance ledger: its optimiser, its books and its store."""
