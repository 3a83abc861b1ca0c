"""What workers ask of the operating system: cores, bounded memory, no life after the parent."""

from __future__ import annotations

import math
import os
import sys
from contextlib import suppress
from pathlib import Path

MEMORY_LIMIT = 2 * 2**30
MEMORY_TO_RETIRE = 400 * 2**20
ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)
"""Our matrices are small, so BLAS's threads would only spin."""
_PR_SET_PDEATHSIG = 1
_QUOTA_FILES = (("cpu.max",), ("cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"))


def available_cores(cgroup: Path = Path("/sys/fs/cgroup")) -> int:
    """A container sees all of its host's cores, even where its quota is worth only a few."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    for names in _QUOTA_FILES:
        with suppress(OSError, ValueError):
            quota, period = (
                int(word) for name in names for word in (cgroup / name).read_text().split()
            )
            if quota > 0:
                return min(cores, math.ceil(quota / period))
    return cores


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
