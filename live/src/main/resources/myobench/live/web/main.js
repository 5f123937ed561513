// Asks the program for pictures, one at a time. A slow tab gets fewer of them, and a hidden one none.

import { isOver, showHeader, showOffline } from "./header.js";
import { decides, showModel } from "./model.js";
import { Rows } from "./rows.js";
import { Scales } from "./scales.js";
import { Spectrum } from "./spectrum.js";
import { amount, byId, element, setChildren, setText } from "./text.js";
import { AXIS_PX, STRIP_PX, Traces, parseFrame } from "./traces.js";

const FRAME_MS = 40;
const STATUS_MS = 200;
const RETRY_MS = 1000;
const MOST_ROWS = 72;
const FEW_ROWS = 16;
const LOWEST_ROW_PX = 10;
/** In lower rows the automatic scale cuts off the highest peaks, or the rest would be a straight line. */
const ROOMY_ROW_PX = 30;
const MOST_COLUMNS = 4096;
const FIXED_SCALES = [10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 100_000];

let status = null;
let selected = 0;
let refusal = "";
let halves = [];
let hasNotes = false;
/** The stretch {endS, spanS} that the user has chosen in a picture that stands still. */
let zoom = null;
let shown = null;
let shownKey = "";

const scales = new Scales();
const spectrum = new Spectrum();
const rows = new Rows(byId("rows"), (index) => (selected = index));
const traces = new Traces(byId("traces"), zoomTo, (row) => (selected = firstChannel() + row));

const isStill = () => status.paused || isOver(status);
/** The index of the first channel that is shown, and of the one after the last. */
const page = () => byId("page").value.split(",").map(Number);
const firstChannel = () => page()[0];
const pageChannels = () => status.channels.slice(...page());
const option = ([value, text]) => Object.assign(element("option", "", text), { value });

async function ask(address, options) {
  const reply = await fetch(address, options);
  if (!reply.ok) throw new Error(await reply.text());
  return reply;
}

async function act(action) {
  try {
    refusal = "";
    show(await (await ask(action, { method: "POST" })).json());
  } catch (failure) {
    refusal = failure.message;
  }
}

async function zoomTo(fromS, toS) {
  if (!isStill()) await act("pause");
  zoom = { endS: Math.max(0, toS), spanS: Math.max(toS - fromS, 8 / status.rateHz) };
}

function moveBy(share) {
  if (!isStill() || !shown) return;
  const spanS = shown.toS - shown.fromS;
  const { latestS } = shown.frame;
  const earliestS = Math.max(0, latestS - status.historyS) + spanS;
  zoom = { endS: Math.min(latestS, Math.max(earliestS, shown.toS + share * spanS)), spanS };
}

/** The choices that depend on the signal. */
function showChoices() {
  const count = status.channels.length;
  const pagesOf = (size) =>
    Array.from({ length: Math.ceil(count / size) }, (_, i) => [i * size, Math.min(count, (i + 1) * size)]);
  const pages = [...pagesOf(count <= MOST_ROWS ? count : 4 * FEW_ROWS), ...(count > FEW_ROWS ? pagesOf(FEW_ROWS) : [])];
  byId("paging").hidden = pages.length === 1;
  setChildren(byId("page"), pages.map(([from, to]) => [`${from},${to}`, `${from + 1}-${to}`]), option);
  const fixed = FIXED_SCALES.map((half) => [half, `\u00B1${amount(half, status.channels[0].unit)}`]);
  setChildren(byId("scale"), [["together", "auto, all alike"], ["each", "auto, each channel"], ...fixed], option);
  for (const each of [...byId("highPass").options, ...byId("notch").options]) {
    each.disabled = Number(each.value) >= status.rateHz / 2;
  }
}

function show(latest) {
  // The program was started again, perhaps with another signal.
  if (status && (latest.source !== status.source || latest.samples < status.samples - status.rateHz)) location.reload();
  status = latest;
  selected = Math.min(selected, status.channels.length - 1);
  if (!isStill()) zoom = null;
  showChoices();
  showHeader(status, refusal);
  showModel(status.model);
  rows.show(pageChannels(), firstChannel(), selected, halves);
  const hint = isStill() ? "Drag to zoom, \u2190 \u2192 to move, double-click to reset" : "Filters change only this picture";
  setText(byId("hint"), hint);
}

