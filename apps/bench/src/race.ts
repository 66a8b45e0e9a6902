import { type ChildProcess, fork } from 'node:child_process';
import { type Duel, DUELS } from './duels';
import { median } from './timing';
import type { LibraryName, Request } from './worker';
import { type Workload, WORKLOADS } from './workloads';

/** How long to measure. */
export interface Effort {
  readonly rounds: number;
  readonly ms: number;
}

/** One library on one workload. */
export interface Result {
  readonly nanoseconds: number;
  /** Subscriber calls per step. */
  readonly notifications: number;
}

/** Every library on every workload, and on its duels. */
export type Results = Record<LibraryName, Record<Workload, Result> & Partial<Record<Duel, Result>>>;

const CHECKED_STEPS = 1000;
const WARM_UP_ROUNDS = 2;

function answer<T>(worker: ChildProcess, request?: Request): Promise<T> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`The process for ${worker.spawnargs.at(-1)} ended.`));
    worker.once('exit', died).once('message', (message) => {
      worker.off('exit', died);
      resolve(message as T);
    });
    if (request) worker.send(request);
  });
}

/** Runs each library in a process of its own, one at a time, in alternating rounds. Throws if they disagree. */
async function heat(
  libraries: readonly LibraryName[],
  workloads: readonly (Workload | Duel)[],
  { rounds, ms }: Effort,
): Promise<Results> {
  const workers = libraries.map((name) => fork(new URL('worker.js', import.meta.url), [name]));
  try {
    await Promise.all(workers.map((worker) => answer(worker)));
    const entries = [];
    for (const workload of workloads) {
      let expected: number | undefined;
      for (const [index, worker] of workers.entries()) {
        const library = libraries[index]!;
        const request = { workload, steps: CHECKED_STEPS };
        const { last, notifications } = await answer<{ last: number; notifications: number }>(
          worker,
          request,
        );
        if (last !== (expected ??= last) || last === 0) {
          throw new Error(`${library} ends "${workload}" at ${last}, and ${libraries[0]} at ${expected}.`);
        }
        entries.push({ library, workload, worker, notifications, times: [] as number[] });
      }
    }
    for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
      for (const { worker, workload, times } of round % 2 ? entries.toReversed() : entries) {
        const time = await answer<number>(worker, { workload, ms });
        if (round >= 0) times.push(time);
      }
    }
    const results = Object.fromEntries(libraries.map((name) => [name, {}])) as Results;
    for (const { library, workload, times, notifications } of entries) {
      results[library][workload] = {
        nanoseconds: median(times),
        notifications: notifications / CHECKED_STEPS,
      };
    }
    return results;
  } finally {
    for (const worker of workers) worker.kill();
  }
}

/**
 * Runs every workload and duel. The duels get new processes, since a library that carried their large heaps would
 * meet those that sit them out on unequal terms. A server's process holds no lasting state, so it is apart too.
 */
export async function race(libraries: readonly LibraryName[], effort: Effort): Promise<Results> {
  const results = await heat(libraries, Object.keys(WORKLOADS) as Workload[], effort);
  for (const duels of [['manyRows', 'fewRows'], ['shared'], ['request']] as const) {
    const pair = ['Nidana', DUELS[duels[0]].peer] as const;
    const measured = await heat(pair, duels, effort);
    for (const library of pair) Object.assign(results[library], measured[library]);
  }
  return results;
}
