import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { findBrowser } from '../../../tooling/src/browser';

let output;

// The run itself fails unless every library reaches the same final value.
beforeAll(async () => {
  const main = fileURLToPath(new URL('../dist/production/main.js', import.meta.url));
  output = (await promisify(execFile)(process.execPath, [main, '--brief'])).stdout;
}, 300_000);

function rowsOf(title) {
  const lines = output
    .split('### ')
    .find((section) => section.startsWith(title))
    .split('\n');
  return lines
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

test('every library notifies as often as Nidana, except where RxJS glitches', () => {
  const [[, ...libraries], , ...rows] = rowsOf('Notifications');
  const column = (library) => rows.map((row) => Number(row[libraries.indexOf(library) + 1]));
  expect(libraries).toHaveLength(8);
  expect(column('RxJS')).toEqual([1, 100, 1, 5, 1, 2, 10, 0.2, 20]);
  for (const library of libraries.filter((name) => name !== 'RxJS')) {
    expect(column(library), library).toEqual([1, 100, 1, 1, 1, 1, 1, 0.2, 20]);
  }
});

test('every cost is measured', () => {
  expect(
    rowsOf('Scale')
      .slice(2)
      .map(([, measured]) => measured),
  ).toEqual(Array(8).fill(expect.stringMatching(/^\d/)));
});

test.skipIf(!findBrowser())('changing one row renders one row', () => {
  expect(
    rowsOf('One row of 1,000')
      .slice(2)
      .map((row) => row.at(-1)),
  ).toEqual(['1', '1', '1']);
});

test('every duel is measured on both sides', () => {
  const times = rowsOf('Against the peer')
    .slice(2)
    .flatMap((row) => row.slice(2, 4));
  expect(times).toEqual(Array(8).fill(expect.stringMatching(/^\d.* µs$/)));
});

test.skipIf(!findBrowser())('changing one row of a table renders one row', () => {
  expect(
    rowsOf('One row of 10,000 and')
      .slice(2)
      .map((row) => row.at(-1)),
  ).toEqual(['1', '1', '1', '1']);
});
