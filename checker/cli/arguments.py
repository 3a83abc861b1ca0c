"""The command line. Each subcommand names the `module:function` in this package that runs it."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from checker.budget import DEFAULT_TIMEOUT
from checker.options import count, seconds
from checker.safe_text import printable

_EXIT_CODES = (
    "Exit codes: 0 if every claim holds, is unchecked, or fails as its recorded erratum says; "
    "1 for any other verdict; 2 for bad input."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(printable(message))


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_rest: Any, **_named: Any) -> NoReturn:
        from checker.versions import version

        print(f"errata {version()}")
        parser.exit()


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = build()
    if not (sys.argv[1:] if argv is None else argv):
        parser.exit(2, parser.format_help())
    arguments, rest = parser.parse_known_args(argv)
    if hasattr(arguments, "paths") and not any(word.startswith("-") for word in rest):
        arguments.paths += rest  # Paths that follow an option.
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if "" in (*vars(arguments).values(), *getattr(arguments, "paths", ())):
        parser.error("an argument is empty; is a shell variable not set?")
    if arguments.command == "check:check" and not (arguments.paths or arguments.bundled):
        parser.error("check needs a claim file, a folder of them, or --bundled")
    return arguments


def build() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="errata",
        description="Check the mathematics printed in papers on differential-equation models.",
        epilog="To begin: errata init, then errata check example.claims.yaml --html report.html",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, module: str, summary: str) -> argparse.ArgumentParser:
        description = f"{summary[0].upper()}{summary[1:]}."
        added = commands.add_parser(name, help=summary, description=description, allow_abbrev=False)
        added.set_defaults(command=f"{module}:{name}")
        return added

    _check(command("check", "check", "check claim files"))
    _report(command("report", "saved", "render saved results without checking again"))
    _explain(command("explain", "saved", "print the full evidence on one claim"))
    _draft(command("draft", "authoring", "draft a claim file from a manuscript"))
    _derive(command("derive", "authoring", "work out the correct analysis of a model"))
    _init(command("init", "authoring", "write a small commented claim file to start from"))
    show = command("show", "authoring", "print each formula of a claim file as it was read")
    show.add_argument("file", metavar="FILE", help="a claim file")
    command("schema", "authoring", "print a JSON Schema of claim files, for editors")
    return parser


def _check(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _EXIT_CODES
    add = parser.add_argument
    add("paths", nargs="*", metavar="PATH", help="a claim file, or a folder of them")
    add("--bundled", action="store_true", help="check the papers that ship with this package")
    add(
        "--only",
        action="append",
        default=[],
        metavar="PATTERN",
        help="check the claims whose id matches, as in 'E8-*'; may be repeated",
    )
    add("--as-printed", action="store_true", help="count recorded errata as failures")
    add("--jobs", type=count, metavar="N", help="processes (default: the available cores)")
    _budget(parser, "each claim")
    _outputs(parser)


def _report(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="JSON", help="written by errata check --json")
    _outputs(parser)


def _explain(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a claim file, or saved results (.json)")
    parser.add_argument("id", metavar="ID", help="the claim's id")
    _budget(parser, "the claim")


def _draft(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="PAPER", help="LaTeX, or Markdown or text with $ formulas")
    _document(parser)


def _derive(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a claim file; only its model is needed")
    parser.add_argument("--latex", action="store_true", help="write text for a manuscript")
    _budget(parser, "each step")
    _document(parser)


def _init(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "output",
        nargs="?",
        default="example.claims.yaml",
        metavar="FILE",
        help="the file to write (default: %(default)s)",
    )
    _force(parser)


def _budget(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument(
        "--seed", type=int, default=0, metavar="N", help="for sampling (default: 0)"
    )
    parser.add_argument(
        "--timeout",
        type=seconds,
        default=DEFAULT_TIMEOUT,
        metavar="SECONDS",
        help=f"the time allowed for {what} (default: %(default)g)",
    )


def _outputs(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("outputs").add_argument
    add("--html", metavar="FILE", help="the report, as one page that works offline")
    add("--markdown", metavar="FILE", help="the errata, as text for a referee's report")
    add("--json", metavar="FILE", help="the results with all their evidence")
    add("--csv", metavar="FILE", help="a row for each claim")


def _document(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    _force(parser)


def _force(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")
