"""Ranks in posets and in words, after Casselman: chains, subsequences and shadow lines."""
