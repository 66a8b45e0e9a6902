import { parentPort } from 'node:worker_threads';
import { createBus } from '@nidana/core';
import { bridge } from '../src';
import { added, cart, owner } from './cart';
import { doubled, doubler, stock } from './stock';

const main = bridge('cart', { port: parentPort, send: [cart], receive: [added] });
const tables = bridge('stock', { port: parentPort, send: [doubled], receive: [stock] });
const bus = createBus({ topologies: [owner, doubler], services: [main, tables] }).start();

parentPort!.on('message', function obey(order) {
  if (order === 'throw') throw new Error('Out of tea.');
  if (order === 'exit') process.exit(3);
  if (order !== 'leave') return;
  bus.shutdown();
  parentPort!.off('message', obey);
});
