"""What a worker asks of the operating system: bounded memory, and no life after its parent."""

from __future__ import annotations

import os
import sys
from contextlib import suppress

MEMORY_LIMIT = 2 * 2**30
MEMORY_TO_RETIRE = 400 * 2**20
_PR_SET_PDEATHSIG = 1


def confine() -> None:
    if sys.platform != "win32":
        import resource

        for limit, most in ((resource.RLIMIT_DATA, MEMORY_LIMIT), (resource.RLIMIT_CORE, 0)):
            soft, hard = resource.getrlimit(limit)
            if soft == resource.RLIM_INFINITY or soft > most:
                with suppress(ValueError, OSError):
                    resource.setrlimit(limit, (most, hard))
    if sys.platform == "linux":
        # Elsewhere an orphan ends when its pipe closes, or when its watchdog fires.
        with suppress(ImportError, OSError, AttributeError):
            import ctypes
            import signal

            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL), 0, 0, 0)


def resident_bytes() -> int:
    """The memory in use, or 0 where the system does not tell."""
    if sys.platform == "linux":
        # Linux carries ru_maxrss over from the parent, which may be a large notebook.
        with suppress(OSError), open("/proc/self/statm", "rb") as statistics:
            return int(statistics.read().split()[1]) * os.sysconf("SC_PAGE_SIZE")
    elif sys.platform == "darwin":
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return 0
