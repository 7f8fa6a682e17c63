"""Rim hooks, the tableaux made of them, and their insertion (Stanton and White; Lee)."""
