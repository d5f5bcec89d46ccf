// What the workbench opens on, for each bundled grammar and for the editor.

export const SENTENCES = new Map([
  ["english", ["The girl saw the man with the telescope.", "Every student read a book.", "Old men and women sleep."]],
  ["german", ["Die Männer haben die Frau mit dem Fernglas gesehen", "Der Mann hat Peter zur Bank gebracht"]],
  ["logic", ["Every dog chases a cat."]],
  ["scan", ["jump opposite right"]],
  ["scrambling", ["weil die Frau das Kind sieht", "weil den Ball dem Hund der Mann gibt"]],
  ["slog", ["Paula baked a pretzel ."]],
]);

export const DOCUMENT = {
  name: "document.md",
  text: `# Cleaning up

Delete the **old** files and folders. The operator closes the valve.

Every node does not reply.
`,
};

// The words of the examples, as if they had been made from a formula.
export const WORDS = new Map([
  ["logic", "word,class,meaning,forms\ndog,noun,Dog,\ncat,noun,Cat,\nchase,transitive verb,Chases,\n"],
]);

export const DRAFT = {
  sentences: ["owls see mice in barns"],
  grammar: {
    format: "rg",
    text: `# Edit this, and the readings follow.
S[sem=?m] -> NP[sem=?s] VP[subj=?s, sem=?m]
S[sem=in(?m, ?p)] -> PP[sem=?p] "," S[sem=?m]

VP[subj=?s, sem=see(?s, ?o)] -> "see" NP[sem=?o]
VP[subj=?s, sem=in(?m, ?p)] ->
    VP[subj=?s, sem=?m] PP[sem=?p]

PP[sem=?p] -> "in" NP[sem=?p]
NP[sem=in(?n, ?p)] -> NP[sem=?n] PP[sem=?p]
    | NP[sem=?n] "that" "live" "in" NP[sem=?p]
NP[sem=owls] -> "owls"
NP[sem=mice] -> "mice"
NP[sem=barns] -> "barns"
`,
  },
};
