// @vitest-environment jsdom
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { enter, render } from '../render';
import { ModePicker, Results, SearchBox } from './components';
import { exact, fuzzy, wordPrefix } from './matchers';
import { items, query } from './topics';
import { filterTopology } from './topology';

const TEAS = ['Green tea', 'Earl Grey', 'Crème brûlée (large)'];

describe('the matchers', () => {
  it.each([
    ['Green tea', 'te gr', [true, false, false]],
    ['Green tea', 'gnta', [false, true, false]],
    ['Green tea', 'reen', [false, true, false]],
    ['Green tea', ' GREEN TEA ', [true, true, true]],
    ['Green tea', 'green teas', [false, false, false]],
    ['Green tea', 'g.*z', [false, false, false]],
    ['Crème brûlée (large)', 'creme (la', [true, true, false]],
    ['Зелёный чай', 'ча', [true, true, false]],
  ])('judge %j for the query %j', (text, wanted, expected) => {
    expect([wordPrefix, fuzzy, exact].map((match) => match(text, wanted))).toEqual(expected);
  });
});

describe('the filtered list', () => {
  async function open() {
    const bus = createTestBus({ topologies: [filterTopology()] });
    bus.set(items, TEAS);
    const page = await render(bus, { SearchBox, ModePicker, Results });
    const type = (value) => page.step(() => enter(page.find('input'), value));
    return { ...page, bus, type, wait: (ms) => page.step(() => bus.advanceTimeBy(ms)) };
  }

  it('shows each key at once, and filters once the typing has paused', async () => {
    const { bus, find, texts, type, wait } = await open();
    for (const value of ['e', 'ea', 'ear']) {
      expect(await type(value)).toEqual(['SearchBox']);
      expect(await wait(199)).toEqual([]);
      expect([find('input').value, texts('li')]).toEqual([value, TEAS]);
    }
    expect(await wait(1)).toEqual(['Results']);
    expect([texts('li'), bus.values(query)]).toEqual([['Earl Grey'], ['ear']]);
  });

  it('follows the mode and the items without a delay, and shows all for an empty query', async () => {
    const { bus, find, step, texts, type, wait } = await open();
    await type('gnta');
    await wait(200);
    expect(texts('p')).toEqual(['Nothing matches.']);
    await step(() => enter(find('select'), 'fuzzy'));
    expect(texts('li')).toEqual(['Green tea']);
    await step(() => bus.set(items, ['Ginger tea', 'Mint']));
    expect(texts('li')).toEqual(['Ginger tea']);
    await step(() => enter(find('select'), 'exact'));
    await type(' ');
    await wait(200);
    expect(texts('li')).toEqual(['Ginger tea', 'Mint']);
  });

  it('takes another matcher while it runs, and keeps the query', async () => {
    const { bus, step, texts, type, wait } = await open();
    await type('rey');
    await wait(200);
    await step(() => bus.replace(filterTopology({ wordPrefix: (text, wanted) => text.endsWith(wanted) })));
    expect(texts('li')).toEqual(['Earl Grey']);
  });
});
