// A model's latest decision, the probability of each label, and its commands.

import { labelColour } from "./colours.js";
import { byId, element, meter, setChildren, setMeter, setText } from "./text.js";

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

export function showModel(model) {
  byId("model").hidden = !model;
  if (!model) return;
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
