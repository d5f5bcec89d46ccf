// Vocabulary tables: the user's own, and the one of words that were made from the names of symbols.

import { byId, html } from "./dom.js";

const CLASSES = ["noun", "transitive verb", "adjective", "name"];

// The row follows the columns and the separator of the table's heading.
function addWord(word, wordClass) {
  const table = byId("words");
  const text = table.value.trimEnd() || "word,class";
  const heading = text.split("\n").find((line) => /word/i.test(line) && /class/i.test(line)) ?? "word,class";
  const separator = /[,;\t|]/.exec(heading)?.[0] ?? ",";
  const spelt = /[",;|]/.test(word) ? `"${word.replaceAll('"', '""')}"` : word;
  const cell = (column) => (/^\W*words?\W*$/i.test(column) ? spelt : /^\W*class(es)?\W*$/i.test(column) ? wordClass : "");
  table.value = `${text}\n${heading.split(separator).map(cell).join(separator)}\n`;
  byId("vocabulary").open = true;
  table.dispatchEvent(new Event("input", { bubbles: true }));
}

export function wordOffers(words = []) {
  const offer = (word) => CLASSES.map((name) => html("button", { click: () => addWord(word, name) }, name));
  return words.map((word) => html("p", { class: "row offer" }, `Add “${word}” as`, offer(word)));
}

const rowsOf = (table) => table.trim().split("\n").slice(1);

export const wordsOf = (table) => [...new Set(rowsOf(table).map((row) => row.split(",")[0]))];

// A newer row replaces the older ones for its word or its symbol.
export function merged(older, newer) {
  const keys = (row) => row.toLowerCase().split(",").filter((_, column) => column === 0 || column === 2);
  const taken = new Set(rowsOf(newer).flatMap(keys));
  const kept = rowsOf(older).filter((row) => !keys(row).some((key) => taken.has(key)));
  const [heading] = [older, newer].map((table) => table.split("\n")[0]).sort((a, b) => b.length - a.length);
  return [heading, ...kept, ...rowsOf(newer), ""].join("\n");
}

// The made words that the user's table does not override, or null if there are none.
export function besides(made, own) {
  const cells = new Set(own.split(/[,;\t|\n]/).map((cell) => cell.trim()));
  const rows = rowsOf(made).filter((row) => !cells.has(row.split(",")[0]));
  return rows.length ? [made.split("\n")[0], ...rows].join("\n") : null;
}
