import { expect, it } from 'vitest';
import { products } from '../../../server/products';
import { search } from './search';

it.each([
  ['the start of a word', 'ket', null, ['Gooseneck Kettle', 'Copper Kettle']],
  ['every term, in any order', 'kettle cop', null, ['Copper Kettle']],
  ['whatever the case and accents', 'SÉNCHA', null, ['Spring Sencha']],
  ['names before descriptions', 'cup', null, ['Cup and Saucer', 'Tasting Cup', 'Round Teapot']],
  ['within a category', 'cup', 'Brewing', ['Round Teapot']],
  ['nothing in the middle of a word', 'ettle', null, []],
  ['everything for no words', ' (* ', null, products.map(({ name }) => name)],
] as const)('search finds %s', (_, text, category, names) => {
  expect(search(products, { text, category }).map(({ name }) => name)).toEqual(names);
});
