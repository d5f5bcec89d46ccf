// The OpenAPI description as a page, on which each operation can be tried.

import { call, exchange, setToken } from "./client.js";
import { badge, byId, html } from "./dom.js";

const description = await call("openapi.json");
const resolved = (schema) => (schema.$ref ? description.components.schemas[schema.$ref.split("/").pop()] : schema);
const schemaOf = (body) => resolved(body.content["application/json"].schema);

function typeName(schema) {
  const { anyOf, oneOf, enum: values, const: value, type, items, prefixItems } = resolved(schema);
  if (anyOf ?? oneOf) return (anyOf ?? oneOf).map(typeName).join(" | ");
  if (values ?? value) return (values ?? [value]).map((each) => JSON.stringify(each)).join(" | ");
  if (prefixItems) return `[${prefixItems.map(typeName).join(", ")}]`;
  return items ? `${typeName(items)}[]` : type;
}

const withCode = (text = "") => text.split("`").map((piece, place) => (place % 2 ? html("code", {}, piece) : piece));

function table(caption, rows) {
  const cells = (row) => row.map((cell) => html("td", {}, cell));
  return html("table", { class: "fields" }, html("caption", {}, caption), rows.map((row) => html("tr", {}, cells(row))));
}

// The rows of an object's fields, each followed by those of the objects inside it.
function fieldRows(schema, path = "") {
  const { properties = {}, required = [], anyOf, oneOf, items } = resolved(schema);
  if (items) return fieldRows(items, `${path}[]`);
  if (anyOf ?? oneOf) return (anyOf ?? oneOf).flatMap((each) => fieldRows(each, path));
  return Object.entries(properties).flatMap(([name, field]) => {
    const whole = path ? `${path}.${name}` : name;
    const label = html(required.includes(name) ? "strong" : "span", {}, html("code", {}, whole));
    return [[label, typeName(field), withCode(field.description)], ...fieldRows(field, whole)];
  });
}

const fields = (caption, schema) => table(`${caption} (bold: required)`, fieldRows(schema));

function operation(path, method, { summary, requestBody, responses }) {
  const request = requestBody && schemaOf(requestBody);
  const attributes = { rows: 3, "aria-label": `Body for ${path}`, spellcheck: "false" };
  const body = request && html("textarea", attributes, JSON.stringify(request.examples[0]));
  const answer = html("pre", { class: "outline", role: "status" });
  async function send() {
    try {
      const [status, record] = await exchange(path.slice(1), body && JSON.parse(body.value));
      answer.textContent = `${status ? `HTTP ${status}\n` : ""}${JSON.stringify(record, null, 2)}`;
    } catch (error) {
      answer.textContent = error.message;
    }
  }
  const failures = Object.entries(responses).filter(([status]) => status !== "200");
  return html(
    "details",
    { class: "card" },
    html("summary", {}, badge("predict", method.toUpperCase()), " ", html("code", {}, path), " ", summary),
    body,
    html("p", {}, html("button", { click: send }, "Send")),
    answer,
    request && fields("Request", request),
    fields("Response", schemaOf(responses[200])),
    failures.length > 0 && table("Failures", failures.map(([status, failure]) => [status, failure.description])),
    failures.length > 0 && fields("Response to a failure", schemaOf(failures[0][1])),
  );
}

const token = html("input", { type: "password", change: () => setToken(token.value) });
byId("operations").append(
  html("p", {}, description.info.summary),
  description.components.securitySchemes ? html("p", {}, html("label", {}, "Token ", token)) : "",
  ...Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, details]) => operation(path, method, details)),
  ),
);
