import { bridge } from '@nidana/bridge';
import {
  createBus,
  eventTopic,
  type FlowContext,
  mergeMap,
  request,
  requestTopic,
  service,
  settled,
  stateTopic,
  topology,
} from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { defineQuery, defineResource, json, rest } from '@nidana/resource';
import { outbox } from '@nidana/services';
import { defineStore } from '@nidana/store';
import { SpanKind } from '@opentelemetry/api';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { headerOf, idOf, serve, traced, traceOf } from '../test/rig';
import { traceBus, tracedFetch, traceHeaders } from '.';

const clicked = eventTopic<number>({ name: 'ui.clicked' });
const saved = eventTopic<number>({ name: 'ui.saved' });

/** A traced bus, and the message of one of its handlers. */
function inHandler(origins: string[]) {
  let flow!: FlowContext;
  const keeper = service(
    'keeper',
    { reads: [clicked] },
    ({ on }) => void on(clicked, (_, message) => void (flow = message)),
  );
  const rig = traced({ services: [keeper] }, { origins });
  rig.bus.publish(clicked, 1);
  return { ...rig, flow };
}

/** Lets timers and real requests run until a condition holds. */
const until = (bus: ReturnType<typeof createTestBus>, condition: () => unknown) =>
  vi.waitUntil(() => bus.advanceTimeBy(100).then(condition), { interval: 5, timeout: 10_000 });

