// The grammar editor. Line numbers and faults are drawn on a backdrop that lies under the text area.

import { latest } from "./client.js";
import { badge, byId, html, markedAt } from "./dom.js";
import { DRAFT } from "./examples.js";

const SAVED = "revgram grammar";

// An error's own words, without the place before them and the excerpt after them.
const cause = ({ message }) => message.split("\n")[0].replace(/^\d+:(\d+:)? /, "");

export function grammarEditor(changed) {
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

  const check = latest(list, async (ask) => {
    const { error, findings: found, more } = await ask("check", { grammar: grammar() });
    const findings = error ? [{ ...error, severity: "error", message: cause(error) }] : found;
    source.setAttribute("aria-invalid", Boolean(error));
    paint(findings);
    list.replaceChildren(...(findings.length ? findings.map(entry) : [html("li", {}, badge("clear", "no faults found"))]));
    if (more) list.append(html("li", { class: "quiet" }, "There are more."));
  });

  function edited() {
    paint([]);
    check({ typing: true });
    changed();
    localStorage.setItem(SAVED, JSON.stringify(grammar()));
  }

  const saved = JSON.parse(localStorage.getItem(SAVED));
  ({ text: source.value, format: format.value } = saved?.text.trim() ? saved : DRAFT.grammar);
  paint([]);
  source.addEventListener("input", edited);
  source.addEventListener("scroll", follow);
  format.addEventListener("change", edited);
  return { grammar, check };
}
