"""Numba loops: integer arrays in and out.

Only `choice` and `hook_walk` may be imported at the top of a plain module. The rest import NumPy
and Numba, so they are reached through `choice.Later`, inside `choice.fastest`.
"""
