import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';

test("the example in core's README logs what its comments say", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import('./readme');
  const promised = readFileSync(new URL('readme.ts', import.meta.url), 'utf8').matchAll(/\/\/ logs (\d+)/g);
  expect(log.mock.calls).toEqual([...promised].map(([, value]) => [Number(value)]));
  expect(log).toHaveBeenCalledTimes(3);
});
