import { readFileSync } from 'node:fs';
import { replayTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { fakeTabs } from '../../../tooling/src/fake-tabs';
import { added, cart, loggedOut, owner, received } from '../test/cart';
import { addUp, basket, browser, put, seeded, user } from '../test/quantities';
import { bridge, broadcast, syncTabs } from '.';

const load = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/frozen/${name}.json`, import.meta.url), 'utf8'));
const frozen = load('messages-version-1-merge-user-reset');
const { names, hello, write, answer, handover, passed, reset, repeatedReset } = frozen.syncTabs;

/** The value with the type of each leaf in its place. Tab names and items are keys, and are left out. */
function shapeOf(value, key = '') {
  if (typeof value !== 'object' || ['payload', 'base', 'value', 'seen', 'after', 'brings'].includes(key))
    return typeof value;
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, shapeOf(field, name)]));
}

function openTab(id, ...services) {
  const { tabs, open } = browser({ user, merge: addUp });
  const bus = open(seeded(user, id), ...services);
  const hear = (message, name = names[id ?? 'guest']) => {
    new BroadcastChannel(name).postMessage(message);
    tabs.settle();
    return bus.getCurrentValue(basket);
  };
  return { bus, hear, sent: tabs.sent };
}

describe('the messages of merge, user and resetOn', () => {
  it.each([write, answer])("merge a write, and a guest's value once", (message) => {
    const { bus, hear } = openTab('ann');
    bus.publish(put, 'jam');
    expect(hear(message)).toEqual({ tea: 2, jam: 1 });
    hear(handover);
    expect([hear(handover), bus.errors]).toEqual([{ tea: 2, jam: 1, rye: 1 }, []]);
  });

  it.each([reset, repeatedReset])('void what came before a reset', (message) => {
    const { hear } = openTab('ann');
    expect([hear(write), hear(message), hear(write)]).toEqual([{ tea: 2 }, {}, {}]);
  });

  it("say that the guests' value has passed to a user", () => {
    const { bus, hear, sent } = openTab(null);
    hear(write);
    hear(passed);
    bus.set(user, 'ann');
    expect(sent.at(-1)).toMatchObject({ type: 'hello', payload: { tea: 2 }, writes: [] });
  });

  it("say that a storage has handed the guests' value to a user", () => {
    const { name, taken } = load('messages-version-1-taken');
    const { bus, hear, sent } = openTab(null);
    for (const item of ['tea', 'tea', 'jam']) bus.publish(put, item);
    expect([hear(taken, name), hear(taken, name)]).toEqual(Array(2).fill({ tea: 1, jam: 1 }));
    bus.set(user, 'ann');
    const detail = { value: taken.payload, id: taken.id };
    window.dispatchEvent(new CustomEvent(`nidana:taken:${basket.name}`, { detail }));
    expect(sent.at(-1)).toEqual(taken);
  });

  it('say whose a broadcast event is', () => {
    const { name, message } = load('messages-version-1-broadcast-user');
    const { bus, hear, sent } = openTab('ann', broadcast('auth', [put], { user }));
    expect([hear(message, name), hear({ ...message, user: 'guest' }, name)]).toEqual(
      Array(2).fill({ tea: 1 }),
    );
    bus.publish(put, 'tea');
    const { id, correlationId } = bus.envelopes(put).at(-1);
    expect(sent).toContainEqual(expect.objectContaining({ ...message, id, correlationId }));
  });

  it('count a broadcast event once', () => {
    const { hear } = openTab('ann', broadcast('basket', [put]));
    hear(write);
    hear(frozen.broadcast.message, frozen.broadcast.name);
    return expect.poll(() => hear(write)).toEqual({ tea: 2 });
  });

  it('are sent in their frozen form', () => {
    const { bus, sent } = openTab(null, broadcast('basket', [put]));
    bus.publish(put, 'tea');
    bus.set(user, 'ann');
    bus.publish(loggedOut);
    const [greeting, event, written, farewell, arrival, voided] = sent;
    expect(
      [greeting, event, written, farewell, arrival.writes[0], voided].map((each) => shapeOf(each)),
    ).toEqual(
      [hello, frozen.broadcast.message, write, passed, handover.writes[0], reset].map((each) =>
        shapeOf(each),
      ),
    );
  });

  it('with a part of the wrong type do no harm', () => {
    const { bus, hear } = openTab('ann');
    hear(hello);
    for (const key of ['history', 'writes', 'since', 'reset'])
      for (const value of [null, 'text', {}, [null, {}]]) hear({ ...hello, [key]: value });
    expect([hear(write), bus.errors]).toEqual([{ tea: 2 }, []]);
  });

  it('are understood by bridge, and sent by it', () => {
    const { welcome, event, confirmed } = frozen.bridge;
    const log = replayTopic({ name: 'log', bufferSize: 1, resetOn: [loggedOut] });
    const sent = [];
    const port = Object.assign(new EventTarget(), { postMessage: (data) => sent.push(data) });
    const hear = (data) => port.dispatchEvent(new MessageEvent('message', { data }));
    const topics = [loggedOut, log];
    const bus = createTestBus({ services: [bridge('basket', { port, send: topics, receive: topics })] });
    const { from } = sent[0];
    hear({ ...welcome, to: from });
    bus.publish(log, 'old');
    hear(frozen.bridge.reset);
    expect(bus.getBufferedValues(log)).toEqual([]);
    hear(event);
    bus.publish(loggedOut);
    const { id, correlationId } = bus.envelopes(loggedOut).at(-1);
    expect([sent[1], ...sent.slice(3)]).toEqual([
      { ...welcome, from, to: 'run-a' },
      confirmed,
      { ...event, id, correlationId },
    ]);
  });
});

describe('a tab that merges, and one that does not', () => {
  const append = (base, mine, theirs) => [...theirs, ...mine.slice(base.length)];
  const open = (tabs, merge) =>
    tabs.open(() => createTestBus({ topologies: [owner], services: [syncTabs(cart, { received, merge })] }))
      .app;

  it('understands version 1', () => {
    const { name, hello, state } = load('messages-version-1').syncTabs;
    const tabs = fakeTabs();
    const bus = open(tabs, append);
    for (const message of [hello, state]) new BroadcastChannel(name).postMessage(message);
    tabs.settle();
    bus.publish(added, 'rye');
    expect(bus.values(received)).toEqual([['tea'], ['tea', 'jam']]);
    const stamp = { origin: 'written', clock: state.stamp.clock + 1 };
    expect(tabs.sent.at(-1)).toMatchObject({
      nidana: 1,
      type: 'state',
      stamp,
      payload: ['tea', 'jam', 'rye'],
    });
  });

  it('end equal', async () => {
    const tabs = fakeTabs();
    const buses = [open(tabs), open(tabs, append)];
    for (const [at, item] of ['tea', 'jam', 'rye'].entries()) {
      buses[at % 2].publish(added, item);
      tabs.settle();
    }
    buses.push(open(tabs, append));
    await buses[2].advanceTimeBy(100);
    buses[2].publish(added, 'early');
    tabs.settle();
    const [first, ...others] = buses.map((bus) => bus.getCurrentValue(cart));
    expect(first.toSorted()).toEqual(['early', 'jam', 'rye', 'tea']);
    expect(others).toEqual([first, first]);
  });
});
