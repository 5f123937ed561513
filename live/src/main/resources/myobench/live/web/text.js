// Elements and numbers as text. Names come from files and devices, so nothing on this page is ever parsed as HTML.

export const byId = (id) => document.getElementById(id);

export function element(tag, className = "", text = "") {
  const made = document.createElement(tag);
  made.className = className;
  made.textContent = text;
  return made;
}

/** Leaves equal text alone, so that it can be selected and copied while the page runs. */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** Rebuilds an element's children only when the data behind them have changed. */
export function setChildren(target, data, build) {
  const key = JSON.stringify(data);
  if (target.shownKey !== key) target.replaceChildren(...data.flatMap(build));
  target.shownKey = key;
}

export function meter() {
  const made = element("span", "meter");
  made.append(element("span"));
  return made;
}

export function setMeter(target, share) {
  target.firstChild.style.transform = `scaleX(${Math.max(0, Math.min(1, share || 0))})`;
}

/** A value to three digits with its unit. Many microvolts become millivolts or volts. */
export function amount(value, unit) {
  if (!Number.isFinite(value)) return "-";
  const size = Math.abs(value);
  if (unit === "uV") {
    [value, unit] = size >= 999_500 ? [value / 1e6, "V"] : size >= 999.5 ? [value / 1e3, "mV"] : [value, "\u00B5V"];
  }
  const rounded = Number(value.toPrecision(3));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  return `${plain ? rounded : rounded.toExponential(1)} ${unit}`.trim();
}

export function clock(seconds) {
  const whole = Math.floor(seconds);
  const two = (part) => String(part).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes % 60)}`}:${two(whole % 60)}`;
}

export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
