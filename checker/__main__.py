"""`python -m checker`, the same command as `errata`."""

import sys

from checker.cli import main

if __name__ == "__main__":
    sys.exit(main())
