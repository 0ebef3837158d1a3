// What the page's scripts share.

export const byId = (id) => document.getElementById(id);

// A new element. Strings among its children become text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Ask the command that serves the page. Its address starts with the token, so ours is relative.
export async function ask(action, body = {}, keepalive = false) {
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    keepalive,
  };
  const response = await fetch(action, request).catch(() => {
    throw new Error("The command has ended. Run carbonbook add --review again.");
  });
  if (response.ok) return response.json();
  throw new Error(response.status === 422 ? (await response.json()).error : response.statusText);
}

// Work is done in the order in which it was asked for, so that no edit overtakes another.
let queue = Promise.resolve();
let waiting = 0;

export function inTurn(work) {
  waiting += 1;
  document.body.ariaBusy = "true";
  queue = queue
    .then(work)
    .catch((error) => Object.assign(byId("error"), { textContent: error.message, hidden: false }))
    .finally(() => (document.body.ariaBusy = String(--waiting > 0)));
}
