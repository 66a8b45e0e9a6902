import { createTestBus } from '@nidana/core/testing';
import { expect, test, vi } from 'vitest';
import { wishlistSaver } from './service';
import { toggled, unsaved, wishlist } from './topics';
import { wishlistTopology } from './topology';

test('a toggled item is listed at once, and saved', async () => {
  const save = vi.fn(async () => {});
  const bus = createTestBus({ topologies: [wishlistTopology], services: [wishlistSaver(save)] });

  bus.publish(toggled, 'teapot');
  expect(bus.getCurrentValue(wishlist)).toEqual(['teapot']);

  await bus.flush();
  expect(save).toHaveBeenCalledWith(['teapot'], expect.any(AbortSignal));
  expect(bus.values(unsaved)).toEqual([true, false]);
  expect(bus.errors).toEqual([]);
});
