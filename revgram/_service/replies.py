"""Records as the status and body of a response."""

from __future__ import annotations

import json
from http import HTTPStatus
from typing import Any, NamedTuple

from revgram._records import Record, Status


class Reply(NamedTuple):
    status: int
    body: bytes


def reply(record: Record, status: int | None = None) -> Reply:
    """Finding nothing is an answer. Reaching a limit is the request's fault: it would happen again."""
    if status is None:
        status = HTTPStatus.OK if Status.of(record) <= Status.NONE else HTTPStatus.UNPROCESSABLE_ENTITY
    text = json.dumps(record, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Reply(status, text.encode("utf-8", "backslashreplace"))  # which is JSON's escape for a surrogate


def refusal(status: int, message: str, **place: Any) -> Reply:
    """For a request that the engine did not answer. It has the shape of the engine's own errors."""
    kind = "ServiceError" if status >= HTTPStatus.INTERNAL_SERVER_ERROR else "RequestError"
    return reply({"status": "error", "error": {"type": kind, "message": message, **place}}, status)
