"""Monte Carlo runs on random permutations and matrices, and the exact laws that they estimate."""
