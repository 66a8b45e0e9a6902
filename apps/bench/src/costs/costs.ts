import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Effort, Results } from '../race';
import { geometricMean, median } from '../timing';
import { range, type Workload, WORKLOADS } from '../workloads';
import type { Probe } from './probe';

/** One line of the table of Nidana's own costs. */
export type Cost = [what: string, measured: string];

/** Measures what scale, dev mode and an observer cost. */
export function measureCosts({ rounds, ms }: Effort, results: Results): Cost[] {
  const probe = (name: Probe, mode = 'production'): number[] => {
    const file = fileURLToPath(new URL(`../${mode}/costs/probe.js`, import.meta.url));
    const output = execFileSync(process.execPath, ['--expose-gc', file, name, String(rounds), String(ms)]);
    return JSON.parse(String(output)) as number[];
  };
  const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
  const micros = (nanoseconds = NaN): string => `${(nanoseconds / 1000).toFixed(1)} µs`;
  const timesOf = (library: keyof Results): number[] =>
    (Object.keys(WORKLOADS) as Workload[]).map((workload) => results[library][workload].nanoseconds);
  const over = (slow: number[], plain: number[]): string =>
    times(geometricMean(slow.map((time, at) => time / plain[at]!)));
  const [small = NaN, large = NaN] = probe('appSize');
  const [spread = NaN, spreadOnBus = NaN, map = NaN, mapOnBus = NaN] = probe('list');
  const starts = range(rounds).map(() => probe('startUp'));
  const startUp = (at: number): number => median(starts.map((start) => start[at]!));

  return [
    ['A publish among 10,000 features, over one among 100', times(large / small)],
    [
      'One row of 10,000, over a reducer that copies by spread',
      `${times(spreadOnBus / spread)} of ${micros(spread)}`,
    ],
    ['One row of 10,000, over a reducer that copies by `map`', `${times(mapOnBus / map)} of ${micros(map)}`],
    ['One row of 10,000 by spread, in dev mode', micros(probe('list', 'development')[1])],
    [
      'The workloads in dev mode, over production',
      over(probe('workloads', 'development'), probe('workloads')),
    ],
    ['The workloads with one observer, over none', over(timesOf('Nidana (observed)'), timesOf('Nidana'))],
    ['Declaring and starting 1,000 topologies in a new process', `${startUp(0).toFixed(0)} ms`],
    ['Their memory, with 1,500 topics', `${(startUp(1) / 1e6).toFixed(1)} MB`],
  ];
}
