import { createTable } from '@nidana/core';
import { expect, it } from 'vitest';
import { putLevels, sumUnits } from './topology';

const level = (lot, units) => ({ lot, name: 'Earl Grey', units });

it.each([
  ['changes a lot in its place', [level('a', 5)], ['a', 'b'], 7],
  ['adds a new one last', [level('c', 1), level('b', 0)], ['a', 'b', 'c'], 2],
])('putLevels %s', (_, levels, lots, units) => {
  const after = putLevels(putLevels(createTable(), [level('a', 1), level('b', 2)]), levels);
  expect([[...after.keys()], sumUnits(after)]).toEqual([lots, units]);
});
