"""A network of plants and purchases, and the residual footprints that it leaves."""
