"""What an insertion algorithm declares, so that JSON, the command and `explain` can serve it."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from schensted.core.filling import Filling, TableauPair
from schensted.core.randomness import Stream


class Correspondence(NamedTuple):
    """A bijection from some kind of input to pairs of tableaux."""

    name: str
    title: str
    takes: Literal["word", "biword", "matrix", "hooks"]
    kinds: tuple[type[Filling], type[Filling]]
    forward: Callable[..., TableauPair[Any, Any]]
    backward: Callable[..., Any]
    inserter: Callable[..., Any]
    """The rule that yields the steps of both directions, given a P to start from and any scheme."""
    example: str
    """An input, as it is typed; hooks have 3 cells."""
    settings: tuple[str, ...] = ()
    """The keywords that both directions take: "scheme", "k"."""
    descending: bool = False
    """Whether letters under equal tops of a two-line array are inserted greatest first."""
    k: int | None = None
    """The size of the rim hooks, where that is not a setting."""
    hook_of: Callable[[Any], Any] = lambda hook: hook
    """For rim hook tableaux: the (letter, width) that an item of the input stands for."""
    start: Callable[..., Filling] | None = None
    """If letters can be inserted into a given tableau: that tableau, checked against them."""
    random_input: Callable[[int, Stream], Any] | None = None
    """An input of so many letters, where distinct letters in a random order would show little."""
