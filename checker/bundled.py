"""The claim files that ship with the package."""

from pathlib import Path


def bundled_folder() -> Path:
    """A wheel holds them inside the package; a checkout has them beside it."""
    package = Path(__file__).parent
    inside = package / "claims"
    return inside if inside.is_dir() else package.parent / "claims"
