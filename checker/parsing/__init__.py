"""Claim files and formulas, read once into frozen values."""
