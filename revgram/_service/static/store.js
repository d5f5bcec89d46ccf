// What the user has typed, kept over a reload, and the address that shares it.

// Storage may be full or switched off. The page then works on without it.
export function load(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(`revgram ${key}`));
  } catch {
    return null;
  }
}

export function save(storage, key, value) {
  try {
    window[storage].setItem(`revgram ${key}`, JSON.stringify(value));
  } catch {
    dispatchEvent(new Event("unsaved"));
  }
}

// An address that this tab wrote gives only the grammar and the pane, since the tab has newer text than it.
export function readAddress() {
  const fields = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return history.state?.own && load("sessionStorage", "drafts") ? { grammar: fields.grammar, pane: fields.pane } : fields;
}

// A `step` is one that Back undoes.
export function writeAddress(fields, step) {
  const given = Object.entries(fields).filter(([name, value]) => value || name === "grammar");
  try {
    history[step ? "pushState" : "replaceState"]({ own: true }, "", `#${new URLSearchParams(given)}`);
  } catch {
    // Some browsers refuse changes that come too fast. The next one makes up for it.
  }
}
