"""Listening on an address, and serving until told to stop."""

from __future__ import annotations

import gc
import signal
import socket
from collections.abc import Mapping
from contextlib import suppress
from typing import Final

import uvicorn

from revgram import Engine, OptionError, RevgramError
from revgram._service.app import create_app
from revgram._service.gate import Access, is_loopback
from revgram._service.limits import Limits
from revgram._service.worker import GRACE

_BACKLOG: Final = 2048
_SECONDS_TO_WARM: Final = 30.0


def bind(host: str, port: int, access: Access) -> socket.socket:
    """A socket that is bound but not yet listening; raises `OptionError`."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, kind, protocol, _, address = min(found, key=lambda each: each[0])  # IPv4 first
        if access.local and not is_loopback(str(address[0])):
            raise OptionError(
                f"other machines could reach {host}: set a token, with REVGRAM_TOKEN or --token-file, "
                "or let everyone in with --no-token"
            )
        listener = socket.socket(family, kind, protocol)  # asyncio sets TCP_NODELAY only if it is named
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(address)
    except (OSError, UnicodeError) as error:
        reason = getattr(error, "strerror", None) or "not the name of a host"
        raise OptionError(f"cannot listen on {host}, port {port}: {reason}") from None
    return listener


class Server:
    """Ready for connections once it is made. They are answered in `run`."""

    def __init__(
        self, listener: socket.socket, engines: Mapping[str, Engine], limits: Limits, access: Access
    ) -> None:
        for engine in engines.values():
            _warm(engine)
        rounds = 2 + limits.max_waiting // limits.workers
        config = uvicorn.Config(
            create_app(engines, limits, access),
            loop="asyncio",
            ws="none",
            log_level="warning",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            backlog=_BACKLOG,
            timeout_graceful_shutdown=round(rounds * (limits.timeout + GRACE)),
        )
        self._server = uvicorn.Server(config)
        self._listener = listener
        # uvicorn raises the signal again once it has shut down, but being told to stop is no failure.
        signal.signal(signal.SIGTERM, self._server.handle_exit)
        gc.freeze()  # a collection would copy each page that workers share
        listener.listen(_BACKLOG)

    @property
    def url(self) -> str:
        host, port, *_ = self._listener.getsockname()
        return f"http://{f'[{host}]' if ':' in host else host}:{port}/"

    def run(self) -> None:
        self._server.run([self._listener])


def _warm(engine: Engine) -> None:
    """The tables that complete and explain a text take seconds to make. Each worker then starts with them."""
    with suppress(RevgramError):
        engine.using(timeout=_SECONDS_TO_WARM).complete("")
    with suppress(RevgramError):
        engine.lint("")  # which reads the grammar's conventions, as no request may
