"""Chain catalogues, and the designations that pick a chain from them."""
