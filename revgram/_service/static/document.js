// The view of a document. Its findings are underlined on a backdrop that lies under the text area.

import { call, latest } from "./client.js";
import { badge, byId, counted, html, problem } from "./dom.js";
import { DOCUMENT } from "./examples.js";
import { load, save } from "./store.js";
import { wordOffers } from "./words.js";

const STATUSES = ["clear", "ambiguous", "partly-read", "unread"];
const BATCH = 200; // characters of sentences for one request, so that none runs into the server's time limit

// The engine counts code points, and the page counts UTF-16 units.
function unitsOf(text) {
  const units = [0];
  for (const sign of text) units.push(units.at(-1) + sign.length);
  return units;
}

// The numbers of the next few sentences that are due, from this one on.
function batch(sentences, first, isDue) {
  const numbers = [];
  for (let [number, size] = [first, 0]; number < sentences.length; number++) {
    if (!isDue(sentences[number])) continue;
    size += sentences[number].span[1] - sentences[number].span[0];
    if (size > BATCH && numbers.length) break;
    numbers.push(number);
  }
  return numbers;
}

function underlined(text, marks) {
  const cuts = [...new Set([0, text.length, ...marks.flatMap(({ span }) => span)])].sort((a, b) => a - b);
  const places = new Map(cuts.map((cut, place) => [cut, place]));
  const kinds = cuts.map(() => []);
  for (const { kind, span } of marks) for (const each of kinds.slice(...span.map((cut) => places.get(cut)))) each.push(kind);
  return cuts.slice(1).map((end, place) => {
    const piece = text.slice(cuts[place], end);
    return kinds[place].length ? html("span", { class: kinds[place].join(" "), "data-at": cuts[place] }, piece) : piece;
  });
}

