// Stepping through the items of a deduction.

import { latest } from "./client.js";
import { badge, byId, html, problem } from "./dom.js";

const MOST_ITEMS = 2000;
const ROWS = 14;
const HEADINGS = ["Item", "Step", "Rule", "Joins", "Words", "Meaning"];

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

function dotted({ mother, daughters, found, awaited }) {
  const daughter = (name, place) => [place === awaited ? " • " : " ", found.includes(place) ? html("u", {}, name) : name];
  return [`${mother} →`, ...daughters.flatMap(daughter)];
}

const isPhrase = ({ rule }) => rule?.awaited === null;

// In a parse, a second reading arises where the same words make the same thing in another way.
function rivalry(items, number) {
  const item = items[number - 1];
  if (!span(item.place) || !item.rule) return null;
  if (item.joins.length > 1) return `also from ${item.joins.slice(1).map((join) => join.join(" + ")).join(", ")}`;
  const same = (other) => isPhrase(other) && other.place === item.place && other.rule.mother === item.rule.mother;
  const first = isPhrase(item) ? items.findIndex(same) + 1 : number;
  return first < number ? `the same words as item ${first}` : null;
}

// The numbers of the items from which the result is made: all its readings, or its likeliest wording.
function used(items) {
  const isAnswer = (item) => isPhrase(item) && item.rule.mother === "answer";
  const numbers = new Set(items.flatMap((item, place) => (isAnswer(item) ? [place + 1] : [])));
  for (const number of numbers) {
    const { place, joins } = items[number - 1];
    for (const part of (span(place) ? joins : joins.slice(0, 1)).flat()) numbers.add(part);
  }
  return [...numbers].sort((a, b) => a - b);
}

function row(items, number, current, show) {
  const { inference, place, claim, rule, text, meaning, joins } = items[number - 1];
  const rival = rivalry(items, number);
  const whole = current && outline(claim) !== claim && html("div", { class: "features" }, claim);
  const second = rival && html("div", { class: "second" }, badge("ambiguous", "second analysis"), ` ${rival}`);
  const links = (joins[0] ?? []).flatMap((other, at) => [at > 0 && " + ", html("button", { class: "link", click: () => show(other) }, String(other))]);
  const cell = (name, ...content) => html("td", { class: name }, ...content);
  return html(
    "tr",
    current ? { "aria-current": "step" } : {},
    cell("number", String(number)),
    cell("inference", badge(inference)),
    cell("claim", rule && rule.mother !== "sign" ? dotted(rule) : outline(claim), second, whole),
    cell("joins", links),
    cell("words", span(place) && html("span", { class: "quiet" }, `${place} `), text),
    cell("sense", meaning),
  );
}

export function chartView(language) {
  const [direction, input, slider, status, view] = ["direction", "chart-input", "step", "chart-status", "chart"].map(byId);
  const parsing = () => direction.value === "parse";
  const source = () => byId(parsing() ? "sentence" : "meaning");
  let record = { items: [] };
  let steps = []; // the numbers of the items that the slider goes through

  // The parser leaves meanings for later. So that of the phrase in view comes from parsing its words alone.
  const findMeaning = latest(html("div"), null, async (ask) => {
    const item = record.items?.[steps[slider.valueAsNumber - 1] - 1];
    if (!item || !isPhrase(item) || !item.text || item.meaning !== null || !parsing()) return;
    const cell = view.querySelector("[aria-current] .sense");
    const start = item.rule.mother === "answer" ? null : item.rule.mother;
    const { readings = [] } = await ask("parse", { ...language.reading(), text: item.text, start, max_results: 3, explain: false });
    cell.textContent = item.meaning = readings.map(({ meaning }) => meaning).filter(Boolean).join("\n");
  });

  function show(step) {
    const { items = [], words = [], results = [], more } = record;
    const needed = byId("used").checked ? used(items) : [];
    steps = needed.length ? needed : items.map((_, place) => place + 1);
    slider.max = steps.length;
    slider.value = step;
    step = slider.valueAsNumber;
    byId("back").setAttribute("aria-disabled", step === 0);
    byId("forward").setAttribute("aria-disabled", step === steps.length);
    const ended = step === steps.length;
    const outcome = record.status === "none" && ended ? "; nothing is found" : "";
    status.textContent = `Item ${steps[step - 1] ?? 0} of ${more ? "the first " : ""}${items.length}${outcome}`;
    if (needed.length) status.append(`; ${needed.length} lead to the result`);
    const showItem = (number) => show(steps.indexOf(number) + 1);
    const rows = Array.from({ length: Math.min(step, ROWS) }, (_, back) => row(items, steps[step - back - 1], back === 0, showItem));
    const headings = html("thead", {}, html("tr", {}, HEADINGS.map((text) => html("th", {}, text))));
    const result = html("div", { class: "card result" }, html("h2", {}, "Result"), results.map((text) => html("div", {}, text)));
    view.replaceChildren(
      problem(record),
      words.length ? strip(gaps(words), span(items[steps[step - 1] - 1]?.place ?? "")) : "",
      ended && results.length ? result : "",
      html("table", { class: "items", "aria-label": "Items, the newest first" }, headings, html("tbody", {}, rows)),
    );
    findMeaning({ typing: true });
  }

  const deduce = latest(view, status, async (ask) => {
    const body = { direction: direction.value, text: input.value, max_results: language.cap(MOST_ITEMS) };
    record = await ask("chart", { ...(parsing() ? language.reading() : language()), ...body });
    show(1);
  });

  function refresh(how) {
    const text = source().value.replaceAll("\n", " ");
    if (input.value !== text) input.value = text;
    input.ariaLabel = input.placeholder = parsing() ? "Sentence to parse" : "Meaning to generate from";
    deduce(how);
  }

  input.addEventListener("input", () => {
    source().value = input.value;
    source().dispatchEvent(new Event("input"));
  });
  direction.addEventListener("change", () => refresh());
  byId("used").addEventListener("change", () => show(1));
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  byId("back").addEventListener("click", () => show(slider.valueAsNumber - 1));
  byId("forward").addEventListener("click", () => show(slider.valueAsNumber + 1));
  return refresh;
}
