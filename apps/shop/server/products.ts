import type { Product } from '../src/contract';

type Row = [string, string, Product['category'], number, Product['shape'], string];

const rows: Row[] = [
  ['Spring Sencha', 'Grassy, sweet green tea. 100 g tin.', 'Tea', 1800, 'tin', '#5f8a55'],
  ['Round Teapot', 'Glazed stoneware for four cups.', 'Brewing', 5400, 'teapot', '#c0653f'],
  ['Morning Mug', 'A wide handle and room for 350 ml.', 'Table', 2200, 'mug', '#3f6f8f'],
  ['Gooseneck Kettle', 'Enamelled steel with a slow, exact pour.', 'Brewing', 6800, 'kettle', '#37474a'],
  ['Breakfast Assam', 'Malty black tea that likes milk. 200 g.', 'Tea', 1400, 'pouch', '#b5823a'],
  ['Matcha Bowl', 'Deep and flat-bottomed, for whisking.', 'Brewing', 3200, 'bowl', '#4f8578'],
  ['Cup and Saucer', 'Thin porcelain in a rose glaze.', 'Table', 2600, 'cup', '#c47680'],
  ['Earl Grey', 'Black tea with bergamot oil. 100 g tin.', 'Tea', 1600, 'tin', '#5d639c'],
  ['Bud Vase', 'Holds one stem beside the pot.', 'Table', 2400, 'vase', '#c99a35'],
  ['Chamomile', 'Whole flowers, no caffeine. 80 g.', 'Tea', 1200, 'pouch', '#8c9a4b'],
  ['Iron Teapot', 'Cast iron that stays hot for an hour.', 'Brewing', 7900, 'teapot', '#47535f'],
  ['Clay Mug', 'Raw outside, glazed inside. 300 ml.', 'Table', 2000, 'mug', '#a8674c'],
  ['Roasted Oolong', 'Toasty, and good for five infusions. 75 g tin.', 'Tea', 2300, 'tin', '#9a4a3c'],
  ['Copper Kettle', 'Quick to boil on any hob. 1.2 litres.', 'Brewing', 8900, 'kettle', '#b8703f'],
  ['Tasting Cup', 'White inside, to show the colour of the tea.', 'Table', 1800, 'cup', '#5b8fa0'],
];

export const products: readonly Product[] = rows.map(
  ([name, description, category, price, shape, colour]) => ({
    id: name.toLowerCase().replaceAll(' ', '-'),
    name,
    description,
    category,
    price,
    shape,
    colour,
  }),
);
