import { eventTopic, replayTopic, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { added, anything, cart, leak, loggedOut, owner, quiet, token } from '../../test/cart';
import { bridge } from '..';

let channel;
beforeEach(() => void (channel = new MessageChannel()));
afterEach(() => channel.port1.close());

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });
const pageBridge = (options) => bridge('cart', { port: channel.port1, ...options });
const workerBridge = (options) => bridge('cart', { port: channel.port2, ...options });
const page = (options, ...topologies) =>
  createTestBus({ ...quiet, topologies, services: [pageBridge(options)] });
const worker = (options, ...topologies) =>
  createTestBus({ ...quiet, topologies, services: [workerBridge(options)] });

it('runs a topology on the other side, in one flow', async () => {
  const here = page({ send: [added], receive: [cart] });
  const there = worker({ send: [cart], receive: [added] }, owner);
  here.publish(added, 'tea');
  await until(() => expect(here.getCurrentValue(cart)).toEqual(['tea']));
  const chain = [
    here.envelopes(added),
    there.envelopes(added),
    there.envelopes(cart),
    here.envelopes(cart),
  ].flat();
  expect(chain.map(({ causationId }) => causationId)).toEqual([
    null,
    ...chain.slice(0, 3).map(({ id }) => id),
  ]);
  expect(new Set(chain.map(({ correlationId }) => correlationId)).size).toBe(1);
});

it('owns the state that it mirrors', () => {
  expect(() => page({ receive: [cart] }, owner)).toThrow(/already-owned/);
});

it('gives a side that starts later every event, with the state as it was at each', async () => {
  const mode = stateTopic({ name: 'mode', initial: 'none' });
  const tagged = eventTopic<string>({ name: 'tagged' });
  const tagger = topology('tag', ({ read, write }) =>
    write(
      tagged,
      read(added).withLatestFrom(read(mode), (item, tag) => `${tag} ${item}`),
    ),
  );
  // A worker's scope drops what arrives before its listener is there.
  channel.port2.addEventListener('message', () => undefined);
  const here = page({ send: [added, mode] });
  for (const value of ['cold', 'hot']) here.set(mode, value);
  here.publish(added, 'tea');
  here.set(mode, 'red');
  here.publish(added, 'jam');
  here.set(mode, 'last');
  await here.flush();
  const there = worker({ receive: [added, mode] }, tagger);
  await until(() => expect(there.values(mode)).toEqual(['hot', 'red', 'last']));
  expect(there.values(tagged)).toEqual(['hot tea', 'red jam']);
});

it("carries a replay topic's buffer", async () => {
  const log = replayTopic<number>({ name: 'log', bufferSize: 2 });
  const here = createTestBus();
  for (const value of [1, 2, 3]) here.publish(log, value);
  here.activate(pageBridge({ send: [log] }));
  const there = worker({ receive: [log] });
  await until(() => expect(there.getBufferedValues(log)).toEqual([2, 3]));
});

it('keeps the first 10,000 events and the latest state, and reports the rest once', async () => {
  const here = page({ send: [anything, cart] }, owner);
  for (let count = 0; count < 10_005; count++) here.publish(anything, count);
  here.publish(added, 'tea');
  expect(here.errors).toMatchObject([{ cause: { code: 'limit' } }]);
  const there = worker({ receive: [anything, cart] });
  await until(() => expect(there.getCurrentValue(cart)).toEqual(['tea']));
  expect(there.values(anything)).toEqual([...Array(10_000).keys()]);
});

it('waits again when the other side stops, and mirrors the state to its successor', async () => {
  const here = page({ send: [cart, anything] }, owner);
  here.publish(added, 'tea');
  const first = worker({ receive: [cart, anything] });
  await until(() => expect(first.getCurrentValue(cart)).toEqual(['tea']));
  const left = new Promise((resolve) =>
    channel.port1.addEventListener('message', ({ data }) => data.type === 'bye' && resolve()),
  );
  first.shutdown();
  await left;
  here.publish(anything, 'meanwhile');
  const second = worker({ receive: [cart, anything] });
  await until(() => expect(second.values(anything)).toEqual(['meanwhile']));
  expect(second.getCurrentValue(cart)).toEqual(['tea']);
});

