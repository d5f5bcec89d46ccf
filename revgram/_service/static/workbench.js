// The choice of a grammar, the tabs that hold the views, and what has been typed for each grammar.

import { chartView } from "./chart.js";
import { call, hasToken, setToken } from "./client.js";
import { offerCompletions } from "./completion.js";
import { documentView } from "./document.js";
import { byId, html, problem } from "./dom.js";
import { grammarEditor } from "./editor.js";
import { DRAFT, SENTENCES, WORDS } from "./examples.js";
import { readingsView } from "./readings.js";
import { load, readAddress, save, writeAddress } from "./store.js";
import { wordingsView } from "./wordings.js";
import { besides, merged, wordsOf } from "./words.js";

const [choice, sentence, meaning, words] = ["grammar", "sentence", "meaning", "words"].map(byId);
const editing = () => choice.value === "";
const examplesOf = (grammar) => (grammar === "" ? DRAFT.sentences : (SENTENCES.get(grammar) ?? []));
const drafts = new Map(load("sessionStorage", "drafts"));
// What is typed for the chosen grammar. Until the user has an `own` meaning, it follows the sentence.
// `origin` is the sentence that the meaning came from, and `made` has the words made from the names of symbols.
let draft = null;
let limits = null;
let current = "document";

// Made words serve only for reading. In saying, they would take spellings away from the next formula's symbols.
const language = () => ({ grammar: editing() ? editor.grammar() : choice.value, words: words.value.trim() ? words.value : null });
language.reading = () => ({ ...language(), more_words: besides(draft.made, words.value) });
language.cap = (wanted) => Math.min(wanted, limits.max_results);
language.seconds = (wanted) => Math.min(wanted, limits.timeout);

const editor = grammarEditor(language, () => refresh({ typing: true }));
const views = {
  document: documentView(language),
  sentence: readingsView(language, showWordings, suggestMeaning),
  meaning: wordingsView(language, showReadings, keepMadeWords),
  chart: chartView(language),
};
const names = Object.keys(views);

function keep(step = false) {
  Object.assign(draft, { sentence: sentence.value, meaning: meaning.value, words: words.value });
  save("sessionStorage", "drafts", [...drafts]);
  const shared = { sentence: draft.sentence, meaning: draft.own && draft.meaning, words: draft.words, made: draft.made };
  writeAddress({ grammar: choice.value, pane: current, ...shared }, step);
  byId("origin").textContent = draft.origin && draft.meaning ? `This is a reading of “${draft.origin}”` : "";
  const made = wordsOf(besides(draft.made, draft.words) ?? "");
  byId("made").textContent = made.length ? `Words made from formulas: ${made.join(", ")}` : "";
}

function refresh(how) {
  if (!draft) return;
  keep(how?.step);
  if (!draft.own && ["meaning", "chart"].includes(current)) views.sentence(how);
  views[current](how);
}

function select(name, step = name !== current) {
  current = name;
  for (const other of names) {
    byId(`${other}-tab`).setAttribute("aria-selected", other === name);
    byId(`${other}-tab`).tabIndex = other === name ? 0 : -1;
    byId(`${other}-view`).hidden = other !== name;
  }
  refresh({ step });
}

function showWordings(text, origin = sentence.value) {
  [meaning.value, draft.own, draft.origin] = [text, true, origin];
  select("meaning");
  meaning.focus();
}

function showReadings(text) {
  sentence.value = text;
  select("sentence");
  sentence.focus();
}

async function showMeaningOf(text) {
  draft.made = merged(draft.made, WORDS.get(choice.value) ?? "");
  const record = await call("v1/parse", { ...language.reading(), text, max_results: 1 });
  if (record.readings?.[0]?.meaning) showWordings(record.readings[0].meaning, text);
  else byId("wordings").replaceChildren(problem(record));
}

function keepMadeWords(table) {
  draft.made = merged(draft.made, table);
  keep();
}

