"""RSK of matrices by local rules, and what follows from them."""
