import { stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { stringify } from 'devalue';
import { expect, it } from 'vitest';
import { MemoryStorage } from '../../../tooling/src/fake-storage';
import { persist } from '.';

function warningsFor(initial, stored, options?, config?) {
  const storage = new MemoryStorage({
    'nidana:notes': `{"nidana":1,"version":1,"data":${stringify(stored)}}`,
  });
  const warnings = [];
  const services = [persist(stateTopic({ name: 'notes', initial }), { storage, ...options })];
  createTestBus({ services, onDiagnostic: (warning) => warnings.push(warning), ...config });
  return warnings;
}

it.each([
  [{ items: [], tags: [] }, { items: ['a'] }, '"tags"'],
  [{ view: { sort: 'name', page: 1 }, n: 0 }, { view: { sort: 'date' } }, '"view.page", "n"'],
  [{ tags: [], n: 0 }, { labels: [], n: 1 }, '"tags"'],
  [{ byId: {}, drafts: {} }, { byId: { a: 1 } }, '"drafts"'],
])('names the keys of %o that %o lacks', (initial, stored, keys) => {
  expect(warningsFor(initial, stored)).toMatchObject([
    { code: 'stored-shape', message: expect.stringContaining(`"notes" lacks ${keys}, which`) },
  ]);
});

it.each([
  ['a dictionary that has grown', { byId: {} }, { byId: { a: 1 } }],
  ['a dictionary with other keys', { counts: { tea: 1 } }, { counts: { jam: 2 } }],
  ['an emptied dictionary', { counts: { tea: 1 } }, { counts: {} }],
  ['a dictionary of numbered entries', { 1: 'a', 2: 'b' }, { 1: 'a' }],
  [
    'a dictionary of records',
    { lists: { inbox: { n: 0 }, later: { n: 0 } } },
    { lists: { inbox: { n: 2 } } },
  ],
  ['an optional field', { n: 0, note: undefined }, { n: 1 }],
  ['a field that has become null', { open: { id: 1 } }, { open: null }],
  ['a shorter list', { items: ['a', 'b'] }, { items: [] }],
  ['fields that are not picked', { n: 0, tags: [] }, { n: 1 }, { pick: ['n'] }],
  [
    'a migrated value',
    { n: 0, tags: [] },
    { n: 1 },
    { version: 2, migrate: { 2: (old) => ({ ...old, tags: [] }) } },
  ],
  ['a bus that is not in dev mode', { n: 0, tags: [] }, { n: 1 }, {}, { dev: false }],
])('says nothing of %s', (_, ...inputs) => {
  expect(warningsFor(...inputs)).toEqual([]);
});
