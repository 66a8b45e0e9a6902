import { createTable, eventTopic, service } from '@nidana/core';
import { describe, expect, vi } from 'vitest';
import type { Driver } from '../drivers/driver';
import { added, child, log } from './fixtures';
import { it } from './harness';

export function describeMessages(driver: Driver) {
  async function publisherOf(bus, use, options = {}) {
    const mounted = vi.fn();
    await use(driver.mount(bus, { publishes: added, mounted, ...options }));
    expect(mounted.mock.lastCall[0].bus).toBe(bus);
    return mounted.mock.lastCall[0].publish;
  }

  describe('publishing', () => {
    it.for([undefined, 'toolbar'])('names the source (%s)', async (source, { bus, use }) => {
      (await publisherOf(bus, use, { source }))(1);
      expect(bus.envelopes(added)).toMatchObject([{ payload: 1, source: source ?? driver.name }]);
    });

    it('keeps the identity of plain data', async ({ bus, use }) => {
      const item = { tags: ['a'] };
      (await publisherOf(bus, use))(item);
      expect(bus.values(added)[0]).toBe(item);
    });

    it('drops a publish after shutdown', async ({ bus, use }) => {
      const publish = await publisherOf(bus, use);
      bus.shutdown();
      publish(1);
      expect(bus.values(added)).toEqual([]);
    });

    it('throws for a payload that the schema refuses', async ({ bus, use }) => {
      const schema = {
        '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message: 'no' }] }) },
      };
      const publish = await publisherOf(bus, use, { publishes: eventTopic({ name: 'strict', schema }) });
      expect(() => publish(1)).toThrow('invalid-payload');
    });

    if (!driver.reactive) return;
    it('publishes a proxy as a snapshot, so the form stays editable', async ({ bus, use }) => {
      const file = new File([], 'photo.png');
      const form = driver.reactive({ name: 'a', address: { lines: ['first'] }, file });
      const publish = await publisherOf(bus, use);
      publish(form);
      publish({ wrapped: [form.address] });
      form.name = 'b';
      form.address.lines.push('second');
      expect(form.address.lines).toHaveLength(2);
      const [whole, part] = bus.values(added);
      expect(whole).toEqual({ name: 'a', address: { lines: ['first'] }, file });
      expect(whole.file).toBe(file);
      // structuredClone refuses a proxy.
      expect(structuredClone(part)).toEqual({ wrapped: [{ lines: ['first'] }] });
    });

    it('publishes the proxies in a table as snapshots, and keeps the other rows', async ({ bus, use }) => {
      const [form, kept] = [driver.reactive({ lines: ['first'] }), { lines: [] }];
      const plain = createTable([['kept', kept]]);
      const mixed = createTable([['form', form], ['part', { lines: form.lines }], ...plain]);
      const publish = await publisherOf(bus, use);
      for (const payload of [mixed, driver.reactive({ mixed }), plain]) publish(payload);
      form.lines.push('second');
      const [direct, inForm, untouched] = bus.values(added);
      for (const table of [direct, inForm.mixed]) {
        expect(structuredClone([...table])).toEqual([
          ['form', { lines: ['first'] }],
          ['part', { lines: ['first'] }],
          ['kept', kept],
        ]);
        expect(table.delete('form').get('kept')).toBe(kept);
      }
      expect(untouched).toBe(plain);
    });
  });

  describe('hearing events', () => {
    it('hears each event once, with the latest props, and renders nothing for it', async ({ bus, use }) => {
      const [handler, rendered] = [vi.fn(), vi.fn()];
      const app = await use(driver.mount(bus, { on: { topic: () => added, handler }, rendered }, 'old'));
      bus.publish(added, 1);
      await app.setArg('new');
      rendered.mockClear();
      bus.publish(added, 1);
      await app.settle();
      expect(handler.mock.calls).toEqual([
        [1, 'old'],
        [1, 'new'],
      ]);
      expect(rendered).not.toHaveBeenCalled();
    });

    it('moves to another topic, and gets no buffer twice', async ({ bus, use }) => {
      const heard = [];
      bus.publish(log, 'kept');
      const on = { topic: (arg) => (arg ? { ...log } : added), handler: (value) => heard.push(value) };
      const app = await use(driver.mount(bus, { on }, 0));
      await app.setArg(1);
      await app.setArg(2);
      bus.publish(added, 'old topic');
      expect(heard).toEqual(['kept']);
    });

    it("hears a child's mount effect, and its own service starting", async ({ bus, use }) => {
      const heard = new Set();
      const greeter = service('greeter', { writes: [added] }, ({ publish }) => publish(added, 'service'));
      const children = child({ publishes: added, mounted: ({ publish }) => publish('child') });
      const on = { topic: () => added, handler: (value) => heard.add(value) };
      await use(driver.mount(bus, { on, scope: () => greeter, children }));
      expect([...heard]).toEqual(['service', 'child']);
    });

    it("reports a handler's failure to the bus, also a late one", async ({ bus, use }) => {
      const handler = () => Promise.reject(new Error('late'));
      await use(driver.mount(bus, { on: { topic: () => added, handler } }));
      bus.publish(added, 1);
      await bus.flush();
      expect(bus.errors.splice(0)).toMatchObject([{ message: 'late' }]);
    });
  });
}
