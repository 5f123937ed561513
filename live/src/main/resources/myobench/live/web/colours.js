// The colours that are drawn on a canvas, where the style sheet does not reach.

export const INK = "#e3e9f0";
export const QUIET = "#93a1b2";
export const GRID = "#222c39";
export const LOST = "#ff5a4580";

const CHANNELS = ["#6cc3f5", "#7fdcb4", "#d9c37a", "#c3a6f2"];
const LABELS = ["#6cc3f5", "#f2c14e", "#5fd3a6", "#ee8fc0", "#c3a6f2", "#ff9d66", "#b5d96a", "#6fe0e0", "#c9b49a"];
const labelColours = new Map([["rest", "#6b7889"], ["(none)", "#465262"]]);

export const channelColour = (index) => CHANNELS[index % CHANNELS.length];

/** A label keeps the colour that it got when it first appeared. */
export function labelColour(label) {
  if (!labelColours.has(label)) labelColours.set(label, LABELS[(labelColours.size - 2) % LABELS.length]);
  return labelColours.get(label);
}

export const AXIS = { stroke: QUIET, font: "11px system-ui", grid: { stroke: GRID, width: 1 }, ticks: { show: false } };
