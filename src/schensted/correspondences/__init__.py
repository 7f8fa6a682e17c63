"""The table of every correspondence, and what can be done with any entry of it."""
