// A tree, given as a flat list of nodes, as a picture and as an outline.

import { html, svg } from "./dom.js";

const TOP = 15;
const ROW = 31;
const LETTER = 7.6;
const GAP = 12;
const WIDE = 680; // such a tree needs a row to itself
const MOST_DRAWN = 2000;

// A lexicalist grammar calls every phrase a sign, and tells them apart by a feature.
const name = (node) => node.features.cat ?? node.label;

const heading = (node) =>
  `${node.label}[${Object.entries(node.features).map((pair) => pair.join("=")).join(", ")}]`;

// The nodes and words from left to right, mothers first, with an explicit stack since trees can be deep.
// With `merge`, a chain of only daughters is one node.
function walk(nodes, merge) {
  const parts = [];
  const stack = [{ child: 0, depth: 0 }];
  while (stack.length && parts.length < MOST_DRAWN) {
    const { child, depth, mother } = stack.pop();
    const part = { depth, mother, below: [] };
    parts.push(part);
    mother?.below.push(part);
    if (typeof child === "string") {
      part.word = child;
      continue;
    }
    part.chain = [nodes[child]];
    let { children } = nodes[child];
    while (merge && children.length === 1 && typeof children[0] === "number") {
      part.chain.push(nodes[children[0]]);
      children = nodes[children[0]].children;
    }
    for (const next of [...children].reverse()) stack.push({ child: next, depth: depth + 1, mother: part });
  }
  return stack.length ? null : parts;
}

// Each part gets a strip as wide as it needs, and stands midway between its first and last daughter.
function layOut(parts) {
  const upwards = [...parts].reverse();
  for (const part of upwards) {
    part.text = part.word ?? part.chain.map(name).reduce((a, b) => (b.length < a.length ? b : a));
    part.inner = part.below.reduce((sum, daughter) => sum + daughter.width, 0);
    part.width = Math.max(part.inner, GAP + LETTER * part.text.length);
  }
  parts[0].left = 0;
  for (const part of parts) {
    let left = part.left + (part.width - part.inner) / 2;
    for (const daughter of part.below) [daughter.left, left] = [left, left + daughter.width];
  }
  const lowest = Math.max(...parts.map((part) => part.depth));
  for (const part of upwards) {
    part.x = part.below.length ? (part.below[0].x + part.below.at(-1).x) / 2 : part.left + part.width / 2;
    part.y = TOP + ROW * (part.word === undefined ? part.depth : lowest);
  }
  return { width: parts[0].width, height: 23 + ROW * lowest };
}

// A word hangs straight down from the row below its mother, so that its line crosses no phrase.
function branch({ x, y, depth, mother }) {
  const bend = Math.min(y, TOP + ROW * depth);
  return svg("path", { d: `M${mother.x} ${mother.y + 5}L${x} ${bend - 13}V${y - 13}` });
}

// The picture, and a function that marks a span of its words. `typed` are those words as the user wrote them.
export function treePicture(nodes, typed) {
  const parts = walk(nodes, true);
  if (!parts) return [html("p", { class: "quiet" }, "The tree is too large to draw."), () => {}];
  const leaves = parts.filter(({ chain }) => !chain);
  if (leaves.length === typed.length) leaves.forEach((leaf, place) => (leaf.word = typed[place] || leaf.word));
  const { width, height } = layOut(parts);
  const shapes = parts.flatMap((part) => {
    const { x, y, mother, chain, text } = part;
    const hint = chain && svg("title", {}, chain.map(heading).join("\n"));
    return [mother && branch(part), svg("text", { x, y, class: chain ? "phrase" : "word" }, text, hint)];
  });
  const picture = svg("svg", { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "Tree" }, shapes);
  picture.style.maxWidth = `${width}px`;
  picture.style.minWidth = `${0.85 * width}px`;
  function mark([start, end]) {
    const words = leaves.slice(start, end);
    if (!words.length) return;
    const [first, last] = [words[0], words.at(-1)];
    const x = first.x - first.width / 2;
    picture.prepend(svg("rect", { x, y: first.y - 13, width: last.x + last.width / 2 - x, height: 19, rx: 3 }));
  }
  return [html("div", { class: width > WIDE ? "tree wide" : "tree" }, picture), mark];
}

function phraseSpans(nodes) {
  const parts = walk(nodes, true) ?? [];
  let passed = 0;
  for (const part of parts) [part.start, passed] = [passed, passed + (part.chain ? 0 : 1)];
  for (const part of parts.reverse()) part.end = part.chain ? (part.below.at(-1)?.end ?? part.start) : part.start + 1;
  return new Set(parts.map(({ start, end }) => `${start} ${end}`));
}

// The spans of words that are a phrase in some of these trees, but not in all.
export function disputedSpans(trees) {
  const sets = trees.map(phraseSpans);
  const disputed = sets.flatMap((spans) => [...spans]).filter((span) => !sets.every((spans) => spans.has(span)));
  return disputed.map((span) => span.split(" ").map(Number));
}

export function treeOutline(nodes) {
  const lines = (walk(nodes, false) ?? []).map(
    ({ depth, word, chain }) => " ".repeat(Math.min(depth, 80)) + (chain ? heading(chain[0]) : JSON.stringify(word)),
  );
  return html("details", {}, html("summary", {}, "All nodes and features"), html("pre", { class: "outline" }, lines.join("\n")));
}
