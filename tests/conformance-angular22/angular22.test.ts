import { join } from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { node22 } from './node22';

const vitest = join(import.meta.dirname, '../../node_modules/vitest/vitest.mjs');

// Vitest runs every project on the Node that started it, so the suite gets a Vitest of its own.
it('Angular 22 passes the conformance suite', { timeout: 600_000 }, async () => {
  const run = execa({ cwd: import.meta.dirname, reject: false, all: true });
  const { exitCode, all } = await run`${node22()} ${vitest} run --config suite.config.ts`;
  expect(exitCode, all).toBe(0);
});
