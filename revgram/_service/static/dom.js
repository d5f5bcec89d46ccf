// Every node of the page is made here. Strings become text nodes, so no text is ever read as markup.

export const byId = (id) => document.getElementById(id);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat()) if (child) node.append(child);
  return node;
}

export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const badge = (kind, text = kind) => html("span", { class: `badge ${kind}` }, text);

// A text with the sign at this place marked. Places count code points, as the engine does.
export function markedAt(text, place) {
  const signs = [...text];
  return [signs.slice(0, place).join(""), html("mark", {}, signs[place] ?? " "), signs.slice(place + 1).join("")];
}

// Why a record holds no result, or not all of them. A caret becomes a mark, which stays in place if lines wrap.
export function problem(record) {
  const text = record.explanation?.lines.join("\n") ?? record.error?.message;
  if (!text) return "";
  const [, cause, excerpt, indent] = /^([^]*\n)([^\n]*)\n(\s*)\^$/.exec(text) ?? [];
  const content = cause ? [cause, ...markedAt(excerpt, indent.length)] : text;
  const passing = record.status === "limit" || ["ServiceError", "RequestError"].includes(record.error?.type);
  const again = passing && html("button", { click: () => dispatchEvent(new Event("retry")) }, "Try again");
  return html("pre", { class: record.status === "none" ? "notice" : "problem" }, content, again);
}

// How many results are shown, and of how many. `all` is the record of a longer list, of which `total` came.
export function extent(shown, noun, total, all) {
  const of = all.more || all.error ? `at least ${Math.max(total, shown + 1)}` : total;
  return `The first ${shown} of ${of} ${noun}s`;
}

export const moreButton = (click) => html("button", { class: "more", click }, "Show more");
