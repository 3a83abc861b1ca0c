"""The worker's side: run steps until the pipe closes."""

from __future__ import annotations

import faulthandler
import gc
import os
import pickle
import sys
import time
import traceback
from contextlib import suppress
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import IO

from checker.budget import Budget
from checker.errors import ConflictError
from checker.model import Paper
from checker.review import Outcome
from checker.workers import limits
from checker.workers.messages import Reply, Request, grace, send

_WATCHDOG_DELAY = 2.0
_RECURSION_LIMIT = 5000


def serve(preload: list[str]) -> None:
    requests, replies = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # Native libraries print, and must not do so among the replies.
    limits.confine()
    sys.setrecursionlimit(_RECURSION_LIMIT)
    _warm_up(preload)
    paper = None
    with suppress(EOFError, BrokenPipeError):
        send(replies, None)
        while True:
            request: Request = pickle.load(requests)
            paper = request.paper or paper
            assert paper is not None
            # This watchdog needs no GIL, so it ends an orphan that is stuck in native code.
            patience = request.timeout + grace(request.timeout) + _WATCHDOG_DELAY
            faulthandler.dump_traceback_later(patience, exit=True)
            send(replies, _answer(request, paper, replies))
            faulthandler.cancel_dump_traceback_later()


def _warm_up(modules: list[str]) -> None:
    """Import before any claim's clock runs. A step that needs a broken module reports it."""
    gc.disable()
    for module in modules:
        with suppress(Exception):
            import_module(module)
    gc.freeze()
    gc.set_threshold(20_000)
    gc.enable()


def _answer(request: Request, paper: Paper, replies: IO[bytes]) -> Reply:
    started = time.perf_counter()
    budget = Budget.start(request.timeout, request.seed, request.name)
    try:
        value = request.step(paper, replace(budget, fallback=partial(send, replies)))
    except ConflictError as error:
        traceback.print_exc()
        return Reply(Outcome(), conflict=str(error))
    except MemoryError:
        return Reply(Outcome(stopped="ran out of memory"), worn_out=True)
    except Exception as error:
        traceback.print_exc()
        outcome: Outcome[object] = Outcome(stopped=f"met an internal error ({_describe(error)})")
    else:
        outcome = Outcome(value)
    outcome = replace(outcome, seconds=time.perf_counter() - started)
    return Reply(outcome, worn_out=limits.resident_bytes() > limits.MEMORY_TO_RETIRE)


def _describe(error: Exception) -> str:
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    places = [f"{frame.f_globals.get('__name__')}.{frame.f_code.co_name}" for frame in frames]
    ours = [place for place in places if place.startswith("checker.")]
    message = " ".join(str(error).split())[:200]
    return f"{type(error).__name__} in {(ours or places)[-1]}: {message}".removesuffix(": ")
