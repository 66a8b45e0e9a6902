import { createBus, eventTopic, stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { BehaviorSubject, of, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { assign, createActor, createMachine, fromTransition } from 'xstate';
import { fromObservable, fromStore } from '..';

const count = stateTopic({ name: 'count', initial: 0, equals: false });

function createStore(state) {
  const subject = new BehaviorSubject(state);
  const listeners = new Set();
  return {
    listeners,
    getState: () => subject.value,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    set: (next) => (subject.next(next), listeners.forEach((listener) => listener())),
  };
}

function heard(source) {
  const bus = createBus({ services: [source] });
  const values = [];
  bus.subscribe(count, (value) => values.push(value));
  bus.start();
  return { bus, values };
}

describe('fromStore', () => {
  it('has the value from the start, follows the selected part, and lets go', () => {
    const store = createStore({ count: 1 });
    const { bus, values } = heard(fromStore(count, store, (state) => state.count));
    store.set({ count: 1, other: true });
    store.set({ count: 2 });
    bus.shutdown();
    expect(values).toEqual([1, 2]);
    expect(store.listeners.size).toBe(0);
  });

  it('mirrors the whole state after start() too', () => {
    const bus = createTestBus();
    bus.activate(fromStore(count, createStore(5)));
    expect(bus.getCurrentValue(count)).toBe(5);
  });

  it('ends on the last value when a subscriber changes the store', async () => {
    const store = createStore(0);
    const bus = createTestBus({ services: [fromStore(count, store)] });
    bus.subscribe(
      count,
      (value) => value === 1 && !store.done && ((store.done = true), store.set(2), store.set(1)),
    );
    store.set(1);
    await bus.flush();
    expect(bus.values(count)).toEqual([1, 2, 1]);
  });

  it('keeps a failing selector out of the store, and goes on', () => {
    const store = createStore(null);
    const bus = createTestBus({ services: [fromStore(count, store, (state) => state.count)] });
    store.set(null);
    store.set({ count: 3 });
    expect(bus.errors).toHaveLength(2);
    expect(bus.getCurrentValue(count)).toBe(3);
  });

  it('keeps a sensitive value out of its reports', () => {
    const secret = stateTopic({ name: 'secret', initial: '', sensitive: true });
    const bus = createTestBus({ services: [fromStore(secret, createStore('s3cret'), JSON.parse)] });
    expect(bus.errors).toMatchObject([{ cause: new Error('The source of "secret" failed.') }]);
  });
});

describe('fromObservable', () => {
  it('has the current value from the start, follows, and lets go', () => {
    const subject = new BehaviorSubject(1);
    const { bus, values } = heard(fromObservable(count, subject));
    subject.next(2);
    bus.shutdown();
    expect(values).toEqual([1, 2]);
    expect(subject.observed).toBe(false);
  });

  it('loses no event that is emitted on subscription', () => {
    const ticked = eventTopic<number>({ name: 'ticked' });
    expect(createTestBus({ services: [fromObservable(ticked, of(1, 2))] }).values(ticked)).toEqual([1, 2]);
  });

  it('reports an error, and the topic keeps its value', () => {
    const subject = new Subject();
    const bus = createTestBus({ services: [fromObservable(count, subject)] });
    subject.next(1);
    subject.error(new Error('Lost.'));
    expect(bus.errors).toMatchObject([{ message: 'Lost.', recoverable: false }]);
    expect(bus.getCurrentValue(count)).toBe(1);
  });

  it('mirrors an XState actor that is already running', () => {
    const actor = createActor(fromTransition((total) => total + 1, 5)).start();
    const snapshot = stateTopic({ name: 'snapshot', initial: undefined });
    const bus = createTestBus({ services: [fromObservable(snapshot, actor)] });
    expect(bus.getCurrentValue(snapshot).context).toBe(5);
    actor.send({ type: 'add' });
    expect(bus.getCurrentValue(snapshot).context).toBe(6);
  });

  it('does not break an XState state machine by freezing its snapshots', () => {
    const machine = createMachine({
      context: { visits: 0 },
      initial: 'off',
      states: {
        off: { on: { toggle: 'on' } },
        on: { entry: assign({ visits: ({ context }) => context.visits + 1 }), on: { toggle: 'off' } },
      },
    });
    const actor = createActor(machine).start();
    const snapshot = stateTopic({ name: 'snapshot', initial: undefined });
    const bus = createTestBus({ services: [fromObservable(snapshot, actor)] });
    for (let round = 0; round < 3; round++) actor.send({ type: 'toggle' });
    expect(bus.getCurrentValue(snapshot)).toMatchObject({ value: 'on', context: { visits: 2 } });
    expect(bus.errors).toEqual([]);
  });
});
