// How a tool, such as the recorder, follows what observers do not see.
import type { Runtime } from './runtime';

/** When a probe is called. Each comment names what it is given. */
export const enum Moment {
  /** Nothing. The wave before has ended, unless a loop has made its resets wait for this one. */
  WaveBegins,
  /** Nothing. The topologies have run, and the observers have not. */
  WaveEnds,
  /** The nodes of the topologies that the next wave connects. */
  Connecting,
  /** The member that leaves the bus. */
  Leaving,
  /** The slot. */
  SlotAdded,
  /** The slot. */
  SlotDropped,
  /** The pipe's node, and the node that has fed it in this wave. */
  PipeRan,
  /** The stage's node, and what it threw. */
  StageFailed,
  /** The fault, its origin, and whether it is sensitive. `onError` is called next. */
  Faulting,
}

/** Follows a bus from inside. It must neither throw nor call the app's code. */
export type Probe = (moment: Moment, subject?: unknown, detail?: unknown, more?: unknown) => void;

/** Adds a probe, and returns a function that removes it. */
export function addProbe(rt: Runtime, probe: Probe): () => void {
  const use = (probes: readonly Probe[]): void => {
    rt.probes = probes;
    rt.probe =
      probes.length > 1
        ? (moment, subject, detail, more) => probes.forEach((each) => each(moment, subject, detail, more))
        : probes[0];
  };
  use([...(rt.probes ?? []), probe]);
  return () => use(rt.probes!.filter((other) => other !== probe));
}
