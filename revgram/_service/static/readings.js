// The view of a sentence: its readings, each with a tree and a clear rewording.

import { latest } from "./client.js";
import { badge, byId, counted, html, problem } from "./dom.js";
import { treeOutline, treePicture } from "./trees.js";

const MOST_READINGS = 12;

function highlighted(tokens, spans) {
  const atIssue = (place) => spans.some(([start, end]) => start <= place && place < end);
  const pieces = [];
  tokens.forEach((token, place) => {
    const space = place && !/^[.,;:?!)]$/.test(token) ? " " : "";
    if (!atIssue(place)) pieces.push(space + token);
    else if (atIssue(place - 1)) pieces.at(-1).append(space + token);
    else pieces.push(space, html("mark", {}, token));
  });
  return pieces;
}

function card(reading, number, showWordings) {
  const words = html("dd", { class: "words" }, highlighted(reading.tokens, []));
  const rewording = html("p", { class: "rewording" }, highlighted(reading.tokens, []));
  const verdict = html("span");
  const meaning = reading.meaning !== null && [
    html("dt", {}, "Meaning"),
    html("dd", {}, html("code", { class: "meaning" }, reading.meaning)),
  ];
  const more = meaning && html("button", { class: "link", click: () => showWordings(reading.meaning) }, "All wordings");
  const node = html(
    "article",
    { class: "card reading" },
    html("div", { class: "row" }, html("h2", {}, `Reading ${number}`), verdict, more),
    rewording,
    html("dl", {}, html("dt", {}, "Words"), words, meaning),
    treePicture(reading.tree),
    treeOutline(reading.tree),
  );
  function reword({ text, unambiguous, complete = true, tokens = reading.tokens, spans = [] }) {
    words.replaceChildren(...highlighted(tokens, spans));
    if (reading.meaning === null) return;
    rewording.replaceChildren(text);
    const failure = complete ? "no clear wording" : "no clear wording found";
    verdict.replaceChildren(unambiguous ? badge("clear") : badge("ambiguous", failure));
  }
  return { node, reword, meaning: reading.meaning };
}

// `language()` gives the fields that choose the grammar and its words.
export function readingsView(language, showWordings, found) {
  const [input, status, list] = ["sentence", "sentence-status", "readings"].map(byId);
  return latest(list, async (ask) => {
    const body = { ...language(), text: input.value };
    if (!body.text.trim()) {
      status.textContent = "";
      return list.replaceChildren();
    }
    const parsed = await ask("parse", { ...body, trees: true, max_results: language.cap(MOST_READINGS) });
    const cards = (parsed.readings ?? []).map((reading, place) => card(reading, place + 1, showWordings));
    list.replaceChildren(problem(parsed), ...cards.map(({ node }) => node));
    const some = parsed.more || parsed.status === "limit";
    if (cards.length) status.textContent = `${some ? "The first " : ""}${counted(cards.length, "reading")}`;
    else status.textContent = parsed.status === "none" ? "No reading" : "";
    if (!cards.length) return;
    found(cards[0].meaning);
    if (!some) {
      const clarified = await ask("clarify", body);
      if (clarified.status !== "found") return list.prepend(problem(clarified));
      clarified.choices.forEach((choice, place) => cards[place].reword(choice));
      if (cards.length > 1) status.append(", which part at the ", html("mark", {}, "marked words"));
      return;
    }
    // Clarifying would reword all the readings, and there may be thousands.
    for (const { meaning, reword } of cards.filter((each) => each.meaning !== null)) {
      const said = await ask("say", { ...language(), meaning, explain: false });
      const text = said.text ?? said.error.best ?? body.text;
      reword({ text, unambiguous: said.status === "found", complete: said.status === "none" });
    }
  });
}
