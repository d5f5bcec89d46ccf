// Requests to the service.

const PAUSE = 150; // milliseconds after a key, in which another may follow
const TOKEN = "revgram token";

export const setToken = (token) => sessionStorage.setItem(TOKEN, token);

// The record of a request, which is a POST if it has a body. A failure is a record too.
export async function call(path, body, signal) {
  const token = sessionStorage.getItem(TOKEN);
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  try {
    const response = await fetch(path, { method: body ? "POST" : "GET", body: JSON.stringify(body), headers, signal });
    if (response.status === 401) dispatchEvent(new Event("unauthorised"));
    return await response.json();
  } catch {
    signal?.throwIfAborted();
    return { status: "error", error: { type: "ServiceError", message: "The server does not answer." } };
  }
}

// A function that starts `task` anew and drops its last run, so that a late answer never hides a newer one.
// The task is given `ask(verb, body)`, and `view` is marked busy meanwhile.
export function latest(view, task) {
  let running = new AbortController();
  return async ({ typing = false } = {}) => {
    running.abort();
    const { signal } = (running = new AbortController());
    view.setAttribute("aria-busy", "true");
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
