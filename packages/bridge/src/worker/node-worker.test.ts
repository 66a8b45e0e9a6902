import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { createTestBus } from '@nidana/core/testing';
import { build } from 'vite';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { sourceAliases } from '../../../../tooling/src/source-aliases';
import { added, cart } from '../../test/cart';
import { counted, doubled, keeper, stock } from '../../test/stock';
import { bridge } from '..';

let outDir;
beforeAll(async () => {
  outDir = mkdtempSync(join(tmpdir(), 'nidana-node-worker-'));
  await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases() },
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, '../../test/cart.worker.ts'),
      outDir,
      emptyOutDir: true,
      rollupOptions: { output: { entryFileNames: 'worker.mjs' } },
    },
  });
}, 120_000);
afterAll(() => rmSync(outDir, { recursive: true, force: true }));

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 5 });
const exitOf = (worker) => new Promise((resolve) => worker.once('exit', resolve));
function spawn(file = 'worker.mjs') {
  const worker = new Worker(join(outDir, file));
  onTestFinished(() => worker.terminate());
  return worker;
}
const connect = (port) =>
  createTestBus({ services: [bridge('cart', { port, send: [added], receive: [cart] })] });
async function working(port) {
  const bus = connect(port);
  bus.publish(added, 'tea');
  await until(() => expect(bus.getCurrentValue(cart)).toEqual(['tea']));
  return bus;
}

it('runs a topology in the worker, and leaves a worker that it was given as it was', async () => {
  const worker = spawn();
  const bus = await working(worker);
  bus.shutdown();
  const listeners = ['message', 'messageerror', 'error', 'close'].map((type) => worker.listenerCount(type));
  expect([bus.errors, listeners, worker.threadId > 0]).toEqual([[], [0, 0, 0, 0], true]);
});

it('carries tables both ways, and tells only the readers of rows that differ', async () => {
  const tables = bridge('stock', { port: spawn(), send: [stock], receive: [doubled] });
  const bus = createTestBus({ topologies: [keeper], services: [tables] });
  const teas = [];
  bus.subscribe(doubled.row('tea'), (row) => row && teas.push(row));
  bus.publish(counted, ['tea', 1]);
  await until(() => expect(teas).toEqual([{ count: 2 }]));
  bus.publish(counted, [7, 2]);
  await until(() => expect(bus.getCurrentValue(doubled.keys)).toEqual(['tea', 7]));
  expect(bus.getCurrentValue(doubled).sum(({ count }) => count)).toBe(6);
  expect([teas, bus.errors]).toEqual([[{ count: 2 }], []]);
});

it('ends a worker that it made, without a fault', async () => {
  let worker;
  const bus = await working(() => (worker = spawn()));
  bus.shutdown();
  await once(worker, 'exit');
  expect(bus.errors).toEqual([]);
});

it.each([
  ['throws', 'throw', [{ message: expect.stringContaining('Out of tea'), recoverable: false }]],
  ['exits', 'exit', [{ message: expect.stringContaining('exited with code 3') }]],
  ['shuts its bus down, and so ends', 'leave', []],
])('tells what there is to tell of a worker that %s', async (_, order, errors) => {
  const worker = spawn();
  const bus = await working(worker);
  worker.postMessage(order);
  await exitOf(worker);
  expect(bus.errors).toMatchObject(errors);
});

it('reports a worker whose script does not load', async () => {
  const worker = spawn('missing.mjs');
  const bus = connect(worker);
  await exitOf(worker);
  expect(bus.errors).toMatchObject([{ message: expect.stringContaining('missing.mjs') }]);
});

it('reports a worker that has ended before it starts', async () => {
  const worker = spawn();
  await worker.terminate();
  expect(connect(worker).errors).toMatchObject([{ message: expect.stringContaining('has exited') }]);
});
