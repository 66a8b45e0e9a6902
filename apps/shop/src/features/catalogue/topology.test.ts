import { expect, it } from 'vitest';
import { tea } from '../../../test/samples';
import { changeFilter, clearFilter, loadedProducts } from './topology';

it.each([
  [{ text: 'mug' }, { text: 'mug', category: 'Tea' }],
  [{ category: null }, { text: 'grey', category: null }],
  [clearFilter(), { text: '', category: null }],
])('changeFilter by %j keeps the rest', (change, after) =>
  expect(changeFilter({ text: 'grey', category: 'Tea' }, change)).toEqual(after),
);

it.each([
  ['loading', [], null],
  ['error', [], null],
  ['error', [tea], [tea]],
  ['ready', [], []],
] as const)('loadedProducts tells "none yet" from "none" (%s, %#)', (status, data, expected) =>
  expect(loadedProducts({ status, data })).toEqual(expected),
);
