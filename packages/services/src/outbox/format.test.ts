import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mapStorage, openPage } from '../../test/outbox-rig';

describe('the stored format', () => {
  it('opens version 1: two tabs’ slots, without the event from before the last reset', async () => {
    const fixture = readFileSync(new URL('../../fixtures/frozen/outbox-v1.json', import.meta.url), 'utf8');
    const page = openPage({ storage: mapStorage(JSON.parse(fixture)) });
    await page.connect();

    const start = 1_797_832_800_000;
    const event = (letter, ms, payload) => ({
      id: letter.repeat(32),
      topic: 'analytics.tracked',
      payload,
      timestamp: start + ms,
    });
    expect(page.send.mock.calls.flatMap(([events]) => events)).toStrictEqual([
      event('a', 1, { name: 'viewed', note: '</script> "é"' }),
      event('b', 2, { at: new Date(start), tags: new Set(['x']), counts: new Map([['x', 1n]]) }),
      event('c', 3, undefined),
    ]);
    expect(page.messages()).toEqual([]);
  });
});
