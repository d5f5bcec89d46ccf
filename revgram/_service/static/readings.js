// The view of a sentence: its readings, each with a tree and a clear rewording.

import { latest } from "./client.js";
import { badge, byId, counted, html, problem } from "./dom.js";
import { disputedSpans, treeOutline, treePicture } from "./trees.js";

const MOST_READINGS = 12;
const SECONDS_EACH = 3;

// Those with the tokens of the first, in number. Contractions can give a reading others.
const alike = (readings) => readings.filter(({ tokens }) => tokens.length === readings[0].tokens.length);

const stretch = (spans) => spans.reduce(([a, b], [start, end]) => [Math.min(a, start), Math.max(b, end)], [Infinity, 0]);

// The text with a span of its tokens marked: as it was typed, unless the tokeniser respelt it.
function highlighted(text, tokens, [start, end]) {
  const offsets = [];
  let rest = text;
  for (const token of tokens) {
    rest = rest.trimStart();
    if (rest && rest.slice(0, token.length).toLowerCase() !== token.toLowerCase()) break;
    const from = text.length - rest.length;
    rest = rest.slice(token.length);
    offsets.push([from, text.length - rest.length]);
  }
  if (offsets.length < end) {
    const words = (from, to) => tokens.slice(from, to).join(" ");
    return [`${words(0, start)} `, html("mark", {}, words(start, end)), ` ${words(end)}`];
  }
  const [from, to] = [offsets[start][0], offsets[end - 1][1]];
  return [text.slice(0, from), html("mark", {}, text.slice(from, to)), text.slice(to)];
}

function card({ meaning, tokens, tree }, number, showWordings) {
  const rewording = html("p", { class: "rewording pending" }, "Looking for clear words…");
  const verdict = html("span");
  const [picture, mark] = treePicture(tree);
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
  return { node, meaning, tokens, reword, mark };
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
    function mark(span) {
      const { tokens } = cards[0];
      if (span[0] >= span[1]) return;
      status.append(" of ", html("span", { class: "at-issue" }, highlighted(body.text, tokens, span)));
      for (const each of alike(cards)) each.mark(span);
    }
    const { choices } = some ? {} : await ask("clarify", body);
    if (choices?.length === cards.length) {
      choices.forEach((choice, place) => cards[place].reword(choice));
      return mark(stretch(alike(choices).flatMap(({ spans }) => spans)));
    }
    // Clarifying rewords all the readings at once. Where that is too much, those shown are taken one by one.
    mark(stretch(disputedSpans(alike(parsed.readings).map(({ tree }) => tree))));
    for (const { meaning, reword } of cards.filter((each) => each.meaning !== null)) {
      const said = await ask("say", { ...language(), meaning, explain: false, timeout: language.seconds(SECONDS_EACH) });
      const text = said.text ?? said.error?.best ?? body.text;
      reword({ text, unambiguous: said.status === "found", complete: said.status === "none" });
    }
  });
}
