"""Takes the requests of the plug-in protocol from the relays, and answers them on the caller's own thread.

So a model need not be importable or picklable, and its exceptions, warnings and output behave as in any other call.
"""

from __future__ import annotations

import contextlib
import json
import secrets
import selectors
import socket
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ._program import script

NAME = "python"
"""The recognizer's name in the program's messages and reports."""

Answer = Callable[[dict[str, Any]], dict[str, Any]]

_POLL_S = 0.02
_GREETING_S = 10
_LONGEST_TIMEOUT_S = 1_000_000


class Server:
    """Listens on the loopback address, and serves only those who can read a secret in the private folder `scratch`."""

    def __init__(self, scratch: Path, new_conversation: Callable[[], Answer]) -> None:
        self._new_conversation = new_conversation
        self._secret = secrets.token_bytes(32)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._selector = selectors.DefaultSelector()
        self._selector.register(self._listener, selectors.EVENT_READ)
        self._connections: list[socket.socket] = []

        (scratch / "secret").write_bytes(self._secret)
        keys = {
            "format": 1,
            "recognizer": NAME,
            "command": [*script("_relay.py"), str(self._listener.getsockname()[1]), "secret"],
            "timeoutS": _LONGEST_TIMEOUT_S,
            "batch": True,
            "encoding": "base64",
        }
        self.plugin_file = scratch / f"{NAME}.plugin.json"
        self.plugin_file.write_text(json.dumps(keys))

    def serve(self) -> None:
        """Answers the requests that are waiting, or that come within a moment."""
        for key, _ in self._selector.select(_POLL_S):
            if key.fileobj is self._listener:
                self._accept()
            else:
                self._answer(*key.data)

    def close(self) -> None:
        self._selector.close()
        for each in (self._listener, *self._connections):
            each.close()

    def _accept(self) -> None:
        connection, _ = self._listener.accept()
        self._connections.append(connection)
        if not self._knows_secret(connection):
            connection.close()
            return
        connection.settimeout(None)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._selector.register(connection, selectors.EVENT_READ, (connection, self._new_conversation()))

    def _knows_secret(self, connection: socket.socket) -> bool:
        connection.settimeout(_GREETING_S)
        try:
            return secrets.compare_digest(connection.recv(len(self._secret)), self._secret)
        except OSError:
            return False

    def _answer(self, connection: socket.socket, answer: Answer) -> None:
        line = _read_line(connection)
        if line is None:
            self._selector.unregister(connection)
            return
        request = json.loads(line)
        reply = {"id": request["id"], **answer(request)}
        # If the relay has gone, so has the program, whose own message will say why.
        with contextlib.suppress(ConnectionError):
            connection.sendall(json.dumps(reply).encode() + b"\n")


def _read_line(connection: socket.socket) -> bytearray | None:
    """None if the relay has gone. Nothing follows a request until it has been answered."""
    line = bytearray()
    with contextlib.suppress(ConnectionError):
        while part := connection.recv(1 << 18):
            line += part
            if part.endswith(b"\n"):
                return line
    return None
