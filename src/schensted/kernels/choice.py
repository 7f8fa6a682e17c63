"""The one place that chooses between plain Python and the kernels, and the number of threads."""

import os
from functools import cache

from schensted.core.errors import SchenstedError, brief

_LOADING_SECONDS = 0.75
_CALL_SECONDS = 150e-6

_spent = 0.0


def kernel_pays(plain_seconds: float) -> bool:
    """Whether to use a kernel for a job that would take about so long in plain Python.

    Kernels are loaded once the jobs that they could have sped up, this one included, add up to
    the time that loading takes. `SCHENSTED_KERNELS=always|never` overrides this.
    """
    global _spent
    setting = os.environ.get("SCHENSTED_KERNELS")
    if setting:
        if setting not in ("always", "never"):
            raise SchenstedError(f"SCHENSTED_KERNELS must be always or never, not {brief(setting)}")
        return setting == "always" and _numba_loads()
    if plain_seconds < _CALL_SECONDS:
        return False
    # Threads may lose an update here, which only delays the loading.
    _spent += plain_seconds
    return _spent >= _LOADING_SECONDS and _numba_loads()


@cache
def _numba_loads() -> bool:
    try:
        import numba  # noqa: F401
    except ImportError:
        return False
    return True


def thread_count() -> int:
    """`SCHENSTED_THREADS`, or else the number of cores that this process may use."""
    if setting := os.environ.get("SCHENSTED_THREADS"):
        if not (setting.isdecimal() and len(setting) < 5 and int(setting) > 0):
            raise SchenstedError(f"SCHENSTED_THREADS must be from 1 to 9999, not {brief(setting)}")
        return int(setting)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
