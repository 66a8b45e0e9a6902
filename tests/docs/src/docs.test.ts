import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { allPages, problemsOf, REPOSITORY } from './problems';

test('the code in the docs compiles, and their links lead somewhere', () => {
  const pages = allPages();
  expect(pages).toContain('README.md');
  expect(problemsOf(REPOSITORY, pages)).toEqual([]);
});

test('a type error, a stale excerpt and a dead link are each found', () => {
  const root = mkdtempSync(join(tmpdir(), 'nidana-docs-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'real.ts'), 'export const a = 1;\n');
  const lines = [
    '# A title',
    '[fine](#a-title) [no file](gone.md) [no heading](page.md#gone)',
    ...['```ts name=topics.ts', "import { eventTopic } from '@nidana/core';"],
    ...["export const n = eventTopic<number>({ name: 'n' });", '```'],
    ...['```ts', "import { createBus } from '@nidana/core';", "import { n } from './topics';"],
    ...["createBus().publish(n, 'one');", '```'],
    ...['```ts from=real.ts', 'export const a = 2;', '```'],
  ];
  writeFileSync(join(root, 'page.md'), lines.join('\n'));

  expect(problemsOf(root, ['page.md'])).toEqual([
    'page.md: the link to gone.md leads nowhere',
    'page.md: the link to page.md#gone leads nowhere',
    'page.md:13: this is not an excerpt of real.ts',
    expect.stringMatching(/^page.md:10: .*'string' is not assignable/s),
  ]);
});
