import { type Service, service } from '@nidana/core';
import { saved, toggled, wishlist } from './topics';

export function wishlistSaver(
  save: (items: readonly string[], signal: AbortSignal) => Promise<unknown>,
): Service {
  return service('wishlist.saver', { reads: [toggled, wishlist], writes: [saved] }, ({ on, get }) => {
    on(toggled, async (_item, { publish, signal }) => {
      const items = get(wishlist);
      await save(items, signal);
      if (get(wishlist) === items) publish(saved);
    });
  });
}
