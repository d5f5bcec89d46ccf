// The list of words that can come next, under the sentence as it is typed.

import { latest } from "./client.js";
import { byId, html } from "./dom.js";

const MOST_SHOWN = 8;

export function offerCompletions(language, changed) {
  const [input, list] = ["sentence", "completions"].map(byId);
  let known = { request: null, tokens: [] };
  let wanted = false;
  let chosen = -1;

  // What comes before the word at the caret, that word as far as the caret, and what follows it.
  function around() {
    const head = input.value.slice(0, input.selectionStart);
    const start = head.lastIndexOf(" ") + 1;
    const after = input.value.slice(head.length).replace(/^[\p{L}\p{N}]*\s?/u, "");
    return { before: head.slice(0, start), begun: head.slice(start), after };
  }

  function choose(place) {
    chosen = place;
    [...list.children].forEach((option, other) => option.setAttribute("aria-selected", other === place));
    input.setAttribute("aria-activedescendant", list.children[place]?.id ?? "");
  }

  function show(tokens) {
    const press = (token) => (event) => (event.preventDefault(), accept(token)); // the input keeps the focus
    list.replaceChildren(
      ...tokens.map((token, place) => html("li", { id: `next-${place}`, role: "option", mousedown: press(token) }, token)),
    );
    list.hidden = !tokens.length;
    input.setAttribute("aria-expanded", !list.hidden);
    choose(-1);
  }

  const refresh = latest(list, async (ask) => {
    const { before, begun } = around();
    const body = { ...language(), text: before };
    const request = JSON.stringify(body);
    if (request !== known.request) {
      show([]);
      const record = await ask("complete", body);
      known = { request: record.error ? null : request, tokens: record.tokens ?? [] };
    }
    const fitting = known.tokens.filter((token) => token !== begun && token.toLowerCase().startsWith(begun.toLowerCase()));
    const wordsFirst = (a, b) => /^\p{L}/u.test(b) - /^\p{L}/u.test(a);
    // A capital that was typed is kept, unless the grammar has that word with a capital too.
    const asTyped = (token) => (fitting.includes(begun + token.slice(begun.length)) || !/^\p{Lu}/u.test(begun) ? token : begun[0] + token.slice(1));
    if (wanted) show([...new Set(fitting.sort(wordsFirst).slice(0, MOST_SHOWN).map(asTyped))]);
  });

  function open() {
    wanted = true;
    refresh();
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
