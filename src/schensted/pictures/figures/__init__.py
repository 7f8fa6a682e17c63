"""The scene of each kind of value."""
