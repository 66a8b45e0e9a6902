// Workloads in which Nidana meets only the one peer that is made for the job.
import type { Count, Library, Workload } from './workloads';

export const MANY_ROWS = 10_000;
export const FEW_ROWS = 100;

/** The duels, with their titles and peers. */
export const DUELS = {
  manyRows: { title: 'One row of 10,000, with a subscriber per row and a total', peer: 'Jotai' },
  fewRows: { title: 'The same with 100 rows', peer: 'Jotai' },
  shared: { title: '200 features that each combine their state with a shared one', peer: 'alien-signals' },
  request: { title: 'Make, start and shut down 200 features (Redux Toolkit)', peer: 'Redux' },
} as const;

/** The name of a duel. */
export type Duel = keyof typeof DUELS;

/** Builds the duels that a library takes part in. */
export type Duellist = Partial<Record<Duel, Library[Workload]>>;

/** A stride that visits every row or feature, and never the same one twice in a row. */
export const indexAt = (step: number, count: number): number => ((step % count) * 7919) % count;
export const rowId = (index: number): string => `row-${index}`;
export const amountOf = ({ n }: Count): number => n;
