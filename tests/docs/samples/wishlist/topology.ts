import { topology } from '@nidana/core';
import { saved, toggled, unsaved, wishlist } from './topics';

export function toggle(items: readonly string[], item: string): readonly string[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}

export const wishlistTopology = topology('wishlist', ({ read, reduceInto }) => {
  reduceInto(wishlist, read(toggled), toggle);
  reduceInto(unsaved, read(toggled), () => true);
  reduceInto(unsaved, read(saved), () => false);
});
