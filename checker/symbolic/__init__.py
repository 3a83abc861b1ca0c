"""Exact arguments: the only code that can justify `proved`."""
