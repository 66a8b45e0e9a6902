import { readFileSync } from 'node:fs';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { fakeTabs } from '../../../tooling/src/fake-tabs';
import { added, cart, owner, received } from '../test/cart';
import { bridge, broadcast, syncTabs } from '.';

const frozen = JSON.parse(
  readFileSync(new URL('../fixtures/frozen/messages-version-1.json', import.meta.url), 'utf8'),
);
const ids = { id: expect.any(String), correlationId: expect.any(String) };

function openTab(service, name) {
  const tabs = fakeTabs();
  const bus = createTestBus({ topologies: [owner], services: [service] });
  const other = new BroadcastChannel(name);
  return { bus, sent: tabs.sent, hear: (message) => (other.postMessage(message), tabs.settle()) };
}

describe('a release that speaks version 1', () => {
  it('is understood by bridge, and understands it', () => {
    const { hello, welcome, message, bye } = frozen.bridge;
    const sent = [];
    const port = Object.assign(new EventTarget(), { postMessage: (data) => sent.push(data) });
    const hear = (data) => port.dispatchEvent(new MessageEvent('message', { data }));
    const bus = createTestBus({ services: [bridge('cart', { port, send: [added], receive: [added] })] });
    const { from } = sent[0];
    hear(hello);
    hear({ ...welcome, to: from });
    hear(message);
    bus.publish(added, 'jam');
    hear(bye);
    bus.publish(added, 'unsent');
    bus.shutdown();
    expect(bus.envelopes(added)[0]).toMatchObject({
      payload: 'tea',
      causationId: 'a-2',
      correlationId: 'a-1',
    });
    const greeting = { ...welcome, from, to: 'run-a' };
    expect(sent).toEqual([
      { ...hello, from },
      greeting,
      greeting,
      { ...message, ...ids, payload: 'jam' },
      { ...bye, from },
    ]);
  });

  it('is understood by broadcast, and understands it', () => {
    const { name, message } = frozen.broadcast;
    const { bus, sent, hear } = openTab(broadcast('cart', [added]), name);
    hear(message);
    bus.publish(added, 'tea');
    expect(bus.values(added)).toEqual(['tea', 'tea']);
    expect(sent.at(-1)).toEqual({ ...message, ...ids });
  });

  it('is understood by syncTabs, and understands it', () => {
    const { name, hello, state } = frozen.syncTabs;
    const { bus, sent, hear } = openTab(syncTabs(cart, { received }), name);
    hear(hello);
    hear(state);
    bus.publish(added, 'rye');
    expect(bus.values(received)).toEqual([['tea'], ['tea', 'jam']]);
    const stamp = { origin: 'written', clock: state.stamp.clock + 1, tab: expect.any(String) };
    expect(sent.at(-1)).toEqual({ ...state, ...ids, stamp, payload: ['tea', 'jam', 'rye'] });
  });
});

it('ignores another version of the messages, and says so once', () => {
  const { bus, hear } = openTab(syncTabs(cart, { received }), frozen.syncTabs.name);
  hear({ ...frozen.syncTabs.hello, nidana: 2 });
  hear({ ...frozen.syncTabs.state, nidana: 2 });
  expect(bus.values(received)).toEqual([]);
  expect(bus.errors).toMatchObject([{ kind: 'validation', message: expect.stringContaining('version 2') }]);
});

it('ignores a message with a part missing or of the wrong type', () => {
  const { name, state } = frozen.syncTabs;
  const { bus, hear } = openTab(syncTabs(cart, { received }), name);
  for (const key of Object.keys(state))
    for (const value of [undefined, null, {}]) hear({ ...state, [key]: value });
  for (const clock of [NaN, Infinity, '9']) hear({ ...state, stamp: { ...state.stamp, clock } });
  expect(bus.values(received)).toEqual([]);
  hear(state);
  expect(bus.values(received)).toEqual([state.payload]);
});
