// Requests to the service.

const PAUSE = 150; // milliseconds after a key, in which another may follow
const TOKEN = "revgram token";

// A header holds only ASCII, as does a token.
export const setToken = (token) => sessionStorage.setItem(TOKEN, token.trim().replace(/[^!-~]/g, "?"));
export const hasToken = () => Boolean(sessionStorage.getItem(TOKEN));

// The HTTP status and the record of a request, which is a POST if it has a body. A failure is a record too.
export async function exchange(path, body, signal) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  try {
    const response = await fetch(path, { method: body ? "POST" : "GET", body: JSON.stringify(body), headers, signal });
    if (response.status === 401) dispatchEvent(new Event("unauthorised"));
    return [response.status, await response.json()];
  } catch {
    signal?.throwIfAborted();
    return [null, { status: "error", error: { type: "ServiceError", message: "The server does not answer." } }];
  }
}

export const call = async (path, body, signal) => (await exchange(path, body, signal))[1];

// A function that starts `task` anew and drops its last run, so that a late answer never hides a newer one.
// The task is given `ask(verb, body)`, and `view` is marked busy meanwhile. What it showed fades, until it is replaced.
export function latest(view, status, task) {
  let running = new AbortController();
  return async ({ typing = false } = {}) => {
    running.abort();
    const { signal } = (running = new AbortController());
    view.setAttribute("aria-busy", "true");
    for (const old of view.children) old.inert = true;
    if (status) status.textContent = "Working…";
    try {
      if (typing) await new Promise((resume) => setTimeout(resume, PAUSE));
      signal.throwIfAborted();
      await task(async (verb, body) => {
        const record = await call(`v1/${verb}`, body, signal);
        signal.throwIfAborted();
        return record;
      });
      view.setAttribute("aria-busy", "false");
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  };
}
