import type { Results } from '../race';
import { geometricMean } from '../timing';
import { type Workload, WORKLOADS } from '../workloads';

/** The libraries that Nidana is compared with, in the order of the tables' columns. */
export const PEERS = [
  'alien-signals',
  'nanostores',
  'RxJS',
  'Effector',
  'Redux',
  'Redux (default)',
  'Jotai',
] as const;

/** One of {@link PEERS}. */
export type Peer = (typeof PEERS)[number];

export const ALL_WORKLOADS = Object.keys(WORKLOADS) as Workload[];

/** A peer's time over Nidana's, as a geometric mean. Above 1, Nidana is faster. */
export function lead(results: Results, peer: Peer, workloads: readonly Workload[]): number {
  return geometricMean(
    workloads.map((name) => results[peer][name].nanoseconds / results.Nidana[name].nanoseconds),
  );
}