describe('a request after an await has the traceparent of its own flow', () => {
  it('in an effect', async () => {
    const api = await serve();
    const load = async (n: number, context: FlowContext) => {
      await new Promise((resolve) => setTimeout(resolve, n));
      return (await tracedFetch(context, `${api.url}/${n}?q=private`)).status;
    };
    const work = topology('work', ({ read, write }) => write(saved, read(clicked).pipe(mergeMap(load))));
    const { bus, all, pathTo, exported } = traced({ topologies: [work] }, { origins: [api.url] });
    bus.publish(clicked, 20);
    bus.publish(clicked, 0);
    await settled(bus);
    const sent = ['/20', '/0'].map(
      (path) => api.requests.find((each) => each.path === path)!.headers.traceparent,
    );
    const spans = sent.map((header) => all('GET').find((span) => headerOf(span) === header)!);
    expect(spans.map(traceOf)).toEqual(all('send ui.clicked').map(traceOf));
    expect(pathTo(spans[0])).toEqual(['send ui.clicked', 'mergeMap(load) work', 'GET']);
    expect(spans[0]).toMatchObject({
      kind: SpanKind.CLIENT,
      attributes: { 'http.response.status_code': 200 },
    });
    expect(exported()).not.toContain('private');
  });

  it("in a resource's read and write, and in json() of a custom write and of a query", async () => {
    const api = await serve(
      ({ method }, response) => void response.end(method === 'GET' ? '[]' : '{"id":1}'),
    );
    const teas = defineResource<{ id: number }>()('teas', {
      client: rest({ url: `${api.url}/teas` }),
      writes: (write) => ({
        like: write({
          send: async (id, _, context) => json(context, `${api.url}/like/${id}`, { method: 'PUT' }),
        }),
      }),
    });
    const tags = defineQuery('tags', {
      fetch: async (_: undefined, context) => json(context, `${api.url}/tags`),
    });
    const { bus, all, spans, pathTo, started } = traced(
      { services: [teas.service, tags.service] },
      { origins: [api.url] },
    );
    bus.activate(tags.view());
    bus.publish(teas.create, {});
    await until(bus, () => all('call teas').length === 1);
    bus.publish(teas.writes.like, { id: 1 });
    await until(bus, () => all('call teas').length === 2 && all('call tags').length === 1);
    const pathOf = (path: string) =>
      pathTo(
        spans.find(
          (span) => headerOf(span) === api.requests.find((each) => each.path === path)!.headers.traceparent,
        ),
      );
    expect(pathOf('/teas')).toEqual(['send teas.create', 'process teas.create', 'call teas', 'POST']);
    expect(pathOf('/like/1').slice(-2)).toEqual(['call teas', 'PUT']);
    expect(pathOf('/tags').slice(-2)).toEqual(['call tags', 'GET']);
    expect(spans).toHaveLength(started.length);
  });

  it("in an app's own client, which also learns the flow's id, with an error on each failed try", async () => {
    const flows: unknown[] = [];
    const list = async (_: unknown, context: FlowContext) => {
      flows.push(context.correlationId);
      throw new TypeError('fetch failed');
    };
    const teas = defineResource<{ id: number }>('teas', { client: { list }, retry: { count: 1, delay: 10 } });
    const { bus, all, spans } = traced({ services: [teas.service] });
    bus.activate(teas.list());
    await until(bus, () => bus.errors.length);
    expect(
      all('call teas').map(({ attributes }) => [
        attributes['messaging.message.conversation_id'],
        attributes['error.type'],
      ]),
    ).toEqual(flows.map((flow) => [flow, 'TypeError']));
    expect(flows[0]).toBe(bus.errors[0]!.correlationId);
    expect(spans.filter(({ name }) => name.startsWith('fault'))).toEqual([]);
  });

  it("in a store's action", async () => {
    const api = await serve();
    const todos = defineStore('todos', {
      state: () => ({}),
      actions: { load: async (context) => (await tracedFetch(context, api.url)).status },
    });
    const { bus, one, pathTo } = traced({ services: [todos.service] }, { origins: [api.url] });
    expect(await request(bus, todos.actions.load)).toBe(200);
    expect(api.requests[0]!.headers.traceparent).toBe(headerOf(one('GET')));
    expect(pathTo(one('GET'))).toEqual(['request todos.actions.load', 'process todos.actions.load', 'GET']);
  });

  it("in an outbox's send, where a batch of several flows links to each", async () => {
    const api = await serve();
    const online = stateTopic({ name: 'net.online', initial: true });
    const events = outbox('events', {
      topics: [clicked],
      online,
      send: (_, context) => tracedFetch(context, api.url, { method: 'POST' }),
    });
    const { bus, all } = traced({ services: [events] }, { origins: [api.url] });
    bus.publish(clicked, 1);
    await until(bus, () => all('call outbox:events').length === 1);
    bus.publish(clicked, 2);
    bus.publish(clicked, 3);
    await until(bus, () => all('call outbox:events').length === 2);
    const [alone, ...batched] = all('send ui.clicked');
    expect(api.requests.map(({ headers }) => headers.traceparent)).toEqual(all('POST').map(headerOf));
    expect(traceOf(all('POST')[0]!)).toBe(traceOf(alone!));
    expect(all('call outbox:events')[1]!.links.map(({ context }) => context.spanId)).toEqual(
      batched.map(idOf),
    );
  });
});

