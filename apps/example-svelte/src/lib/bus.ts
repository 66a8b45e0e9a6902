import { type Bus, createBus } from '@nidana/core';
import { timer } from './timer';

// An edit of the layout makes a new bus, so an edit of the topology has to reach the latest one.
import.meta.hot?.accept('./timer', (edited) => edited && import.meta.hot?.data.bus?.replace(edited.timer));

/** A function, because the server must not share a bus between renders. */
export function startBus(): Bus {
  const bus = createBus({ topologies: [timer] }).start();
  if (import.meta.hot) import.meta.hot.data.bus = bus;
  return bus;
}
