"""The commands that score a recognizer: run and evaluate."""

from __future__ import annotations

import os
import tempfile
import warnings
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from ._arguments import assignments, flags, operand
from ._model import Conversation, Copies, Model
from ._program import call
from ._result import Result, read_result
from ._server import NAME, Server


def run(
    scenario: str | os.PathLike[str],
    recognizer: str | Model | None = None,
    *,
    settings: Mapping[str, object] | None = None,
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
) -> Result:
    """Simulates a scenario and scores the system against its truth, as `myobench run` does.

    Args:
        scenario: A built-in name, or a file.
        recognizer: A built-in's name, or a model of your own. By default, the scenario's.
        settings: Values by dotted key, such as {"test.shift.aroundMm": 8}.
        seed: Fixes the program's random choices. By default, the scenario's.
        out: A folder in which to keep the report.

    Raises:
        Error: The program refused its input, or failed. An expectation that is not met is no error.
    """
    return _score(["run", operand(scenario), *assignments(settings), *flags(seed=seed)], recognizer, out)


def evaluate(
    data: str | os.PathLike[str],
    recognizer: str | Model | None = None,
    *,
    protocol: str | None = None,
    labels: str | None = None,
    settings: Mapping[str, object] | None = None,
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
) -> Result:
    """Trains and scores a recognizer on recordings, as `myobench evaluate` does.

    Args:
        data: A manifest, or a .data.yaml.
        recognizer: A built-in's name, or a model of your own. By default "lda", or without labels "proportional".
        protocol: How trials are split, such as "cross-day". By default, by their roles.
        labels: Labels to keep and merge, such as "rest,move=left+right".
        settings: Values by dotted key under system, such as {"system.windowMs": 200}.
        seed: Fixes the program's random choices.
        out: A folder in which to keep the report.

    Raises:
        Error: The program refused its input, or failed.
    """
    arguments = ["evaluate", *assignments(settings), *flags(data=data, protocol=protocol, labels=labels, seed=seed)]
    return _score(arguments, recognizer, out)


def _score(arguments: list[str], recognizer: str | Model | None, out: str | os.PathLike[str] | None) -> Result:
    with tempfile.TemporaryDirectory(prefix="myobench-") as folder:
        scratch = Path(folder)
        report = scratch / "report" if out is None else Path(out).absolute()
        arguments = [*arguments, "--json", "--predictions", *flags(out=report)]
        if recognizer is None or isinstance(recognizer, str):
            document = call([*arguments, *_choose(recognizer)], scratch)
            remarks = _remarks(document)
        else:
            document = _call_with_model(arguments, recognizer, scratch)
            # Its time includes waiting for other subjects' training, and so says nothing of its speed in use.
            remarks = [(kind, text) for kind, text in _remarks(document) if kind != "too-slow"]
        for kind, text in remarks:
            if kind == "passed-over":
                warnings.warn(text, stacklevel=3)
        return read_result(document, report, [text for _, text in remarks])


def _call_with_model(arguments: list[str], model: Model, scratch: Path) -> dict[str, Any]:
    copies = Copies(model)
    with closing(Server(scratch, lambda: Conversation(copies))) as server:
        document = call([*arguments, *flags(plugin=server.plugin_file), *_choose(NAME)], scratch, server.serve)
    if not copies.fitted:
        raise ValueError("the model was never used; it needs a scenario with gestures or targets")
    return document


def _choose(name: str | None) -> list[str]:
    return [] if name is None else assignments({"system.recognizer": name})


def _remarks(document: dict[str, Any]) -> list[tuple[str, str]]:
    """The kind and the sentence of each."""
    return [
        (remark["kind"], f"{remark['subject']}: {remark['text']}" if remark["subject"] else remark["text"])
        for part in (document, *document.get("scenarios", []))
        for remark in part["remarks"]
    ]
