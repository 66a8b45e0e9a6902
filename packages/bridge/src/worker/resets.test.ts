import { eventTopic, replayTopic, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { beforeEach, expect, it } from 'vitest';
import { added, loggedOut, quiet } from '../../test/cart';
import { bridge } from '..';

const cart = stateTopic<string[]>({ name: 'cart', initial: [], resetOn: [loggedOut] });
const log = replayTopic<string>({ name: 'log', bufferSize: 5, resetOn: [loggedOut] });
const asked = eventTopic({ name: 'asked' });
const owner = topology('cart', ({ read, reduceInto }) =>
  reduceInto(cart, read(added), (items, item) => [...items, item]),
);

let ports, inFlight, sent;
beforeEach(() => {
  [inFlight, sent] = [[], []];
  ports = [1, 0].map((other) =>
    Object.assign(new EventTarget(), {
      postMessage: (data) => void (sent.push(data), inFlight.push([ports[other], structuredClone(data)])),
    }),
  );
});
function settle() {
  for (let next; (next = inFlight.shift());)
    next[0].dispatchEvent(new MessageEvent('message', { data: next[1] }));
}
const side = (at, options, ...topologies) =>
  createTestBus({ ...quiet, topologies, services: [bridge('b', { port: ports[at], ...options })] });

it('sends nothing from before a reset out of its backlog, and keeps the rest', () => {
  const here = side(0, { send: [cart, log, asked] }, owner);
  here.publish(added, 'old');
  here.publish(log, 'old');
  here.publish(asked);
  here.publish(loggedOut);
  here.publish(log, 'new');
  here.publish(added, 'new');
  const there = side(1, { receive: [cart, log, asked] });
  settle();
  expect(JSON.stringify(sent)).not.toContain('old');
  expect([there.getCurrentValue(cart), there.values(log), there.values(asked).length]).toEqual([
    ['new'],
    ['new'],
    1,
  ]);
});

it('keeps a write that follows the reset in its batch', () => {
  const here = side(0, { send: [cart] }, owner);
  here.batch(() => (here.publish(added, 'old'), here.publish(loggedOut), here.publish(added, 'new')));
  const there = side(1, { receive: [cart] });
  settle();
  expect(there.getCurrentValue(cart)).toEqual(['new']);
});

it('makes room in a full backlog', () => {
  const here = side(0, { send: [log] });
  for (let count = 0; count < 10_000; count++) here.publish(log, 'old');
  here.publish(loggedOut);
  here.publish(log, 'new');
  const there = side(1, { receive: [log] });
  settle();
  expect([there.values(log), here.errors]).toEqual([['new'], []]);
});

it('gives a later peer nothing that it remembered from before', () => {
  const here = side(0, { send: [cart] }, owner);
  const first = side(1, { receive: [cart] });
  here.publish(added, 'old');
  settle();
  first.shutdown();
  settle();
  here.publish(loggedOut);
  const second = side(1, { receive: [cart] });
  settle();
  expect([second.values(cart), second.getCurrentValue(cart)]).toEqual([[], []]);
});

it.each([
  ['has', [loggedOut]],
  ['lacks', []],
])('empties the buffer on a side that %s the event, and keeps what follows', (_, events) => {
  const here = side(0, { send: [log, ...events] });
  const there = side(1, { receive: [log, ...events] });
  here.publish(log, 'old');
  settle();
  here.publish(loggedOut);
  here.publish(log, 'new');
  settle();
  expect(there.getBufferedValues(log)).toEqual(['new']);
});

it.each(['connected', 'not yet connected'])(
  'takes no old value that is on its way from a side that is %s',
  (state) => {
    const here = side(0, { send: [loggedOut, added], receive: [cart] });
    const there = side(1, { send: [cart], receive: [loggedOut, added] }, owner);
    if (state === 'connected') settle();
    there.publish(added, 'old');
    here.publish(loggedOut);
    here.publish(added, 'new');
    settle();
    expect(here.values(cart)).toEqual([['new']]);
  },
);
