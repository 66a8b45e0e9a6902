import { parentPort, Worker as NodeWorker } from 'node:worker_threads';
import { eventTopic, stateTopic } from '@nidana/core';
import { of } from 'rxjs';
import { expectTypeOf, it } from 'vitest';
import { createActor, fromTransition, type SnapshotFrom } from 'xstate';
import { bridge, type BridgePort, broadcast, fromObservable, fromStore, syncTabs } from '.';

const count = stateTopic({ name: 'count', initial: 0 });
declare const store: {
  getState(): { count: number; name: string };
  subscribe(listener: () => void): () => void;
};

it('takes the ports of a browser', () => {
  expectTypeOf<Worker>().toExtend<BridgePort>();
  expectTypeOf<MessagePort>().toExtend<BridgePort>();
  expectTypeOf(self).toExtend<BridgePort>();
});

it("holds a store to the topic's type", () => {
  fromStore(count, store, (state) => state.count);
  // @ts-expect-error The selector gives a string.
  fromStore(count, store, (state) => state.name);
  // @ts-expect-error The whole state is no number.
  fromStore(count, store);
});

it("holds an observable to the topic's type", () => {
  const actor = createActor(fromTransition((total: number) => total + 1, 0));
  fromObservable(stateTopic<SnapshotFrom<typeof actor> | null>({ name: 'actor', initial: null }), actor);
  fromObservable(count, of(1));
  // @ts-expect-error It emits strings.
  fromObservable(count, of('one'));
  // @ts-expect-error It emits snapshots.
  fromObservable(count, actor);
});

it('tells state from events', () => {
  // @ts-expect-error State is shared with syncTabs.
  broadcast('app', [count]);
  // @ts-expect-error `received` carries the topic's own type.
  syncTabs(count, { received: eventTopic<string>({ name: 'received' }) });
});

it("takes Node's worker and its parent's port", () => {
  bridge('work', { port: new NodeWorker('work.js') });
  bridge('work', { port: () => new NodeWorker('work.js') });
  bridge('work', { port: parentPort });
  // @ts-expect-error A script is no port.
  bridge('work', { port: 'work.js' });
});

it("holds `merge` to the topic's type, and `user` to an id", () => {
  const received = eventTopic<number>({ name: 'received' });
  const user = stateTopic<string | null>({ name: 'user', initial: null });
  syncTabs(count, { received, user, merge: (base, mine, theirs) => mine + theirs - base });
  // @ts-expect-error It gives a string.
  syncTabs(count, { received, merge: (base) => `${base}` });
  // @ts-expect-error An object is no id.
  syncTabs(count, { received, user: stateTopic({ name: 'account', initial: { id: 1 } }) });
});
