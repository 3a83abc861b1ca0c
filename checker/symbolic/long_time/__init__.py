"""Proofs about a linear flow as t → ∞."""

from checker.symbolic.long_time.proof import prove_eventually

__all__ = ["prove_eventually"]
