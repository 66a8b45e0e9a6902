import { fileURLToPath } from 'node:url';
import esbuildPlugin from '@size-limit/esbuild';
import filePlugin from '@size-limit/file';
import sizeLimit from 'size-limit';
import { expect, test } from 'vitest';
import budgets from '../../../../.size-limit.js';
import { bundleOf, sizeOf } from './measure';
import { sizeReport, withReport } from './report';
import { JOBS } from './stacks';

const stacks = Object.values(JOBS).flat();
const importsOf = (name) => stacks.find((stack) => stack.name === name).imports;

test('core has the size that the size check finds', async () => {
  const [core] = budgets;
  const file = fileURLToPath(new URL(`../../../../${core.path}`, import.meta.url));
  const checks = [{ ...core, files: [file], import: { [file]: core.import } }];
  const [{ size }] = await sizeLimit([...esbuildPlugin, ...filePlugin], { checks });

  expect(await sizeOf(importsOf('**Nidana**'))).toBe(size);
});

test('every stack bundles for production, and leaves out only its framework', async () => {
  for (const { name, imports } of stacks) {
    const code = await bundleOf(imports);
    const leftOut = [...code.matchAll(/\b(?:import|from)"([^"]+)"/g)].map(([, module]) => module);
    const others = leftOut.filter((module) => !/^(react|vue|@angular)(\/|$)/.test(module));
    expect(others, name).toEqual([]);
    expect(code.match(/ngDeclare|process\.env\.NODE_ENV|__VUE_PROD_DEVTOOLS__/)?.[0], name).toBeUndefined();
  }
});

test('a report replaces the last one, and nothing else of the page', async () => {
  const report = await sizeReport({ State: [{ name: 'Jotai', imports: importsOf('Jotai') }] });
  expect(report).toMatch(/\| Jotai \| \d\.\d kB \|[^]*`jotai` \d+\.\d+/);

  expect(withReport('a\n<!-- sizes -->\nold\n<!-- /sizes -->\nb', report)).toBe(
    `a\n<!-- sizes -->\n\n${report}\n\n<!-- /sizes -->\nb`,
  );
  expect(() => withReport('a page without markers', report)).toThrow('<!-- sizes -->');
});
