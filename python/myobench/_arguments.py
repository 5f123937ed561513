"""Python values as arguments of the program."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping

import numpy as np


def operand(name: str | os.PathLike[str]) -> str:
    """A scenario's name or file, written so that it cannot be taken for a flag."""
    text = os.fspath(name)
    return os.path.join(os.curdir, text) if text.startswith("-") else text


def flags(**values: object) -> list[str]:
    """A flag for each value that is not None."""
    return [f"--{name}={_text(value)}" for name, value in values.items() if value is not None]


def assignments(settings: Mapping[str, object] | None) -> list[str]:
    """A --set for each key."""
    if settings is None:
        return []
    if not isinstance(settings, Mapping):
        raise TypeError(f"settings is {settings!r}; expected a dictionary, such as {{'noise.snrDb': 20}}")
    return [f"--set={key}={_text(value)}" for key, value in settings.items()]


def _text(value: object) -> str:
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    return json.dumps(value, default=_plain, ensure_ascii=False)


def _plain(value: object) -> object:
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    raise TypeError(f"{value!r} cannot be a setting; expected text, a number, a list, a dictionary or None")