function suggestMeaning(text, origin) {
  if (draft.own) return;
  const changed = meaning.value !== text;
  [meaning.value, draft.origin] = [text, origin];
  keep();
  if (changed && ["meaning", "chart"].includes(current)) views[current]();
}

// Each grammar keeps its own text. One that has none of the user's yet takes over what was typed for the last.
function useGrammar(name, given = {}) {
  const examples = examplesOf(name);
  const isTyped = (text) => text && ![...SENTENCES.values(), DRAFT.sentences].flat().includes(text);
  const last = draft;
  draft = drafts.get(name) ?? { sentence: examples[0] ?? "", meaning: "", words: "", made: WORDS.get(name) ?? "" };
  if (isTyped(last?.sentence) && !isTyped(draft.sentence)) draft.sentence = last.sentence;
  if (last?.own && !last.origin && !draft.own) Object.assign(draft, { meaning: last.meaning, own: true, origin: null });
  for (const field of ["sentence", "meaning", "words", "made"]) draft[field] = given[field] ?? draft[field];
  if (given.sentence || given.meaning) [draft.own, draft.origin] = [Boolean(given.meaning), null];
  drafts.set(name, draft);
  [choice.value, sentence.value, meaning.value, words.value] = [name, draft.sentence, draft.meaning, draft.words];
  byId("vocabulary").open = Boolean(words.value);
  const links = (show) => examples.map((text) => html("button", { class: "link", click: () => show(text) }, text));
  byId("examples").replaceChildren(...(examples.length ? ["Try", ...links(showReadings)] : []));
  byId("meaning-examples").replaceChildren(...(examples.length ? ["Try the meaning of", ...links(showMeaningOf)] : []));
  byId("editor").hidden = !editing();
  if (editing()) editor.check();
}

function followAddress() {
  if (!limits) return;
  const given = readAddress();
  const served = [...choice.options].map(({ value }) => value);
  const known = served.includes(given.grammar);
  if (given.grammar && !known) trouble(`This server has no grammar “${given.grammar}”.`);
  useGrammar(known ? given.grammar : served.includes("english") ? "english" : served[0], given);
  select(names.includes(given.pane) ? given.pane : names[0], false);
}

function trouble(message) {
  byId("trouble").hidden = !message;
  byId("trouble").textContent = message ?? "";
}

async function start() {
  const served = await call("v1/grammars");
  trouble(byId("token-form").hidden ? served.error?.message : hasToken() && "That token is wrong.");
  if (served.error) return;
  limits = served.limits;
  const options = served.grammars.map(({ name }) => html("option", { value: name }, name));
  choice.replaceChildren(...options, html("option", { value: "" }, "your own"));
  followAddress();
}

names.forEach((name, place) => {
  const tab = byId(`${name}-tab`);
  tab.addEventListener("click", () => select(name));
  tab.addEventListener("keydown", (event) => {
    const to = { ArrowLeft: place - 1, ArrowRight: (place + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    select(names.at(to));
    byId(`${current}-tab`).focus();
  });
});
meaning.addEventListener("input", () => draft && Object.assign(draft, { own: true, origin: null }));
for (const field of [sentence, meaning, words]) field.addEventListener("input", () => refresh({ typing: true }));
words.addEventListener("input", () => draft && editing() && editor.check({ typing: true }));
offerCompletions(language);
choice.addEventListener("change", () => {
  useGrammar(choice.value);
  refresh({ step: true });
});
byId("edit").addEventListener("click", () => {
  if (!limits) return;
  if (!editing()) {
    useGrammar("");
    select(current === "document" ? "sentence" : current, true);
  }
  byId("source").focus();
});
addEventListener("popstate", followAddress);
addEventListener("retry", () => refresh());
addEventListener("unsaved", () => trouble("The browser cannot keep your work, so a reload would lose it."));
addEventListener("unauthorised", () => {
  byId("token-form").hidden = false;
  byId("token").select();
  byId("token").focus();
});
byId("token-form").addEventListener("submit", (event) => {
  event.preventDefault();
  event.target.hidden = true;
  setToken(byId("token").value);
  start();
});
select(current);
start();
