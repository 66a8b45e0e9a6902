// @vitest-environment node
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('marks the built React entry as client code', () => {
  const entry = readFileSync(new URL('../../packages/react/dist/index.js', import.meta.url), 'utf8');
  expect(entry).toMatch(/^["']use client["'];/);
});

it('loads core under the conditions of a server component', () => {
  const script = `
    import { createBus, stateTopic } from '@nidana/core';
    import { dehydrate } from '@nidana/core/ssr';
    console.log(dehydrate(createBus().start(), [stateTopic({ name: 'greeting', initial: 'hello' })]));`;
  const args = ['--conditions=react-server', '--input-type=module', '--eval', script];
  expect(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' })).toContain(
    'hello',
  );
});
