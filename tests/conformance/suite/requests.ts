import { requestTopic, service } from '@nidana/core';
import { describe, expect } from 'vitest';
import type { Driver } from '../drivers/driver';
import { child, count, counter } from './fixtures';
import { eventually, it, shown } from './harness';

const save = requestTopic({ name: 'form.save' });
const other = requestTopic({ name: 'form.other' });
const idle = { pending: false };

export function describeRequests(driver: Driver) {
  /** Mounts a component for each of `args`, which requests `save` unless its arg says otherwise. */
  async function setUp(bus, use, args = ['a']) {
    const calls = [];
    bus.activate(
      service('saver', { reads: [save] }, ({ handle }) => {
        handle(save, (input) => new Promise((resolve, reject) => calls.push({ input, resolve, reject })));
      }),
    );
    const senders = new Set();
    const resets = new Set();
    const view = {
      requests: () => save,
      mounted: ({ send, reset }) => [senders.add(send), resets.add(reset)],
    };
    const children = (_, arg) => (arg === 'gone' ? [] : args.map((arg) => ({ view, arg })));
    const app = await use(driver.mount(bus, { children, isBusy: true }, 'here'));
    const shows = (...states) => eventually(() => expect(shown(app)).toEqual(states));
    return { app, calls, shows, send: [...senders][0], reset: [...resets][0] };
  }

  describe('requests', () => {
    it('are pending at once, in their own component only, and give their answer', async ({ bus, use }) => {
      const { app, calls, shows, send } = await setUp(bus, use, ['a', 'b']);
      const answer = send('draft');
      await app.settle();
      expect(shown(app)).toEqual([{ pending: true }, idle]);
      expect(bus.envelopes(save)).toMatchObject([{ payload: 'draft', source: driver.name }]);
      calls[0].resolve('saved');
      expect(await answer).toBe('saved');
      await shows(idle, idle);
    });

    it('reject for a caller who awaits or catches, and show the error until the next call', async ({
      bus,
      use,
    }) => {
      const { calls, shows, send } = await setUp(bus, use);
      const caught = [
        send(1).catch((error) => error.message),
        (async () => await send(2))().catch((error) => error.message),
      ];
      await bus.flush();
      calls.forEach(({ input, reject }) => reject(new Error(`No ${input}`)));
      expect(await Promise.all(caught)).toEqual(['No 1', 'No 2']);
      await shows({ pending: false, error: 'No 2' });
      void send(3);
      await shows({ pending: true });
    });

    it('forget an error at a reset, and a call that is on its way', async ({ bus, use }) => {
      const { calls, shows, send, reset } = await setUp(bus, use);
      void send(1);
      await bus.flush();
      calls[0].reject(new Error('Taken'));
      await shows({ pending: false, error: 'Taken' });
      reset();
      await shows(idle);

      const late = send(2).catch((error) => error.message);
      await shows({ pending: true });
      reset();
      calls[1].reject(new Error('Late'));
      expect(await late).toBe('Late');
      await shows(idle);
    });

    it('show the failure of a click, which is no error of the app or the bus', async ({ bus, use }) => {
      const { app, calls, shows } = await setUp(bus, use);
      app.element.querySelector('div div').click();
      await shows({ pending: true });
      calls[0].reject(new Error('Taken'));
      await shows({ pending: false, error: 'Taken' });
      await bus.flush();
    });

    it("keep a newer call's answer when an older one comes", async ({ bus, use }) => {
      const { calls, shows, send } = await setUp(bus, use);
      const [older, newer] = [send(1), send(2)];
      calls[1].reject(new Error('Newer'));
      await expect(newer).rejects.toThrow('Newer');
      calls[0].resolve('older');
      expect(await older).toBe('older');
      await bus.flush();
      await shows({ pending: false, error: 'Newer' });
    });

    it('go on when their component leaves, and a failure that nobody can see is a fault', async ({
      bus,
      use,
    }) => {
      const { app, calls, send } = await setUp(bus, use);
      const awaited = send(1).catch((error) => error.message);
      void send(2);
      await app.setArg('gone');
      await bus.flush();
      calls.forEach(({ input, reject }) => reject(new Error(`No ${input}`)));
      expect(await awaited).toBe('No 1');
      await bus.flush();
      expect(bus.errors.splice(0)).toMatchObject([{ message: 'No 2' }]);
    });

    it("report an older call's failure, unless the newer one repeats it", async ({ bus, use }) => {
      const { calls, shows, send } = await setUp(bus, use);
      for (const input of [1, 2, 2]) void send(input);
      calls.forEach(({ input, reject }) => reject(new Error(`No ${input}`)));
      await shows({ pending: false, error: 'No 2' });
      expect(bus.errors.splice(0)).toMatchObject([{ message: 'No 1' }]);
    });

    it('start afresh with another topic', async ({ bus, use }) => {
      const requests = (arg) => (arg === 1 ? save : other);
      const app = await use(driver.mount(bus, { requests }, 1));
      app.element.querySelector('div').click();
      await eventually(() => expect(shown(app)[0].error).toContain('no-handler'));
      await app.setArg(2);
      expect(shown(app)).toEqual([idle]);
    });

    it('reach a handler that an ancestor is only starting', async ({ bus, use }) => {
      const saver = service(
        'saver',
        { scope: 'page', reads: [save] },
        ({ handle }) => void handle(save, (n) => n + 1),
      );
      let answer;
      const asker = { requests: () => save, created: ({ send }) => void (answer ??= send(1)) };
      await use(driver.mount(bus, { scope: () => saver, children: child(asker) }));
      expect(await answer).toBe(2);
    });

    it('reject when their page leaves before its scope could start', async ({ bus, use }) => {
      bus.activate(counter());
      const saver = service('saver', { scope: 'page', reads: [save], writes: [count] }, () => {});
      let answer;
      const mounted = ({ send }) => void (answer ??= send(1).catch((error) => error.name));
      const page = { scope: () => saver, requests: () => save, mounted };
      const app = await use(driver.mount(bus, { children: (_, arg) => (arg ? child(page)() : []) }, 1));
      await app.setArg(0);
      expect(await answer).toBe('AbortError');
      expect(bus.values(save)).toEqual([]);
    });

    if (!driver.reactive) return;
    it('send a proxy as a snapshot', async ({ bus, use }) => {
      const { calls, send } = await setUp(bus, use);
      const form = driver.reactive({ lines: ['first'] });
      void send(form);
      form.lines.push('second');
      expect(structuredClone(calls[0].input)).toEqual({ lines: ['first'] });
    });
  });
}
