import { stateTopic, topology } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../../tooling/src/fake-storage';
import { added, entry, loggedOut } from '../test/cart';
import { itemsIn, keyOf, saving, STORAGES, user, visit } from '../test/users';
import { persist } from '.';

/** Takes steps: `out` is the logout, `+x` adds an item, and anything else is the next user. */
function play(bus, steps) {
  for (const step of steps) {
    if (step === 'out') bus.publish(loggedOut);
    else if (step?.startsWith('+')) bus.publish(added, step.slice(1));
    else bus.set(user, step);
  }
}
const stored = (memory) => ['ann', 'bob'].map((id) => itemsIn(memory, keyOf(id)));

describe.each(STORAGES)('with a storage that is %s', (_, wrap) => {
  it.each([
    [
      ['+x', 'bob'],
      [['x'], undefined],
    ],
    [
      ['+x', 'bob', '+y'],
      [['x'], ['y']],
    ],
    [
      ['+x', 'cy', '+y', 'bob'],
      [['x'], undefined],
    ],
    [
      [undefined, '+x', 'bob'],
      [undefined, undefined],
    ],
    [
      ['+x', 'out', null],
      [undefined, undefined],
    ],
  ])('ann’s batch %j stores %j', async (steps, expected) => {
    const memory = new MemoryStorage();
    const { bus, become } = visit(wrap(memory));
    await become('ann');
    bus.batch(() => play(bus, steps));
    await bus.advanceTimeBy(200);
    expect(stored(memory)).toEqual(expected);
  });

  it.each([
    [
      ['ann', 'out', null],
      [undefined, ['rye']],
    ],
    [
      ['ann', null, 'out', 'bob'],
      [undefined, ['rye']],
    ],
    [
      ['ann', 'out', null, 'ann'],
      [undefined, ['rye']],
    ],
    [
      ['ann', 'out', null, 'bob', 'out', null],
      [undefined, undefined],
    ],
    [
      ['ann', 'bob', 'out'],
      [['tea'], ['rye']],
    ],
    [
      ['out', 'ann'],
      [['tea'], ['rye']],
    ],
  ])('a first run after %j leaves %j', async (steps, expected) => {
    const memory = new MemoryStorage({ [keyOf('ann')]: entry(['tea']), [keyOf('bob')]: entry(['rye']) });
    const other = persist(stateTopic({ name: 'other', initial: 0 }), { storage: new MemoryStorage(), user });
    const { bus } = visit(memory, {}, { services: [other] });
    play(bus, steps);
    bus.activate(saving(wrap(memory)));
    await bus.advanceTimeBy(200);
    expect(stored(memory)).toEqual(expected);
  });
});

describe.each([
  ['the start', {}],
  ['a late owner', { isLate: true }],
  ['a late user', { options: { user } }],
  ['a slow storage', { options: { user }, isSlow: true }],
])('a computed topic and %s', (_, { isLate, isSlow, options }) => {
  const chosen = stateTopic({ name: 'chosen', initial: 'blue' });
  const theme = stateTopic({ name: 'theme', initial: 'light' });
  const topologies = [topology('theme', ({ read, write }) => write(theme, read(chosen)))];
  const textOf = (value) => `{"nidana":1,"version":1,"data":["${value}"]}`;
  const key = options ? keyOf('ann').replace('cart.state', 'theme') : 'nidana:theme';
  async function open(value) {
    const memory = new MemoryStorage(value ? { [key]: textOf(value) } : {});
    const services = [persist(theme, { storage: isSlow ? new SlowStorage(memory) : memory, ...options })];
    const bus = createTestBus({ services, topologies: isLate ? [] : topologies });
    if (isLate) bus.activate(topologies[0]);
    bus.set(user, 'ann');
    await bus.advanceTimeBy(200);
    return { bus, memory };
  }

  it('reports and keeps another stored value', async () => {
    const { bus, memory } = await open('dark');
    expect(bus.errors).toMatchObject([{ message: expect.stringContaining('recomputes') }]);
    expect([bus.getCurrentValue(theme), memory.getItem(key)]).toEqual(['blue', textOf('dark')]);
  });

  it.each(['blue', undefined])('goes on saving if %s was stored', async (value) => {
    const { bus, memory } = await open(value);
    bus.set(chosen, 'red');
    await bus.advanceTimeBy(200);
    expect([bus.errors, memory.getItem(key)]).toEqual([[], textOf('red')]);
  });
});
