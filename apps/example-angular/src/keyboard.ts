import { service } from '@nidana/core';
import { DISHES, voted } from './topics';

/** The keys 1, 2 and 3 vote on every page. The signal removes the listener. */
export const keyboard = service('keyboard', { writes: [voted] }, ({ publish, signal }) => {
  const vote = ({ key }: KeyboardEvent): void => {
    const dish = DISHES[Number(key) - 1];
    if (dish) publish(voted, dish);
  };
  document.addEventListener('keydown', vote, { signal });
});
