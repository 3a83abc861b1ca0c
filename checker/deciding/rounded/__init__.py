"""Claims whose decimals are rounded figures."""

from checker.deciding.rounded.decider import decide

__all__ = ["decide"]
