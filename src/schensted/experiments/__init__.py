"""Monte Carlo runs on uniform permutations, and the exact laws that they estimate."""
