// The list of words that can come next, under the sentence as it is typed.

import { latest } from "./client.js";
import { byId, html } from "./dom.js";

const PAGE = 40; // so many words are added to the list whenever it is scrolled to its end

// The tokens that go on from these letters, in the server's order.
function fitting(tokens, begun) {
  const found = tokens.filter((token) => token.toLowerCase().startsWith(begun.toLowerCase()));
  const capital = /^\p{Lu}/u.test(begun);
  const asTyped = capital ? found.map((token) => begun[0] + token.slice(1)) : found;
  return [...new Set(asTyped)].filter((token) => token !== begun);
}

export function offerCompletions(language) {
  const [input, list] = ["sentence", "completions"].map(byId);
  const ruler = document.createElement("canvas").getContext("2d");
  let known = { request: null, tokens: [] };
  let asking = null;
  let wanted = false;
  let chosen = -1;
  let offered = [];

  // What comes before the word at the caret, that word as far as the caret, and what follows it.
  function around() {
    const head = input.value.slice(0, input.selectionStart);
    const start = head.lastIndexOf(" ") + 1;
    return { before: head.slice(0, start), begun: head.slice(start), after: input.value.slice(head.length) };
  }

  function needed() {
    const { before, begun } = around();
    return JSON.stringify({ ...language.reading(), text: before, begun: [...begun][0] ?? "" });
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

  function extend() {
    const press = (token) => (event) => (event.preventDefault(), accept(token));
    const first = list.children.length;
    const option = (token, place) => html("li", { id: `next-${first + place}`, role: "option", click: press(token) }, token);
    list.append(...offered.slice(first, first + PAGE).map(option));
    const rest = offered.length - list.children.length;
    list.dataset.more = rest ? `and ${rest.toLocaleString("en")} more` : "";
  }

  function show(tokens) {
    offered = tokens;
    list.replaceChildren();
    extend();
    list.hidden = !tokens.length;
    align();
    input.setAttribute("aria-expanded", !list.hidden);
    choose(-1);
  }

  const showFitting = () => show(wanted ? fitting(known.tokens, around().begun) : []);

  // One request serves all the letters of a word after its first.
  const fetchTokens = latest(list, null, async (ask) => {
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
  list.addEventListener("scroll", () => list.scrollTop + 2 * list.clientHeight > list.scrollHeight && extend());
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
