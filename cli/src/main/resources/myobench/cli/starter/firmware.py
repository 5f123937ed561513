"""A two-site controller, as in a classic prosthesis: thresholds on two envelopes, and no training.

It reads a line for each sample, "flexor,extensor" in microvolts at 500 Hz, and prints one command for each contraction.
People rest at very different levels, so each threshold follows its own site's rest.
"""

import sys
from collections import deque

RATE_HZ = 500
MAINS_HZ = 50
SMOOTHING = 1 / (0.05 * RATE_HZ)  # envelopes have a time constant of 50 ms
SETTLING = 1 / (0.25 * RATE_HZ)  # the resting level follows at this pace in the first second,
FOLLOWING = 1 / (1.5 * RATE_HZ)  # at this one in rest,
CREEPING = 1 / (30 * RATE_HZ)  # and at this one in a contraction, so that a tenser rest still ends it
ON_FACTOR = 2.2  # a contraction starts above this multiple of rest, and ON_UV more
ON_UV = 5.0
LEAD_OFF_UV = 100.0  # hum above this, and well above the EMG, means that a lead is off
CONFIRM_SAMPLES = round(0.16 * RATE_HZ)
RELAX_SAMPLES = round(0.2 * RATE_HZ)


class Site:
    """One pair of electrodes. Hum repeats after a cycle of the mains, and EMG does not, which parts the two."""

    def __init__(self) -> None:
        self.cycle = deque([0.0] * (RATE_HZ // MAINS_HZ))
        self.emg_uv = 0.0
        self.hum_uv = 0.0
        self.rest_uv = 0.0

    def add(self, sample_uv: float) -> None:
        earlier_uv = self.cycle.popleft()
        self.cycle.append(sample_uv)
        self.emg_uv += SMOOTHING * (abs(sample_uv - earlier_uv) - self.emg_uv)
        self.hum_uv += SMOOTHING * (abs(sample_uv + earlier_uv) - self.hum_uv)

    def follow_rest(self, pace: float) -> None:
        self.rest_uv += pace * (self.emg_uv - self.rest_uv)

    def rise_uv(self) -> float:
        return self.emg_uv - self.rest_uv

    def is_active(self) -> bool:
        return self.emg_uv > ON_FACTOR * self.rest_uv + ON_UV

    def lead_is_off(self) -> bool:
        return self.hum_uv > max(LEAD_OFF_UV, 3 * self.emg_uv)


def main() -> None:
    flexor, extensor = Site(), Site()
    armed = True
    active = relaxed = 0  # samples in a row
    print("READY", flush=True)
    for number, line in enumerate(sys.stdin):
        first, second = line.split(",")
        flexor.add(float(first))
        extensor.add(float(second))
        if flexor.lead_is_off() or extensor.lead_is_off():
            armed, active, relaxed = False, 0, 0
            continue
        settling = number < RATE_HZ
        contracting = not settling and (flexor.is_active() or extensor.is_active())
        active, relaxed = (active + 1, 0) if contracting else (0, relaxed + 1)
        pace = SETTLING if settling else FOLLOWING if armed and not contracting else CREEPING
        flexor.follow_rest(pace)
        extensor.follow_rest(pace)
        if relaxed >= RELAX_SAMPLES:
            armed = True
        elif armed and active >= CONFIRM_SAMPLES:
            print("CMD 1" if flexor.rise_uv() > extensor.rise_uv() else "CMD 2", flush=True)
            armed = False


if __name__ == "__main__":
    main()
