// The view of a document. Its findings are underlined on a backdrop that lies under the text area.

import { latest } from "./client.js";
import { badge, byId, counted, html, problem } from "./dom.js";
import { DOCUMENT } from "./examples.js";
import { load, save } from "./store.js";
import { wordOffers } from "./words.js";

const STATUSES = ["clear", "ambiguous", "partly-read", "unread"];
const LONG_PASSAGE = 800; // characters, after which a list or a run of lines is cut too

// Each passage is a request of its own. So none runs into the server's time limit, and an edit rechecks only one.
function passages(text) {
  const found = [""];
  let [fenced, silenced, last] = [false, false, "x"];
  for (const line of text.split(/(?<=\n)/)) {
    const long = found.at(-1).length > LONG_PASSAGE && (/[.?!]\s*$/.test(last) || /^([-*+]|\d+\.) /.test(line));
    if (!fenced && !silenced && /^\S/.test(line) && (long || !last.trim())) found.push("");
    found[found.length - 1] += last = line;
    if (/^\s*(```|~~~)/.test(line)) fenced = !fenced;
    if (/revgram: *(on|off)\b/.test(line)) silenced = /revgram: *off\b/.test(line);
  }
  return found;
}

// The engine counts code points in a passage, and the page counts UTF-16 units in the document.
function located(sentence, passage, base) {
  const signs = [...passage];
  const offset = (place) => base + signs.slice(0, place).join("").length;
  const at = (line, column) => offset(passage.split("\n").slice(0, line - 1).reduce((sum, text) => sum + [...text].length + 1, column - 1));
  const findings = sentence.findings.map((finding) => ({
    ...finding,
    span: [at(finding.line, finding.column), at(finding.end_line, finding.end_column)],
    choices: finding.choices.map((choice) => ({ ...choice, span: choice.change.slice(0, 2).map(offset) })),
  }));
  return { ...sentence, findings, span: sentence.span.map(offset) };
}

function underlined(text, marks) {
  const cuts = [...new Set([0, text.length, ...marks.flatMap(({ span }) => span)])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, place) => {
    const kinds = marks.filter(({ span }) => span[0] < end && end <= span[1]).map(({ kind }) => kind);
    const piece = text.slice(cuts[place], end);
    return kinds.length ? html("span", { class: kinds.join(" ") }, piece) : piece;
  });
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
  let answers = new Map();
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
    input.focus();
    input.setSelectionRange(...span);
  }

  function choice({ text, checked, span: [start, end], change: [, , words] }) {
    const apply = () => change({ text: state.text.slice(0, start) + words + state.text.slice(end) });
    if (start === end && !words) return html("p", { class: "quiet" }, "No edit was found for the other reading.");
    return html("button", { class: "choice", click: apply }, text, !checked && [" ", badge("warning", "not checked")]);
  }

  function card(kind, label, words, span, ...content) {
    const link = html("button", { class: "link", click: () => select(span) }, words);
    const node = html("li", { class: "card" }, html("div", { class: "row" }, badge(kind, label), link), ...content);
    return { kind, span, node };
  }

  function cards({ status: read, text, span, reason, findings, unknown }) {
    const doubts = findings.map((each) =>
      card("ambiguous", each.kind, each.words, each.span, html("p", {}, each.question), each.choices.map(choice)),
    );
    if (!read.endsWith("read")) return doubts;
    return [card(read, read.replace("-", " "), text, span, html("p", { class: "quiet" }, reason), wordOffers(unknown)), ...doubts];
  }

  async function lint(ask, body) {
    const record = await ask("lint", body);
    for (const sentence of record.sentences ?? []) {
      if (!/unknown word/.test(sentence.reason)) continue;
      const text = sentence.text.replace(/[.?!]$/, "");
      sentence.unknown = (await ask("parse", { ...language.reading(), text, explain: false })).unknown_words;
    }
    return record;
  }

  const check = latest(list, status, async (ask) => {
    const format = /\.txt$/i.test(state.name) ? "txt" : "md";
    const options = { ...language.reading(), format, places: true, guess: guess.checked ? null : false };
    const [parts, sentences, used] = [passages(state.text), [], new Map()];
    let [base, failed] = [0, 0];
    marks = [];
    for (const [place, text] of parts.entries()) {
      const key = JSON.stringify([options, text]);
      const record = answers.get(key) ?? (text.trim() ? await lint(ask, { ...options, text }) : { sentences: [] });
      if (!record.error) for (const kept of [answers, used]) kept.set(key, record);
      const found = (record.sentences ?? []).map((sentence) => located(sentence, text, base));
      const span = [base, (base += text.length)];
      const added = record.error ? [card("unread", "not checked", text.slice(0, 60), span, problem(record))] : found.flatMap(cards);
      list[place ? "append" : "replaceChildren"](...added.map(({ node }) => node));
      marks.push(...added);
      sentences.push(...found);
      status.textContent = `Checked ${place + 1} of ${parts.length} passages…`;
      if (added.length || !place) paint();
      failed += Boolean(record.error);
      if (record.status === "error") {
        failed += parts.length - place - 1; // the others would fail alike
        break;
      }
    }
    answers = used;
    const counts = STATUSES.map((name) => `${sentences.filter((each) => each.status === name).length} ${name.replace("-", " ")}`);
    const doubts = counted(sentences.flatMap(({ findings }) => findings).length, "finding");
    const rest = failed ? ` ${counted(failed, "passage")} could not be checked.` : "";
    status.textContent = `${sentences.length || !failed ? `${doubts} in ${counted(sentences.length, "sentence")}: ${counts.join(", ")}.` : ""}${rest}`;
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
