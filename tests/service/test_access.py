"""Who may connect. No test listens beyond loopback: there, sockets are stand-ins."""

import socket
from unittest.mock import MagicMock

import pytest

from revgram._command.main import main
from service.serving import serving

BEYOND = ["0.0.0.0", "::", "192.0.2.1"]
BODY = '{"grammar": "owls", "text": "owls see mice"}'


@pytest.fixture
def bind(monkeypatch):
    """Notes the address that would have been bound, and fails."""
    import revgram._service.server  # noqa: F401 - `ssl` subclasses the real socket as it is imported

    sockets = MagicMock()
    sockets.return_value.bind.side_effect = OSError(0, "a stand-in")
    monkeypatch.setattr(socket, "socket", sockets)
    monkeypatch.delenv("REVGRAM_TOKEN", raising=False)
    return sockets.return_value.bind


def test_it_binds_to_loopback_by_default(bind):
    main(["serve"])
    bind.assert_called_once_with(("127.0.0.1", 8000))


@pytest.mark.parametrize("host", BEYOND)
def test_beyond_loopback_it_wants_a_token(bind, capsys, host):
    assert main(["serve", "--host", host]) == 2
    assert "--no-token" in capsys.readouterr().err
    bind.assert_not_called()


@pytest.mark.parametrize("host", BEYOND)
@pytest.mark.parametrize("way", ["variable", "file", "flag"])
def test_a_token_or_the_flag_lets_it_bind(bind, monkeypatch, tmp_path, host, way):
    (tmp_path / "token").write_text("sesame\r\n", encoding="utf-16")
    if way == "variable":
        monkeypatch.setenv("REVGRAM_TOKEN", "sesame")
    flags = {"file": ["--token-file", str(tmp_path / "token")], "flag": ["--no-token"]}.get(way, [])
    main(["serve", "--host", host, *flags])
    assert bind.call_args.args[0][0] == host


@pytest.mark.parametrize(("token", "flags"), [("", []), ("two words", []), ("sesame", ["--no-token"])])
def test_a_doubtful_token_is_an_error(bind, monkeypatch, capsys, token, flags):
    monkeypatch.setenv("REVGRAM_TOKEN", token)
    assert main(["serve", "--host", "0.0.0.0", *flags]) == 2
    assert "token" in capsys.readouterr().err
    bind.assert_not_called()


def test_a_port_in_use_is_reported(server, capsys):
    assert main(["serve", "--port", str(server.port)]) == 2
    assert f"cannot listen on 127.0.0.1, port {server.port}" in capsys.readouterr().err


def test_only_the_token_opens_the_routes(guarded):
    for header in ("", "Bearer", "Bearer sesam", "Bearer sesame2", "Basic sesame", "Bearer sésame"):
        for request in (("POST", "/v1/parse", BODY), ("GET", "/v1/grammars", None)):
            answer = guarded.send(*request, {"Authorization": header})
            assert (answer.status, answer.headers["WWW-Authenticate"]) == (401, "Bearer")
    headers = {"Authorization": "Bearer sesame", "Host": "grammar.example"}
    assert guarded.send("POST", "/v1/parse", BODY, headers).status == 200
    assert guarded.health()["status"] == "ok"


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:80", 200), ("[::1]:80", 200), ("grammar.example", 403), ("localhost.example", 403)],
)
def test_without_a_token_it_answers_only_to_names_of_loopback(server, host, status):
    assert server.send("POST", "/v1/parse", BODY, {"Host": host}).status == status


def test_with_the_flag_it_answers_to_any_name(owls):
    with serving(owls, "--no-token") as served:
        assert served.send("POST", "/v1/parse", BODY, {"Host": "grammar.example"}).status == 200
