import type { Results } from '../race';
import { geometricMean } from '../timing';
import { type Workload, WORKLOADS } from '../workloads';

/** For each peer, how many times faster Nidana is meant to be. */
export const TARGETS = {
  'alien-signals': 1,
  nanostores: 1.6,
  RxJS: 2.5,
  Effector: 8,
  Redux: 8,
  'Redux (default)': 8,
  Jotai: 20,
};

/** A library that Nidana is compared with. */
export type Peer = keyof typeof TARGETS;

export const PEERS = Object.keys(TARGETS) as Peer[];
export const ALL_WORKLOADS = Object.keys(WORKLOADS) as Workload[];
/** The workloads for which the targets were set. */
export const FIRST_SIX = ALL_WORKLOADS.slice(0, 6);

/** A peer's time over Nidana's, as a geometric mean. Above 1, Nidana is faster. */
export function lead(results: Results, peer: Peer, workloads: readonly Workload[]): number {
  return geometricMean(
    workloads.map((name) => results[peer][name].nanoseconds / results.Nidana[name].nanoseconds),
  );
}