async function updateStatus() {
  try {
    show(await (await ask("status")).json());
  } catch (failure) {
    showOffline(status);
    throw failure;
  }
  const reply = await (await ask(`spectrum?channel=${selected + 1}`)).json();
  spectrum.show(reply, status.channels[reply.channel - 1]);
}

async function updateTraces() {
  if (!status) return;
  const stage = byId("stage");
  const widthPx = Math.max(50, byId("traces").clientWidth);
  const spanS = Math.min(zoom?.spanS ?? Number(byId("span").value), status.historyS);
  const units = pageChannels().map((channel) => channel.unit);
  const query = new URLSearchParams({
    first: firstChannel() + 1,
    channels: units.length,
    // One column is spare, so that each is at least a pixel wide.
    width: Math.min(MOST_COLUMNS, Math.floor(widthPx * devicePixelRatio) - 1),
    spanS,
    highPassHz: byId("highPass").value,
    notchHz: byId("notch").value,
    ...(zoom && { endS: zoom.endS }),
  });
  const key = [query, byId("scale").value, stage.clientHeight, status.state, status.paused].join();
  if (isStill() && key === shownKey) return;
  const frame = parseFrame(await (await ask(`traces?${query}`)).arrayBuffer());
  shownKey = key;

  hasNotes ||= frame.notes.length > 0;
  const strips = [hasNotes && ["notes", frame.notes], decides(status.model) && ["decisions", frame.decisions]].filter(Boolean);
  const room = stage.clientHeight - AXIS_PX - STRIP_PX * strips.length;
  const rowPx = Math.max(LOWEST_ROW_PX, Math.floor(room / frame.channels));
  const toS = Math.max(spanS, frame.startS + frame.columns * frame.stepS);
  halves = scales.of(frame.peaks.map((peak) => peak * Math.min(1, rowPx / ROOMY_ROW_PX)), units, byId("scale").value);
  stage.style.setProperty("--row", `${rowPx}px`);
  setChildren(byId("strips"), strips.map(([title]) => title), (title) => element("p", "quiet", title));
  const marks = { commands: status.model?.commands ?? [], strips: strips.map(([, notes]) => notes) };
  shown = { frame, fromS: toS - spanS, toS, widthPx, rowPx, halves, units, ...marks };
  traces.show(shown);
}

/** Runs a step again and again. After a slow one it rests, which leaves the processor to the capture. */
async function repeat(step, periodMs) {
  for (;;) {
    await new Promise(requestAnimationFrame);
    const startMs = performance.now();
    const worked = await step().then(() => true, (failure) => console.warn(failure));
    const tookMs = performance.now() - startMs;
    const restMs = worked ? Math.max(periodMs - tookMs - 8, Math.min(tookMs / 2, RETRY_MS)) : RETRY_MS;
    await new Promise((resume) => setTimeout(resume, restMs));
  }
}

byId("pause").addEventListener("click", () => act(status.paused ? "resume" : "pause"));
byId("record").addEventListener("click", () => act(status.recording ? "stop-recording" : "record"));
byId("traces").addEventListener("dblclick", () => (zoom = null));
byId("span").addEventListener("change", () => (zoom = null));
for (const id of ["span", "scale", "highPass", "notch", "page"]) byId(id).addEventListener("change", () => scales.forget());
document.addEventListener("keydown", (event) => {
  const keys = {
    " ": () => byId("pause").click(),
    r: () => byId("record").click(),
    ArrowLeft: () => moveBy(-0.25),
    ArrowRight: () => moveBy(0.25),
  };
  const taken = event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select");
  // Someone who has moved to a button with the keyboard expects the space bar to press it.
  if (!status || taken || !keys[event.key] || (event.key === " " && event.target.matches("button"))) return;
  event.preventDefault();
  if (!event.repeat || event.key.startsWith("Arrow")) keys[event.key]();
});
// A button that was used with the mouse gives the keys back to the page.
document.addEventListener("click", (event) => event.detail > 0 && event.target.closest("button")?.blur());

repeat(updateStatus, STATUS_MS);
repeat(updateTraces, FRAME_MS);
