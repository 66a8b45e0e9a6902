import { eventTopic, stateTopic, topology } from '@nidana/core';
import { replay } from '@nidana/core/testing';
import * as Sentry from '@sentry/browser';
import { expect, test } from 'vitest';
import { bus } from './sentry';

test("a reducer's error reaches Sentry with a log that makes it happen again", async () => {
  const sent: unknown[] = [];
  Sentry.init({
    // The transport below keeps everything in memory.
    dsn: 'https://key@sentry.invalid/1',
    defaultIntegrations: false,
    transport: () => ({
      send: async ([, items]) => {
        for (const [{ type }, body] of items) if (type === 'attachment') sent.push(body);
        return {};
      },
      flush: async () => true,
    }),
  });
  const typed = eventTopic<string>({ name: 'form.typed' });
  const parsed = stateTopic<unknown>({ name: 'form.parsed', initial: null });
  const form = topology('form', ({ read, write }) =>
    write(
      parsed,
      read(typed).map((text) => JSON.parse(text)),
    ),
  );
  bus.start().activate(form);

  bus.publish(typed, '{');
  await Sentry.close();

  expect(sent).toHaveLength(1);
  const result = await replay(new TextDecoder().decode(sent[0] as Uint8Array), { topologies: [form] });
  expect(result).toMatchObject({ differences: [], bus: { errors: [{ cause: expect.any(SyntaxError) }] } });
});
