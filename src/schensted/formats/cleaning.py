"""From text as it was typed or pasted to text that holds only tokens, brackets and separators.

Quoted strings are lifted out first and stand in the text as `QUOTED` and a number, so that no
later step can mistake their contents for syntax.
"""

import re
from dataclasses import dataclass, field

from schensted.core.errors import SchenstedError
from schensted.formats import latex

QUOTED = "\0"
COMMA = "\1"
"""A comma inside a number, which is a decimal mark or else groups thousands."""

BLANKS = frozenset({"", ".", "_", "None", "null", "Null", "nothing"})
"""Ways to write an inner cell of a skew tableau."""

GROUPING_DOUBT = (
    "may group thousands or separate letters; "
    "write numbers without grouping, or separate them all alike"
)

COMMA_NUMBER = r"[-+]?\d[\d.]*+(?:,\d++)++(?:\.\d++)?(?:[eE][-+]?\d++)?"
NUMBER = re.compile(r"[-+]?(?:\d++\.?\d*+|\.\d++)(?:[eE][-+]?\d++)?", re.ASCII)

_NARROW_SPACES = "\xa0\u2007\u2009\u202f"
RESPELLED = {
    **dict.fromkeys("\u2212\u2013", "-"),
    **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", ""),
    **dict.fromkeys("\u201c\u201d", '"'),
    **dict.fromkeys("\x85\u2028\u2029", "\n"),
    "\uff0c": ",",
    "\u2032": "'",
}

_STRING_OR_COMMENT = re.compile(
    r"""(?<![^\s,;\[({/|=])(?:("(?:[^"\\\n]|\\.|"")*+"|'(?:[^'\\\n]|\\.)*+')(?![^\s,;:\])}/|])"""
    r"|#(?!N/A|DIV/0|[A-Z]+[!?])(.*))"  # a spreadsheet's errors are data, not comments
)
_ESCAPE = re.compile(r"\\(x[0-9a-f]{2}|u[0-9a-fA-F]{4}|U000[0-9a-f]{5}|U0010[0-9a-f]{4}|.)")
_SETTING = re.compile(r" (variant|scheme|k|size): (.+)")

_CONSTRUCTORS = (
    r"(?:(?:np|numpy|sc)\.)?(?:array|matrix|Matrix|vector|tensor|list|List|c|Permutation|PermList"
    r"|Word|Partition|TableauPair|(?:Standard|Semistandard|Skew)?Tableau|Any|U?Int\d*|Float\d+)"
)
# Each of these is tried only if the text holds its clue, which keeps long plain input quick.
_PASTED = [
    ("\\", r"\\(?:left|right|[bB]ig[lr]?)\b|\\[][()]|\\(?:q?quad\b|[,;: ])", " "),
    ("\\", r"\\(?=[{}])", ""),
    ("$", r"\A\s*+\$\$?+([^$]*+)\$\$?\s*+\Z", r"\1"),
    ("[", r"\A\s*+(?:In|Out) ?\[\d+\](?://\w+)?(?::=|=|:)", ""),
    ("", r"\A\s*+(?:>>>|sage:|gap>|julia>|word:|\d+-element .*:|\d+.\d+ Matrix.*:)(?=\s)", ""),
    ("", r"\A\s*+(?!P\b[\s\S]*\nQ\b)\\?[^\W\d]\w*+ *+(?::=|<-|=(?=[\s\[({]|\w+[(\[]))", ""),
    ("[", r"(?m)^ *+\[\d+\] ++(?=[^\s\[,])", ""),
    ("np.", r"\bnp\.(?:u?int|float|str_)\d*\(([^()]*+)\)", r"\1"),
    ("dtype=", r", *+\n? *+(?:shape=\([^()]*+\), *+)?dtype=[^()]*+(?=\))", ""),
    ("Pair(", r"\b[pq]=", ""),
    ("(", rf"(?<![^\s(\[,]){_CONSTRUCTORS}(?=\()", ""),
    ("[", rf"(?<![^\s(\[,]){_CONSTRUCTORS}(?=\[)", ""),
    ("L", r"(?<=\d)L(?=\)|, )", ""),
    ("*^", r"(?<=[\d.])\*\^", "e"),
]


