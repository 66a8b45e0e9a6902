import { parentPort } from 'node:worker_threads';
import { createBus } from '@nidana/core';
import { bridge } from '../src';
import { added, cart, owner } from './cart';

const main = bridge('cart', { port: parentPort, send: [cart], receive: [added] });
const bus = createBus({ topologies: [owner], services: [main] }).start();

parentPort!.on('message', function obey(order) {
  if (order === 'throw') throw new Error('Out of tea.');
  if (order === 'exit') process.exit(3);
  if (order !== 'leave') return;
  bus.shutdown();
  parentPort!.off('message', obey);
});
