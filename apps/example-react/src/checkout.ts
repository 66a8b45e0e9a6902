import { combine, topology } from '@nidana/core';
import { cart, type Tea, total, wrapChosen, wrapped } from './topics';

function addUp(teas: Tea[], isWrapped: boolean): number {
  return teas.reduce((sum, tea) => sum + tea.price, isWrapped ? 2 : 0);
}

/** Runs only while the checkout page is open. */
export const checkout = topology('checkout', { scope: 'page' }, ({ read, write }) => {
  write(wrapped, read(wrapChosen));
  write(total, combine(read(cart), read(wrapped), addUp));
});
