import { service } from '@nidana/core';
import { cart } from './topics';

/** The browser's tab is outside the bus, so a service writes to it. */
export const tabTitle = service('tab-title', { reads: [cart] }, ({ on }) => {
  on(cart, (teas) => {
    document.title = `Tea shop (${teas.length})`;
  });
});
