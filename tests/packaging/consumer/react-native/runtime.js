// Runs first in a context that has only the language's own globals, and adds those of React Native. `host` is the
// test's door to timers and the network.
/* global host */
class AbortSignal {
  aborted = false;
  listeners = new Set();
  addEventListener(_, listener) {
    this.listeners.add(listener);
  }
  removeEventListener(_, listener) {
    this.listeners.delete(listener);
  }
}

class AbortController {
  signal = new AbortSignal();
  abort() {
    if (this.signal.aborted) return;
    this.signal.aborted = true;
    for (const listener of [...this.signal.listeners]) listener({ type: 'abort', target: this.signal });
  }
}

async function fetch(url, { method, headers, body } = {}) {
  const response = await host.fetch(url, { method, headers, body });
  const text = await response.text();
  const { ok, status } = response;
  return {
    ok,
    status,
    url,
    headers: response.headers,
    text: async () => text,
    json: async () => JSON.parse(text),
  };
}

Object.assign(globalThis, host.globals, {
  window: globalThis,
  self: globalThis,
  navigator: { product: 'ReactNative' },
  process: { env: {} },
  AbortSignal,
  AbortController,
  fetch,
});
