import { stateTopic } from '@nidana/core';
import { expect, it } from 'vitest';
import { added, cart, received, token } from '../test/cart';
import { bridge, broadcast, fromObservable, fromStore, syncTabs } from '.';

const port = Object.assign(new EventTarget(), { postMessage: () => undefined });
const frame = Object.assign(new EventTarget(), { postMessage: () => undefined });
frame.window = frame;
const secret = stateTopic({ name: 'auth.secret', initial: [], sensitive: true });
const store = { getState: () => [], subscribe: () => () => undefined };

it.each([
  ['a bridge without a name', () => bridge({ port }), 'a name'],
  ['a bridge without a port', () => bridge('b', {}), '`port`'],
  ['`parentPort` outside a worker', () => bridge('b', { port: null }), 'outside a worker'],
  ['a window as a port', () => bridge('b', { port: frame }), 'in place of a window'],
  ['a name in place of a topic', () => bridge('b', { port, send: ['cart.state'] }), 'a list of topics'],
  ['state that goes both ways', () => bridge('b', { port, send: [cart], receive: [cart] }), 'not in both'],
  ['sending a sensitive topic', () => bridge('b', { port, send: [token] }), 'not sensitive'],
  ['receiving a sensitive topic', () => bridge('b', { port, receive: [secret] }), 'not sensitive'],
  ['broadcasting one topic without a list', () => broadcast('b', added), 'a list of topics'],
  ['broadcasting state', () => broadcast('b', [cart]), 'syncTabs()'],
  ['broadcasting a sensitive topic', () => broadcast('b', [token]), 'not sensitive'],
  ['syncing an event', () => syncTabs(added, { received }), 'broadcast()'],
  ['syncing without `received`', () => syncTabs(cart), '`received`'],
  ['a name as `merge`', () => syncTabs(cart, { received, merge: 'mine' }), '`merge`'],
  ['an id as `user`', () => syncTabs(cart, { received, user: 'ann' }), '`user`'],
  ['a topic as its own `user`', () => syncTabs(cart, { received, user: cart }), '`user`'],
  ['syncing a sensitive topic', () => syncTabs(secret, { received }), 'not sensitive'],
  ['a store into an event', () => fromStore(added, store), 'a state topic'],
  ['a store without getState', () => fromStore(cart, { subscribe: store.subscribe }), 'getState'],
  ['a key as a selector', () => fromStore(cart, store, 'items'), '`select`'],
  ['a promise as an observable', () => fromObservable(cart, Promise.resolve([])), 'subscribe'],
])('refuses %s', (_, call, need) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.stringContaining(need) }),
  );
});
