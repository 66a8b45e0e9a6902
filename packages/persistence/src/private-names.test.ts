import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { clashesAmong, neighboursIn } from '../../../tooling/src/build/name-clashes';
import { PRIVATE_NAMES as ENTRIES } from '../private-names';

const PRIVATE_NAMES = ENTRIES.flatMap((entry) => entry.split('/'));

it('shortens no name that `syncTabs` reads from a window event, or puts into one', () => {
  const relay = readFileSync(new URL('../../bridge/src/tabs/relay.ts', import.meta.url), 'utf8');
  const fields = [...relay.matchAll(/readonly (\w+)\??:/g)].map(([, name]) => name);
  expect(fields).toContain('isStale');
  expect([...fields, 'received', 'withheld', 'shown'].filter((name) => PRIVATE_NAMES.includes(name))).toEqual(
    [],
  );
});

it('gives no two members of one object the same short form', { timeout: 180_000 }, () => {
  const neighbours = neighboursIn(fileURLToPath(new URL('..', import.meta.url)));
  expect(clashesAmong(ENTRIES, neighbours)).toEqual([]);
  expect(clashesAmong(['hurry/flush'], neighbours)).toEqual(['hurry/flush']);
});
