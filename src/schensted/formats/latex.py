"""LaTeX: text escaped for it, and arrays and tableaux read from it as nested lists."""

import re

from schensted.core.errors import SchenstedError

_GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho "  # noqa: SIM905
        "varsigma sigma tau upsilon varphi chi psi omega "
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(),
        strict=True,
    )
)
_ESCAPES = {
    **{letter: rf"\ensuremath{{\{name}}}" for letter, name in _GREEK.items()},
    **{character: f"\\{character}" for character in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    " ": r"\ ",
    "-": "-{}",  # two would join into a dash
}
_UNESCAPES = {escaped: character for character, escaped in _ESCAPES.items()}
_ESCAPED = re.compile("|".join(map(re.escape, _UNESCAPES)))

_BEGIN = re.compile(r"(?<!\\)\\begin\{(ytableau|array|[pbB]?matrix|smallmatrix)\}")
_SHORT = re.compile(
    r"(?<!\\)\\(?:ytableaushort\s*\{((?:[^{}]|\{[^{}]*+\})*+)\}|young\(([^()]*+)\))"
)
_TEXT = re.compile(rf"\\text\{{((?:{_ESCAPED.pattern}|[^\\{{}}])*+)\}}")
_DECORATION = re.compile(r"\*\([^()]*+\)|\\cline\{[^{}]*+\}|\\(?:lr|hline|scriptstyle)\b|[{}$]")


def escape(text: str) -> str:
    r"""`text` as LaTeX that prints it and does nothing else.

    >>> print(escape("50% & $"))
    50\%\ \&\ \$
    """
    return "".join(_ESCAPES.get(character, character) for character in text)


def as_brackets(text: str) -> str | None:
    r"""The arrays and tableaux in LaTeX source, as nested lists; `None` if there are none.

    >>> as_brackets(r"\begin{ytableau} \none & 2 \\ 3 \end{ytableau}")
    '[[.,2],[3]]'
    """
    if not (_BEGIN.search(text) or _SHORT.search(text)):
        return None
    text = re.sub(r"(?<!\\)%.*", "", text)
    grids = [
        [
            re.findall(r"\\none|\{[^{}]*\}|[^\s{}]", row)
            for row in (match[1] or match[2] or "").split(",")
        ]
        for match in _SHORT.finditer(text)
    ]
    pieces = _BEGIN.split(text)
    for name, rest in zip(pieces[1::2], pieces[2::2], strict=True):
        body, end, _ = rest.partition(rf"\end{{{name}}}")
        if not end:
            raise SchenstedError(rf"\begin{{{name}}} has no \end")
        if name == "array":
            body = re.sub(r"^(?:\[\w\])?\{(?:[^{}]|\{[^{}]*+\})*+\}", "", body)
        grids.append([re.split(r"(?<!\\)&", row) for row in re.split(r"\\\\|\\cr\b", body)])
    lists = []
    for grid in grids:
        rows = [",".join(map(_cell, row)).rstrip(",") for row in grid]
        lists.append("[" + ",".join(f"[{row}]" for row in rows if row) + "]")
    return lists[0] if len(lists) == 1 else f"[{','.join(lists)}]"


def _cell(source: str) -> str:
    if text := _TEXT.search(source):
        return repr(_ESCAPED.sub(lambda match: _UNESCAPES[match[0]], text[1]))
    cell = _DECORATION.sub("", source).strip().replace(r"\none", ".").replace(r"\infty", "inf")
    return f"[{cell}]" if "," in cell else cell
