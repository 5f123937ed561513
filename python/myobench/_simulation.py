"""The commands simulate, with its signals and their truth as arrays, and fit."""

from __future__ import annotations

import json
import os
import tempfile
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ._arguments import assignments, flags, operand
from ._program import call
from ._tables import Table, read_rows, table


@dataclass(frozen=True, eq=False)
class Recording:
    """One simulated signal with its truth. Only `simulate` makes one, and it may gain attributes."""

    subject: str
    day: str

    role: str
    """train, test or calibrate."""

    rate_hz: float

    samples: NDArray[np.float32] = field(repr=False)
    """Samples by channels, in microvolts."""

    clean: NDArray[np.float32] | None = field(repr=False)
    """The same without noise or artefacts, if it was asked for."""

    segments: Table = field(repr=False)
    """label, start_s and end_s of every gesture, and of all rest between."""

    truth: dict[str, Any] = field(repr=False)
    """The keys of the truth file, with arrays for its lists of numbers and for "muaps"."""

    targets: dict[str, NDArray[np.float32]] = field(repr=False)
    """In a tracking task, each target's value at every sample."""


def simulate(
    scenario: str | os.PathLike[str],
    *,
    settings: Mapping[str, object] | None = None,
    seed: int | None = None,
    clean: bool = False,
    truth: Literal["full", "segments"] = "full",
) -> list[Recording]:
    """Simulates every recording of a scenario, as `myobench simulate` does.

    Args:
        scenario: A built-in name, or a file.
        settings: Values by dotted key, such as {"subjects": 1}.
        seed: Fixes every random choice. By default, the scenario's.
        clean: Whether to give each signal without noise too.
        truth: "segments" leaves out the motor units, which can take more time and memory than the signals.

    Raises:
        Error: The program refused its input, or failed.
    """
    with tempfile.TemporaryDirectory(prefix="myobench-") as scratch:
        out = Path(scratch, "signals")
        options = [*flags(out=out, format="npy", truth=truth, seed=seed), *(["--clean"] if clean else [])]
        document = call(["simulate", operand(scenario), "--json", *options, *assignments(settings)], Path(scratch))
        rows = {row["file"]: row for row in read_rows(out / "manifest.csv")}
        return [_read(out, files, rows[files["file"]]) for files in document["recordings"]]


def fit(
    data: str | os.PathLike[str],
    out: str | os.PathLike[str],
    *,
    ring: bool = False,
    effort: float | None = None,
    labels: str | None = None,
    seed: int | None = None,
) -> Path:
    """Writes a scenario whose subjects are virtual twins of the people in a data set, as `myobench fit` does.

    Args:
        data: A manifest, or a .data.yaml.
        out: The scenario's file, which is returned.
        ring: Whether the channels lie evenly and in order around the limb.
        effort: The share of their maximal force at which the people made the gestures.
        labels: Labels to keep and merge, such as "rest,move=left+right".
        seed: Fixes the twins' motor units.

    Raises:
        Error: The program refused its input, or failed.
    """
    options = [*flags(out=out, effort=effort, labels=labels, seed=seed), *(["--ring"] if ring else [])]
    with tempfile.TemporaryDirectory(prefix="myobench-") as scratch:
        for note in call(["fit", operand(data), "--json", *options], Path(scratch))["notes"]:
            warnings.warn(note, stacklevel=2)
    return Path(out)


def _read(folder: Path, files: dict[str, Any], row: dict[str, str]) -> Recording:
    truth = json.loads((folder / files["truth"]).read_bytes(), object_hook=_with_arrays)
    if truth.get("muaps"):
        truth["muaps"] = np.load(folder / truth["muaps"])
    segments = ({**each, "start_s": each["startS"], "end_s": each["endS"]} for each in truth["segments"])
    names = [each["name"] for each in truth.get("tracking", {}).get("targets", [])]
    columns, channels = np.load(folder / files["file"]), truth["channels"]
    return Recording(
        row["subject"],
        row["day"],
        row["role"],
        float(truth["rateHz"]),
        columns[:, :channels],
        np.load(folder / files["clean"])[:, :channels] if files.get("clean") else None,
        table(segments, label=str, start_s=float, end_s=float),
        truth,
        dict(zip(names, columns[:, channels:].T)),
    )


def _with_arrays(keys: dict[str, Any]) -> dict[str, Any]:
    return {
        key: np.array(value) if isinstance(value, list) and value and isinstance(value[0], (int, float)) else value
        for key, value in keys.items()
    }
