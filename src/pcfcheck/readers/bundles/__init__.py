"""Opening e-mails and zip archives, whose members are then read like any other file."""
