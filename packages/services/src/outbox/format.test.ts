import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { mapStorage, openPage } from '../../test/outbox-rig';
import { createWorld, numbered } from '../../test/outbox-world';

afterEach(() => vi.unstubAllGlobals());

function frozenWorld(version) {
  const file = new URL(`../../fixtures/frozen/outbox-v${version}.json`, import.meta.url);
  return createWorld({ entries: JSON.parse(readFileSync(file, 'utf8')) });
}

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

  it('opens version 1 for a user, and shows userOf each event', async () => {
    const world = frozenWorld(1);
    const userOf = ({ id }) => (id.startsWith('b') ? 'bob' : null);
    expect(await world.deliver('ann', { userOf })).toMatchObject([{ name: 'viewed' }, undefined]);
    expect(await world.deliver('bob')).toMatchObject([{ tags: new Set(['x']) }]);
  });

  it('opens version 2: two users, one of them with two tabs and a mark, a guest, and events without a user', async () => {
    const world = frozenWorld(2);
    const rich = {
      at: new Date(1_797_832_800_000),
      tags: new Set(['x']),
      counts: new Map([['x', 1n]]),
      note: '</script> "é"',
    };
    expect(await world.deliver()).toEqual(['moved', 'unowned']);
    expect(await world.deliver(null)).toEqual(['guest']);
    expect(await world.deliver('7')).toEqual([]);
    expect(await world.deliver(7)).toEqual(['seven']);
    expect(await world.deliver('ann')).toStrictEqual([...numbered('ann', 26), rich, undefined]);
  });
});
