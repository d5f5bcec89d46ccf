"""Replacing a file in one step, so that an interruption leaves either the old bytes or the new."""

from __future__ import annotations

import errno
import os
import shutil
from contextlib import suppress
from pathlib import Path

from revgram import DocumentError


def save(name: str, data: bytes, expected: bytes | None = None) -> None:
    """Write through a link, and keep the permissions; raises `DocumentError` unless it holds `expected`."""
    path = Path(os.path.realpath(name))
    draft = path.with_name(f".revgram-{os.urandom(6).hex()}.tmp")
    try:
        if path.exists() and not (
            path.is_file() and os.access(path, os.W_OK) and path.stat().st_mode & 0o222
        ):
            raise OSError(errno.EACCES, os.strerror(errno.EACCES))
        with open(draft, "xb") as stream:
            if path.exists():
                shutil.copymode(path, draft)
                with suppress(OSError, AttributeError):  # only root can give a file away
                    os.chown(draft, path.stat().st_uid, path.stat().st_gid)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if expected is not None and path.read_bytes() != expected:
            raise DocumentError("another program has changed the file, so it was left as it is", name)
        os.replace(draft, path)
    except OSError as error:
        raise DocumentError(f"cannot write the file: {error.strerror}", name) from None
    finally:
        with suppress(OSError):
            draft.unlink()
