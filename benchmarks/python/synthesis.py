"""The NumPy baseline for synthesis: python3 synthesis.py TRUTH ROUNDS [OUT.npy]

It adds precomputed float32 MUAPs of 64 samples, slice by slice, at the firings of a truth file, adds noise, and
saves the signal if asked. It prints the median seconds of the rounds; reading the firings is not timed.
"""

import json
import statistics
import sys
import time

import numpy as np
from numpy.typing import NDArray

LENGTH = 64


def synthesize(
    muaps: list[NDArray[np.float32]], starts: list[list[int]], samples: int, rng: np.random.Generator
) -> NDArray[np.float32]:
    signal = rng.standard_normal((samples + LENGTH, muaps[0].shape[1]), dtype=np.float32)
    signal *= np.float32(0.1)
    for muap, firings in zip(muaps, starts):
        for start in firings:
            signal[start : start + LENGTH] += muap
    return signal[:samples]


def main() -> None:
    with open(sys.argv[1], encoding="utf-8") as file:
        truth = json.load(file)
    rate = truth["rateHz"]
    starts = [(np.array(unit["firingsS"]) * rate).astype(int).tolist() for unit in truth["units"]]
    rng = np.random.default_rng(1)
    muaps = list(rng.standard_normal((len(starts), LENGTH, truth["channels"]), dtype=np.float32))
    seconds = []
    for _ in range(int(sys.argv[2])):
        begun = time.perf_counter()
        signal = synthesize(muaps, starts, round(truth["durationS"] * rate), rng)
        if len(sys.argv) > 3:
            np.save(sys.argv[3], signal)
        seconds.append(time.perf_counter() - begun)
    print(statistics.median(seconds))


if __name__ == "__main__":
    main()
