import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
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

function copyOfShop(): string {
  const copy = mkdtempSync(join(tmpdir(), 'nidana-shop-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ['src', 'package.json', 'nidana.config.json', 'nidana.graph.json'])
    cpSync(join(shop, path), join(copy, path), { recursive: true });
  symlinkSync(join(shop, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

it('has no dependency between features but those in nidana.graph.json', () => {
  const { status, output } = run(scripts.check, shop);
  expect(status, output).toBe(0);
  expect(output).not.toMatch(/stale-dependency|were not checked/);
});

it('fails the check when a feature starts to read another', () => {
  const copy = copyOfShop();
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

it("fails the check, with the file and line, when a promo banner reads the cart's total", () => {
  const copy = copyOfShop();
  mkdirSync(join(copy, 'src/features/promo'));
  writeFileSync(
    join(copy, 'src/features/promo/banner.tsx'),
    `import { useTopic } from '@nidana/react';
     import { cartTotals as cartTotal } from '../cart/topics';

     export function PromoBanner() {
       const { subtotal } = useTopic(cartTotal);
       return subtotal < 5000 && <p>Delivery is free from €50.</p>;
     }`,
  );

  const { status, output } = run(scripts.check, copy);
  expect(output).toContain(
    'error [new-dependency] promo now reads cart.totals (screen src/features/promo/banner.tsx:5)\n\n1 error,',
  );
  expect(status).toBe(1);
});

it('has every topic in TOPICS.md as it is now', () => {
  const { status, output } = run(`${scripts.catalog} --check`, shop);
  expect(status, output).toBe(0);
});

it('is drawn on its page of the manual as it is now', () => {
  const { status, output } = run(`${scripts.graph} --features`, shop);
  expect(status, output).toBe(0);
  expect(readFileSync(join(shop, '../../docs/shop.md'), 'utf8')).toContain(`\`\`\`mermaid\n${output}\`\`\``);
});
