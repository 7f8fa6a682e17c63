"""How long jobs tell a listener how far they are, without printing anything themselves."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[float], None] | None] = ContextVar("listener", default=None)


def report(fraction: float) -> None:
    """Tell the listener, if there is one, what fraction of the job is done."""
    if listener := _listener.get():
        listener(fraction)


@contextmanager
def listening(listener: Callable[[float], None] | None) -> Iterator[None]:
    """Send this thread's reports to `listener`; `None` silences a job's inner jobs."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
