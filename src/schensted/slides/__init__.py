"""Jeu de taquin, the operations that are built on it, and statistics of tableaux."""
