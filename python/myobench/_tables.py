"""Tables as NumPy record arrays, which pandas.DataFrame accepts."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Table = np.recarray[Any, np.dtype[Any]]

# The program puts an apostrophe before a cell that a spreadsheet would take for a formula.
_GUARDED = re.compile(r"'+[-=+@\t\r]")


def table(rows: Iterable[Mapping[str, Any]], /, **columns: type) -> Table:
    """The named columns of the rows, each of the type str, float or int. A missing number is NaN."""
    listed = list(rows)
    arrays: list[NDArray[Any]] = [
        np.array([_number(row[name]) if kind is float else row[name] for row in listed], dtype=kind)
        for name, kind in columns.items()
    ]
    records = np.empty(len(listed), [(name, array.dtype) for name, array in zip(columns, arrays)])
    for name, array in zip(columns, arrays):
        records[name] = array
    return records.view(np.recarray)


def read_rows(file: Path) -> list[dict[str, str]]:
    """The rows of a CSV file that the program wrote."""
    with file.open(encoding="utf-8", newline="") as text:
        return [
            {name: cell[1:] if _GUARDED.match(cell) else cell for name, cell in row.items()}
            for row in csv.DictReader(text)
        ]


def _number(cell: str | float | None) -> float:
    return float("nan") if cell is None or cell == "" else float(cell)
