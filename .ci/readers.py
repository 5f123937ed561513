"""Has readers that we did not write open what myobench writes: python3 readers.py

NumPy reads CSV and NPY, SciPy reads MAT and WAV, and BioSig reads EDF and BDF. It runs the myobench on the PATH, and
writes into the current folder.
"""

import json
import subprocess

import biosig
import numpy as np
from numpy.typing import NDArray
from scipy.io import loadmat, wavfile

RATE_HZ = 2000

# The error that each format may make, as a share of a channel's peak.
TOLERANCES = {"csv": 0, "npy": 0, "mat": 0, "wav": 1e-7, "bdf": 3e-7, "edf": 4e-5}


def read(name: str) -> tuple[NDArray[np.float64], float]:
    """The samples, and the file's own rate where it has one."""
    kind = name[-3:]
    if kind == "csv":
        return np.loadtxt(name, delimiter=","), RATE_HZ
    if kind == "npy":
        return np.load(name), RATE_HZ
    if kind == "mat":
        variables = loadmat(name)
        return variables["data"], variables["rateHz"].item()
    if kind == "wav":
        rate, samples = wavfile.read(name)
        return samples, rate
    return biosig.data(name), json.loads(biosig.header(name))["Samplingrate"]


def check(name: str, expected: NDArray[np.float64], tolerance: float) -> None:
    samples, rate = read(name)
    assert (samples.shape, rate) == (expected.shape, RATE_HZ), f"{name}: {samples.shape} at {rate} Hz"
    error = (np.abs(samples - expected) / np.abs(expected).max(axis=0)).max()
    assert error <= tolerance, f"{name}: off by {error} of the peak"


def myobench(line: str) -> None:
    subprocess.run(["myobench", *line.split()], check=True, stdout=subprocess.DEVNULL)


def main() -> None:
    given = np.random.default_rng(1).standard_normal((3 * RATE_HZ, 3)) * [1, 100, 5000]
    np.save("given.npy", given)
    for kind, tolerance in TOLERANCES.items():
        myobench(f"convert given.npy converted.{kind} --rate {RATE_HZ}")
        check(f"converted.{kind}", given, tolerance)
        myobench(f"simulate array --set task.durationS=1 --set amplifier.rateHz={RATE_HZ} --format {kind} --out all")
    simulated = np.load("all/subject1-day1-test.npy")
    for kind, tolerance in TOLERANCES.items():
        check(f"all/subject1-day1-test.{kind}", simulated, max(tolerance, 1e-7))


if __name__ == "__main__":
    main()
