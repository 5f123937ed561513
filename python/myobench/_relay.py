"""The script that the program starts as a plug-in. It passes each request on to the process that holds the model."""

import socket
import sys
from pathlib import Path


def main() -> None:
    with socket.create_connection(("127.0.0.1", int(sys.argv[1]))) as connection:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connection.sendall(Path(sys.argv[2]).read_bytes())
        replies = connection.makefile("rb")
        for request in sys.stdin.buffer:
            connection.sendall(request)
            reply = replies.readline()
            if not reply:
                sys.exit("the Python process that holds the model has gone")
            sys.stdout.buffer.write(reply)
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
