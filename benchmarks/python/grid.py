"""Writes a grid recording and its true firings, by a model that shares nothing with myobench's simulator.

Each unit is a line source in an anisotropic half space, with Rosenfalck's action potential. The electrodes are
monopolar and 8 mm apart, one column after another, at 2048 Hz and 20 dB.
"""

import argparse
import json
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

RATE_HZ = 2048
SPACING_MM = 8.0
SAMPLES = 128
FINER = 4
ANISOTROPY = 5.0
STRETCH_STEPS = 41
Array = NDArray[np.float64]


def potential(rng: np.random.Generator, rows: int, columns: int) -> Array:
    """One unit's potential, samples by channels, at FINER times the rate."""
    depth_mm = rng.uniform(2, 7)
    across_mm = rng.uniform(-0.5, columns - 0.5) * SPACING_MM
    end_plate_mm = rng.uniform(-6, 2)
    velocity = rng.uniform(3.2, 5)
    half_mm = rng.uniform(60, 110)
    along_mm = np.arange(-half_mm, half_mm, 0.5)
    time_ms = np.arange(SAMPLES * FINER) * 1000 / RATE_HZ / FINER
    behind = np.maximum(0, 0.6 * (velocity * time_ms[:, None] - np.abs(along_mm)))
    slope = np.diff(behind**3 * np.exp(-behind), axis=1)
    current = np.diff(np.pad(slope, ((0, 0), (1, 1))), axis=1)
    row_mm = np.tile(np.arange(rows), columns) * SPACING_MM
    column_mm = np.repeat(np.arange(columns), rows) * SPACING_MM
    radial = depth_mm**2 + (column_mm - across_mm) ** 2
    wave: Array = current @ (ANISOTROPY * radial + (along_mm[:, None] + end_plate_mm - row_mm) ** 2) ** -0.5
    return wave * float(rng.uniform(1, 2.5) * depth_mm)


def stretched(wave: Array, factor: float) -> Array:
    """The potential at the recording's rate, slowed by a factor from its start on."""
    places = np.arange(SAMPLES) * FINER / factor
    return np.stack([np.interp(places, np.arange(len(wave)), channel) for channel in wave.T], axis=1)


def grid(rng: np.random.Generator, options: argparse.Namespace) -> tuple[NDArray[np.float32], list[Array]]:
    samples = round(options.seconds * RATE_HZ)
    signal = np.zeros((samples + SAMPLES, options.rows * options.columns), np.float32)
    waves = [potential(rng, options.rows, options.columns) for _ in range(options.units)]
    rates_hz = rng.uniform(8, 15, options.units)
    factors = 1 + options.stretch * np.linspace(-1, 1, STRETCH_STEPS if options.stretch else 1)
    trains = []
    for wave, rate_hz in zip(waves, rates_hz, strict=True):
        shapes = [stretched(wave, factor) for factor in factors]
        times = np.cumsum(rng.normal(1, 0.15, round(2 * rate_hz * options.seconds) + 9).clip(0.4)) / rate_hz
        firings = np.round(times[times < options.seconds - 0.05] * RATE_HZ).astype(int)
        for firing in firings:
            signal[firing : firing + SAMPLES] += shapes[firing * len(shapes) // samples]
        trains.append(firings / RATE_HZ)
    signal = signal[:samples]
    signal *= 100 / (signal.std() if options.units else 1)
    signal += 10 * rng.standard_normal(signal.shape, np.float32)
    return signal, trains


def add_pops(rng: np.random.Generator, signal: NDArray[np.float32], count: int) -> None:
    """Steps of 40 to 80 times the RMS that decay in 60 ms. Most are on one channel, and every fourth is on all."""
    decay = signal.std() * np.exp(-np.arange(RATE_HZ) / (0.06 * RATE_HZ))
    for pop in range(count):
        at = rng.integers(len(signal) - RATE_HZ)
        for channel in range(signal.shape[1]) if pop % 4 == 3 else [int(rng.integers(signal.shape[1]))]:
            signal[at : at + RATE_HZ, channel] += rng.choice([-1, 1]) * rng.uniform(40, 80) * decay


def add_bursts(rng: np.random.Generator, signal: NDArray[np.float32], period_ms: float) -> None:
    """The same 5 ms of a 300 Hz tone again and again, with a gain of its own on each channel."""
    tone = np.hanning(10) * np.sin(2 * np.pi * 300 * np.arange(10) / RATE_HZ)
    burst = np.outer(tone, 5 * signal.std() * rng.uniform(0.3, 1, signal.shape[1]))
    for at in np.arange(0, len(signal) - 11, period_ms / 1000 * RATE_HZ).round().astype(int):
        signal[at : at + 10] += burst


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stem", help="writes STEM.npy and STEM.truth.json")
    for name, count in {"seed": 1, "units": 30, "rows": 13, "columns": 5, "grids": 1, "pops": 0}.items():
        parser.add_argument(f"--{name}", type=int, default=count)
    parser.add_argument("--seconds", type=float, default=20)
    parser.add_argument("--stretch", type=float, default=0, help="0.05 stretches the potentials from 0.95 to 1.05")
    parser.add_argument("--burst-ms", type=float, default=0, help="the period of an interference")
    options = parser.parse_args()
    grids = [grid(np.random.default_rng([options.seed, number]), options) for number in range(options.grids)]
    signal = np.hstack([samples for samples, _ in grids])
    rng = np.random.default_rng(options.seed)
    add_pops(rng, signal, options.pops)
    if options.burst_ms:
        add_bursts(rng, signal, options.burst_ms)
    np.save(f"{options.stem}.npy", signal)
    units = [{"firingsS": train.tolist()} for _, trains in grids for train in trains]
    Path(f"{options.stem}.truth.json").write_text(json.dumps({"format": 1, "rateHz": RATE_HZ, "units": units}))


if __name__ == "__main__":
    main()
