import { type BusConfig, eventTopic, stateTopic } from '@nidana/core';
import { createTestBus, type TestBus } from '@nidana/core/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { defineResource, type RequestHeaders, type ResourceOptions, rest, type View } from '../src';
import { type Book, startServer } from './server';

export const loggedOut = eventTopic({ name: 'auth.logged-out' });
export const changed = eventTopic({ name: 'shelf.changed' });
export const online = stateTopic({ name: 'net.online', initial: true });
export const bearer = (token: string) => ({ Authorization: `Bearer ${token}` });
export const headers = stateTopic<RequestHeaders>({
  name: 'auth.headers',
  initial: bearer('old-token'),
  sensitive: true,
});

/** A bus on virtual time that ends with the test. */
export function startBus(config: BusConfig) {
  const diagnostics: string[] = [];
  const bus = createTestBus({ onDiagnostic: ({ message }) => diagnostics.push(message), ...config });
  onTestFinished(() => bus.shutdown());
  return Object.assign(bus, { diagnostics });
}

/** Waits for an assertion to hold while real I/O goes on. Virtual time stands still. */
export function eventually(bus: TestBus, assertion: () => unknown) {
  const attempt = async () => {
    await bus.flush();
    assertion();
  };
  return vi.waitFor(attempt, { timeout: 20_000, interval: 2 });
}

/** A `fetch` that ignores its signal, as when a response has arrived just before the abort. */
export const unabortable = (url: string, init: RequestInit) => fetch(url, { ...init, signal: null });

/** A real server, a resource of its books and a bus. */
export async function startApp(
  options: Partial<ResourceOptions<Book>> = {},
  { send = fetch as typeof unabortable, ...config }: BusConfig & { send?: typeof unabortable } = {},
) {
  const server = await startServer();
  let open = 0;
  // The body is read here, so that `open` says when the last byte is in.
  const counted = async (url: string, init: RequestInit) => {
    open++;
    try {
      const response = await send(url, init);
      await response.clone().arrayBuffer();
      return response;
    } finally {
      open--;
    }
  };
  const client = rest<Book>({ url: server.url, fetch: counted });
  const books = defineResource<Book>('books', { client, retry: false, ...options });
  const bus = startBus({ ...config, services: [books.service, ...(config.services ?? [])] });

  /** Waits until no request is on its way or about to leave. */
  const quiet = async () => {
    do {
      await eventually(bus, () => expect(open).toBe(0));
      await bus.flush();
      await bus.flush();
    } while (open > 0);
  };
  const state = <Data>(view: View<Data>) => bus.getCurrentValue(view.state);
  return {
    server,
    books,
    bus,
    quiet,
    state,
    titles: (view: View<readonly Book[]>) => state(view).data.map(({ title }) => title),
    until: (assertion: () => unknown) => eventually(bus, assertion),
    /** Holds a view and waits for its data. */
    async load<Data>(view: View<Data>) {
      const release = bus.acquire(view);
      await quiet();
      return { ...view, release };
    },
    /** Waits until a held-back request has reached the server. */
    async arrival<T>({ arrived }: { arrived: Promise<T> }) {
      let request: T | undefined;
      void arrived.then((value) => (request = value));
      await eventually(bus, () => expect(request).toBeDefined());
      return request!;
    },
  };
}
