"""Finds the program, runs one command, and turns a failure into an exception."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

_EXPECTATION_FAILED = 1


class Error(Exception):
    """The program refused its input or failed. The message is the program's own."""

    exit_code: int = 3
    """2 for bad input, and 3 when a model's answer, the disk or the program failed."""


def script(name: str) -> list[str]:
    """The command for one of this package's scripts. They use the standard library alone, and so start quickly."""
    return [sys.executable, "-I", "-S", str(Path(__file__).with_name(name))]


def call(arguments: list[str], scratch: Path, meanwhile: Callable[[], None] | None = None) -> dict[str, Any]:
    """Runs a command that has --json, and returns its document.

    `meanwhile` is called over and over until the program ends. However this function is left, the program has ended.
    """
    command = [*script("_supervisor.py"), _find(), *arguments]
    stdout, stderr = scratch / "stdout", scratch / "stderr"
    with stdout.open("wb") as out, stderr.open("wb") as err:
        process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=out, stderr=err, start_new_session=True)
        try:
            while meanwhile is not None and process.poll() is None:
                meanwhile()
            process.wait()
        finally:
            # Closing the pipe would not do, since processes that a model has forked hold it open too.
            process.communicate(b"stop")

    printed = stdout.read_bytes()
    if process.returncode in (0, _EXPECTATION_FAILED) and printed.startswith(b"{"):
        document: dict[str, Any] = json.loads(printed)
        return document
    raise _failure(process.returncode, stderr.read_text(encoding="utf-8", errors="replace"))


def _find() -> str:
    named = os.environ.get("MYOBENCH")
    found = shutil.which(os.path.expanduser(named) if named else "myobench")
    if found is None:
        problem = f"MYOBENCH is {named}, which is not a program" if named else "myobench is not on the PATH"
        raise Error(f"{problem}; set MYOBENCH to the launcher, which is myobench in a checkout or bin/myobench")
    return found


def _failure(exit_code: int, stderr: str) -> Error:
    lines = [line.removeprefix("myobench: ") for line in stderr.strip().splitlines()]
    error = Error("\n".join(lines) or f"myobench ended with code {exit_code}, and gave no reason")
    if exit_code == 2:
        error.exit_code = exit_code
    return error
