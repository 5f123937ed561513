// The channels one above another against time, under strips of notes and decisions.
// uPlot gives the time axis and the selection. The traces are painted pixel by pixel, as a browser without a graphics
// card is far too slow at stroking 64 noisy lines.

import uPlot from "./uplot.js";
import { AXIS, GRID, INK, LOST, QUIET, channelColour, labelColour } from "./colours.js";
import { amount } from "./text.js";

export const STRIP_PX = 20;
export const AXIS_PX = 26;

/** A colour such as #6cc3f5 as one pixel of an image. */
function pixel(colour) {
  const bytes = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0];
}

/** Reads the answer to /traces. */
export function parseFrame(buffer) {
  const length = new DataView(buffer).getUint32(0, true);
  const frame = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, length)));
  const all = new Float32Array(buffer.slice(4 + length));
  const size = 2 * frame.columns;
  frame.rows = Array.from({ length: frame.channels }, (_, row) => all.subarray(row * size, (row + 1) * size));
  frame.peaks = frame.rows.map((values) => {
    let peak = 0;
    for (let i = 0; i < values.length; i++) peak = Math.max(peak, Math.abs(values[i]));
    return peak;
  });
  return frame;
}

export class Traces {
  #plot;
  #scene = null;
  #layer = document.createElement("canvas");
  #image = null;

  /** `onZoom` is given the times that were dragged over, and `onPick` the row that was clicked. */
  constructor(parent, onZoom, onPick) {
    const select = (plot) => {
      const { left, width } = plot.select;
      if (width > 4) onZoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
      plot.setSelect({ width: 0, height: 0 }, false);
    };
    const seconds = (plot, ticks, axis, space, step) =>
      ticks.map((tick) => `${tick.toFixed(Math.max(0, -Math.floor(Math.log10(step))) + (/25/.test(step) ? 1 : 0))} s`);
    this.#plot = new uPlot(
      {
        width: 100,
        height: 100,
        padding: [0, 0, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false }, drag: { setScale: false }, bind: { dblclick: () => null } },
        scales: { x: { time: false }, y: { range: [0, 1] } },
        axes: [{ ...AXIS, size: AXIS_PX, space: 80, values: seconds }, { show: false }],
        series: [{}, {}],
        hooks: { draw: [() => this.#paint()], setSelect: [select] },
      },
      [[0, 1], [null, null]],
      parent,
    );
    this.#plot.over.addEventListener("click", (event) => {
      const row = Math.floor((event.offsetY - STRIP_PX * this.#scene?.strips.length) / this.#scene?.rowPx);
      if (row >= 0) onPick(row);
    });
  }

