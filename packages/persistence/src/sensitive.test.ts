import { inspect } from 'node:util';
import { appErrors, eventTopic, stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { STORAGES } from '../test/users';
import { persist } from '.';

const KEY = 'nidana:auth.token';
const TEXT = '{"nidana":1,"version":1,"data":["s3cret"]}';
const issued = eventTopic<unknown>({ name: 'auth.issued', sensitive: true });
const quote = (value) => {
  throw new Error(`Not ${value}.`);
};
afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['declared', true],
  ['derived', undefined],
])('allowSensitive, where that is %s', (_, sensitive) => {
  describe.each(STORAGES)('with a storage that is %s', (_, wrap) => {
    /** `told` gives all that the page could log: errors with their causes, messages, warnings and window events. */
    async function open(memory, options?, schema?) {
      const token = stateTopic<unknown>({ name: 'auth.token', initial: null, sensitive, schema });
      const heard = [];
      vi.stubGlobal('window', { dispatchEvent: (event) => heard.push(event.detail) });
      const bus = createTestBus({
        topologies: [topology('auth', ({ read, write }) => write(token, read(issued)))],
        services: [
          persist(token, { storage: wrap(memory), restored: issued, allowSensitive: true, ...options }),
        ],
        onDiagnostic: (warning) => heard.push(warning),
      });
      await bus.flush();
      const told = () =>
        inspect([heard, bus.errors, bus.envelopes(), bus.values(appErrors)], { depth: null });
      return { bus, told, token };
    }

    it('keeps the value across a reload, and tells nobody', async () => {
      const memory = new MemoryStorage();
      const first = await open(memory);
      first.bus.publish(issued, 's3cret');
      await first.bus.advanceTimeBy(100);
      const { bus, told, token } = await open(memory);
      expect([bus.getCurrentValue(token), bus.errors]).toEqual(['s3cret', []]);
      expect(first.told() + told()).not.toContain('s3cret');
    });

    it.each([
      ['damaged text', 's3cret'],
      ['a failed migration', TEXT, { version: 2, migrate: { 2: quote } }],
      ['a failed schema', TEXT, {}, z.null({ error: ({ input }) => `Not ${input}.` })],
    ])('reports %s without the value', async (_, text, options, schema) => {
      const { bus, told } = await open(new MemoryStorage({ [KEY]: text }), options, schema);
      expect(bus.errors).toMatchObject([{ message: expect.stringContaining('is unreadable') }]);
      expect(told()).not.toContain('s3cret');
    });

    it.each([['s3cret'], [{ s3cret: () => 1 }]])('reports a failed write of %o without it', async (value) => {
      const { bus, told } = await open(
        Object.assign(new MemoryStorage(), { setItem: (_, text) => quote(text) }),
      );
      bus.publish(issued, value);
      await bus.advanceTimeBy(100);
      expect(bus.errors).toMatchObject([{ message: expect.stringContaining('could not be written') }]);
      expect(told()).not.toContain('s3cret');
    });
  });
});

it('refuses a `restored` that observers could read', () => {
  const token = stateTopic({ name: 'auth.token', initial: '', sensitive: true });
  const restored = eventTopic<string>({ name: 'auth.restored' });
  expect(() => persist(token, { storage: new MemoryStorage(), allowSensitive: true, restored })).toThrow(
    /`restored` that is declared sensitive/,
  );
});
