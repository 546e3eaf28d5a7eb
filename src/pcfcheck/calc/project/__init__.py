"""Credits for replacing building products. The equations stand in the pack."""
