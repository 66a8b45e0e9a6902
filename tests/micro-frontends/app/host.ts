import { createBus, NidanaError, topology } from '@nidana/core';
import { added, count } from './contract';

const cart = topology('cart', ({ read, reduceInto }) => {
  reduceInto(count, read(added), (sum, amount) => sum + amount);
});

export const createHostBus = () => createBus({ topologies: [cart] }).start();

/** Runs the remote's script, which takes the framework's modules from `shared` and nothing else from the host. */
export async function loadRemote(name, shared = {}) {
  Object.assign(window, { shared });
  const script = Object.assign(document.createElement('script'), { src: `/${name}.js` });
  await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
  if (window.remote.NidanaError === NidanaError) throw new Error('The remote has no copy of its own.');
  return window.remote;
}
