"""The routes."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Mapping
from http import HTTPStatus
from importlib.resources import files
from typing import Any, Final

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from revgram import Engine, __version__
from revgram._service import requests, responses
from revgram._service.gate import Access, Refused, guarded_route
from revgram._service.limits import Limits
from revgram._service.pool import Pool
from revgram._service.replies import Reply, refusal
from revgram._service.work import Work

_VERBS: Final[dict[type[requests.Job], type[BaseModel]]] = {
    requests.Parse: responses.Readings,
    requests.Generate: responses.Wordings,
    requests.Say: responses.Saying,
    requests.Clarify: responses.Clarification,
    requests.Lint: responses.Sentences,
    requests.Outline: responses.UncheckedSentences,
    requests.Edit: responses.Change,
    requests.Complete: responses.Completion,
    requests.Check: responses.Report,
    requests.Chart: responses.Deduction,
}
_FAILURES: Final = {
    400: "The body is not JSON.",
    401: "The token is missing or wrong.",
    403: "The server is for this machine only.",
    404: "No such grammar is served.",
    408: "The body came too slowly.",
    413: "The body is too large.",
    415: "The content type is not JSON.",
    422: "A field, grammar, vocabulary or meaning is wrong; or a limit was reached.",
    503: "Too many requests are waiting.",
}
_ADVICE: Final = {401: {"WWW-Authenticate": "Bearer"}, 503: {"Retry-After": "1"}}
_PAGES: Final = {"index.html": "/", "api.html": "/docs"}
_MEDIA: Final = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_PAGE_HEADERS: Final = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def create_app(engines: Mapping[str, Engine], limits: Limits, access: Access) -> FastAPI:
    pool = Pool(Work(engines, limits), limits)
    app = FastAPI(
        title="revgram",
        version=__version__,
        summary="Parse, generate, and say things that have only one meaning.",
        docs_url=None,  # FastAPI's own pages load their scripts from elsewhere
        redoc_url=None,
        redirect_slashes=False,
        lifespan=lambda _: pool.open(),
        exception_handlers={HTTPException: _refused, RequestValidationError: _invalid},
    )
    api = APIRouter(prefix="/v1", route_class=guarded_route(access, limits))
    security: dict[str, Any] = {} if access.token is None else {"security": [{"token": []}]}

    for kind, shape in _VERBS.items():
        name = kind.__name__.lower()
        api.add_api_route(
            f"/{name}",
            _verb(kind, engines, limits, pool),
            methods=["POST"],
            operation_id=name,
            summary=kind.__doc__,
            response_model=shape,
            responses=_failures(*_FAILURES),
            openapi_extra=security,
        )

    served = [
        responses.Grammar(
            name=name,
            rules=len(engine._setup.language.rules()),
            generates=engine._setup.start.has_meanings,
        )
        for name, engine in engines.items()
    ]

    @api.get(
        "/grammars", summary="List what is served.", responses=_failures(401, 403), openapi_extra=security
    )
    async def grammars() -> responses.Grammars:
        return responses.Grammars(grammars=served, limits=limits)

    app.include_router(api)

    @app.get("/healthz", summary="Tell whether the server is up, and how busy.")
    async def health() -> responses.Health:
        return responses.Health(status="ok", workers=pool.workers, running=pool.running, waiting=pool.waiting)

    for file in files(__package__).joinpath("static").iterdir():
        if media := _MEDIA.get(file.name.rpartition(".")[2]):
            path = _PAGES.get(file.name, f"/static/{file.name}")
            app.add_route(path, _page(file.read_bytes(), media), include_in_schema=False)
    if security:
        app.openapi()["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
    return app


def _verb(
    kind: type[requests.Job], engines: Mapping[str, Engine], limits: Limits, pool: Pool
) -> Callable[..., Awaitable[Response]]:
    async def answer(job: requests.Job, request: Request) -> Response:
        if isinstance(job.grammar, str) and job.grammar not in engines:
            message = f"unknown grammar {job.grammar!r}; served: {', '.join(engines)}"
            raise Refused(HTTPStatus.NOT_FOUND, message, field="grammar")
        for name in ("max_steps", "timeout", "max_results"):
            if (getattr(job, name) or 0) > getattr(limits, name):
                message = f"{name}: a request can only lower the server's limit of {getattr(limits, name):,}"
                raise Refused(HTTPStatus.UNPROCESSABLE_ENTITY, message, field=name)
        return _response(await pool.answer(job, request.is_disconnected))

    answer.__annotations__["job"] = kind  # from which FastAPI takes the type of the body
    return answer


def _failures(*statuses: int) -> dict[int | str, dict[str, Any]]:
    return {status: {"model": responses.Failure, "description": _FAILURES[status]} for status in statuses}


def _page(content: bytes, media: str) -> Callable[[Request], Awaitable[Response]]:
    async def page(_: Request) -> Response:
        return Response(content, media_type=media, headers=_PAGE_HEADERS)

    return page


def _response(reply: Reply, headers: Mapping[str, str] | None = None) -> Response:
    return Response(reply.body, reply.status, headers or _ADVICE.get(reply.status), "application/json")


async def _refused(_: Request, error: HTTPException) -> Response:
    place = error.place if isinstance(error, Refused) else {}
    return _response(refusal(error.status_code, error.detail, **place), error.headers)


async def _invalid(_: Request, error: RequestValidationError) -> Response:
    first = error.errors()[0]
    path = first["loc"][1:]  # a field, which member of its union was tried, and a field of that
    field = ".".join(map(str, path[::2])) or None
    problem = first["msg"].removeprefix("Value error, ")
    if field is None and first["type"] != "value_error":
        problem = "expected a JSON object"
    elif field == "sharing":
        problem = 'expected true, false, "parse" or "generate"'
    message = f"{field or 'the body'}: {problem[:1].lower()}{problem[1:]}"
    return _response(refusal(HTTPStatus.UNPROCESSABLE_ENTITY, message, field=field))
