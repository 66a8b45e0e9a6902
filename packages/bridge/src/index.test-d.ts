import { eventTopic, stateTopic } from '@nidana/core';
import { of } from 'rxjs';
import { expectTypeOf, it } from 'vitest';
import { createActor, fromTransition, type SnapshotFrom } from 'xstate';
import { type BridgePort, broadcast, fromObservable, fromStore, syncTabs } from '.';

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
