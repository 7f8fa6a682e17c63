"""Characters of the symmetric group."""
