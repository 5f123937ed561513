// The state of the signal, the two buttons, what went wrong, and the recordings.

import { byId, clock, counted, element, setChildren, setText } from "./text.js";

const SILENT_S = 1.5;

export const isOver = (status) => status.state === "ended" || status.state === "failed";

function stateOf(status) {
  if (isOver(status)) return status.state;
  if (status.paused) return "paused";
  if (status.state === "waiting") return "waiting";
  if (status.kind === "playback") return "playing";
  return status.silentS > SILENT_S + 2 / status.rateHz ? "silent" : status.kind;
}

function showState(state) {
  setText(byId("state"), state);
  byId("state").className = `state ${state}`;
}

function showProblems(problems) {
  byId("problems").hidden = problems.length === 0;
  setChildren(byId("problems"), problems, (problem) => element("p", "", problem));
}

function showCount(id, text, fine) {
  setText(byId(id), text);
  byId(id).className = fine ? "good" : "warn";
}

function showButton(id, text, on, disabled) {
  setText(byId(id), text);
  byId(id).classList.toggle("on", on);
  byId(id).disabled = disabled;
}

/** `refusal` is why the last press of a button did nothing, or empty. */
export function showHeader(status, refusal) {
  const { channels, lostSamples, recordings } = status;
  document.title = `${status.recording ? "\u25CF " : ""}${status.source} - myobench watch`;
  showState(stateOf(status));
  setText(byId("source"), status.source);
  setText(byId("layout"), `${counted(channels.length, "channel")} at ${Number(status.rateHz.toPrecision(7))} Hz`);
  setText(byId("time"), clock(status.durationS));
  const share = `${Number(((100 * lostSamples) / status.samples).toPrecision(2))} %`;
  const losses = `${lostSamples.toLocaleString("en")} (${share}) in ${counted(status.gapCount, "gap")}`;
  showCount("lost", lostSamples === 0 ? "none" : losses, lostSamples === 0);
  const sound = channels.filter((channel) => channel.troubles.length === 0 && channel.rms !== null).length;
  showCount("health", `${sound} of ${channels.length} ok`, sound === channels.length);

  const recordedS = recordings.find((each) => each.file === status.recording)?.durationS ?? 0;
  showButton("pause", status.paused ? "Resume" : "Pause", status.paused, isOver(status) && !status.paused);
  showButton("record", status.recording ? `Stop ${clock(recordedS)}` : "Record", !!status.recording, isOver(status));
  showProblems([...status.problems, ...status.warnings, status.model?.warning, refusal].filter(Boolean));

  byId("files").hidden = recordings.length === 0;
  setChildren(byId("recordings"), recordings.map((each) => [each.file, clock(each.durationS)]), ([file, length]) => {
    const item = element("li");
    item.append(element("span", "", file), element("span", "quiet", length));
    return item;
  });
}

/** The program does not answer. The last picture stays, and with it the reason, if one was given. */
export function showOffline(status) {
  byId("pause").disabled = byId("record").disabled = true;
  setText(byId("hint"), "");
  if (status && isOver(status)) return;
  showState("offline");
  showProblems(["myobench watch does not answer. This page goes on when it is started again."]);
}
