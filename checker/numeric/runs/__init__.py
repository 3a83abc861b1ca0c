"""Single runs of a system whose parameters are fixed."""

from checker.numeric.runs.trajectory import Trajectory, integrate

__all__ = ["Trajectory", "integrate"]
