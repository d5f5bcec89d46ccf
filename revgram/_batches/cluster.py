"""The workers of a Dask cluster. This module needs the extra `dask`."""

from __future__ import annotations

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from importlib.metadata import version
from time import monotonic
from typing import Any, Final

from distributed import Client, KilledWorker, Security, WorkerPlugin, rpc

from revgram._batches.chunks import Chunk, Job, Outcome
from revgram._batches.executors import Lent, forget, receive
from revgram._errors import OptionError, RevgramError

_SECONDS_TO_CONNECT: Final = 10
_SECONDS_BETWEEN_COUNTS: Final = 2.0


class _Delivery(WorkerPlugin):
    """The scheduler hands this to each worker once, also to one that joins later."""

    def __init__(self, key: str, parcel: bytes) -> None:
        self.name = f"revgram-{key}"
        self._key = key
        self._parcel = parcel

    def setup(self, worker: object) -> None:
        receive(self._key, self._parcel)

    def teardown(self, worker: object) -> None:
        forget(self._key)


class Cluster(Lent):
    """The scheduler gives a dead worker's chunks to another, and reports only repeated deaths."""

    deaths = (KilledWorker,)

    def __init__(self, job: Job, address: str, warn: Callable[[str], None]) -> None:
        # Dask logs a traceback for each fault that is reported here in one line.
        for name in ("distributed", "distributed.client"):
            logging.getLogger(name).setLevel(logging.CRITICAL)
        _check_version(address)
        try:
            self._client = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise OptionError(f"no Dask scheduler answers at {address!r}: {error}") from None
        super().__init__(job, self._client.get_executor(pure=False), 1)
        self._warn = warn
        self._next_count = 0.0
        self._delivery = _Delivery(self.key, self.parcel)
        try:
            self._client.register_plugin(self._delivery)
        except Exception as error:
            self.close()
            problem = f"the workers cannot load the grammar, and need the same revgram and plugins: {error}"
            raise RevgramError(problem) from None

    def room(self) -> int:
        """Workers come and go, so they are counted now and then."""
        if monotonic() > self._next_count:
            try:
                threads = sum(self._client.nthreads().values())
            except Exception as error:
                raise _lost(error) from None
            if self.count and not threads:
                self._warn("the cluster has no workers; waiting for one")
            self.count = threads
            self._next_count = monotonic() + _SECONDS_BETWEEN_COUNTS
        return 4 * max(self.count, 1)  # a chunk spends about as long on its way as at work

    def start(self, chunk: Chunk, parcel: bytes | None = None) -> None:
        try:
            super().start(chunk, parcel)
        except Exception as error:
            raise _lost(error) from None

    def finished(self, block: bool) -> list[tuple[Chunk, Outcome | None]]:
        found = super().finished(block)
        if self._client.status != "running":
            raise _lost("the connection was closed")
        return found

    def close(self) -> None:
        with suppress(Exception):  # the scheduler may be gone
            super().close()
            if self._client.status == "running":
                self._client.unregister_worker_plugin(self._delivery.name)
        self._client.close()


def _check_version(address: str) -> None:
    """A client of another release fails in obscure ways, and then stalls as it closes. So ask first."""

    async def versions() -> Any:
        async with rpc(address, timeout=_SECONDS_TO_CONNECT, connection_args=security) as scheduler:
            return await asyncio.wait_for(scheduler.versions(), _SECONDS_TO_CONNECT)

    try:
        security = Security().get_connection_args("client")
        with ThreadPoolExecutor(1) as thread:  # the caller may have an event loop of its own
            theirs = thread.submit(asyncio.run, versions()).result()["packages"]["distributed"]
    except (OSError, ValueError, TypeError, LookupError) as error:
        raise OptionError(f"no Dask scheduler answers at {address!r}: {error}") from None
    ours = version("distributed")
    if theirs.split(".")[:2] != ours.split(".")[:2]:
        raise OptionError(
            f"the Dask scheduler at {address!r} has distributed {theirs}, but this program has "
            f"{ours}; install the same release on both"
        )


def _lost(cause: object) -> RevgramError:
    return RevgramError(f"the Dask scheduler was lost: {cause}")
