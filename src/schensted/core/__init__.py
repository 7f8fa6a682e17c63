"""Shapes, tableaux, and the checks that every other folder relies on."""
