// The view of a meaning: its wordings, and what else each means.

import { latest } from "./client.js";
import { badge, byId, counted, extent, html, moreButton, problem } from "./dom.js";

const PAGE = 12;
const MOST_COUNTED = 200;
const SECONDS_EACH = 3;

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

// `made` is told of the words that were made from the names of symbols.
export function wordingsView(language, showReadings, made) {
  const [input, status, view] = ["meaning", "meaning-status", "wordings"].map(byId);
  let [most, asked] = [PAGE, null];
  const refresh = latest(view, status, async (ask) => {
    const body = { ...language(), meaning: input.value };
    if (asked !== body.meaning) [most, asked] = [PAGE, body.meaning];
    if (!body.meaning.trim()) {
      status.textContent = "";
      return view.replaceChildren();
    }
    const record = await ask("generate", { ...body, rivals: true, write_words: true, max_results: language.cap(most) });
    if (record.words) made(record.words);
    const wordings = record.wordings ?? [];
    const list = html("ul", {}, wordings.map((wording) => entry(wording, showReadings)));
    input.setAttribute("aria-invalid", record.error?.type === "MeaningError");
    view.replaceChildren(problem(record), list, record.more ? moreButton(() => ((most += PAGE), refresh())) : "");
    const clear = wordings.filter((wording) => wording.proved).length;
    const some = record.more || record.status === "limit";
    if (wordings.length) status.textContent = `${some ? "The first " : ""}${counted(wordings.length, "wording")}, ${clear} clear`;
    else status.textContent = record.status === "none" ? "No wording" : "";
    if (record.more && !clear) {
      const said = await ask("say", body);
      view.append(said.text ? html("ul", {}, html("li", { class: "status" }, "The first clear one"), entry(said, showReadings)) : problem(said));
    }
    const briefly = { ...body, explain: false, timeout: language.seconds(SECONDS_EACH) };
    if (record.more) {
      const all = await ask("generate", { ...briefly, max_results: language.cap(most + MOST_COUNTED) });
      status.textContent = `${extent(wordings.length, "wording", all.wordings?.length ?? 0, all)}, ${clear} clear`;
    }
    // A rival stays a term if it has no clear wording.
    const terms = [...list.querySelectorAll(".rival code")];
    for (const meaning of new Set(terms.map((term) => term.textContent))) {
      const { text } = await ask("say", { ...briefly, more_words: record.words, meaning });
      if (!text) continue;
      for (const term of terms.filter((each) => each.textContent === meaning)) term.replaceWith(html("q", { title: meaning }, text));
    }
  });
  return refresh;
}
