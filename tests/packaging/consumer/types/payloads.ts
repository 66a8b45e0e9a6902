import { createBus, eventTopic, service, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { syncTabs } from '@nidana/bridge';
import { usePublisher, useTopic } from '@nidana/react';
import { defineStore } from '@nidana/store';

const added = eventTopic<number>({ name: 'added' });
const named = eventTopic<string>({ name: 'named' });
const total = stateTopic({ name: 'total', initial: 0 });
const notes = defineStore('notes', {
  state: () => ({ texts: [] as string[] }),
  mutations: { add: (draft, text: string) => draft.texts.push(text) },
});

const bus = createBus();
bus.publish(added, 1);
// @ts-expect-error The payload is a number.
bus.publish(added, 'one');
// @ts-expect-error A wider payload does not widen the topic.
bus.publish(added, 1 as number | string);
// @ts-expect-error The payload is a string.
bus.publish(notes.mutations.add, 1);
// @ts-expect-error The state is a number.
createTestBus().set(total, 'one');
// @ts-expect-error The payload is a number.
usePublisher(added)('one');
// @ts-expect-error The state is a number.
export const text: string = useTopic(total);
// @ts-expect-error The event does not carry the state.
syncTabs(total, { received: named });

topology('cart', ({ read, reduceInto, write }) => {
  reduceInto(total, read(added), (sum, price) => sum + price);
  // @ts-expect-error The reducer returns a number.
  reduceInto(total, read(named), (_, name) => name);
  // @ts-expect-error The stream carries strings.
  write(added, read(named));
});

service('till', { writes: [added] }, ({ publish }) => {
  publish(added, 1);
  // @ts-expect-error The payload is a number.
  publish(added, 'one');
});
