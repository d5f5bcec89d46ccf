// Stepping through the items of a deduction.

import { latest } from "./client.js";
import { badge, byId, html, problem } from "./dom.js";

const MOST_ITEMS = 2000;
const ROWS = 14;

const span = (place) => /^(\d+)-(\d+)$/.exec(place)?.slice(1).map(Number);

// One word for each gap between item sets. Of a lattice's words from one node, the shortest comes first.
function gaps(words) {
  const texts = [];
  for (const { start, word } of [...words].sort((a, b) => a.end - b.end)) texts[start] ??= word;
  return Array.from(texts, (text) => text ?? "");
}

function strip(texts, [start, end] = []) {
  const node = (place) => html("span", { class: place === start || place === end ? "node here" : "node" }, String(place));
  const words = texts.flatMap((text, place) => [node(place), html(start <= place && place < end ? "mark" : "span", {}, text)]);
  return html("p", { class: "strip" }, words, node(texts.length));
}

// A claim without its features. Where all categories are signs, the feature `cat` names them, as in a tree.
function outline(claim) {
  let [short, depth] = ["", 0];
  for (const [piece, category] of claim.matchAll(/"(?:[^"\\]|\\.)*"|(?<=[[ ])cat=(\w+)|[^]/g)) {
    if (piece === "[") depth++;
    else if (piece === "]") depth--;
    else if (depth === 0) short += piece;
    else if (depth === 1 && category) short = short.replace(/\w*$/, category);
  }
  return short;
}

function row({ inference, place, claim }, number, current) {
  const short = outline(claim);
  const whole = current && short !== claim && html("div", { class: "features" }, claim);
  const cell = (name, content) => html("td", { class: name }, content);
  return html(
    "tr",
    current ? { "aria-current": "step" } : {},
    cell("number", String(number)),
    cell("inference", badge(inference)),
    cell("place", place),
    cell("claim", [short, whole]),
  );
}

export function chartView(language) {
  const [direction, slider, status, view] = ["direction", "step", "chart-status", "chart"].map(byId);
  let record = { items: [] };

  function show(step) {
    const { items = [], words = [], input, more } = record;
    slider.max = items.length;
    slider.value = step;
    step = slider.valueAsNumber;
    byId("back").setAttribute("aria-disabled", step === 0);
    byId("forward").setAttribute("aria-disabled", step === items.length);
    const outcome = record.status === "none" && step === items.length ? "; nothing is found" : "";
    status.textContent = `Item ${step} of ${more ? "the first " : ""}${items.length}${outcome}`;
    const first = Math.max(0, step - ROWS);
    const rows = items.slice(first, step).map((item, place) => row(item, first + place + 1, first + place + 1 === step));
    view.replaceChildren(
      problem(record),
      words.length ? strip(gaps(words), span(items[step - 1]?.place ?? "")) : html("p", {}, html("code", {}, input)),
      html("table", { class: "items", "aria-label": "Items, the newest first" }, html("tbody", {}, rows.reverse())),
    );
  }

  const refresh = latest(view, async (ask) => {
    const text = byId(direction.value === "parse" ? "sentence" : "meaning").value;
    const cap = language.cap(MOST_ITEMS);
    record = await ask("chart", { ...language(), direction: direction.value, text, max_results: cap });
    show(1);
  });

  direction.addEventListener("change", () => refresh());
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  byId("back").addEventListener("click", () => show(slider.valueAsNumber - 1));
  byId("forward").addEventListener("click", () => show(slider.valueAsNumber + 1));
  return refresh;
}
