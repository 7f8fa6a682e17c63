"""Numba loops: integer arrays in and out.

Only `choice` and `hook_walk` may be imported at the top of a module outside this folder. The rest
import NumPy and Numba, so callers import them after `choice.kernel_pays` has said yes.
"""
