import { stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, cart, COPY, entry, KEY, loggedOut, restored, start } from '../test/cart';
import { persist } from '.';

describe.each([
  ['synchronous', (memory) => memory],
  ['asynchronous', (memory) => new SlowStorage(memory)],
])('with a storage that is %s', (_, wrap) => {
  async function open(text?, options?, ...broken) {
    const memory = new MemoryStorage(text === undefined ? {} : { [KEY]: text });
    for (const method of broken) memory.broken.add(method);
    const bus = start(wrap(memory), options);
    await bus.flush();
    const add = async (item) => {
      bus.publish(added, item);
      await bus.advanceTimeBy(100);
    };
    return { memory, bus, add };
  }
  const failing = () => {
    throw new Error('No.');
  };

  it.each([
    ['empty text', ''],
    ['cut-off text', entry(['tea']).slice(0, -4)],
    ['plain text', 'tea'],
    ['null', 'null'],
    ["another library's entry", '{"state":{"items":[]},"version":0}'],
    ['a wrapper without data', '{"nidana":1,"version":1}'],
    ['a version that is no number', '{"nidana":1,"version":"1","data":[[]]}'],
    ['a value that fails the schema', '{"nidana":1,"version":1,"data":[[1],7]}'],
    ['a migration that throws', entry(['tea']), { version: 2, migrate: { 2: failing } }],
    [
      'a migration that is asynchronous',
      entry(['tea']),
      { version: 2, migrate: { 2: async () => failing() } },
    ],
    ['a migration whose result fails the schema', entry(['tea']), { version: 2, migrate: { 2: () => 7 } }],
    ['a missing migration', entry(['tea']), { version: 3, migrate: { 3: (items) => items } }],
  ])('%s is reported and kept, and the app works', async (_, text, options = {}) => {
    const { memory, bus, add } = await open(text, options);
    expect(bus.getCurrentValue(cart)).toEqual([]);
    await add('jam');
    expect(bus.errors).toMatchObject([{ kind: 'validation', source: 'service:persist:cart.state' }]);
    expect(memory.writes).toEqual([COPY, KEY]);
    expect(memory.getItem(COPY)).toBe(text);
    expect(memory.getItem(KEY)).toBe(entry(['jam'], options.version));
  });

  it('a second unreadable text does not replace the first, and one text is copied once', async () => {
    const memory = new MemoryStorage();
    for (const text of ['one', 'one', 'two', 'three', 'four']) {
      memory.items.set(KEY, text);
      await start(wrap(memory)).flush();
    }
    expect([COPY, `${COPY}:2`, `${COPY}:3`].map((key) => memory.getItem(key))).toEqual([
      'one',
      'two',
      'four',
    ]);
  });

  it('unreadable text stays where it is while there is no room for the copy', async () => {
    const memory = new MemoryStorage({ [KEY]: 'damaged' });
    const setItem = memory.setItem.bind(memory);
    const full = vi
      .spyOn(memory, 'setItem')
      .mockImplementation((key, text) => (key === KEY ? setItem(key, text) : failing()));
    const bus = start(wrap(memory));
    bus.publish(added, 'tea');
    await bus.advanceTimeBy(100);
    expect(memory.getItem(KEY)).toBe('damaged');
    full.mockRestore();
    bus.publish(added, 'jam');
    await bus.advanceTimeBy(100);
    expect(Object.fromEntries(memory.items)).toEqual({ [COPY]: 'damaged', [KEY]: entry(['tea', 'jam']) });
  });

  it('text that appears under the key later is kept too', async () => {
    const { memory, add } = await open(entry(['tea']));
    memory.items.set(KEY, 'foreign');
    await add('jam');
    expect(Object.fromEntries(memory.items)).toEqual({ [COPY]: 'foreign', [KEY]: entry(['tea', 'jam']) });
  });

  it('a full storage is reported once, keeps the old entry, and is tried again at the end', async () => {
    const { memory, bus, add } = await open(entry(['tea']), {}, 'setItem');
    await add('jam');
    await add('rye');
    expect(bus.errors).toMatchObject([{ message: `"${KEY}" could not be written. setItem is refused.` }]);
    expect(memory.getItem(KEY)).toBe(entry(['tea']));
    memory.broken.clear();
    bus.shutdown();
    expect(memory.getItem(KEY)).toBe(entry(['tea', 'jam', 'rye']));
  });

  it('what could not be read at the start is not overwritten unseen', async () => {
    const { memory, bus, add } = await open(entry(['tea']), {}, 'getItem');
    await add('jam');
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('could not be read') }]);
    expect(memory.writes).toEqual([]);
    memory.broken.clear();
    await add('rye');
    expect(Object.fromEntries(memory.items)).toEqual({
      [COPY]: entry(['tea']),
      [KEY]: entry(['jam', 'rye']),
    });
  });

  it('a removal that fails is reported', async () => {
    const { bus } = await open(entry(['tea']), {}, 'removeItem');
    bus.publish(loggedOut);
    await bus.flush();
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('could not be removed') }]);
  });

  it('migrations run in order from the stored version, and the result is saved', async () => {
    const step = (name) => (items) => [...items, name];
    const migrate = { 2: step('two'), 3: step('three'), 4: step('four') };
    const { memory, bus } = await open(entry(['tea'], 2), { version: 4, migrate });
    expect(bus.getCurrentValue(cart)).toEqual(['tea', 'three', 'four']);
    expect(memory.getItem(KEY)).toBe(entry(['tea', 'three', 'four'], 4));
  });

  it.each([
    ['version', entry(['tea'], 2)],
    ['format', '{"nidana":2,"packed":"…"}'],
  ])('data of a newer %s is left alone', async (_, text) => {
    const { memory, bus, add } = await open(text);
    await add('jam');
    bus.shutdown();
    await bus.flush();
    expect(bus.getCurrentValue(cart)).toEqual(['jam']);
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('newer release') }]);
    expect(memory.writes).toEqual([]);
  });

  it.each([
    ['after the debounce', (bus) => bus.advanceTimeBy(100)],
    ['at shutdown', (bus) => bus.shutdown()],
  ])('what a newer release stores while this one is open is left alone %s', async (_, write) => {
    const { memory, bus } = await open(entry(['tea']));
    memory.items.set(KEY, entry(['new'], 2));
    bus.publish(added, 'jam');
    await bus.flush();
    await write(bus);
    expect(memory.writes).toEqual([]);
  });

  it('a logout removes newer data too, and saving resumes', async () => {
    const { memory, bus, add } = await open(entry(['tea'], 2));
    bus.publish(loggedOut);
    await bus.flush();
    expect(memory.items.size).toBe(0);
    await add('jam');
    expect(memory.getItem(KEY)).toBe(entry(['jam']));
  });

  it('a value that cannot be stored is reported, and costs only itself', async () => {
    const loose = stateTopic<unknown>({ name: 'cart.state', initial: [] });
    const memory = new MemoryStorage({ [KEY]: entry(['tea']) });
    const bus = createTestBus({ services: [persist(loose, { storage: wrap(memory), restored })] });
    await bus.flush();
    bus.set(loose, { onDone: () => 1 });
    await bus.advanceTimeBy(100);
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('could not be written') }]);
    expect(memory.getItem(KEY)).toBe(entry(['tea']));
    bus.set(loose, ['jam']);
    await bus.advanceTimeBy(100);
    expect(memory.getItem(KEY)).toBe(entry(['jam']));
  });
});
