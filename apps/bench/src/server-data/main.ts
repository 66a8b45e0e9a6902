// How a resource's time grows with its views and writes. It runs alone, and fails if the time grows too fast.
import { markdownTable } from 'markdown-table';
import { median } from '../timing';
import { nidana } from './nidana';
import { JOBS, type OpenCache, timeJobs } from './scenario';
import { tanstack } from './tanstack';

const SMALL = Number(process.argv[2] ?? 300);
const LARGE = 10 * SMALL;
const MOST_GROWTH = 15;
const ROUNDS = Number(process.argv[3] ?? 7);

/** One short run often ends before any garbage is collected, so both sizes get the same number of rows. */
async function meanOf(open: OpenCache, count: number): Promise<number[]> {
  const runs: number[][] = [];
  while (runs.length * count < LARGE) runs.push(await timeJobs(open, count));
  return JOBS.map((_, job) => runs.reduce((sum, times) => sum + times[job]!, 0) / runs.length);
}

const table = [['Job', 'Library', `${SMALL} rows`, `${LARGE} rows`, 'Growth']];
for (const [library, open] of Object.entries({ Nidana: nidana, 'TanStack Query': tanstack })) {
  const rounds: Record<'small' | 'large', number[]>[] = [];
  while (rounds.length < ROUNDS)
    rounds.push({ small: await meanOf(open, SMALL), large: await meanOf(open, LARGE) });
  for (const [job, name] of JOBS.entries()) {
    const small = median(rounds.map((round) => round.small[job]!));
    const large = median(rounds.map((round) => round.large[job]!));
    table.push([
      name,
      library,
      `${small.toFixed(1)} ms`,
      `${large.toFixed(0)} ms`,
      `${(large / small).toFixed(1)}×`,
    ]);
    if (open === nidana && large / small > MOST_GROWTH) process.exitCode = 1;
  }
}
console.log(markdownTable(table));
