"""A decomposer for myobench: peaks that look alike are one unit. It suits weak contractions."""

import json
import math
import statistics
import sys
from typing import Any

Vector = list[float]


def decompose(rows: list[Vector], rate_hz: float) -> list[Vector]:
    """The firing times of each unit, in seconds, the most frequent first."""
    channels = [[b - a for a, b in zip(x, x[2:])] for x in zip(*rows)]  # slopes, free of offset
    loudest = [abs(value) for value in max(channels, key=lambda x: math.hypot(*x))]
    threshold = 4 * statistics.median(loudest) / 0.6745  # four deviations of the noise
    half = round(0.003 * rate_hz)
    units: list[tuple[Vector, Vector]] = []  # mean shape, firing times
    for t in range(half, len(loudest) - half):
        if loudest[t] > threshold and loudest[t] == max(loudest[t - half : t + half]):
            shape = [value for x in channels for value in x[t - half : t + half]]
            near = min(units, key=lambda unit: math.dist(shape, unit[0]), default=None)
            if near is None or math.dist(shape, near[0]) > 0.55 * math.hypot(*near[0]):
                units.append((shape, [t / rate_hz]))
            else:
                mean, times = near
                times.append(t / rate_hz)
                mean[:] = [m + (s - m) / len(times) for m, s in zip(mean, shape)]
    least = 3 * len(rows) / rate_hz  # a motor neuron fires more than three times a second
    return sorted((times for _, times in units if len(times) >= least), key=len, reverse=True)


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        reply: dict[str, Any] = {"id": request["id"]}
        if request["type"] == "decompose":
            reply["units"] = [{"firingsS": times} for times in decompose(request["samples"], request["rateHz"])]
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
