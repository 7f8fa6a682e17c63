"""Step records as sentences and scenes, and the player that shows them."""
