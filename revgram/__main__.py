"""Starts the command, for `revgram` and for `python -m revgram`."""

import gc
import signal
import sys

_OBJECTS_BETWEEN_COLLECTIONS = 200_000  # at Python's 700, a third of a long run goes on walking the grammar


def main() -> int:
    """Before and after the verb's work there is nothing to tidy up, so Ctrl-C just ends the process."""
    handler = signal.getsignal(signal.SIGINT)
    outside = signal.SIG_DFL if handler is signal.default_int_handler else handler
    signal.signal(signal.SIGINT, outside)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from revgram._command import main as command

    try:
        signal.signal(signal.SIGINT, handler)
        status = command.main()
        signal.signal(signal.SIGINT, outside)
    except KeyboardInterrupt:
        signal.signal(signal.SIGINT, outside)
        return command.INTERRUPTED
    gc.freeze()  # or Python would search the whole grammar for garbage as it exits
    return status


if __name__ == "__main__":
    sys.exit(main())
