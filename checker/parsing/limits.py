"""How large an input may be. Each limit is far above real use, and docs/format.md lists them."""

FILE_BYTES = 5_000_000
YAML_NESTING = 30
YAML_VALUES = 500_000
"""Counting each alias as a copy of what it names."""
STATES = 50

FORMULA_CHARACTERS = 200_000
BRACKET_NESTING = 50
NUMBER_DIGITS = 1_000
"""Of a printed number, and also its power of ten."""

# These apply to a formula with its abbreviations written out.
ABBREVIATION_NESTING = 100
FORMULA_DEPTH = 200
FORMULA_PARTS = 10_000_000
EXPONENT = 10_000
GROWTH = 100_000
"""The digits of a computed number, or the degree of a formula."""
