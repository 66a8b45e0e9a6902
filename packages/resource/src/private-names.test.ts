import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { clashesAmong, neighboursIn } from '../../../tooling/src/build/name-clashes';
import { PRIVATE_NAMES as ENTRIES } from '../private-names';

const PRIVATE_NAMES = ENTRIES.flatMap((entry) => entry.split('/'));

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const filesIn = (folder: string) =>
  readdirSync(new URL(folder, import.meta.url)).map((file) => folder + file);
const namesIn = (paths: string[], pattern: (name: string) => string) => {
  expect(paths).not.toEqual([]);
  const text = paths.map(read).join('\n');
  return PRIVATE_NAMES.filter((name) => new RegExp(pattern(name), 'm').test(text));
};

it('shortens no member of its public types, of its payloads or of a stored format', () => {
  const reports = filesIn('../../../tests/api/reports/').filter((path) => /\/resource[^/]*$/.test(path));
  const shapes = [...reports, './cache/cache.ts', './cache/facts.ts', './storage/stored-cache.ts'];
  expect(reports).not.toEqual([]);
  expect(namesIn(shapes, (name) => `readonly ${name}\\??:`)).toEqual([]);
  expect(namesIn(filesIn('../fixtures/frozen/'), (name) => `"${name}\\\\*"`)).toEqual([]);
  expect(new Set(PRIVATE_NAMES).size).toBe(PRIVATE_NAMES.length);
});

it('shortens no name of a header or of an option that it hands to fetch', () => {
  const sent = ['accept', 'method', 'body', 'signal', 'headers', 'credentials', 'mode', 'redirect'];
  expect(PRIVATE_NAMES.filter((name) => sent.includes(name))).toEqual([]);
});

it('gives no two members of one object the same short form', { timeout: 180_000 }, () => {
  const neighbours = neighboursIn(fileURLToPath(new URL('..', import.meta.url)));
  expect(clashesAmong(ENTRIES, neighbours)).toEqual([]);
  expect(clashesAmong(['job/exchange'], neighbours)).toEqual(['job/exchange']);
});