@dataclass
class Text:
    """Cleaned text, with what was taken out of it."""

    original: str
    body: str = ""
    strings: list[str] = field(default_factory=list)
    settings: dict[str, str] = field(default_factory=dict)
    """What comments such as `# scheme: column` say."""

    def spelled(self, token: str) -> str:
        """`token` as the user would recognise it."""
        if QUOTED not in token:
            return token.replace(COMMA, ",")
        return re.sub(
            rf"{QUOTED}(\d+){QUOTED}", lambda match: self.strings[int(match[1])], token
        ).replace(COMMA, ",")

    def line_of(self, token: str) -> str:
        """A phrase naming the first line that holds `token`, if there are several lines."""
        found = re.search(rf"(?<![\w.]){re.escape(self.spelled(token)[:99])}", self.original)
        if not found or "\n" not in self.original.strip():
            return ""
        return f" (line {self.original.count(chr(10), 0, found.start()) + 1})"


def unescape(text: str) -> str:
    """Undo the backslash escapes of Python and JSON."""

    def character(match: re.Match[str]) -> str:
        code = match[1]
        simple = {"n": "\n", "t": "\t", "r": "\r", "b": "\b", "f": "\f"}
        if len(code) > 1:
            return chr(int(code[1:], 16))
        return simple.get(code, code if code in "\\'\"/" else match[0])

    return _ESCAPE.sub(character, text)


def clean(source: str) -> Text:
    """Settle line ends, quotes, comments and what other programs put around their output."""
    body = source.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if control := re.search(r"[\x00-\x08\x0e-\x1f]", body):
        line = body.count("\n", 0, control.start()) + 1
        raise SchenstedError(f"line {line}: the control character {control[0]!a} is not text")
    if not body.isascii():
        body = body.translate({ord(old): new for old, new in RESPELLED.items()})
        _refuse_grouped_digits(body)
    text = Text(body)
    if "\\" in body and (lists := latex.as_brackets(body)):
        text.settings.update(re.findall(rf"(?m)^%{_SETTING.pattern}", body))
        body = lists
    if any(character in body for character in "\"'#"):
        body = _lift_strings(body, text)
    for clue, pattern, replacement in _PASTED:
        if clue in body:
            body = _substitute(pattern, replacement, body)
    text.body = body
    return text


def _substitute(pattern: str, replacement: str, body: str) -> str:
    if not pattern.startswith(r"\A"):
        return re.sub(pattern, replacement, body)
    match = re.match(pattern, body)
    return match.expand(replacement) + body[match.end() :] if match else body


def _refuse_grouped_digits(body: str) -> None:
    """Refuse 1 000 written with a no-break space, if other separators show that it is a number."""
    gaps = re.findall(rf"(?<=\d)[{_NARROW_SPACES}](\d+)", body)
    if gaps and {len(digits) for digits in gaps} == {3} and re.search(r"\d[;\t\n ]+-?\d", body):
        raise SchenstedError(f"a no-break space before {gaps[0]} {GROUPING_DOUBT}")


def _lift_strings(body: str, text: Text) -> str:
    # Outside brackets, double quotes are CSV's and do not turn a number into text.
    is_csv = not re.match(r"\s*+(?:#.*+\s*+)*+[\w.]*+[\[({]", body)

    def lift(match: re.Match[str]) -> str:
        if match[1] is None:
            if setting := _SETTING.fullmatch(match[2].rstrip()):
                text.settings[setting[1]] = setting[2]
            return ""
        content = match[1][1:-1]
        if match[1][0] == "'":
            content = unescape(content)
        elif not is_csv:  # JSON spells a rare character as two escapes
            units = unescape(content).encode("utf-16", "surrogatepass")
            content = units.decode("utf-16", "surrogatepass")
        elif re.fullmatch(rf"{NUMBER.pattern}|{COMMA_NUMBER}", content.strip()):
            return content.replace(",", COMMA)
        elif not content and "," in body[max(match.start() - 1, 0) : match.end() + 1]:
            return ""
        else:
            content = content.replace('""', '"')
        text.strings.append(content)
        return f"{QUOTED}{len(text.strings) - 1}{QUOTED}"

    return _STRING_OR_COMMENT.sub(lift, body)
