"""Who is let in, and what is taken for the body of a request."""

from __future__ import annotations

import asyncio
import hmac
import re
from collections.abc import Callable, Coroutine
from contextlib import suppress
from dataclasses import dataclass
from http import HTTPStatus
from ipaddress import ip_address
from typing import Any, Final

from fastapi import HTTPException, Request, Response
from fastapi.routing import APIRoute
from pydantic_core import from_json
from starlette.requests import ClientDisconnect

from revgram._input.source import wide_encoding
from revgram._service.limits import Limits

_SECONDS_TO_SEND: Final = 20
_PLACE: Final = re.compile(r"at line (?P<line>\d+) column (?P<column>\d+)$")


class Refused(HTTPException):
    def __init__(self, status: HTTPStatus, message: str, **place: Any) -> None:
        super().__init__(status, message)
        self.place = place


def is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host.lower().rpartition(".")[2] == "localhost"


@dataclass(frozen=True)
class Access:
    token: str | None = None
    open_to_all: bool = False

    @property
    def local(self) -> bool:
        return self.token is None and not self.open_to_all

    def check(self, request: Request) -> None:
        if self.token is not None:
            scheme, _, given = request.headers.get("authorization", "").partition(" ")
            if scheme.lower() != "bearer" or not hmac.compare_digest(given.encode(), self.token.encode()):
                raise Refused(HTTPStatus.UNAUTHORIZED, "expected the header 'Authorization: Bearer TOKEN'")
        elif self.local:
            # Any web page can reach loopback, by having its own host's name lead there.
            host = re.sub(r":\d*$", "", request.headers.get("host", "localhost")).strip("[]")
            if not is_loopback(host):
                message = "without a token or --no-token, this server answers only to the name localhost"
                raise Refused(HTTPStatus.FORBIDDEN, message)


class _Received(Request):
    """A request whose body is JSON, of limited size and depth, and came in time."""

    async def take_body(self, max_body: int) -> None:
        too_large = Refused(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, f"the body is over {max_body:,} bytes")
        if int(self.headers.get("content-length", 0)) > max_body:
            raise too_large
        # A page from elsewhere cannot send this type without the browser asking first.
        if self.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
            message = "expected the header 'Content-Type: application/json'"
            raise Refused(HTTPStatus.UNSUPPORTED_MEDIA_TYPE, message)
        body = bytearray()
        try:
            async with asyncio.timeout(_SECONDS_TO_SEND):
                async for piece in self.stream():
                    body += piece
                    if len(body) > max_body:
                        raise too_large
        except (TimeoutError, ClientDisconnect):
            message = f"the body did not arrive within {_SECONDS_TO_SEND} seconds"
            raise Refused(HTTPStatus.REQUEST_TIMEOUT, message) from None
        self._body = bytes(body)
        try:
            text = self._body.decode(wide_encoding(self._body) or "utf-8").removeprefix("\ufeff")
            self._json = from_json(text, allow_inf_nan=False)  # it refuses more than 200 levels
        except UnicodeDecodeError as error:
            message = f"the body is not {error.encoding} text, at byte {error.start}"
            raise Refused(HTTPStatus.BAD_REQUEST, message) from None
        except ValueError as error:
            found = _PLACE.search(str(error))
            place = {name: int(number) for name, number in found.groupdict().items()} if found else {}
            raise Refused(HTTPStatus.BAD_REQUEST, f"the body is not JSON: {error}", **place) from None


def guarded_route(access: Access, limits: Limits) -> type[APIRoute]:
    """The class of routes that check access before they read a body."""

    class GuardedRoute(APIRoute):
        def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
            handle = super().get_route_handler()

            async def guard(request: Request) -> Response:
                access.check(request)
                received = _Received(request.scope, request.receive)
                if request.method == "POST":
                    await received.take_body(limits.max_body)
                return await handle(received)

            return guard

    return GuardedRoute
