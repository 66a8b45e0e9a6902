// Measures Nidana against itself, in a process of its own. It is built twice: for production and for dev mode.
import type { Bus } from '@nidana/core';
import { App, nidanaWith } from '../libraries/nidana';
import { instantiate, median, timeSteps } from '../timing';
import * as w from '../workloads';

/** What the probe can measure. */
export type Probe = keyof typeof PROBES;

const [probe, rounds, ms] = [process.argv[2] as Probe, Number(process.argv[3]), Number(process.argv[4])];
const ROWS = 10_000;
const ignore = (): (() => void) => () => undefined;

/** The median nanoseconds per step of each case, measured in turns. */
function compare(cases: w.Library[w.Workload][]): number[] {
  const instances = cases.map(instantiate);
  const times = w.range(rounds + 2).map(() => instances.map((instance) => timeSteps(instance, ms)));
  return cases.map((_, index) => median(times.slice(2).map((round) => round[index]!)));
}

type Update = (rows: readonly w.Count[], step: number) => w.Count[];
// A stride that visits every row, so that the change lies in the middle on average.
const rowAt = (step: number): number => (step * 7919) % ROWS;
const bySlice: Update = (rows, step) => {
  const copy = [...rows];
  copy[rowAt(step)] = { n: step };
  return copy;
};
const byMap: Update = (rows, step) => {
  const changed = rowAt(step);
  return rows.map((row, index) => (index === changed ? { n: step } : row));
};
const list = (): readonly w.Count[] => w.range(ROWS).map(() => ({ n: 0 }));

function reducerAlone(update: Update): w.Library[w.Workload] {
  return () => {
    let rows = list();
    return (step) => (rows = update(rows, step));
  };
}

function reducerOnBus(update: Update): w.Library[w.Workload] {
  return () => {
    const app = new App();
    const changed = app.event();
    const rows = app.reduce(changed, list(), update);
    const bus = app.start([], ignore);
    bus.subscribe(rows, ignore());
    return (step) => bus.publish(changed, step);
  };
}

function heapUsed(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

function startThousand(): Bus {
  const app = new App();
  for (let feature = 0; feature < 500; feature++)
    app.map(app.reduce(app.event(), w.ZERO, w.add), w.ZERO, w.increment);
  return app.start([], ignore);
}

const PROBES = {
  workloads: () => compare(Object.values(nidanaWith())),
  appSize: () => compare([100, 10_000].map((features) => nidanaWith(undefined, features).features)),
  list: () => compare([bySlice, byMap].flatMap((update) => [reducerAlone(update), reducerOnBus(update)])),
  startUp() {
    const before = heapUsed();
    const start = performance.now();
    const bus = startThousand();
    const coldMs = performance.now() - start;
    const bytes = heapUsed() - before;
    bus.shutdown();
    return [coldMs, bytes];
  },
} satisfies Record<string, () => number[]>;

console.log(JSON.stringify(PROBES[probe]()));
