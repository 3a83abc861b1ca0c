"""The `errata` command. A subcommand's module is imported only when it runs."""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from typing import NoReturn

from checker.cli import streams
from checker.cli.arguments import parse
from checker.cli.status import Status
from checker.errors import ConflictError, InputError
from checker.workers.limits import ONE_THREAD


def main(argv: Sequence[str] | None = None) -> int:
    streams.tolerate_any_text()
    arguments = parse(argv)
    os.environ.update(ONE_THREAD)
    module, function = arguments.command.split(":")
    try:
        with _unwinding_on_termination():
            return int(getattr(import_module(f"checker.cli.{module}"), function)(arguments))
    except InputError as error:
        streams.complain(*error.problems)
        return Status.BAD_INPUT
    except ConflictError as error:
        streams.complain(
            error,
            "errata: stopped, because a proof and a confirmed counterexample contradict each "
            "other. This is a bug in the checker, not in the paper; please report it with the "
            "claim file.",
        )
        return Status.BUG
    except KeyboardInterrupt:
        streams.complain("errata: interrupted")
        return Status.INTERRUPTED
    except Exception:
        import traceback

        # Left to Python, the exit code would be 1, which says that a claim is wrong.
        streams.complain(traceback.format_exc(), "errata: this is a bug; please report it.")
        return Status.BUG


@contextmanager
def _unwinding_on_termination() -> Iterator[None]:
    """SIGTERM then ends workers and removes temporary files, as Ctrl-C does."""

    def leave(number: int, _frame: object) -> NoReturn:
        raise SystemExit(128 + number)

    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = signal.signal(signal.SIGTERM, leave)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)
