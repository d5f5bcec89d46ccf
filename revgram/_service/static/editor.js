// The grammar editor. Line numbers and faults are drawn on a backdrop that lies under the text area.

import { latest } from "./client.js";
import { badge, byId, html, markedAt } from "./dom.js";
import { DRAFT } from "./examples.js";
import { load, save } from "./store.js";

// An error's own words, without the place before them and the excerpt after them.
const cause = ({ message }) => message.split("\n")[0].replace(/^(words:)?\d+:(\d+:)? /, "");

export function grammarEditor(language, changed) {
  const [source, format, backdrop, list] = ["source", "format", "backdrop", "findings"].map(byId);
  const grammar = () => ({ text: source.value, format: format.value });
  const follow = () => (backdrop.style.translate = `${-source.scrollLeft}px ${-source.scrollTop}px`);

  function paint(findings) {
    const lines = source.value.split("\n").map((text, place) => {
      const found = findings.find(({ line }) => line === place + 1);
      const parts = found?.column ? markedAt(text, found.column - 1) : text;
      const note = found && html("span", { class: "note" }, found.message);
      return html("div", { class: found?.severity ?? "", "data-line": place + 1 }, parts, note);
    });
    backdrop.replaceChildren(html("div", {}, lines));
    follow();
  }

  function goTo({ line, column = 1 }) {
    const lines = source.value.split("\n");
    const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
    const offset = before.join("\n").length;
    source.focus();
    source.setSelectionRange(offset, offset);
    source.scrollTop = (line - 3) * parseFloat(getComputedStyle(source).lineHeight);
  }

  function entry(found) {
    const place = found.line && `line ${found.line}${found.column ? `, column ${found.column}` : ""}`;
    const link = place && html("button", { class: "link", click: () => goTo(found) }, place);
    return html("li", {}, badge(found.severity), " ", link, " ", found.message);
  }

  const check = latest(list, null, async (ask) => {
    const { error, findings: found, more } = await ask("check", language());
    const elsewhere = error?.file === "words" && { line: null, message: `Add words, line ${error.line}: ${cause(error)}` };
    const findings = error ? [{ ...error, severity: "error", message: cause(error), ...elsewhere }] : found;
    source.setAttribute("aria-invalid", error?.type === "GrammarError" && !elsewhere);
    paint(findings);
    list.replaceChildren(...(findings.length ? findings.map(entry) : [html("li", {}, badge("clear", "no faults found"))]));
    if (more) list.append(html("li", { class: "quiet" }, "There are more."));
  });

  function edited() {
    save("localStorage", "grammar", grammar());
    paint([]);
    check({ typing: true });
    changed();
  }

  // All tabs show the one saved grammar, so that a key in one never overwrites the work of another.
  function takeSaved() {
    const saved = load("localStorage", "grammar");
    if (!saved?.text.trim() || (saved.text === source.value && saved.format === format.value)) return false;
    ({ text: source.value, format: format.value } = saved);
    paint([]);
    return true;
  }

  ({ text: source.value, format: format.value } = DRAFT.grammar);
  if (!takeSaved()) paint([]);
  for (const event of ["storage", "pageshow"]) {
    addEventListener(event, () => {
      if (!takeSaved() || byId("editor").hidden) return;
      check({ typing: true });
      changed();
    });
  }
  source.addEventListener("input", edited);
  source.addEventListener("scroll", follow);
  format.addEventListener("change", edited);
  return { grammar, check };
}
