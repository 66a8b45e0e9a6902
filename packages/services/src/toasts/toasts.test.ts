import { eventTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { dismiss, notifications, notificationsService, notify } from '../index';

function setUp() {
  const bus = createTestBus({ services: [notificationsService()] });
  const toasts = () => bus.getCurrentValue(notifications);
  return { bus, toasts, messages: () => toasts().map(({ message }) => message) };
}

describe('toasts', () => {
  it('stack, and each leaves 3 s after it came', async () => {
    const { bus, toasts, messages } = setUp();
    bus.publish(notify, { message: 'one' });
    expect(toasts()).toEqual([{ id: expect.any(String), message: 'one', type: 'info', duration: 3000 }]);
    await bus.advanceTimeBy(1000);
    bus.publish(notify, { message: 'two', type: 'error' });
    await bus.advanceTimeBy(1999);
    expect(messages()).toEqual(['one', 'two']);
    await bus.advanceTimeBy(1);
    expect(messages()).toEqual(['two']);
    await bus.advanceTimeBy(1000);
    expect(messages()).toEqual([]);
  });

  it('take their own duration, or stay until they are closed', async () => {
    const { bus, messages } = setUp();
    bus.publish(notify, { message: 'brief', duration: 10 });
    bus.publish(notify, { message: 'lasting', duration: Infinity, id: 'a' });
    await bus.advanceTimeBy(10);
    expect(messages()).toEqual(['lasting']);
    await bus.advanceTimeBy(1e12);
    expect(messages()).toEqual(['lasting']);
    bus.publish(dismiss, 'a');
    expect(messages()).toEqual([]);
  });

  it('stay two when equal and in the same millisecond, and close one by one', () => {
    const { bus, toasts } = setUp();
    bus.batch(() => [1, 2].forEach(() => bus.publish(notify, { message: 'Saved' })));
    const [first, second] = toasts();
    bus.publish(dismiss, first.id);
    expect(toasts()).toEqual([second]);
  });

  it('never reuse an id, so a late click closes nothing else', () => {
    const { bus, toasts, messages } = setUp();
    bus.publish(notify, { message: 'old' });
    const [{ id }] = toasts();
    bus.publish(dismiss, id);
    bus.publish(notify, { message: 'new' });
    bus.publish(dismiss, id);
    expect(messages()).toEqual(['new']);
  });

  it.each(['Saving', 'Saved'])(
    'replace a toast of the same id in place, with a new time (%s)',
    async (message) => {
      const { bus, messages } = setUp();
      bus.publish(notify, { id: 'save', message: 'Saving' });
      bus.publish(notify, { message: 'other', duration: Infinity });
      await bus.advanceTimeBy(2000);
      bus.publish(notify, { id: 'save', message });
      await bus.advanceTimeBy(2999);
      expect(messages()).toEqual([message, 'other']);
      await bus.advanceTimeBy(1);
      expect(messages()).toEqual(['other']);
    },
  );

  it('stop the timer of a toast that was closed', async () => {
    const { bus } = setUp();
    bus.publish(notify, { id: 'a', message: 'one' });
    bus.publish(dismiss, 'a');
    await bus.advanceTimeBy(5000);
    expect(bus.values(dismiss)).toEqual(['a']);
  });

  it('survive a restart of the service, and still leave', async () => {
    const bus = createTestBus();
    const handle = bus.activate(notificationsService());
    bus.publish(notify, { message: 'before' });
    handle.deactivate();
    bus.activate(notificationsService());
    bus.publish(notify, { message: 'after' });
    expect(bus.getCurrentValue(notifications)).toHaveLength(2);
    await bus.advanceTimeBy(3000);
    expect(bus.getCurrentValue(notifications)).toEqual([]);
  });

  it.each([undefined, 'text', {}, { message: 'x', duration: -1 }, { message: 'x', duration: NaN }])(
    'report %j and go on',
    (request) => {
      const { bus, messages } = setUp();
      bus.publish(notify, request);
      bus.publish(notify, { message: 'good' });
      expect(bus.errors).toMatchObject([{ cause: { code: 'invalid-argument' } }]);
      expect(messages()).toEqual(['good']);
    },
  );

  it('are kept per bus', () => {
    const services = [notificationsService()];
    const [a, b] = [createTestBus({ services }), createTestBus({ services })];
    a.publish(notify, { message: 'only here' });
    expect(b.getCurrentValue(notifications)).toEqual([]);
  });
});

it('an event in resetOn takes every toast away, and later ones show', async () => {
  const loggedOut = eventTopic({ name: 'auth.logged-out' });
  const bus = createTestBus({ services: [notificationsService({ resetOn: [loggedOut] })] });
  bus.publish(notify, { message: 'Order 7 has shipped.' });
  await bus.advanceTimeBy(2000);
  bus.publish(loggedOut);
  bus.publish(notify, { message: 'Goodbye.' });
  await bus.advanceTimeBy(2000);
  expect(bus.values(notifications).map((toasts) => toasts.map(({ message }) => message))).toEqual([
    ['Order 7 has shipped.'],
    [],
    ['Goodbye.'],
  ]);
});
