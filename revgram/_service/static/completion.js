// The list of words that can come next, under the sentence as it is typed.

import { latest } from "./client.js";
import { byId, html } from "./dom.js";

const MOST_SHOWN = 8;

// The tokens that go on from these letters. Short words are the commonest, so they come first.
function fitting(tokens, begun) {
  const found = tokens.filter((token) => token.toLowerCase().startsWith(begun.toLowerCase()));
  const capital = /^\p{Lu}/u.test(begun);
  const rank = (token) => (!/^\p{L}/u.test(token) ? 2 : Number(!capital && /^\p{Lu}/u.test(token)));
  found.sort((a, b) => rank(a) - rank(b) || a.length - b.length);
  const asTyped = capital ? found.map((token) => begun[0] + token.slice(1)) : found;
  return [...new Set(asTyped)].filter((token) => token !== begun);
}

export function offerCompletions(language, changed) {
  const [input, list] = ["sentence", "completions"].map(byId);
  const ruler = document.createElement("canvas").getContext("2d");
  let known = { request: null, tokens: [] };
  let asking = null;
  let wanted = false;
  let chosen = -1;

  // What comes before the word at the caret, that word as far as the caret, and what follows it.
  function around() {
    const head = input.value.slice(0, input.selectionStart);
    const start = head.lastIndexOf(" ") + 1;
    const after = input.value.slice(head.length).replace(/^[\p{L}\p{N}]*\s?/u, "");
    return { before: head.slice(0, start), begun: head.slice(start), after };
  }

  const needed = () => JSON.stringify({ ...language(), text: around().before });

  function choose(place) {
    chosen = place;
    [...list.children].forEach((option, other) => option.setAttribute("aria-selected", other === place));
    input.setAttribute("aria-activedescendant", list.children[place]?.id ?? "");
  }

  // The list stands under the word that is being typed, as far as there is room.
  function align() {
    ruler.font = getComputedStyle(input).font;
    const left = ruler.measureText(around().before).width - input.scrollLeft;
    list.style.left = `${Math.max(0, Math.min(left, input.offsetWidth - list.offsetWidth))}px`;
  }

  function show(all) {
    const tokens = all.slice(0, MOST_SHOWN);
    const press = (token) => (event) => (event.preventDefault(), accept(token)); // the input keeps the focus
    list.replaceChildren(
      ...tokens.map((token, place) => html("li", { id: `next-${place}`, role: "option", mousedown: press(token) }, token)),
    );
    list.dataset.more = all.length > MOST_SHOWN ? `and ${(all.length - MOST_SHOWN).toLocaleString("en")} more` : "";
    list.hidden = !tokens.length;
    align();
    input.setAttribute("aria-expanded", !list.hidden);
    choose(-1);
  }

  const showFitting = () => show(wanted ? fitting(known.tokens, around().begun) : []);

  // One request serves all the letters of a word.
  const fetchTokens = latest(list, async (ask) => {
    const request = asking;
    const record = await ask("complete", JSON.parse(request));
    known = { request: record.error ? null : request, tokens: record.tokens ?? [] };
    asking = null;
    if (request === needed()) showFitting();
  });

  function open() {
    wanted = true;
    if (needed() === known.request) return showFitting();
    show([]);
    if (needed() === asking) return;
    asking = needed();
    fetchTokens();
  }

  function close() {
    wanted = false;
    show([]);
  }

  function accept(token) {
    const { before, after } = around();
    const head = `${before}${token} `;
    input.value = head + after;
    input.setSelectionRange(head.length, head.length);
    changed();
    open();
  }

  input.addEventListener("input", open);
  input.addEventListener("blur", close);
  input.addEventListener("keydown", (event) => {
    const count = list.children.length;
    if (event.isComposing) return;
    if (event.key === "ArrowDown") count ? choose((chosen + 1) % count) : open();
    else if (event.key === "ArrowUp" && count) choose((Math.max(chosen, 0) + count - 1) % count);
    else if (["Enter", "Tab"].includes(event.key) && chosen >= 0) accept(list.children[chosen].textContent);
    else if (["Enter", "Escape"].includes(event.key)) close();
    else return;
    event.preventDefault();
  });
}