describe("only the app's own origins get the header", () => {
  it('among those that are listed, and the page', () => {
    vi.stubGlobal('location', new URL('https://shop.example/cart'));
    onTestFinished(() => void vi.unstubAllGlobals());
    const { flow } = inHandler(['https://api.example/']);
    const gets = (url: string | URL) => 'traceparent' in traceHeaders(flow, url);
    expect(
      ['/api', 'orders', 'https://shop.example:443/', new URL('https://api.example/v1')].filter(
        (url) => !gets(url),
      ),
    ).toEqual([]);
    const others = [
      '//ads.example/',
      '/\\ads.example',
      'https://api.example.ads.example',
      'https://api.example@ads.example',
      'http://api.example',
      'https://api.example:8443',
      'blob:https://shop.example/1',
      'http://',
    ];
    expect(others.filter(gets)).toEqual([]);
    vi.stubGlobal('document', { baseURI: 'https://cdn.example/' });
    expect(gets('/api')).toBe(false);
  });

  it('and a server has none by default', async () => {
    const api = await serve((_, response) => void response.writeHead(503).end());
    const { flow, one } = inHandler([]);
    await tracedFetch(flow, api.url);
    expect(api.requests[0]!.headers.traceparent).toBeUndefined();
    expect(one('GET').attributes['error.type']).toBe('503');
    expect(traceHeaders(flow, '/api')).toEqual({});
  });

  it.each([
    [307, 'POST', 'tea'],
    [303, 'GET', ''],
    [302, 'GET', ''],
  ])('also after a %i, which is followed as fetch would', async (status, method, body) => {
    const [api, other] = [await serve(), await serve()];
    const { flow } = inHandler([api.url]);
    const away = `/redirect/${status}?to=${other.url}/end`;
    const init = { method: 'POST', body: 'tea', headers: { authorization: 'mine', 'x-app': 'shop' } };
    const response = await tracedFetch(
      flow,
      new Request(`${api.url}/redirect/308?to=${encodeURIComponent(away)}`, init),
    );
    expect(response).toMatchObject({ ok: true, redirected: true, url: `${other.url}/end` });
    expect(api.requests).toMatchObject(
      Array(2).fill({ ...init, headers: { ...init.headers, traceparent: expect.any(String) } }),
    );
    expect(other.requests).toMatchObject([{ method, body, headers: { 'x-app': 'shop' } }]);
    expect(Object.keys(other.requests[0]!.headers).join()).not.toMatch(/traceparent|authorization/);
  });

  it("and the caller's own choices stay", async () => {
    const api = await serve();
    const { flow, stop } = inHandler([api.url]);
    expect((await tracedFetch(flow, `${api.url}/redirect/302?to=/`, { redirect: 'manual' })).status).toBe(
      302,
    );
    await tracedFetch(flow, api.url, { headers: [['Traceparent', 'mine']] });
    await tracedFetch(flow, api.url, new Request(api.url, { method: 'DELETE' }));
    stop();
    await tracedFetch(flow, api.url);
    await tracedFetch({}, api.url);
    expect(api.requests.map(({ method, headers }) => `${method} ${headers.traceparent?.length}`)).toEqual([
      'GET 55',
      'GET 4',
      'DELETE 55',
      'GET undefined',
      'GET undefined',
    ]);
  });

  it('and endless redirects fail', async () => {
    const api = await serve();
    const { flow, one } = inHandler([api.url]);
    await expect(tracedFetch(flow, `${api.url}/redirect/302`)).rejects.toThrow(TypeError);
    expect(one('GET').attributes['error.type']).toBe('TypeError');
  });
});

it('says what to pass when the flow is left out', async () => {
  await expect(tracedFetch('/api' as never, {} as never)).rejects.toThrow(/as its first argument/);
});

it.each([true, false])(
  'continues a trace across a bridge and back (the far side is traced: %s)',
  async (isTraced) => {
    const search = requestTopic<number, number>({ name: 'ui.search' });
    const { port1, port2 } = new MessageChannel();
    const far = createBus({
      services: [
        bridge('far', { port: port2, receive: [clicked], send: [saved], requests: [search] }),
        service('searcher', { reads: [search, clicked], writes: [saved] }, ({ handle, on }) => {
          handle(search, (n) => n);
          on(clicked, (n, { publish }) => publish(saved, n));
        }),
      ],
    }).start();
    const { bus, tracer, spans, all, pathTo } = traced({
      services: [bridge('far', { port: port1, send: [clicked], receive: [saved], requests: [search] })],
    });
    onTestFinished(() => (far.shutdown(), port1.close()));
    if (isTraced) traceBus(far, { tracer });
    await request(bus, search, 1);
    const asking = spans.splice(0).filter(({ name }) => name.endsWith('ui.search'));
    expect(new Set(asking.map(traceOf)).size).toBe(1);
    expect(asking.some(({ attributes }) => attributes['nidana.source'] === 'service:searcher')).toBe(
      isTraced,
    );

    bus.publish(clicked, 1);
    await vi.waitUntil(() => bus.values(saved).length);
    expect(pathTo(all('send ui.saved').at(-1))).toEqual(
      isTraced
        ? [
            'send ui.clicked',
            'process ui.clicked',
            'send ui.clicked',
            'process ui.clicked',
            'send ui.saved',
            'process ui.saved',
            'send ui.saved',
          ]
        : ['send ui.clicked', 'send ui.saved'],
    );
  },
);
