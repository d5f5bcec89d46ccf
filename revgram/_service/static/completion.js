// The list of words that can come next, under the sentence as it is typed.

import { call } from "./client.js";
import { byId, html } from "./dom.js";

const PAGE = 20; // so many words are asked for at first, and twice as many whenever the list is scrolled to its end

// The tokens with the capital that was typed, and without the one that is typed in full.
function asTyped(tokens, begun) {
  const cased = /^\p{Lu}/u.test(begun) ? tokens.map((token) => begun[0] + token.slice(1)) : tokens;
  return [...new Set(cased)].filter((token) => token !== begun);
}

export function offerCompletions(language) {
  const [input, list] = ["sentence", "completions"].map(byId);
  const ruler = document.createElement("canvas").getContext("2d");
  let wanted = null; // the request whose answer the list should show
  let [busy, more, chosen] = [false, false, -1];

  // What comes before the word at the caret, that word as far as the caret, and what follows it.
  function around() {
    const head = input.value.slice(0, input.selectionStart);
    const start = head.lastIndexOf(" ") + 1;
    return { before: head.slice(0, start), begun: head.slice(start), after: input.value.slice(head.length) };
  }

  function choose(place) {
    chosen = place;
    [...list.children].forEach((option, other) => option.setAttribute("aria-selected", other === place));
    input.setAttribute("aria-activedescendant", list.children[place]?.id ?? "");
    list.children[place]?.scrollIntoView({ block: "nearest" });
  }

  // The list stands under the word that is being typed, as far as there is room.
  function align() {
    ruler.font = getComputedStyle(input).font;
    const left = ruler.measureText(around().before).width - input.scrollLeft;
    list.style.left = `${Math.max(0, Math.min(left, input.offsetWidth - list.offsetWidth))}px`;
  }

  // The chosen word stays chosen.
  function show(tokens) {
    const word = list.children[chosen]?.textContent;
    const option = (token, place) => html("li", { id: `next-${place}`, role: "option", click: () => accept(token) }, token);
    const kept = [...list.children].every((old, place) => old.textContent === tokens[place]) ? list.children.length : 0;
    list[kept ? "append" : "replaceChildren"](...tokens.map(option).slice(kept));
    list.dataset.more = more ? "and more…" : "";
    list.hidden = !tokens.length;
    input.setAttribute("aria-expanded", !list.hidden);
    align();
    if (!kept) choose(tokens.indexOf(word));
  }

  // One request runs at a time and none is dropped, since the first with new words makes the server's tables.
  async function update() {
    if (busy) return;
    busy = true;
    for (let sent = null; wanted && sent !== wanted; ) {
      sent = wanted;
      const record = await call("v1/complete", sent);
      if (sent !== wanted) continue;
      more = record.more && language.cap(sent.max_results + 1) > sent.max_results;
      show(asTyped(record.tokens ?? [], sent.begun));
    }
    busy = false;
  }

  function extend() {
    if (!more) return;
    [more, wanted] = [false, { ...wanted, max_results: language.cap(2 * wanted.max_results) }];
    update();
  }

  // Until the answer comes, the words that still fit are shown.
  function open() {
    const { before, begun } = around();
    const shown = wanted?.text === before ? [...list.children].map((option) => option.textContent) : [];
    [more, wanted] = [false, { ...language.reading(), text: before, begun, max_results: language.cap(PAGE) }];
    show(shown.filter((token) => token.startsWith(begun) && token !== begun));
    update();
  }

  function close() {
    [more, wanted] = [false, null];
    show([]);
  }

  // The letters after the caret stay, unless they are the rest of this very word. The browser can undo a command.
  function accept(token) {
    const { before, begun, after } = around();
    const [rest] = /^[\p{L}\p{N}]*/u.exec(after);
    const replaced = (begun + rest).toLowerCase() === token.toLowerCase() ? rest.length : 0;
    const end = before.length + begun.length + replaced;
    input.setSelectionRange(before.length, end + (input.value[end] === " "));
    document.execCommand("insertText", false, `${token} `);
  }

  list.addEventListener("mousedown", (event) => event.preventDefault()); // the input keeps the focus
  list.addEventListener("scroll", () => list.scrollTop + 1.3 * list.clientHeight > list.scrollHeight && extend());
  input.addEventListener("input", () => document.activeElement === input && open());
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
