import { type Bus, createBus } from '@nidana/core';
import { timer } from './timer';

/** A function, because the server must not share a bus between renders. */
export function startBus(): Bus {
  const bus = createBus({ topologies: [timer] }).start();
  import.meta.hot?.accept('./timer', (edited) => edited && bus.replace(edited.timer));
  return bus;
}
