import type { Bus } from '../bus/bus';
import { hostOf } from '../bus/host';
import { demandFunction } from '../errors/misuse';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin } from '../runtime/model/lineage';
import type { Topic } from '../topic/topic';

/**
 * Calls `listener` a microtask after topologies or services have come, gone or been replaced, once for all
 * changes until then. Returns a function that stops it.
 */
export function watchGraph(bus: Bus, listener: () => void): () => void {
  const { rt, watchers } = hostOf(bus, 'watchGraph()');
  demandFunction(listener, 'watchGraph()');
  let state: 'idle' | 'due' | 'stopped' = 'idle';
  const tell = (): void => {
    if (state === 'stopped') return;
    state = 'idle';
    try {
      listener();
    } catch (error) {
      reportFault(rt, error, 'observer', currentOrigin(rt));
    }
  };
  // The bus announces in the middle of a change, where a listener would see half of it and could upset the rest.
  const watcher = (): void => {
    if (state === 'idle') void Promise.resolve().then(tell);
    state = 'due';
  };
  watchers.add(watcher);
  return () => {
    state = 'stopped';
    watchers.delete(watcher);
  };
}

/** The topics that a bus knows now, without the parts of tables. Asking keeps no ephemeral topic on the bus. */
export function topicsOf(bus: Bus): Topic[] {
  return Array.from(hostOf(bus, 'topicsOf()').rt.slots.values(), ({ topic }) => topic).filter(
    (topic) => !topic['~part'],
  );
}
