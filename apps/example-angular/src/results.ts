import { topology } from '@nidana/core';
import { DISHES, type Share, shares, votes } from './topics';

function toShares(cast: string[]): Share[] {
  return DISHES.map((dish) => {
    const count = cast.filter((vote) => vote === dish).length;
    return { dish, percent: count && Math.round((100 * count) / cast.length) };
  });
}

/** Runs only while the results route is active. */
export const results = topology('results', { scope: 'module' }, ({ read, write }) => {
  write(shares, read(votes).map(toShares));
});
