"""`python -m revgram`."""

import sys

from revgram._command.main import main

if __name__ == "__main__":
    sys.exit(main())
