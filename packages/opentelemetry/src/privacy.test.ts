import { eventTopic, mergeMap, request, requestTopic, service, stateTopic, topology } from '@nidana/core';
import { defineResource, RequestError } from '@nidana/resource';
import { defineStore } from '@nidana/store';
import { describe, expect, it } from 'vitest';
import { traced } from '../test/rig';

const SECRET = 'hunter2';
const typed = eventTopic<string>({ name: 'auth.typed', sensitive: true });
const token = stateTopic({ name: 'auth.token', initial: SECRET, sensitive: true });
const plain = eventTopic<string>({ name: 'auth.plain' });
const derived = eventTopic<string>({ name: 'auth.derived' });
const check = requestTopic<string>({ name: 'auth.check' });
const leak = (): never => {
  throw Object.assign(new TypeError(`Bad ${SECRET}`), { code: SECRET });
};

describe('payloads', () => {
  it('are not exported unless they are picked', () => {
    const { bus, exported } = traced();
    bus.publish(plain, SECRET);
    expect(exported()).toContain('auth.plain');
    expect(exported()).not.toContain(SECRET);
  });

  it('never reach the picker when they are sensitive, or derived from that', () => {
    const copy = topology('copy', ({ read, write }) => write(derived, read(typed)));
    const { bus, exported, one } = traced(
      { topologies: [copy], onDiagnostic: () => 0 },
      { attributes: (_, value) => ({ value: String(value) }) },
    );
    bus.publish(typed, SECRET);
    bus.publish(plain, 'tea');
    expect(one('send auth.plain').attributes.value).toBe('tea');
    expect(one('send auth.derived').attributes.value).toBeUndefined();
    expect(exported()).not.toContain(SECRET);
  });
});

it.each([
  ['a handler of a sensitive topic', service('s', { reads: [typed] }, ({ on }) => void on(typed, leak))],
  [
    'a handler that can read one',
    service('s', { reads: [plain, token] }, ({ on }) => void on(plain, async () => leak())),
  ],
  ['a stage', topology('t', ({ read, write }) => write(derived, read(typed).map(leak)))],
  [
    'a reducer of a sensitive state',
    topology('t', ({ read, reduceInto }) => reduceInto(token, read(plain), leak)),
  ],
  ['an effect', topology('t', ({ read, write }) => write(derived, read(typed).pipe(mergeMap(leak))))],
  [
    'an effect that fetches a secret',
    topology('t', ({ read, write }) => write(token, read(plain).pipe(mergeMap(leak)))),
  ],
  [
    'a report',
    service(
      's',
      { reads: [plain, token] },
      ({ on, report }) => void on(plain, () => report(new TypeError(SECRET))),
    ),
  ],
])('exports only the class of an error in %s', async (_, declaration) => {
  const { bus, exported } = traced({ onDiagnostic: () => 0 });
  bus.activate(declaration as never);
  bus.publish(typed, SECRET);
  bus.publish(plain, 'tea');
  await bus.flush();
  expect(exported()).toContain('"error.type":"TypeError"');
  expect(exported()).not.toContain(SECRET);
});

it('hides a sensitive error from the spans of the callers that it passes through', async () => {
  const checker = service('checker', { reads: [check, token] }, ({ handle }) => void handle(check, leak));
  const caller = service(
    'caller',
    { reads: [plain], writes: [check] },
    ({ on }) => void on(plain, (text, message) => message.request(check, text)),
  );
  const { bus, exported, one } = traced({ services: [checker, caller] });
  bus.publish(plain, 'tea');
  await request(bus, check, 'tea').catch(() => 0);
  await bus.flush();
  expect(one('process auth.plain').attributes['error.type']).toBe('TypeError');
  expect(exported()).not.toContain(SECRET);
});

