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

// Why a record holds no result, or not all of them.
export function problem(record) {
  const text = record.explanation?.lines.join("\n") ?? record.error?.message;
  return text ? html("pre", { class: record.status === "none" ? "notice" : "problem" }, text) : "";
}
