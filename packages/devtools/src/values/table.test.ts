import { readFileSync } from 'node:fs';
import { createTable } from '@nidana/core';
import { afterEach, expect, it, vi } from 'vitest';
import { createStock } from '../../test/store';
import { connectReduxDevtools } from '../index';
import { changeOf, jsonOf } from '../log/entry';
import { readLog, writeLog } from '../log/log-file';
import { Recorder } from '../log/recorder';
import { diff } from './diff';
import { preview } from './preview';
import { toJson } from './to-json';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Changes a table in every way, and gives what went to the exported log and to Redux DevTools. */
function watchEdits(length, options) {
  const monitor = { init: vi.fn(), send: vi.fn() };
  vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect: () => monitor });
  const { bus, edit, table } = createStock(length, options);
  bus.subscribe(table.row('sku-1'), () => {});
  const listings = vi.spyOn(Object.getPrototypeOf(createTable()), '~keys');
  const recorder = new Recorder(bus, 100);
  connectReduxDevtools(bus);
  edit((all) => all.set('sku-1', { count: 7 }));
  edit((all) => all.set(5, null).delete('sku-0'));
  const timesListed = listings.mock.calls.length;
  const text = writeLog(recorder.snapshot()).join('');
  return {
    text,
    monitor,
    timesListed,
    sent: monitor.send.mock.calls.filter(([{ type }]) => type === table.name),
  };
}

const changesIn = (text) =>
  readLog(text)
    .log.filter(({ kind }) => kind === 'state')
    .map((entry) => diff(jsonOf(entry, entry.before.value), changeOf(entry)));

const CHANGES = [
  [{ path: 'get("sku-1").count', before: 1, after: 7 }],
  [
    { path: 'get("sku-0")', before: { count: 0 }, after: undefined },
    { path: 'get(5)', before: undefined, after: null },
  ],
];

it('exports and sends the rows that changed, and lists a large table only for the export', () => {
  const { text, sent, timesListed } = watchEdits(10_000);
  expect(changesIn(text)).toEqual(CHANGES);
  expect(sent.map(([{ payload }]) => preview(payload))).toEqual([
    'Table(10,000) { ~ "sku-1": { count: 7 } }',
    'Table(10,000) { − "sku-0": { count: 0 }, + 5: null }',
  ]);
  expect(JSON.stringify(sent).length).toBeLessThan(4000);
  expect(timesListed).toBe(0);
});

it('gives Redux DevTools all rows of a small table', () => {
  const [, state] = watchEdits(2).sent.at(-1);
  expect(preview(state['stock.rows'])).toBe('Table(2) { "sku-1": { count: 7 }, 5: null }');
});

it('shows no key of a sensitive table', () => {
  const { text, monitor, sent } = watchEdits(2, { sensitive: true });
  expect(sent).toHaveLength(2);
  expect(text + JSON.stringify([monitor.init.mock.calls, monitor.send.mock.calls])).not.toContain('sku');
});

it('opens a frozen log with a table, and loses nothing of it', () => {
  const url = new URL('../log/fixtures/frozen/log-v1-table.json', import.meta.url);
  const frozen = readFileSync(url, 'utf8').replaceAll('\r\n', '\n');
  expect(changesIn(frozen)).toEqual(CHANGES);
  expect(writeLog(readLog(frozen)).join('')).toBe(frozen);
});

it('finds the changes of a table inside a state, and counts those that it leaves out', () => {
  const before = { same: createTable([[1, 1]]), rows: createTable() };
  const after = { ...before, rows: createTable(Array.from({ length: 250 }, (_, id) => [id, id])) };
  const changes = diff(toJson(before), toJson(after, undefined, { before }));
  expect([changes.length, changes[0], changes.at(-1)]).toEqual([
    101,
    { path: 'rows.get(0)', after: 0 },
    { path: 'rows', unlisted: 150 },
  ]);
});

it('shows a damaged table in a file as the data that it is', () => {
  expect(preview({ $type: 'table', value: { size: 1, rows: [null] } })).toBe(
    'table { size: 1, rows: [null] }',
  );
});
