import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createContext, runInContext } from 'node:vm';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { folderInApp } from './scratch';

// A simulation: the built packages run on V8 with React Native's globals and no others. No device is involved.
const folder = folderInApp('react-native');
const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });

const [books, events, errors] = [[], [], []];
const server = createServer(async (request, response) => {
  const body = await text(request);
  const answer = (status, json) =>
    response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(json));
  if (request.url === '/down') return answer(503, {});
  if (request.url === '/events') events.push(...JSON.parse(body));
  if (request.url !== '/books') return answer(200, {});
  if (request.method === 'GET') return answer(200, books);
  books.push({ ...JSON.parse(body), id: books.length + 1 });
  answer(201, books.at(-1));
});

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close());
afterEach(() => expect(errors.splice(0)).toEqual([]));

describe.each(['development', 'production'])("with React Native's globals, in %s", (mode) => {
  let code;

  beforeAll(async () => {
    const { outputFiles } = await createRequire(join(folder, 'app.js'))('esbuild').build({
      entryPoints: [join(folder, 'app.js')],
      bundle: true,
      write: false,
      globalName: 'app',
      conditions: ['react-native'],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    });
    code = outputFiles[0].text;
  });

  beforeAll(() => void books.splice(0, Infinity, { id: 1, title: 'Emma' }));

  /** Starts the app in a new context, as after a launch, with the one service that has this name. */
  function launch(service, stored = new Map()) {
    const timers = { setTimeout, clearTimeout, setInterval, clearInterval, queueMicrotask };
    const globals = { ...timers, console, performance, URL, URLSearchParams, Headers, TextEncoder };
    const context = createContext({ host: { globals, fetch } });
    runInContext(`{${readFileSync(join(folder, 'runtime.js'), 'utf8')}}`, context);
    runInContext(code, context);

    // Values that are made in the context, because a promise or an object of another one is of another class.
    const own = (value) => runInContext('JSON.parse', context)(JSON.stringify(value));
    const later = runInContext('async (work) => work()', context);
    const storage = {
      getItem: (key) => later(() => stored.get(key) ?? null),
      setItem: (key, value) => later(() => void stored.set(key, value)),
      removeItem: (key) => later(() => void stored.delete(key)),
    };
    const origin = `http://127.0.0.1:${server.address().port}`;
    const app = context.app.startApp(origin, storage, (error) => errors.push(error));
    onTestFinished(() => app.bus.shutdown());
    app.bus.activate(app.services[service]);
    return { ...app, own, read: (topic) => app.bus.getCurrentValue(topic) };
  }

  it('a store action runs, and a newer call ends the older', async () => {
    const { bus, notes, read } = launch('store');
    bus.publish(notes.actions.load, 'older');
    bus.publish(notes.actions.load, 'newer');
    await eventually(() => expect(read(notes.state).texts).toEqual(['newer']));
    await eventually(() => expect(read(notes.status.load).pending).toBe(false));
  });

  it('a resource reads and writes', async () => {
    const { bus, books: resource, own, read } = launch('resource');
    const view = resource.list();
    bus.activate(view);
    await eventually(() => expect(read(view.state).data).toEqual([{ id: 1, title: 'Emma' }]));

    bus.publish(resource.create, own({ title: 'Kim' }));
    await eventually(() => expect(read(view.state).data.at(-1)).toEqual({ id: 2, title: 'Kim' }));
    expect(books).toHaveLength(2);
  });

  it('an outbox delivers, with ids that differ from launch to launch', async () => {
    events.length = 0;
    for (const payload of ['first', 'second']) {
      const { bus, tracked, analytics, read } = launch('outbox');
      bus.publish(tracked, payload);
      await eventually(() => expect(events.at(-1)?.payload).toBe(payload));
      await eventually(() => expect(read(analytics.pending)).toBe(0));
    }
    expect(new Set(events.map(({ id }) => id)).size).toBe(2);
  });

  it('persist brings a value back at the next launch', async () => {
    const stored = new Map();
    const first = launch('persist', stored);
    await new Promise((resolve) => setTimeout(resolve));
    first.bus.publish(first.chosen, 'dark');
    await eventually(() => expect([...stored.values()].join()).toContain('dark'));

    const { theme, read } = launch('persist', stored);
    await eventually(() => expect(read(theme)).toBe('dark'));
  });

  it.each(['broadcast', 'syncTabs'])('%s has no tabs to tell, and is in nobody’s way', async (service) => {
    const { bus, loggedOut, chosen, theme, read } = launch(service);
    const heard = vi.fn();
    bus.subscribe(loggedOut, heard);
    bus.publish(loggedOut);
    bus.publish(chosen, 'dark');
    await new Promise((resolve) => setTimeout(resolve));
    expect(heard).toHaveBeenCalledOnce();
    expect(read(theme)).toBe('dark');
  });

  it('connectivity follows its probe', async () => {
    const { online, read } = launch('connectivity');
    expect(read(online)).toBe(true);
    await eventually(() => expect(read(online)).toBe(false));
  });
});
