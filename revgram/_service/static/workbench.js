// The choice of a grammar, and the tabs that hold the three views.

import { chartView } from "./chart.js";
import { call, setToken } from "./client.js";
import { offerCompletions } from "./completion.js";
import { byId, html } from "./dom.js";
import { grammarEditor } from "./editor.js";
import { DRAFT, SENTENCES, WORDS } from "./examples.js";
import { readingsView } from "./readings.js";
import { wordingsView } from "./wordings.js";

const [choice, sentence, meaning, words] = ["grammar", "sentence", "meaning", "words"].map(byId);
const editing = () => choice.value === "";
const tables = new Map(WORDS); // each grammar has its own added words
let shown = null;
let limits = null;
let current = "sentence";
let ownMeaning = false; // until one is typed or chosen, the meaning follows the sentence

const editor = grammarEditor(() => refresh({ typing: true }));
const language = () => ({ grammar: editing() ? editor.grammar() : choice.value, words: words.value.trim() ? words.value : null });
language.cap = (wanted) => Math.min(wanted, limits.max_results);
language.seconds = (wanted) => Math.min(wanted, limits.timeout);

const views = {
  sentence: readingsView(language, showWordings, suggestMeaning),
  meaning: wordingsView(language, showReadings),
  chart: chartView(language),
};
const names = Object.keys(views);

function refresh(how) {
  if (limits) views[current](how);
}

function select(name) {
  current = name;
  for (const other of names) {
    byId(`${other}-tab`).setAttribute("aria-selected", other === name);
    byId(`${other}-tab`).tabIndex = other === name ? 0 : -1;
    byId(`${other}-view`).hidden = other !== name;
  }
  refresh();
}

function showWordings(text) {
  [meaning.value, ownMeaning] = [text, true];
  select("meaning");
  meaning.focus();
}

// A wording may have words that were made from the names of symbols, and parsing it needs them.
function addWords(table) {
  const [heading, ...rows] = table.trim().split("\n");
  const own = words.value.trim() || heading;
  if (!rows.length || own.split("\n")[0] !== heading) return;
  const lines = new Set(own.split("\n"));
  words.value = [own, ...rows.filter((row) => !lines.has(row)), ""].join("\n");
  byId("vocabulary").open = true;
}

function showReadings(text, guessedWords) {
  if (guessedWords) addWords(guessedWords);
  sentence.value = text;
  select("sentence");
  sentence.focus();
}

function suggestMeaning(text) {
  if (ownMeaning || text === null) return;
  meaning.value = text;
  if (current !== "sentence") refresh();
}

function changeGrammar() {
  if (shown !== null) tables.set(shown, words.value);
  shown = choice.value;
  words.value = tables.get(shown) ?? "";
  byId("vocabulary").open = Boolean(words.value);
  const examples = editing() ? DRAFT.sentences : (SENTENCES.get(choice.value) ?? []);
  const links = examples.map((text) => html("button", { class: "link", click: () => showReadings(text) }, text));
  byId("examples").replaceChildren(...(links.length > 1 ? ["Try", ...links] : []));
  [sentence.value, meaning.value, ownMeaning] = [examples[0] ?? "", "", false];
  byId("editor").hidden = !editing();
  if (editing()) editor.check();
  if (current !== "sentence") views.sentence();
  refresh();
}

async function start() {
  const served = await call("v1/grammars");
  byId("trouble").hidden = !served.error || !byId("token-form").hidden;
  byId("trouble").textContent = served.error?.message ?? "";
  if (served.error) return;
  limits = served.limits;
  const options = served.grammars.map(({ name }) => html("option", { value: name }, name));
  choice.replaceChildren(...options, html("option", { value: "" }, "your own"));
  if (served.grammars.some(({ name }) => name === "english")) choice.value = "english";
  changeGrammar();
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
for (const field of [sentence, meaning, words]) field.addEventListener("input", () => refresh({ typing: true }));
meaning.addEventListener("input", () => (ownMeaning = true));
offerCompletions(language, refresh);
choice.addEventListener("change", changeGrammar);
byId("edit").addEventListener("click", () => {
  if (!limits) return;
  if (!editing()) {
    choice.value = "";
    changeGrammar();
  }
  byId("source").focus();
});
addEventListener("unauthorised", () => {
  byId("token-form").hidden = false;
  byId("token").select();
  byId("token").focus();
});
byId("token-form").addEventListener("submit", (event) => {
  event.preventDefault();
  event.target.hidden = true;
  setToken(byId("token").value.trim().replace(/[^!-~]/g, "?")); // a header holds only ASCII, as does a token
  start();
});
select("sentence");
start();
