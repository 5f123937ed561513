"""What a run or an evaluation found."""

from __future__ import annotations

import difflib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ._tables import Table, read_rows, table


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """Only `run` and `evaluate` make one. It may gain attributes, and its tables may gain columns."""

    passed: bool
    """Whether every expectation was met."""

    measurements: Table
    """scenario, measurement, value, low, high, unit and count; low and high bound the 95 % interval."""

    observations: Table
    """scenario, subject, condition, measurement, value and weight; a subject's overall value has the condition ""."""

    predictions: Table
    """scenario, subject, recording, start_s, end_s, label, prediction, target and truth.

    A window outside the trials has no label. With targets there is a row for each, and the prediction is a number.
    """

    notes: list[str]
    """What you should know to read the scores, such as a subject who was left out."""

    def value(self, measurement: str) -> float:
        """A measurement by its name, such as "windowAccuracy"; NaN if it could not be measured."""
        names = self.measurements["measurement"]
        values = self.measurements["value"][names == measurement]
        if len(values) == 0:
            known = list(dict.fromkeys(names.tolist()))
            nearest = difflib.get_close_matches(measurement, known, n=1)
            hint = f"did you mean {nearest[0]}?" if nearest else f"known: {', '.join(known)}"
            raise KeyError(f"unknown measurement {measurement}; {hint}")
        if len(values) > 1:
            raise ValueError(f"{len(values)} scenarios have {measurement}; choose one from measurements")
        return float(values[0])

    def __repr__(self) -> str:
        lines = [f"{row['measurement']} = {row['value']:.4g} {row['unit']}".rstrip() for row in self.measurements]
        return "\n  ".join(["passed" if self.passed else "FAILED", *lines, *self.notes])


def read_result(document: dict[str, Any], report: Path, notes: list[str]) -> Result:
    """From the program's JSON, and the folder of its report."""
    measurements = (
        {"scenario": scenario["name"], "measurement": name, **entry, **_bounds(entry["interval"])}
        for scenario in document.get("scenarios", [document])
        for name, entry in scenario["measurements"].items()
    )
    observations = read_rows(report / "observations.csv")
    predictions = read_rows(report / "predictions.csv")
    answer = float if predictions and all(row["target"] for row in predictions) else str
    return Result(
        document["passed"],
        table(measurements, scenario=str, measurement=str, value=float, low=float, high=float, unit=str, count=int),
        table(observations, scenario=str, subject=str, condition=str, measurement=str, value=float, weight=float),
        table(
            predictions,
            scenario=str,
            subject=str,
            recording=str,
            start_s=float,
            end_s=float,
            label=str,
            prediction=answer,
            target=str,
            truth=float,
        ),
        notes,
    )


def _bounds(interval: list[float | None] | None) -> dict[str, float | None]:
    return dict(zip(("low", "high"), interval or (None, None)))
