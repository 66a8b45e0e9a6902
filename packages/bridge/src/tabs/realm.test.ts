import { createTestBus } from '@nidana/core/testing';
import { beforeEach, expect, it, vi } from 'vitest';
import { fakeTabs } from '../../../../tooling/src/fake-tabs';
import { added, cart, loggedOut, owner, received } from '../../test/cart';
import { broadcast, syncTabs } from '..';

let tabs;
beforeEach(() => void (tabs = fakeTabs()));

const NodeChannel = BroadcastChannel;
const worker = () => ({
  window: undefined,
  self: new EventTarget(),
  WorkerGlobalScope: EventTarget,
  importScripts() {},
});
const jsdom = () =>
  Object.assign(new EventTarget(), { navigator: { userAgent: 'Mozilla/5.0 jsdom/26.1.0' } });
function runWith(globals) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const services = [broadcast('auth', [loggedOut]), syncTabs(cart, { received })];
  const bus = createTestBus({ topologies: [owner], services });
  bus.publish(loggedOut);
  bus.publish(added, 'tea');
  expect([bus.getCurrentValue(cart), bus.errors]).toEqual([['tea'], []]);
  bus.shutdown();
}

it('talks in a Web Worker', () => {
  runWith(worker());
  expect(tabs.sent).toMatchObject([{ type: 'hello' }, { type: 'message' }, { payload: ['tea'] }]);
});

it.each([
  ['Deno, which had a `window`', () => ({ Deno: {} })],
  ["a worker of Deno's", () => ({ ...worker(), Deno: {} })],
  ["a worker of Bun's", () => ({ ...worker(), Bun: {} })],
  ['an edge runtime', () => ({ window: undefined, self: new EventTarget(), WorkerGlobalScope: EventTarget })],
  [
    'React Native',
    () => ({ window: {}, BroadcastChannel: undefined, CustomEvent: undefined, crypto: undefined }),
  ],
  ['jsdom', () => ({ window: jsdom(), BroadcastChannel: undefined })],
])('does nothing, without a fault, in %s', (_, globals) => {
  runWith(globals());
  expect(tabs.sent).toEqual([]);
});

it("does not use Node's channel in jsdom", () => {
  const posted = vi.spyOn(NodeChannel.prototype, 'postMessage');
  runWith({ window: jsdom(), BroadcastChannel: NodeChannel });
  expect(posted).not.toHaveBeenCalled();
  posted.mockRestore();
});

it('uses a channel that a test in jsdom has put there', () => {
  runWith({ window: jsdom() });
  expect(tabs.sent).toHaveLength(3);
});
