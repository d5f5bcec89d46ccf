// The view of a meaning: its wordings, and what else each means.

import { latest } from "./client.js";
import { badge, byId, counted, html, problem } from "./dom.js";

const MOST_WORDINGS = 12;

function entry({ text, proved, rivals = [] }, showReadings) {
  const verdict = proved ? badge("clear") : badge("ambiguous", rivals.length ? "ambiguous" : "unproved");
  const read = html("button", { class: "link", click: () => showReadings(text) }, "Readings");
  return html(
    "li",
    { class: "card wording" },
    html("div", { class: "row" }, verdict, html("span", { class: "text" }, text), read),
    rivals.map((rival) => html("p", { class: "rival" }, "also means ", html("code", {}, rival))),
  );
}

export function wordingsView(language, showReadings) {
  const [input, status, view] = ["meaning", "meaning-status", "wordings"].map(byId);
  return latest(view, async (ask) => {
    const body = { ...language(), meaning: input.value };
    if (!body.meaning.trim()) {
      status.textContent = "";
      return view.replaceChildren();
    }
    const record = await ask("generate", { ...body, rivals: true, write_words: true, max_results: language.cap(MOST_WORDINGS) });
    const wordings = record.wordings ?? [];
    const read = (text) => showReadings(text, record.words);
    const list = html("ul", {}, wordings.map((wording) => entry(wording, read)));
    input.setAttribute("aria-invalid", record.error?.type === "MeaningError");
    view.replaceChildren(problem(record), list);
    const clear = wordings.filter((wording) => wording.proved).length;
    const some = record.more || record.status === "limit";
    if (wordings.length) status.textContent = `${some ? "The first " : ""}${counted(wordings.length, "wording")}, ${clear} clear`;
    else status.textContent = record.status === "none" ? "No wording" : "";
    if (record.more && !clear) {
      const said = await ask("say", body);
      view.append(said.text ? html("ul", {}, html("li", { class: "status" }, "The first clear one"), entry(said, read)) : problem(said));
    }
  });
}
