import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { launchBrowser } from '../../../../tooling/src/browser';
import type { Effort } from '../race';
import { median } from '../timing';
import type { LISTS } from './lists';
import type { PaintResult } from './page';

/** Changes one row of a React list in a real browser, with each library on a page of its own, in turns. */
export async function measurePaint(
  libraries: readonly (keyof typeof LISTS)[],
  rows: number,
  { rounds, ms }: Effort,
): Promise<Record<string, PaintResult>> {
  const script = readFileSync(new URL('../browser/page.js', import.meta.url));
  const server = createServer(({ url }, response) => {
    // An isolated page gets a finer clock.
    response.writeHead(200, {
      'content-type': url === '/' ? 'text/html' : 'text/javascript',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(url === '/' ? '<!doctype html><script type="module" src="/page.js"></script>' : script);
  });
  const browser = await launchBrowser();
  try {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const samples = libraries.map((): PaintResult[] => []);
    for (let round = 0; round < Math.min(rounds, 5); round++) {
      for (const [index, library] of libraries.entries()) {
        const page = await browser.newPage();
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
        samples[index]!.push(
          await page.evaluate((args) => measure(...args), [library, rows, 3 * ms] as const),
        );
        await page.close();
      }
    }
    return Object.fromEntries(
      libraries.map((library, index) => {
        const middle = (field: keyof PaintResult): number =>
          median(samples[index]!.map((sample) => sample[field]));
        return [
          library,
          {
            commitMs: middle('commitMs'),
            paintMs: middle('paintMs'),
            rendersPerChange: middle('rendersPerChange'),
          },
        ];
      }),
    );
  } finally {
    await browser.close();
    server.close();
  }
}
