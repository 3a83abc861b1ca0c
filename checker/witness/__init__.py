"""Exact and interval arithmetic: the only code that can turn a sample into `refuted`."""
