"""A controller for tests: python3 stand_in.py LINK HABIT

It answers a sample whose first channel is not 0 with "CMD" and that value. LINK is pipe, tcp or pty; for the last two
it first prints where it can be reached.
"""

import os
import socket
import sys
import time
from collections.abc import Iterable
from typing import TextIO

link, habit = sys.argv[1:]


def serve(samples: Iterable[str], out: TextIO) -> None:
    if habit == "late-start":
        time.sleep(1.5)
    if habit == "ready":
        print("booting\nREADY\nREADY", file=out, flush=True)
    if habit == "deaf":
        time.sleep(60)
    while habit == "flood":
        out.write("grip\n" * 10000)
    for count, line in enumerate(samples):
        value = round(float(line.split(",")[0]))
        if habit == "dead" and count == 50:
            sys.exit("out of cheese")
        if habit == "quits" and count == 50:
            sys.exit(0)
        if habit == "slow" and value:
            time.sleep(1.5)
        if habit == "echo":
            print(line, file=out, flush=True)
        elif habit != "mute" and value:
            print({8: " ReSt ", 9: "open"}.get(value, f"CMD {value}"), end="\r\n\n", file=out, flush=True)
    if habit == "dies-last":
        sys.exit(4)
    if habit == "stays":
        time.sleep(60)


if link == "pipe":
    with open("pids", "a") as pids:
        print(os.getpid(), file=pids)
    serve(sys.stdin, sys.stdout)
elif link == "tcp":
    server = socket.create_server(("127.0.0.1", 0))
    print(f"address: 127.0.0.1:{server.getsockname()[1]}", flush=True)
    while True:
        with server.accept()[0] as peer, peer.makefile("r") as incoming, peer.makefile("w") as outgoing:
            serve(incoming, outgoing)
else:
    import tty

    ours, theirs = os.openpty()
    tty.setraw(theirs)
    os.write(ours, b"stale\n")
    print(f"port: {os.ttyname(theirs)}", flush=True)
    with open(ours) as incoming, open(os.dup(ours), "w") as outgoing:
        serve(incoming, outgoing)
