"""Finite sets that count, list, rank and sample their members through one protocol."""
