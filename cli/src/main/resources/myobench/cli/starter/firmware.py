"""A two-site controller, as in a classic prosthesis: fixed thresholds on two envelopes, and no training.

It reads a line for each sample, "flexor,extensor" in microvolts at 500 Hz, and prints one command for each contraction.
"""

import sys
from collections import deque

RATE_HZ = 500
MAINS_HZ = 50
SMOOTHING = 1 / (0.05 * RATE_HZ)  # envelopes have a time constant of 50 ms
ON_UV = 25.0  # a contraction starts above this envelope
OFF_UV = 12.0  # and has ended when both stay below this one
LEAD_OFF_UV = 100.0  # hum above this, and well above the EMG, means that a lead is off
CONFIRM_SAMPLES = round(0.12 * RATE_HZ)
RELAX_SAMPLES = round(0.2 * RATE_HZ)


class Site:
    """One pair of electrodes. Hum repeats after a cycle of the mains, and EMG does not, which parts the two."""

    def __init__(self) -> None:
        self.cycle = deque([0.0] * (RATE_HZ // MAINS_HZ))
        self.emg_uv = 0.0
        self.hum_uv = 0.0

    def add(self, sample_uv: float) -> None:
        earlier_uv = self.cycle.popleft()
        self.cycle.append(sample_uv)
        self.emg_uv += SMOOTHING * (abs(sample_uv - earlier_uv) - self.emg_uv)
        self.hum_uv += SMOOTHING * (abs(sample_uv + earlier_uv) - self.hum_uv)

    def lead_is_off(self) -> bool:
        return self.hum_uv > max(LEAD_OFF_UV, 3 * self.emg_uv)


def main() -> None:
    flexor, extensor = Site(), Site()
    armed = True
    active = relaxed = 0  # samples in a row
    print("READY", flush=True)
    for line in sys.stdin:
        first, second = line.split(",")
        flexor.add(float(first))
        extensor.add(float(second))
        level_uv = max(flexor.emg_uv, extensor.emg_uv)
        active = active + 1 if level_uv > ON_UV else 0
        relaxed = relaxed + 1 if level_uv < OFF_UV else 0
        if flexor.lead_is_off() or extensor.lead_is_off():
            armed, relaxed = False, 0
        elif relaxed >= RELAX_SAMPLES:
            armed = True
        elif armed and active >= CONFIRM_SAMPLES:
            print("CMD 1" if flexor.emg_uv > extensor.emg_uv else "CMD 2", flush=True)
            armed = False


if __name__ == "__main__":
    main()