it("exports no credential that a client's error quotes, also if the headers are not marked as sensitive", async () => {
  const headers = stateTopic({ name: 'auth.headers', initial: { authorization: `Bearer ${SECRET}-token` } });
  const list = (): never => {
    throw new RequestError(`Bearer ${SECRET}-token is unknown`, { kind: 'network' });
  };
  const teas = defineResource<{ id: string }>('teas', {
    headers,
    client: { list },
    retry: { count: 1, delay: 1 },
  });
  const { bus, spans, exported } = traced({ services: [teas.service] });
  bus.activate(teas.list());
  await bus.advanceTimeBy(10_000);
  expect(spans.filter(({ attributes }) => attributes['error.type']).map(({ name }) => name)).toEqual([
    'call teas',
    'call teas',
  ]);
  expect(exported()).not.toContain(SECRET);
});

describe('a span name', () => {
  const nameFor = (name: string, options = {}) => {
    const { bus, spans } = traced({}, options);
    bus.publish(eventTopic({ name }));
    return spans[0]!.name.slice('send '.length);
  };

  it.each([
    ['cart.item-added', 'cart.item-added'],
    ['todos.mutations.addItem', 'todos.mutations.addItem'],
    ['api.v2.i18n', 'api.v2.i18n'],
    ['chat.room.42', 'chat.room.{id}'],
    ['chat.room-42.state', 'chat.{id}.state'],
    ['chat.room:general.state', 'chat.room:{id}.state'],
    ['doc.3f2b8c1e-9d4a-4f6b-8a7c-1e2d3c4b5a69.saved', 'doc.{id}.saved'],
    ['doc/V1StGXR8_Z5jdHi6B/saved', 'doc/{id}/saved'],
    ['post.how-to-brew-green-tea.liked', 'post.{id}.liked'],
    ['user.ann@example.com.seen', 'user.{id}.seen'],
    ['user:ann.lee@example.com', 'user:{id}.{id}'],
    ['user.Zoë Q', 'user.{id}'],
    ['cart.lines.row("a.b)c")', 'cart.lines.row({id})'],
    ['tea.list({"q":"x"})@module.refresh', 'tea.list({id})@module.refresh'],
    ['grid[north].moved', 'grid[{id}].moved'],
  ])('makes %s into %s', (name, template) => expect(nameFor(name)).toBe(template));

  it("takes the app's own scheme first", () => {
    const template = (name: string) => (name.startsWith('chat.room.') ? 'chat.room.{room}' : undefined);
    expect(nameFor('chat.room.general', { template })).toBe('chat.room.{room}');
    expect(nameFor('doc.7', { template })).toBe('doc.{id}');
  });

  it('has no key of a store, a topology or a service, whatever that looks like', async () => {
    const room = defineStore('chat.general', {
      key: 'general',
      state: () => ({}),
      actions: { join: () => undefined },
    });
    const feed = topology('feed.lobby', { key: 'lobby' }, ({ read, write }) =>
      write(derived, read(plain).pipe(mergeMap(async (text) => text))),
    );
    const { bus, spans } = traced({ services: [room.service], topologies: [feed] });
    await request(bus, room.actions.join);
    bus.publish(plain, 'tea');
    await bus.flush();
    const names = spans.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['process chat.{id}.actions.join', 'mergeMap() feed.{id}']));
    expect(names.join()).not.toMatch(/general|lobby/);
  });

  it("has no id or query of a resource's view, and no attribute has the query", async () => {
    const teas = defineResource<{ id: string }>('teas', {
      client: { list: async () => ({ items: [] }), get: async (id) => ({ id }) },
    });
    const { bus, spans, exported } = traced({ services: [teas.service] });
    for (const view of [teas.item('sencha'), teas.list({ q: SECRET })]) {
      bus.activate(view);
      bus.publish(view.refresh);
    }
    await bus.advanceTimeBy(10);
    expect(spans.map(({ name }) => name)).toContain('send teas.item({id}).state');
    expect(spans.map(({ name }) => name).join()).not.toContain('sencha');
    expect(exported()).not.toContain(SECRET);
  });

  it('stops taking new words where very many have stood', () => {
    const { bus, spans } = traced();
    for (let n = 0; n < 500; n++)
      bus.publish(
        eventTopic({ name: `chat.room.${[...String(n)].map((digit) => 'abcdefghij'[+digit]).join('')}` }),
      );
    expect(new Set(spans.map(({ name }) => name)).size).toBe(51);
  });
});
