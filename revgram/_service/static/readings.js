// The view of a sentence: its readings, each with a tree and a clear rewording.

import { latest } from "./client.js";
import { badge, byId, counted, extent, html, moreButton, problem } from "./dom.js";
import { disputedSpans, treeOutline, treePicture } from "./trees.js";
import { wordOffers } from "./words.js";

const PAGE = 12;
const MOST_COUNTED = 500;
const SECONDS_EACH = 3;

// Those with the tokens of the first, in number. Contractions can give a reading others.
const alike = (readings) => readings.filter(({ tokens }) => tokens.length === readings[0].tokens.length);

const stretch = (spans) => spans.reduce(([a, b], [start, end]) => [Math.min(a, start), Math.max(b, end)], [Infinity, 0]);

// Where each token stands in the text. Both halves of a contraction may name the whole word, and a token that the
// tokeniser supplied has no letters.
function offsetsOf(text, { tokens, words = tokens }) {
  const has = (word, at) => text.slice(at, at + word.length).toLowerCase() === word.toLowerCase();
  let [start, end] = [0, 0];
  return words.map((word) => {
    const next = text.length - text.slice(end).trimStart().length;
    if (has(word, next)) [start, end] = [next, next + word.length];
    else if (has(word, start) && start + word.length > end) return [end, (end = start + word.length)];
    else if (text.includes(word, end)) [start, end] = [text.indexOf(word, end), text.indexOf(word, end) + word.length];
    else return [end, end];
    return [start, end];
  });
}

function highlighted(text, offsets, [start, end]) {
  const [from, to] = [offsets[start][0], offsets[Math.min(end, offsets.length) - 1][1]];
  return [text.slice(0, from), html("mark", {}, text.slice(from, to)), text.slice(to)];
}

function card(reading, text, number, showWordings) {
  const { meaning, tokens, tree } = reading;
  const offsets = offsetsOf(text, reading);
  const rewording = html("p", { class: "rewording pending" }, "Looking for clear words…");
  const verdict = html("span");
  const [picture, mark] = treePicture(tree, offsets.map((span) => text.slice(...span)));
  const more = meaning !== null && html("button", { class: "link", click: () => showWordings(meaning) }, "All wordings");
  const node = html(
    "article",
    { class: "card reading" },
    html("div", { class: "row" }, html("h2", {}, `Reading ${number}`), verdict, more),
    meaning !== null && [rewording, html("code", { class: "meaning" }, meaning)],
    picture,
    treeOutline(tree),
  );
  function reword({ text, unambiguous, complete }) {
    if (meaning === null) return;
    rewording.replaceChildren(text);
    rewording.classList.remove("pending");
    const failure = complete ? "no clear wording" : "no clear wording found";
    verdict.replaceChildren(unambiguous ? badge("clear") : badge("ambiguous", failure));
  }
  function fail(record) {
    rewording.replaceWith(problem(record));
  }
  return { node, meaning, tokens, offsets, reword, fail, mark };
}

// `language()` gives the fields that choose the grammar and its words.
export function readingsView(language, showWordings, found) {
  const [input, status, list] = ["sentence", "sentence-status", "readings"].map(byId);
  let [most, asked] = [PAGE, null];
  const refresh = latest(list, status, async (ask) => {
    const body = { ...language.reading(), text: input.value };
    if (asked !== body.text) [most, asked] = [PAGE, body.text];
    if (!body.text.trim()) {
      status.textContent = "";
      found("", null);
      return list.replaceChildren();
    }
    const parsed = await ask("parse", { ...body, trees: true, max_results: language.cap(most) });
    const cards = (parsed.readings ?? []).map((reading, place) => card(reading, body.text, place + 1, showWordings));
    const more = parsed.more ? moreButton(() => ((most += PAGE), refresh())) : "";
    list.replaceChildren(problem(parsed), ...wordOffers(parsed.unknown_words), ...cards.map(({ node }) => node), more);
    const some = parsed.more || parsed.status === "limit";
    if (cards.length) status.textContent = `${some ? "The first " : ""}${counted(cards.length, "reading")}`;
    else status.textContent = parsed.status === "none" ? "No reading" : "";
    found(cards[0]?.meaning ?? "", body.text);
    if (!cards.length) return;
    if (parsed.more) {
      const all = await ask("parse", { ...body, max_results: language.cap(most + MOST_COUNTED), timeout: language.seconds(SECONDS_EACH) });
      status.textContent = extent(cards.length, "reading", all.readings?.length ?? 0, all);
    }
    function mark(span) {
      if (span[0] >= span[1]) return;
      status.append(" of ", html("span", { class: "at-issue" }, highlighted(body.text, cards[0].offsets, span)));
      for (const each of alike(cards)) each.mark(span);
    }
    const { choices } = some ? {} : await ask("clarify", body);
    if (choices?.length === cards.length) {
      choices.forEach((choice, place) => cards[place].reword(choice));
      return mark(stretch(alike(choices).flatMap(({ spans }) => spans)));
    }
    // Clarifying rewords all the readings at once. Where that is too much, those shown are taken one by one.
    mark(stretch(disputedSpans(alike(parsed.readings).map(({ tree }) => tree))));
    for (const { meaning, reword, fail } of cards.filter((each) => each.meaning !== null)) {
      const said = await ask("say", { ...language.reading(), meaning, explain: false, timeout: language.seconds(SECONDS_EACH) });
      const text = said.text ?? said.error?.best ?? body.text;
      if (["found", "none"].includes(said.status)) reword({ text, unambiguous: said.status === "found", complete: said.status === "none" });
      else fail(said);
    }
  });
  return refresh;
}
