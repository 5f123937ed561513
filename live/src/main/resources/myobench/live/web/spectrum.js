// The spectrum of one channel, and its figures.

import uPlot from "./uplot.js";
import { AXIS, channelColour } from "./colours.js";
import { amount, byId, element, setChildren, setText } from "./text.js";

const HEIGHT_PX = 190;
const MOST_DECADES = 6;

/** Whole decades, which change seldom. */
function decades(plot, lowest, highest) {
  const top = Math.ceil(Math.log10(highest || 1));
  const bottom = Math.max(top - MOST_DECADES, Math.min(top - 3, Math.floor(Math.log10(lowest || 1))));
  return [Number(`1e${bottom}`), Number(`1e${top}`)];
}

export class Spectrum {
  #parent = byId("spectrum");
  #colour = channelColour(0);
  #unit = "";
  #plot = new uPlot(
    {
      width: 300,
      height: HEIGHT_PX,
      padding: [8, 26, 0, 0],
      cursor: { drag: { x: false } },
      scales: { x: { time: false }, y: { distr: 3, range: decades } },
      axes: [
        { ...AXIS, size: 22, space: 60, values: (plot, ticks) => ticks.map((tick) => `${tick} Hz`) },
        {
          ...AXIS,
          size: 58,
          splits: (plot, axis, lowest, highest) =>
            Array.from({ length: Math.round(Math.log10(highest / lowest)) + 1 }, (_, i) => lowest * 10 ** i),
          filter: (plot, ticks) => ticks,
          values: (plot, ticks) => ticks.map((tick) => amount(tick, this.#unit)),
        },
      ],
      series: [
        { label: "at", value: (plot, hz) => amount(hz, "Hz") },
        { label: "density", stroke: () => this.#colour, value: (plot, size) => amount(size, this.#unit) },
      ],
    },
    [[], []],
    this.#parent,
  );

  show(spectrum, channel) {
    this.#colour = channelColour(spectrum.channel - 1);
    this.#unit = channel.unit;
    setText(byId("selected"), `of ${/^\d+$/.test(channel.name) ? "channel " : ""}${channel.name}, per \u221AHz`);
    if (this.#plot.width !== this.#parent.clientWidth) {
      this.#plot.setSize({ width: this.#parent.clientWidth, height: HEIGHT_PX });
    }
    const sizes = spectrum.amplitudes;
    this.#plot.setData([sizes.map((_, bin) => bin * spectrum.stepHz), sizes.map((size, bin) => (bin && size) || null)]);
    const { hum, unit } = channel;
    const figures = [
      ["RMS", amount(channel.rms, unit)],
      ["Peak to peak", amount(channel.peakToPeak, unit)],
      ["Offset", amount(channel.offset, unit)],
      ["Median frequency", amount(spectrum.medianHz, "Hz")],
      ["Mains hum, RMS", hum ? `${amount(hum.rms, unit)} at ${hum.frequencyHz} Hz` : "none found"],
    ];
    setChildren(byId("figures"), figures, ([name, value]) => [element("dt", "", name), element("dd", "", value)]);
  }
}
