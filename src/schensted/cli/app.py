"""The Typer application, and the decorator that gives every command the shared options."""

import inspect
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import is_dataclass
from pathlib import Path
from typing import Annotated, Any, TypeAlias, TypeVar

from typer import Exit, Option, Typer
from typer.core import TyperGroup

import schensted
from schensted.cli import terminal
from schensted.cli.each_line import run_lines
from schensted.cli.outputs import Result, Target
from schensted.core.errors import SchenstedError

F = TypeVar("F", bound=Callable[..., Result])

Threads: TypeAlias = Annotated[
    int | None, Option(min=1, max=9999, metavar="N", help="Threads to use; by default, one a core.")
]

GROUPS = {
    "Insertion": {
        "rsk": "correspondences",
        "inverse": "correspondences",
        "rim-hook": "rim_hooks",
        "scramble": "correspondences",
    },
    "Seeing it": {"explore": "explore", "explain": "explain", "draw": "pictures"},
    "Counting, listing and sampling": {
        "tableaux": "listings",
        "partitions": "listings",
        "class": "listings",
        "experiment": "experiments",
    },
    "Matrices and plane partitions": {
        **dict.fromkeys(["toggle", "hillman-grassl", "passage", "pattern"], "matrices"),
        "plane-partitions": "listings",
    },
    "Subsequences and posets": {"lis": "subsequences", "ranks": "subsequences"},
    "Working on a tableau": dict.fromkeys(
        "slide rectify evacuation promotion bender-knuth product standardise statistics".split(),  # noqa: SIM905
        "slides",
    ),
    "Representations": dict.fromkeys(["schur", "characters", "kronecker"], "representations"),
}
"""The headings of the help, and under each its commands with the modules that define them."""

COMMANDS = {name: module for group in GROUPS.values() for name, module in group.items()}

_ADVISED = ("biword", "matrix", "variant", "letters", "column", "counted", "each_line", "decimal")
"""The options that the reader's messages mention."""

REGISTRATIONS: dict[str, Callable[[Typer], object]] = {}
"""For each command whose module has been imported, the way to add it to an application."""


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"schensted {schensted.__version__}")
        raise Exit


def _top(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Young tableaux and the Robinson-Schensted family.

    Example: schensted rsk 3 1 5 2 4
    """


class _Grouped(TyperGroup):
    """Lists the commands under headings, each with the whole of its summary."""

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, COMMANDS))
        for heading, names in GROUPS.items():
            summaries = [(self.commands[name].help or "").partition("\n\n")[0] for name in names]
            with formatter.section(heading):
                formatter.write_dl(
                    list(zip((x.ljust(width) for x in names), summaries, strict=True))
                )


def bare_application() -> Typer:
    """The application, without commands."""
    settings = {"help_option_names": ["-h", "--help"]}
    return Typer(cls=_Grouped, callback=_top, rich_markup_mode=None, context_settings=settings)


def use_threads(threads: int | None) -> None:
    """Apply `--threads`."""
    if threads:
        os.environ["SCHENSTED_THREADS"] = str(threads)


def at_most_one(flags: Mapping[str, object]) -> None:
    """Refuse two of these flags together."""
    if len(given := [f"--{name}" for name, value in flags.items() if value]) > 1:
        raise SchenstedError(f"{given[0]} and {given[1]} do not go together")


def command(name: str, examples: Sequence[str], formats: Sequence[str]) -> Callable[[F], F]:
    """Register a function that returns a `Result`, adding `-o` and `--format`.

    A parameter whose type is a dataclass stands for the options that are its fields. The one
    named `given` is the input, whose options come last in the help. A parameter of type
    `Target` is told where the result will go.
    """

    def register(function: F) -> F:
        declared = inspect.signature(function).parameters.values()
        groups: dict[str, Any] = {
            p.name: p.annotation for p in declared if is_dataclass(p.annotation)
        }
        fields = {key: inspect.signature(group).parameters for key, group in groups.items()}

        wants_target = [p.name for p in declared if p.annotation is Target]

        def run(output: Path | None, form: str | None, **options: Any) -> None:
            target = Target(output, form, formats, options.get("notation", "english"))
            terminal.lacking = {f"--{x.replace('_', '-')}" for x in _ADVISED if x not in options}
            for key, group in groups.items():
                options[key] = group(**{x: options.pop(x) for x in fields[key] if x in options})
            options |= dict.fromkeys(wants_target, target)
            try:
                if "given" in options and options["given"].each_line:
                    run_lines(
                        options["given"], lambda x: function(**options | {"given": x}), target
                    )
                    return
                with terminal.progress_bar():
                    result = function(**options)
                terminal.show_notes()
                target.emit(result)
            except BrokenPipeError:  # the reader has all that it wants
                silence_standard_output()

        output_help = Option(
            "--output", "-o", metavar="FILE", help="Write to FILE, in the format of its extension."
        )
        format_help = Option("--format", metavar="|".join(formats), help="The output's format.")
        keyword = inspect.Parameter.KEYWORD_ONLY
        parameters = [
            *(p for key in fields if key != "given" for p in fields[key].values()),
            *(p for p in declared if p.name not in [*groups, *wants_target]),
            inspect.Parameter(
                "output", keyword, default=None, annotation=Annotated[Path | None, output_help]
            ),
            inspect.Parameter(
                "form", keyword, default=None, annotation=Annotated[str | None, format_help]
            ),
            *(
                p
                for p in fields.get("given", {}).values()
                if "json" in formats or p.name != "each_line"
            ),
        ]
        vars(run)["__signature__"] = inspect.Signature(
            [p.replace(kind=keyword) for p in parameters]
        )
        run.__annotations__ = {p.name: p.annotation for p in parameters}
        epilog = "\b\nExamples:\n" + "\n".join(f"  schensted {example}" for example in examples)
        REGISTRATIONS[name] = lambda app: app.command(name, help=function.__doc__, epilog=epilog)(
            run
        )
        return function

    return register


def silence_standard_output() -> None:
    """Drop what is still buffered, or Python would fail to write it again as it exits."""
    with suppress(OSError, AttributeError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
