// Each channel's name on the left of its trace, and its level and state on the right.

import { channelColour } from "./colours.js";
import { amount, element, meter, setChildren, setMeter, setText } from "./text.js";

const EXPLAINED = {
  ok: "Nothing wrong in the last two seconds",
  flat: "The value does not change",
  clipping: "Values are cut off at a limit",
  hum: "A fifth or more of the power lies at the mains frequency",
  losses: "Samples were lost",
};

/** The level meter spans 60 dB below the row's scale. */
const METER_DECADES = 3;

export class Rows {
  #parent;
  #onPick;

  constructor(parent, onPick) {
    this.#parent = parent;
    this.#onPick = onPick;
  }

  /** `first` is the index of the first of the `channels`, and `selected` that of the one whose spectrum is shown. */
  show(channels, first, selected, halves) {
    const names = channels.map((channel, row) => [channel.name, first + row]);
    setChildren(this.#parent, names, ([name, index]) => this.#build(name, index));
    channels.forEach((channel, row) => {
      const line = this.#parent.children[row];
      const [, bar, level, troubles] = line.children;
      line.classList.toggle("selected", first + row === selected);
      setMeter(bar, 1 + Math.log10(channel.level / halves[row]) / METER_DECADES);
      setText(level, amount(channel.level, channel.unit));
      const states = channel.troubles.length > 0 || channel.rms === null ? channel.troubles : ["ok"];
      setChildren(troubles, states, (state) =>
        Object.assign(element("span", `trouble ${state}`, state), { title: EXPLAINED[state] }),
      );
    });
  }

  #build(name, index) {
    const line = element("button", "row");
    const label = Object.assign(element("span", "name clipped", name), { title: name });
    const bar = meter();
    label.style.color = bar.firstChild.style.background = channelColour(index);
    const level = Object.assign(element("span", "level"), { title: "RMS of the last quarter of a second" });
    line.append(label, bar, level, element("span", "troubles"));
    line.addEventListener("click", () => this.#onPick(index));
    return line;
  }
}
