"""From tokens to letters: all numbers or all text, and never a quiet mixture."""

import math
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from schensted.core.errors import SchenstedError, brief
from schensted.core.inputs import Letter
from schensted.core.limits import MAX_DIGITS, check_size
from schensted.formats.cleaning import COMMA, NUMBER, QUOTED, Text, unescape
from schensted.formats.files import Note

_INFINITY = re.compile(r"[-+]?(?:inf|infinity|∞)", re.IGNORECASE | re.ASCII)
_NAN = re.compile(r"[-+]?nan", re.IGNORECASE)
_GROUPED_BY_COMMAS = re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:{COMMA}\d{{3}})+(?:\.\d+)?")
_GROUPED_BY_POINTS = re.compile(rf"[-+]?[1-9]\d{{0,2}}(?:\.\d{{3}})+(?:{COMMA}\d+)?")


def is_number(token: str) -> bool:
    """Whether `token` is written as a number, in either convention for the decimal mark."""
    return bool(NUMBER.fullmatch(token.replace(COMMA, "")) or _INFINITY.fullmatch(token))


@dataclass(frozen=True)
class Speller:
    """Turns the tokens of one text into letters."""

    text: Text
    letters: str
    decimal: str | None
    note: Note

    def convert(self, tokens: Sequence[str], where: Callable[[int], str]) -> list[Letter]:
        """The letters for `tokens`; `where(i)` names the place of token i in a message."""
        if self.letters == "text":
            return list(map(self._as_text, tokens))
        joined = "".join(tokens)
        if (
            joined.isascii()
            and "_" not in joined
            and max(map(len, tokens), default=0) <= MAX_DIGITS
        ):
            with suppress(ValueError):
                return list(map(int, tokens))
        if COMMA in joined or self.decimal == "comma":
            tokens = self._with_decimal_points(tokens, where)
        numeric = list(map(NUMBER.fullmatch, tokens))
        words = [i for i, match in enumerate(numeric) if not match]
        strays = [i for i in words if not _INFINITY.fullmatch(tokens[i])]
        if not strays:
            return [_number(token, i, where) for i, token in enumerate(tokens)]
        all_nan = all(_NAN.fullmatch(tokens[i]) for i in strays)
        if len(words) == len(tokens) and self.letters == "auto" and not all_nan:
            if re.search(r"[][(){}]", joined):
                for i in (i for i, token in enumerate(tokens) if _has_loose_bracket(token)):
                    raise SchenstedError(
                        f"{where(i)}: {brief(self.text.spelled(tokens[i]))} looks like a piece of "
                        "a list; give the list alone, or take it as a letter with --letters text"
                    )
            if digits := next((token for token in tokens if token[:1].isdigit()), None):
                self.note(f"{brief(digits)} is not a number, so letters are compared as text")
            return list(map(self._as_text, tokens))
        if self.letters == "auto" and len(words) > len(tokens) / 2 and not all_nan:
            i, fault = next(i for i, match in enumerate(numeric) if match), "a number among words"
        else:
            i, fault = strays[0], "not a number"
        token = tokens[i]
        place = where(i) + self.text.line_of(token)
        if _NAN.fullmatch(token):
            raise SchenstedError(f"{place}: NaN is not a letter, since it has no order")
        raise SchenstedError(
            f"{place}: {brief(self.text.spelled(token))} is {fault}; "
            "correct it, or compare all letters as text with --letters text"
        )

    def integers(self, tokens: Sequence[str], where: Callable[[int], str]) -> list[int]:
        """Like `convert`, where nothing but whole numbers will do."""
        for i, token in enumerate(tokens):
            if not is_number(token):
                spelled = brief(self.text.spelled(token))
                raise SchenstedError(f"{where(i)}: {spelled} must be a whole number")
        numbers = Speller(self.text, "numbers", self.decimal, self.note).convert(tokens, where)
        return whole_numbers(numbers, where)

    def _as_text(self, token: str) -> str:
        if QUOTED in token or COMMA in token:
            return self.text.spelled(token)
        # A terminal that is only ASCII shows other characters as escapes.
        return unescape(token) if re.search(r"\\[xuU][0-9a-f]{2}", token) else token

    def _with_decimal_points(self, tokens: Sequence[str], where: Callable[[int], str]) -> list[str]:
        marked = [i for i, token in enumerate(tokens) if COMMA in token]
        points = any("." in tokens[i] and _GROUPED_BY_COMMAS.fullmatch(tokens[i]) for i in marked)
        decimal = self.decimal or ("point" if points else None)
        if decimal is None:
            example = brief(self.text.spelled(tokens[marked[0]]))
            if all(_GROUPED_BY_COMMAS.fullmatch(tokens[i]) for i in marked):
                raise SchenstedError(
                    f"{where(marked[0])}: the comma in {example} may be a decimal mark or may "
                    "group thousands; say which with --decimal comma or --decimal point"
                )
            self.note(f"the comma in {example} is read as a decimal mark")
        if decimal == "point":
            return [x.replace(COMMA, "") if _GROUPED_BY_COMMAS.fullmatch(x) else x for x in tokens]
        respelled = []
        for i, token in enumerate(tokens):
            if _GROUPED_BY_POINTS.fullmatch(token):
                token = token.replace(".", "")
            elif "." in token and is_number(token):
                raise SchenstedError(
                    f"{where(i)}: {brief(self.text.spelled(token))} has a decimal point "
                    "among numbers with decimal commas"
                )
            respelled.append(token.replace(COMMA, "."))
        return respelled


def _has_loose_bracket(token: str) -> bool:
    return sum(map(token.count, "([{")) != sum(map(token.count, ")]}"))


def whole_numbers(numbers: Sequence[Letter], where: Callable[[int], str]) -> list[int]:
    """`numbers` as integers, or an error at the first that is not one."""
    for i, number in enumerate(numbers):
        if not (isinstance(number, int) or (isinstance(number, float) and number.is_integer())):
            raise SchenstedError(f"{where(i)}: {brief(number)} must be a whole number")
    return list(map(int, numbers))


def _number(token: str, index: int, where: Callable[[int], str]) -> int | float:
    """A whole number is an integer however it is written, unless only a float could hold it."""
    if len(token) > MAX_DIGITS:
        check_size(len(token.lstrip("+-")), f"{where(index)}: the number", "digits", MAX_DIGITS)
    whole, _, fraction = token.partition(".")
    if whole[-1:].isdigit() and not fraction.strip("0") and "e" not in whole.lower():
        return int(whole)
    value = float(token.replace("∞", "inf"))
    mantissa = token.lower().partition("e")[0]
    if (math.isinf(value) or not value) and re.search("[1-9]", mantissa):
        raise SchenstedError(f"{where(index)}: {brief(token)} is beyond the range of a float")
    return int(value) if value.is_integer() and abs(value) <= 2**53 else value
