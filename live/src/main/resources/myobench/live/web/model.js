// A model's latest decision, the probability of each label, and its commands; or its continuous values.

import { labelColour } from "./colours.js";
import { amount, byId, element, meter, setChildren, setMeter, setText } from "./text.js";

function buildLabel(label) {
  const bar = meter();
  bar.firstChild.style.background = labelColour(label);
  return [element("span", "clipped", label), bar, element("span", "share")];
}

function buildCommand(command) {
  const item = element("li");
  const action = element("span", "", command.action);
  action.style.color = labelColour(command.label);
  item.append(action, element("span", "quiet", `${command.timeS.toFixed(2)} s`));
  return item;
}

/** The largest size that each target has had, which is half of its bar. */
const reaches = new Map();

function showTargets(targets) {
  const list = byId("targets");
  setChildren(list, targets.map((each) => each.name), buildLabel);
  targets.forEach(({ name, value }, i) => {
    reaches.set(name, Math.max(reaches.get(name) ?? 0, Math.abs(value)));
    list.children[3 * i + 1].firstChild.style.transform = `translateX(50%) scaleX(${value / reaches.get(name) / 2 || 0})`;
    setText(list.children[3 * i + 2], amount(value, ""));
  });
}

export const decides = (model) => model?.targets.length === 0;

export function showModel(model) {
  byId("model").hidden = !decides(model);
  byId("values").hidden = !model || decides(model);
  showTargets(model?.targets ?? []);
  if (!decides(model)) return;
  setText(byId("recognizer"), `of ${model.recognizer}`);
  const labels = byId("labels");
  setChildren(labels, model.labels.map((each) => each.label), buildLabel);
  model.labels.forEach(({ probability }, i) => {
    setMeter(labels.children[3 * i + 1], probability);
    setText(labels.children[3 * i + 2], `${Math.round(100 * probability)} %`);
  });
  const decision = byId("decision");
  setText(decision, model.decision === "(none)" ? "unsure" : (model.decision ?? "-"));
  decision.style.color = labelColour(model.decision === "(none)" ? "rest" : (model.decision ?? "rest"));
  setText(byId("commandCount"), String(model.commandCount));
  setChildren(byId("commands"), [...model.commands].reverse(), buildCommand);
}
