import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { scripts } from '../package.json';

const shop = fileURLToPath(new URL('..', import.meta.url));

function run(command: string, cwd: string) {
  const PATH = join(shop, 'node_modules/.bin') + delimiter + process.env.PATH;
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, PATH },
  });
  return { status, output: stdout + stderr };
}

it('has no dependency between features but those in nidana.graph.json', () => {
  const { status, output } = run(scripts.check, shop);
  expect(status, output).toBe(0);
  expect(output).not.toMatch(/stale-dependency|were not checked/);
});

it('fails the check when a feature starts to read another', () => {
  const copy = mkdtempSync(join(tmpdir(), 'nidana-shop-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ['src', 'package.json', 'nidana.graph.json'])
    cpSync(join(shop, path), join(copy, path), { recursive: true });
  symlinkSync(join(shop, 'node_modules'), join(copy, 'node_modules'), 'junction');
  appendFileSync(
    join(copy, 'src/features/analytics/topology.ts'),
    `import { cart } from '../cart/topics';
     export const funnel = topology('analytics.funnel', ({ read, write }) => {
       write(tracked, read(cart).map(() => pageViewed({ path: '/cart' })));
     });`,
  );

  const { status, output } = run(scripts.check, copy);
  expect(output).toContain('analytics now reads cart.state (topology analytics.funnel)');
  expect(status).toBe(1);
});

it('is drawn in the README as it is now', () => {
  const { status, output } = run(`${scripts.graph} --features`, shop);
  expect(status, output).toBe(0);
  expect(readFileSync(join(shop, '../../README.md'), 'utf8')).toContain(`\`\`\`mermaid\n${output}\`\`\``);
});
