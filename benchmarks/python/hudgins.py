"""The NumPy baseline for Hudgins features: python3 hudgins.py WINDOWS CHANNELS SAMPLES SUM ROUNDS

WINDOWS holds little-endian float64 values by window, sample and channel. The features are computed for all windows
at once, and must add up to SUM. It prints the median seconds of the rounds; reading and arranging are not timed.
"""

import math
import statistics
import sys
import time

import numpy as np
from numpy.typing import NDArray


def hudgins(windows: NDArray[np.float64]) -> NDArray[np.float64]:
    slopes = np.diff(windows, axis=2)
    mav = np.abs(windows).mean(axis=2)
    crossings = np.count_nonzero(windows[:, :, 1:] * windows[:, :, :-1] < 0, axis=2)
    turns = np.count_nonzero(slopes[:, :, 1:] * slopes[:, :, :-1] <= 0, axis=2)
    length = np.abs(slopes).sum(axis=2)
    return np.hstack([mav, crossings, turns, length])


def main() -> None:
    values = np.fromfile(sys.argv[1], dtype="<f8").reshape(-1, int(sys.argv[3]), int(sys.argv[2]))
    windows = np.ascontiguousarray(values.transpose(0, 2, 1))
    seconds = []
    for _ in range(int(sys.argv[5])):
        begun = time.perf_counter()
        features = hudgins(windows)
        seconds.append(time.perf_counter() - begun)
    if not math.isclose(features.sum(), float(sys.argv[4]), rel_tol=1e-9):
        sys.exit(f"the features add up to {features.sum()}, not to {sys.argv[4]}")
    print(statistics.median(seconds))


if __name__ == "__main__":
    main()