  /**
   * A scene has the `frame`, the times `fromS` and `toS`, the sizes `widthPx` and `rowPx`, each row's `halves` and
   * `units`, the notes in each of the `strips`, and the `commands`.
   */
  show(scene) {
    this.#scene = scene;
    const height = STRIP_PX * scene.strips.length + scene.rowPx * scene.frame.channels + AXIS_PX;
    this.#plot.batch(() => {
      if (this.#plot.width !== scene.widthPx || this.#plot.height !== height) {
        this.#plot.setSize({ width: scene.widthPx, height });
      }
      this.#plot.setData([[scene.fromS, scene.toS], [null, null]]);
    });
  }

  #paint() {
    if (!this.#scene) return;
    const { ctx, bbox } = this.#plot;
    const { frame, strips, commands, fromS, toS } = this.#scene;
    const ratio = uPlot.pxRatio;
    const x = (timeS) => (bbox.width * (timeS - fromS)) / (toS - fromS);
    const top = STRIP_PX * strips.length * ratio;
    ctx.save();
    ctx.font = `${11 * ratio}px system-ui`;
    ctx.textAlign = "left";
    ctx.textBaseline = "middle";
    ctx.drawImage(this.#paintRows(x, Math.round(bbox.width), Math.round(bbox.height - top)), 0, top);
    ctx.fillStyle = LOST;
    for (const gap of frame.gaps) {
      const width = Math.max(2 * ratio, x(gap.startS + gap.durationS) - x(gap.startS));
      ctx.fillRect(x(gap.startS), top, width, bbox.height - top);
    }
    strips.forEach((strip, i) => this.#paintStrip(strip, x, STRIP_PX * i * ratio));
    for (const command of commands) {
      ctx.fillStyle = labelColour(command.label);
      ctx.fillRect(Math.round(x(command.timeS)), top, ratio, bbox.height - top);
    }
    this.#paintScales(top);
    ctx.restore();
  }

  #paintRows(x, width, height) {
    if (this.#image?.width !== width || this.#image?.height !== height) {
      this.#image = new ImageData(Math.max(1, width), Math.max(1, height));
      Object.assign(this.#layer, { width, height });
    }
    const pixels = new Uint32Array(this.#image.data.buffer).fill(0);
    const { frame, halves } = this.#scene;
    const rowPx = height / frame.channels;
    const left = x(frame.startS);
    const columnPx = x(frame.startS + frame.stepS) - left;
    frame.rows.forEach((values, row) => {
      const middle = (row + 0.5) * rowPx;
      const gain = rowPx / 2 / halves[row];
      const [ceiling, floor] = [Math.round(row * rowPx), Math.round((row + 1) * rowPx) - 1];
      const y = (value) => Math.max(ceiling, Math.min(floor, Math.floor(middle - gain * value)));
      const colour = pixel(channelColour(frame.first - 1 + row));
      pixels.fill(pixel(GRID), Math.floor(middle) * width, (Math.floor(middle) + 1) * width);
      let [lastTop, lastBottom] = [floor, ceiling];
      const end = Math.min(width, left + columnPx * (frame.columns - 1) + 1);
      for (let px = Math.max(0, Math.ceil(left)), first = px; px < end; px++) {
        // A column is at least a pixel wide. Between two columns, the line goes straight.
        const place = Math.min(frame.columns - 1, (px - left) / columnPx);
        const [before, after] = [2 * Math.floor(place), 2 * Math.ceil(place)];
        // The first pixel of a column shows its own values, so that no peak is rounded off.
        const share = (place % 1) * columnPx < 1 ? 0 : place % 1;
        const top = y(values[before + 1] + share * (values[after + 1] - values[before + 1]));
        const bottom = y(values[before] + share * (values[after] - values[before]));
        const from = px === first ? top : Math.min(top, lastBottom + 1);
        const to = px === first ? bottom : Math.max(bottom, lastTop - 1);
        for (let at = from * width + px; at <= to * width + px; at += width) pixels[at] = colour;
        lastTop = top;
        lastBottom = bottom;
      }
    });
    this.#layer.getContext("2d").putImageData(this.#image, 0, 0);
    return this.#layer;
  }

  #paintStrip(notes, x, top) {
    const { ctx, bbox } = this.#plot;
    const ratio = uPlot.pxRatio;
    const now = x(this.#scene.frame.latestS);
    for (const note of notes) {
      const left = Math.max(0, x(note.startS));
      const width = Math.max(2 * ratio, Math.min(now, bbox.width, x(note.startS + note.durationS)) - left);
      ctx.fillStyle = labelColour(note.text);
      ctx.fillRect(left, top + ratio, width, (STRIP_PX - 3) * ratio);
      const instant = note.durationS === 0;
      if (instant || ctx.measureText(note.text).width + 8 * ratio < width) {
        ctx.fillStyle = instant ? INK : "#0b0f14";
        ctx.fillText(note.text, left + 4 * ratio, top + (STRIP_PX / 2) * ratio);
      }
    }
  }

  /** Names the scale in each row that is tall enough, and differs from the one above. */
  #paintScales(top) {
    const { ctx } = this.#plot;
    const { halves, units, rowPx } = this.#scene;
    const ratio = uPlot.pxRatio;
    const texts = halves.map((half, row) => `\u00B1${amount(half, units[row])}`);
    texts.forEach((text, row) => {
      if (text === texts[row - 1] || (row > 0 && rowPx < 13)) return;
      const y = top + row * rowPx * ratio;
      ctx.fillStyle = "#131a22dd";
      ctx.fillRect(0, y, ctx.measureText(text).width + 8 * ratio, 14 * ratio);
      ctx.fillStyle = QUIET;
      ctx.fillText(text, 3 * ratio, y + 7 * ratio);
    });
  }
}
