import type { Count, Library, Step, Workload } from './workloads';

/** A workload that has been built, with what its subscribers have heard. */
export interface Instance {
  /** Does some more steps. */
  run(steps: number): void;
  notifications: number;
  last: number;
}

/** Builds a workload. The values that subscribers get on subscription are not counted. */
export function instantiate(build: Library[Workload]): Instance {
  let done = 0;
  const instance: Instance = {
    run(steps) {
      const first = done + 1;
      done += steps;
      repeat(step, first, done);
    },
    notifications: 0,
    last: 0,
  };
  const step = build(() => (value: Count) => {
    // The mask keeps the counter a small integer however long the run is.
    instance.notifications = (instance.notifications + 1) & 0xfffffff;
    instance.last = value.n;
  });
  instance.notifications = 0;
  return instance;
}

function repeat(step: Step, first: number, last: number): void {
  for (let index = first; index <= last; index++) step(index);
}

/** Nanoseconds per step, over about `ms`. */
export function timeSteps({ run }: Pick<Instance, 'run'>, ms: number): number {
  const start = performance.now();
  let steps = 0;
  let elapsed = 0;
  for (let chunk = 10; elapsed < ms; elapsed = performance.now() - start) {
    run(chunk);
    steps += chunk;
    if (elapsed < ms / 20) chunk *= 2;
  }
  return (elapsed * 1e6) / steps;
}

/** The middle one of some measurements. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** The geometric mean of some ratios. */
export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
}
