"""A script that runs a command, and ends it with all its children as soon as stdin has a byte or is closed.

So the program does not outlive its caller, even one that is killed, as a notebook's kernel is by a restart.
"""

from __future__ import annotations

import contextlib
import os
import signal
import subprocess
import sys
import threading

GRACE_S = 5


def stop_when_told(process: subprocess.Popen[bytes]) -> None:
    os.read(sys.stdin.fileno(), 1)
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/T", "/F", "/PID", str(process.pid)], capture_output=True)
    else:
        with contextlib.suppress(ProcessLookupError):
            # The gentle signal lets the program end its plug-ins and delete half-written files.
            os.killpg(process.pid, signal.SIGTERM)
            threading.Event().wait(GRACE_S)
            os.killpg(process.pid, signal.SIGKILL)


def main() -> int:
    try:
        process = subprocess.Popen(sys.argv[1:], stdin=subprocess.DEVNULL, start_new_session=True)
    except OSError as error:
        print(f"{sys.argv[1]} cannot be started: {error.strerror}", file=sys.stderr)
        return 3
    threading.Thread(target=stop_when_told, args=(process,), daemon=True).start()
    code = process.wait()
    return code if code >= 0 else 128 - code


if __name__ == "__main__":
    sys.exit(main())
