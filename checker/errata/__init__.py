"""Corrections and causes of refuted claims."""
