import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PRIVATE_NAMES } from '../private-names';

it('shortens no name that `syncTabs` reads from a window event, or puts into one', () => {
  const relay = readFileSync(new URL('../../bridge/src/tabs/relay.ts', import.meta.url), 'utf8');
  const fields = [...relay.matchAll(/readonly (\w+)\??:/g)].map(([, name]) => name);
  expect(fields).toContain('isStale');
  expect([...fields, 'received', 'withheld', 'shown'].filter((name) => PRIVATE_NAMES.includes(name))).toEqual(
    [],
  );
});
