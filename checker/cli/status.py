"""The command's exit codes."""

from enum import IntEnum


class Status(IntEnum):
    OK = 0
    FAILED = 1
    BAD_INPUT = 2
    BUG = 3
    INTERRUPTED = 130