// A new wording, with the stretch in which it differs from the old one in bold.
function withChange(old, text) {
  const [before, after] = [old, text].map((each) => each.match(/[\p{L}\p{N}]+|[^]/gu));
  let [start, tail] = [0, 0];
  while (start < after.length && before[start] === after[start]) start++;
  while (start + tail < Math.min(before.length, after.length) && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const end = after.length - tail;
  return [after.slice(0, start).join(""), html("strong", {}, after.slice(start, end).join("")), after.slice(end).join("")];
}

function summary(results, more) {
  const read = results.filter(({ error }) => !error);
  const counts = STATUSES.map((name) => `${read.filter(({ status }) => status === name).length} ${name.replace("-", " ")}`);
  const doubts = counted(read.flatMap(({ findings }) => findings).length, "finding");
  const failed = results.length - read.length;
  const rest = failed ? ` ${counted(failed, "sentence")} could not be checked.` : "";
  return `${doubts} in ${more ? "the first " : ""}${counted(read.length, "sentence")}: ${counts.join(", ")}.${rest}`;
}

function decoded(bytes) {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function documentView(language) {
  const [input, backdrop, status, list, guess] = ["document", "underlines", "document-status", "doubts", "guess"].map(byId);
  const earlier = [];
  let state = load("sessionStorage", "document") ?? load("localStorage", "document") ?? DOCUMENT;
  let known = { options: null, results: new Map() }; // by the digests of the sentences
  let marks = [];
  let typing = false;

  const paint = () => backdrop.replaceChildren(...underlined(input.value, marks), "\n");

  function show(next, how) {
    state = next;
    if (input.value !== state.text) input.value = state.text;
    for (const storage of ["sessionStorage", "localStorage"]) save(storage, "document", state);
    byId("undo").setAttribute("aria-disabled", !earlier.length);
    marks = [];
    paint();
    check(how);
  }

  function change(next) {
    earlier.push(state);
    typing = false;
    show({ ...state, ...next });
  }

  function select(span) {
    input.focus({ preventScroll: true });
    input.setSelectionRange(...span);
    backdrop.querySelector(`[data-at="${span[0]}"]`)?.scrollIntoView({ block: "nearest" });
  }

  // The server reads the edited text again, and refuses an edit that would break its markup.
  async function apply(button, request) {
    const record = await call("v1/edit", request);
    if (request.text !== state.text) return;
    if (record.error) return button.replaceWith(html("div", {}, html("p", {}, request.wording), problem(record)));
    const [signs, { start, end, text }] = [[...state.text], record.change];
    change({ text: signs.slice(0, start).join("") + text + signs.slice(end).join("") });
  }

  function choice({ text, checked }, old, request) {
    if (text === old) return html("p", { class: "quiet" }, "No edit was found for the other reading.");
    const click = ({ currentTarget }) => apply(currentTarget, { ...request, wording: text });
    return html("button", { class: "choice", click }, withChange(old, text), !checked && [" ", badge("warning", "not checked")]);
  }

  function card(kind, label, words, span, ...content) {
    const link = html("button", { class: "link", click: () => select(span) }, words);
    const node = html("li", { class: `card ${kind}` }, html("div", { class: "row" }, badge(kind, label), link), ...content);
    return { kind, span, node };
  }

  // `placed` gives the slice of the page's text for a slice in the result, which may be from an older text.
  function cards(result, placed, request) {
    const { status: read, text, reason, findings, unknown, error } = result;
    const span = placed(result.span);
    if (error) return [card("unread", "not checked", request.text.slice(...span), span, problem(result))];
    const doubts = findings.map((each) => {
      const choices = each.choices.map((edit) => choice(edit, text, request));
      return card("ambiguous", each.kind, each.words, placed(each.span), html("p", {}, each.question), choices);
    });
    if (!read.endsWith("read")) return doubts;
    const why = html("details", read === "unread" ? { open: "" } : {}, html("summary", {}, "Why?"), html("p", { class: "quiet" }, reason));
    return [card(read, read.replace("-", " "), text, span, why, wordOffers(unknown)), ...doubts];
  }

  // A result for each of these sentences. If they fail together, each is tried alone.
  async function lint(ask, request, only, sentences) {
    const record = await ask("lint", { ...request, only, places: true });
    if (record.status === "limit" && only.length > 1) {
      const results = [];
      for (const number of only) results.push(...(await lint(ask, request, [number], sentences)));
      return results;
    }
    for (const sentence of record.sentences ?? []) {
      if (!/unknown word/.test(sentence.reason)) continue;
      const text = sentence.text.replace(/[.?!]$/, "");
      sentence.unknown = (await ask("parse", { ...language.reading(), text, explain: false })).unknown_words;
    }
    return record.error ? only.map((number) => ({ ...record, span: sentences[number].span })) : record.sentences;
  }

  // Each request has the whole text, so the findings are those of `revgram lint`. Only new sentences are checked.
  const check = latest(list, status, async (ask) => {
    const options = { ...language.reading(), format: /\.txt$/i.test(state.name) ? "txt" : "md", guess: guess.checked ? null : false };
    const request = { ...options, text: state.text };
    const outline = await ask("outline", request);
    const [sentences, units, results] = [outline.sentences ?? [], unitsOf(request.text), []];
    const kept = JSON.stringify(options) === known.options ? sentences.map(({ digest }) => [digest, known.results.get(digest)]) : [];
    known = { options: JSON.stringify(options), results: new Map(kept.filter(([, result]) => result && !result.error)) };
    const isDue = ({ digest }) => !known.results.has(digest);
    marks = [];
    list.replaceChildren(problem(outline)); // then the findings, and then the sentences that were not read whole
    for (const [number, { span, digest }] of sentences.entries()) {
      if (isDue({ digest })) {
        paint();
        status.textContent = `Checked ${number} of ${counted(sentences.length, "sentence")}…`;
        const only = batch(sentences, number, isDue);
        (await lint(ask, request, only, sentences)).forEach((result, place) => known.results.set(sentences[only[place]].digest, result));
      }
      const result = known.results.get(digest);
      const placed = (slice) => slice.map((at) => units[at - result.span[0] + span[0]]);
      const added = cards(result, placed, { ...request, sentence: number });
      for (const { kind, node } of added) list.insertBefore(node, kind === "ambiguous" ? list.querySelector(".partly-read.card, .unread.card") : null);
      marks.push(...added);
      results.push(result);
      if (result.status !== "error") continue;
      results.push(...sentences.slice(number + 1).map(() => result)); // the others would fail alike
      break;
    }
    paint();
    status.textContent = outline.error ? "" : summary(results, outline.more);
  });

  input.addEventListener("input", () => {
    if (!typing) earlier.push(state); // a run of keys is one step for Undo
    typing = true;
    show({ ...state, text: input.value }, { typing: true });
  });
  input.addEventListener("click", () => {
    const here = marks.findLast(({ span }) => span[0] <= input.selectionStart && input.selectionStart <= span[1]);
    for (const { node } of marks) node.classList.toggle("chosen", node === here?.node);
    if (here) list.scrollTop = here.node.offsetTop;
  });
  guess.addEventListener("change", () => check());
  byId("undo").addEventListener("click", () => {
    typing = false;
    if (earlier.length) show(earlier.pop());
  });
  byId("open").addEventListener("click", () => byId("file").click());
  byId("file").addEventListener("change", async ({ target }) => {
    const [file] = target.files;
    const text = decoded(new Uint8Array(await file.arrayBuffer()));
    target.value = "";
    if (text.includes("\0")) status.textContent = `${file.name} is not plain text or Markdown. Paste its text, or give it to revgram lint.`;
    else change({ name: file.name, text: text.replace(/\r\n?/g, "\n"), crlf: text.includes("\r\n") });
  });
  byId("copy").addEventListener("click", () => {
    select([0, input.value.length]);
    document.execCommand("copy"); // the newer clipboard is closed to pages that come by plain HTTP
  });
  byId("download").addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([state.crlf ? state.text.replaceAll("\n", "\r\n") : state.text]));
    html("a", { href, download: state.name }).click();
  });
  input.value = state.text;
  paint();
  return check;
}