it('does not take the greeting of a side that has gone for a listener', async () => {
  worker({ receive: [added] }).shutdown();
  const left = new Promise((resolve) =>
    channel.port1.addEventListener('message', ({ data }) => data.type === 'bye' && resolve()),
  );
  const here = page({ send: [added] });
  here.publish(added, 'tea');
  await left;
  const there = worker({ receive: [added] });
  await until(() => expect(there.values(added)).toEqual(['tea']));
});

it('does not send back an event that travels both ways', async () => {
  const here = page({ send: [loggedOut], receive: [loggedOut, added] });
  const there = worker({ send: [loggedOut, added], receive: [loggedOut] });
  there.subscribe(loggedOut, () => there.publish(added, 'done'));
  here.publish(loggedOut);
  await until(() => expect(here.values(added)).toEqual(['done']));
  expect(here.values(loggedOut)).toHaveLength(1);
});

it('lets in only listed topics that fit their schema, and ignores foreign messages', async () => {
  const loose = eventTopic<unknown>({ name: added.name });
  const here = page({ send: [loose, anything] });
  const there = worker({ receive: [added] });
  const other = createTestBus({ services: [bridge('other', { port: channel.port2, receive: [added] })] });
  for (const foreign of [
    null,
    undefined,
    'text',
    7,
    [],
    { type: 'message', topic: added.name, payload: 'x' },
  ])
    channel.port1.postMessage(foreign);
  here.publish(anything, 1);
  here.publish(anything, 2);
  here.publish(loose, 7);
  here.publish(loose, 'tea');
  await until(() => expect(there.values(added)).toEqual(['tea']));
  expect([there.values(anything), other.values(added), other.errors]).toEqual([[], [], []]);
  expect(there.errors).toMatchObject([
    { message: '"bridge:cart" got "test.anything", which it does not list.' },
    { cause: { code: 'invalid-payload' } },
  ]);
});

it('loses only the message that cannot be cloned, while it waits and afterwards', async () => {
  const here = page({ send: [anything] });
  const there = worker({ receive: [anything] });
  for (const round of [1, 2]) {
    here.publish(anything, () => 1);
    here.publish(anything, round);
    await until(() => expect(there.values(anything)).toHaveLength(round));
  }
  expect(here.errors.map(({ cause }) => cause.name)).toEqual(['DataCloneError', 'DataCloneError']);
});

it('stops carrying topics that become sensitive, and goes on with the others', async () => {
  const here = page({ send: [added, cart, anything] }, owner);
  here.activate(leak);
  here.publish(token, 's3cret');
  here.publish(anything, 'end');
  const there = worker({ receive: [added, cart, anything] });
  await until(() => expect(there.values(anything)).toEqual(['end']));
  expect([there.values(added), there.values(cart)]).toEqual([[], []]);
  expect(here.errors.map(({ cause }) => cause.code)).toEqual(['invalid-argument', 'invalid-argument']);
});

it('reports a message that cannot be deserialized', () => {
  const here = page({ receive: [added] });
  channel.port1.dispatchEvent(new Event('messageerror'));
  expect(here.errors).toMatchObject([{ message: expect.stringContaining('could not be read') }]);
});

it('makes its worker when it starts and ends it when it stops, but leaves one that it was given', async () => {
  const terminate = vi.fn();
  const make = vi.fn(() => Object.assign(channel.port1, { terminate }));
  const declared = bridge('cart', { port: make, send: [added] });
  expect(make).not.toHaveBeenCalled();
  const here = createTestBus({ services: [declared] });
  const there = worker({ receive: [added] });
  here.publish(added, 'tea');
  await until(() => expect(there.values(added)).toEqual(['tea']));
  page({ send: [added] }).shutdown();
  expect(terminate).not.toHaveBeenCalled();
  here.shutdown();
  expect(terminate).toHaveBeenCalledOnce();
});

it.each([
  ['needs a Worker', () => new Worker('search.js')],
  ['gives nothing', () => undefined],
])('does nothing on a server if the function for its port %s', (_, port) => {
  const bus = page({ port, send: [added] });
  bus.publish(added, 'tea');
  expect(bus.errors).toEqual([]);
});

it.each([
  ['fails', () => JSON.parse('')],
  ['gives no port', () => 'search.js'],
])('reports a function for its port that %s', (_, port) => {
  expect(page({ port, send: [added] }).errors).toMatchObject([{ source: 'service:bridge:cart' }]);
});
