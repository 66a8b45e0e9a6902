// What a recorder adds to a publish, and how large and slow its log is. It runs alone.
import { gzipSync } from 'node:zlib';
import { type Bus, createBus, eventTopic, stateTopic, tableTopic, topology } from '@nidana/core';
import { record } from '@nidana/core/recorder';
import { markdownTable } from 'markdown-table';
import { median } from './timing';

const PUBLISHES = 50_000;
const ROUNDS = 9;
const ROWS = 10_000;

const changed = eventTopic<number>({ name: 'bench.changed' });

function counter(): Bus {
  const count = stateTopic({ name: 'bench.count', initial: 0 });
  const counting = topology('count', ({ read, reduceInto }) =>
    reduceInto(count, read(changed), (sum) => sum + 1),
  );
  return createBus({ topologies: [counting] }).start();
}

function largeTable(): Bus {
  const initial = Array.from({ length: ROWS }, (_, id) => [id, { id, units: 0 }] as const);
  const rows = tableTopic<number, { id: number; units: number }>({ name: 'bench.rows', initial });
  const updating = topology('rows', ({ read, reduceInto }) => {
    reduceInto(rows, read(changed), (table, n) =>
      table.update(n % ROWS, (row) => row && { ...row, units: row.units + 1 }),
    );
  });
  return createBus({ topologies: [updating] }).start();
}

function microsecondsPerPublish(bus: Bus): number {
  const start = performance.now();
  for (let n = 0; n < PUBLISHES; n++) bus.publish(changed, n);
  return ((performance.now() - start) * 1000) / PUBLISHES;
}

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

const lines = [['Workload', 'Publish', 'With a recorder', 'Log of 500 waves', 'Gzipped', 'Export']];
for (const [name, make] of [
  ['One reducer', counter],
  ['One row of a table of 10,000', largeTable],
] as const) {
  const [plain, recorded] = [make(), make()];
  const recorder = record(recorded);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [without, withRecorder] = [microsecondsPerPublish(plain), microsecondsPerPublish(recorded)];
    const start = performance.now();
    recorder.export();
    return { without, withRecorder, exporting: performance.now() - start };
  });
  const log = recorder.export();
  lines.push([
    name,
    `${median(rounds.map((round) => round.without)).toFixed(2)} µs`,
    `${median(rounds.map((round) => round.withRecorder)).toFixed(2)} µs`,
    kilobytes(log.length),
    kilobytes(gzipSync(log).length),
    `${Math.round(median(rounds.map((round) => round.exporting)))} ms`,
  ]);
}
console.log(markdownTable(lines));
