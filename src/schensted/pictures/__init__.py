"""Scenes: the figures that make them, and the renderers that write them."""
