"""A recognizer for myobench: the label whose mean pattern of channel levels is nearest."""

import json
import math
import sys
from collections import deque
from collections.abc import Iterable, Sequence
from typing import Any

Vector = Sequence[float]


def features(window: Iterable[Vector]) -> Vector:
    """The logarithm of each channel's waveform length."""
    return [math.log(1e-9 + sum(abs(b - a) for a, b in zip(x, x[1:]))) for x in zip(*window)]


def mean(vectors: list[Vector]) -> Vector:
    return [sum(column) / len(vectors) for column in zip(*vectors)]


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        reply: dict[str, Any] = {"id": request["id"]}
        if request["type"] == "train":
            size = request["windowSamples"]
            examples: dict[str, list[Vector]] = {}
        elif request["type"] == "trial":
            rows = request["samples"]
            for end in range(size, len(rows) + 1, size):
                examples.setdefault(request["label"], []).append(features(rows[end - size : end]))
        elif request["type"] == "fit":
            reply["model"] = {label: mean(vectors) for label, vectors in examples.items()}
        elif request["type"] == "start":
            means: dict[str, Vector] = request["model"]
            window: deque[Vector] = deque(maxlen=request["windowSamples"])
        elif request["type"] == "samples":
            window.extend(request["samples"])
            now = features(window)
            reply["label"] = min(means, key=lambda label: math.dist(now, means[label]))
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
