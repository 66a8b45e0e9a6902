import { bridge } from '@nidana/bridge';
import { createBus, topology } from '@nidana/core';
import { catalogue, results, searched } from './catalogue';

const find = (query: string, products: string[]) => ({
  query,
  names: products.filter((name) => name.includes(query)),
});
const search = topology('search', ({ read, write }) => {
  write(results, read(searched).withLatestFrom(read(catalogue), find));
});

// It starts only when told to, so the bridge's first messages find nobody listening.
self.addEventListener('message', ({ data }) => {
  if (data !== 'start') return;
  const page = bridge('search', { port: self, send: [results], receive: [catalogue, searched] });
  createBus({ topologies: [search], services: [page] }).start();
});
