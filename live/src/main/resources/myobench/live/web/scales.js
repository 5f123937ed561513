// Chooses how many units half a row stands for.

/** The next round number. */
function roundedUp(value) {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * [1, 1.5, 2, 3, 5, 7, 10].find((step) => step * decade >= value * (1 - 1e-9));
}

/** How long a scale stays after the signal has shrunk, so that rest between contractions still looks like rest. */
const HOLD_MS = 8000;

export class Scales {
  #held = new Map();

  forget() {
    this.#held.clear();
  }

  /**
   * The half height of each row. `choice` is "each", "together" or a number. Together, channels of one unit share the
   * scale that suits four in five of them, so that one loose electrode does not flatten the rest.
   */
  of(peaks, units, choice) {
    if (Number(choice) > 0) return peaks.map(() => Number(choice));
    if (choice === "each") return peaks.map((peak, row) => this.#hold(row, peak));
    const shared = new Map();
    for (const unit of new Set(units)) {
      const sorted = peaks.filter((peak, row) => units[row] === unit && peak > 0).sort((a, b) => a - b);
      const usual = sorted[Math.floor(0.8 * (sorted.length - 1))] ?? 0;
      shared.set(unit, this.#hold(unit, Math.min(sorted.at(-1) ?? 0, 3 * usual)));
    }
    return units.map((unit) => shared.get(unit));
  }

  #hold(key, peak) {
    const held = this.#held.get(key);
    if (!(peak > 0)) return held?.half ?? 1;
    const half = roundedUp(0.9 * peak);
    if (held && half < held.half && performance.now() - held.sinceMs < HOLD_MS) return held.half;
    this.#held.set(key, { half, sinceMs: performance.now() });
    return half;
  }
}
